package io.github.rdfsummarizer.rdf4j.live;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.AtomicFile;
import io.github.rdfsummarizer.rdf4j.internal.io.FileStreams;
import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import io.github.rdfsummarizer.rdf4j.live.internal.Edit;
import io.github.rdfsummarizer.rdf4j.live.internal.PatchFile;
import io.github.rdfsummarizer.rdf4j.live.internal.PatchReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Additions and removals to be {@linkplain LiveSummary#apply applied} together, in the order in
 * which they were listed. Adding what is there and removing what is not have no effect.
 *
 * <p>It is mutable and not thread-safe. It can be applied any number of times.
 */
public final class ChangeBatch {
  final @Nullable PatchFile file;

  /** They follow those of the file. */
  final List<Edit> edits = new ArrayList<>();

  private ChangeBatch(@Nullable PatchFile file) {
    this.file = file;
  }

  /** Returns a new, empty batch. */
  public static ChangeBatch create() {
    return new ChangeBatch(null);
  }

  /**
   * Reads the changes of an RDF Patch, less those of its aborted transactions. Blank node labels
   * are kept as they are written, so they name the same nodes in every patch. The batch keeps the
   * headers {@code id} and {@code prev}, by which a live summary {@linkplain LiveSummary#apply
   * checks} the order.
   *
   * @throws InputException if the file is missing, malformed, or ends inside a transaction or
   *     behind a header
   * @throws UncheckedIOException if it cannot be read
   */
  public static ChangeBatch readPatch(Path file, PatchOption... options) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(
          file.toString(),
          Files.exists(file) ? "this is a folder, not a patch" : "there is no such file");
    }
    try (InputStream in = FileStreams.open(file)) {
      return readPatch(in, file.toString(), options);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /**
   * Like {@link #readPatch(Path, PatchOption...)}, for a stream, which is left open.
   *
   * @param name what messages call the stream
   */
  public static ChangeBatch readPatch(InputStream stream, String name, PatchOption... options) {
    Feature.READING.require();
    return new ChangeBatch(PatchReader.read(stream, name, ImmutableSet.copyOf(options)));
  }

  /** Adds a statement to the graph that is its context. */
  @CanIgnoreReturnValue
  public ChangeBatch add(Statement statement) {
    return add(
        statement.getSubject(),
        statement.getPredicate(),
        statement.getObject(),
        statement.getContext());
  }

  /** Adds a triple to these graphs, or with none to the default graph, which is also null. */
  @CanIgnoreReturnValue
  public ChangeBatch add(
      Resource subject, IRI property, Value object, @Nullable Resource... graphs) {
    return edit(/* adds= */ true, subject, property, object, graphs);
  }

  /** Adds each statement to the graph that is its context. */
  @CanIgnoreReturnValue
  public ChangeBatch addAll(Iterable<? extends Statement> statements) {
    statements.forEach(this::add);
    return this;
  }

  /** Removes a statement from the graph that is its context: with none, the default graph. */
  @CanIgnoreReturnValue
  public ChangeBatch remove(Statement statement) {
    return remove(
        statement.getSubject(),
        statement.getPredicate(),
        statement.getObject(),
        statement.getContext());
  }

  /**
   * Removes a triple from these graphs, or with none from all graphs. A null graph is the default
   * graph; the other arguments are no wildcards, and must not be null.
   */
  @CanIgnoreReturnValue
  public ChangeBatch remove(
      Resource subject, IRI property, Value object, @Nullable Resource... graphs) {
    return edit(/* adds= */ false, subject, property, object, graphs);
  }

  /** Removes each statement from the graph that is its context. */
  @CanIgnoreReturnValue
  public ChangeBatch removeAll(Iterable<? extends Statement> statements) {
    statements.forEach(this::remove);
    return this;
  }

  private ChangeBatch edit(
      boolean adds, Resource subject, IRI property, Value object, @Nullable Resource[] graphs) {
    requireNonNull(subject, "subject");
    requireNonNull(property, "property");
    requireNonNull(object, "object");
    requireNonNull(graphs, "graphs: for the default graph, pass (Resource) null");
    if (graphs.length == 0) {
      edits.add(
          adds
              ? new Edit.InGraph(adds, subject, property, object, null)
              : new Edit.RemoveEverywhere(subject, property, object));
    }
    for (Resource graph : graphs) {
      edits.add(new Edit.InGraph(adds, subject, property, object, graph));
    }
    return this;
  }
}
