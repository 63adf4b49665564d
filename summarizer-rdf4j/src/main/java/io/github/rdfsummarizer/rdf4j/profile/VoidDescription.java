package io.github.rdfsummarizer.rdf4j.profile;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.io.output.RdfOutput;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.profile.internal.VoidForm;
import java.io.OutputStream;
import java.nio.file.Path;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.jspecify.annotations.Nullable;

/**
 * A dataset in VoID: its figures, partitions, vocabularies and links. It is immutable and
 * thread-safe: each option returns a new description.
 */
public final class VoidDescription {
  private final Content content;
  private final @Nullable IRI name;
  private final @Nullable Summarizer graphs;

  private VoidDescription(Content content, @Nullable IRI name, @Nullable Summarizer graphs) {
    this.content = content;
    this.name = name;
    this.graphs = graphs;
  }

  /** Describes a summary's graph. Without statistics it has only the figures that are exact. */
  public static VoidDescription of(Summary summary) {
    return new VoidDescription(StandardSummary.contentOf(summary), null, null);
  }

  /**
   * Names the dataset, which is otherwise {@code urn:rdfsummarizer:dataset} with blank nodes for
   * its parts. Each part gets an IRI that starts with this one, and keeps it when the data changes.
   */
  public VoidDescription dataset(IRI iri) {
    return new VoidDescription(content, requireNonNull(iri, "iri"), graphs);
  }

  /**
   * Adds a SPARQL service description with the VoID of {@linkplain Summarizer#eachGraph each
   * graph}, and a linkset for each property that leads from one graph to subjects of another. Links
   * are counted as they are stated, without a separate schema. Those to a resource that more than
   * 20 graphs describe have the whole dataset as their target.
   *
   * @param data what made the summary. It is read now, unless it was loaded after {@link
   *     Summarizer#keepGraphs}
   * @throws IllegalStateException if it was loaded without that
   */
  public VoidDescription eachGraph(Summarizer data) {
    return new VoidDescription(content, name, Setup.loadedByGraph(data));
  }

  /** Returns a new model with the description. */
  public Model toModel() {
    Model model = new LinkedHashModel();
    VoidForm.prefixes(content).forEach(model::setNamespace);
    VoidForm.emit(content, name, graphs, model::add);
    return model;
  }

  /**
   * Writes a file that appears whole or not at all. Its extension chooses the RDF format.
   *
   * @throws IllegalArgumentException if the extension names none
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public void write(Path file) {
    write(OutputName.of(file));
  }

  /**
   * Like {@link #write(Path)}, to a stream, which is flushed and left open. After a failure it may
   * hold a part.
   *
   * @param fileName the name that the file would have, or only its extensions, such as {@code ttl}
   */
  public void write(OutputStream stream, String fileName) {
    write(OutputName.of(stream, fileName));
  }

  private void write(OutputName file) {
    checkArgument(
        file.isRdf(),
        "cannot tell what to write to %s: end its name in one of %s",
        file,
        OutputName.RDF_EXTENSIONS);
    RdfOutput.write(
        file, VoidForm.prefixes(content), out -> VoidForm.emit(content, name, graphs, out));
  }
}
