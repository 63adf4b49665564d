package io.github.rdfsummarizer.rdf4j.internal.saved;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.io.output.RdfOutput;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.ProfileFigures;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValidTerms;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Reads and writes summaries, choosing the form by the file's name. */
public final class SummaryFiles {
  private SummaryFiles() {}

  /** Returns whether {@link #write} knows the extension. */
  private static boolean canWrite(OutputName name) {
    return name.isRdf() || name.extension().equals("json") || name.extension().equals("tsv");
  }

  public static void write(Content content, OutputName name, Set<WriteOption> options) {
    boolean plain = options.contains(WriteOption.PLAIN);
    boolean members = options.contains(WriteOption.MEMBERS);
    boolean values = options.contains(WriteOption.VALUES);
    checkArgument(
        canWrite(name),
        "cannot tell what to write to %s: end its name in json, tsv or one of %s. A View or a Diagram writes pictures",
        name,
        OutputName.RDF_EXTENSIONS);
    checkArgument(!name.isVoid(), "%s is a name for VoID, which View.of(summary) writes", name);
    checkArgument(!plain || name.isRdf(), "only RDF has a plain form, and %s is not RDF", name);
    checkArgument(!plain || !members, "the plain form has no place for members");
    checkArgument(
        !values || (name.isRdf() && !plain), "only the annotated form has a place for values");
    checkState(
        !values || hasValues(content),
        "this summary has no values to save: it has no class profile, or was saved without them");
    if (options.contains(WriteOption.BASIS)) {
      checkArgument(name.isRdf() && !plain, "only the annotated form has a place for the basis");
      checkArgument(!options.contains(WriteOption.NO_BASIS), "choose one of BASIS and NO_BASIS");
      checkState(content.basis() != null, "this summary has no basis to save");
    }
    if (members || name.extension().equals("tsv")) {
      // Before the first byte, which a stream cannot take back.
      var unused = content.requireMembers();
    }
    if (name.extension().equals("tsv")) {
      name.writeText(out -> MemberTable.write(content, out));
    } else if (name.extension().equals("json")) {
      name.writeText(out -> JsonForm.write(content, members, out));
    } else if (plain) {
      RdfOutput.write(
          name,
          content.shownPrefixes(),
          out -> PlainForm.emit(content.graph(), PlainForm.stableTerms(content.graph()), out));
    } else {
      Content saved = AnnotatedWriter.complete(content, options);
      RdfOutput.write(
          name,
          AnnotatedWriter.prefixes(saved),
          out -> AnnotatedWriter.emit(saved, members, values, out));
    }
  }

  /** Returns whether there is anything for {@link WriteOption#VALUES} to save. */
  private static boolean hasValues(Content content) {
    return Optional.ofNullable(content.counted().statistics())
        .map(Statistics::profile)
        .filter(ProfileFigures::hasValues)
        .isPresent();
  }

  public static Content read(Path file) {
    return read(
        Sources.of(file),
        OutputName.of(file).extension().equals("json") && Files.isRegularFile(file));
  }

  public static Content read(InputStream stream, String name) {
    return read(
        Sources.of(stream, name),
        OutputName.of(OutputStream.nullOutputStream(), name).extension().equals("json"));
  }

  public static Content read(Iterable<? extends Statement> statements) {
    return read(Sources.of(statements), /* calledJson= */ false);
  }

  private static Content read(Source source, boolean calledJson) {
    Annotations annotations = new Annotations();
    try {
      new Reading(annotations).read(List.of(source), ReadOptions.DEFAULT);
    } catch (InputException e) {
      if (calledJson) {
        throw new InputException(
            source.name(), 0, "JSON cannot be read back; save the summary as RDF, such as .ttl", e);
      }
      throw e;
    }
    return AnnotatedReader.read(source.name(), annotations);
  }

  /** Returns the saved summary that was read into a graph, or nothing if the graph is data. */
  public static Optional<Content> savedIn(Graph<Value> graph, String source) {
    if (!SavedAsData.isIn(graph)) {
      return Optional.empty();
    }
    Annotations annotations = new Annotations();
    PlainForm.emit(
        graph,
        graph::term,
        triple ->
            annotations.statement(
                triple.getSubject(), triple.getPredicate(), triple.getObject(), null));
    Content saved = AnnotatedReader.read(source, annotations);
    refuseOtherData(graph, saved, annotations.subjects(SummaryVocabulary.BLANK_LABEL), source);
    return Optional.of(saved);
  }

  /** Without this, a folder of data and its old summary would pass for that summary. */
  private static void refuseOtherData(
      Graph<Value> graph, Content saved, Set<Resource> blankSchemaNodes, String source) {
    Set<Value> known = new HashSet<>(blankSchemaNodes);
    for (int id = 0; id < saved.graph().termCount(); id++) {
      if (!saved.graph().isDataNode(id)) {
        known.add(ValidTerms.repair(saved.graph().term(id)));
      }
    }
    PlainForm.emit(
        graph,
        graph::term,
        triple -> {
          if (!isOurs(triple.getSubject())
              && !SummaryVocabulary.contains(triple.getPredicate())
              && Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                  .anyMatch(term -> term.isResource() && !isOurs(term) && !known.contains(term))) {
            throw new InputException(
                source,
                "a saved summary is mixed with other triples, such as one about "
                    + PrintableText.of(ValueSyntax.INSTANCE.format(triple.getSubject()))
                    + "; give either the summary or the data");
          }
        });
  }

  /** Returns whether writing made up a term: a node, an annotation, or an encoded quoted triple. */
  private static boolean isOurs(Value term) {
    return term.stringValue().startsWith(SummaryVocabulary.BASE)
        || term.stringValue().startsWith(RdfOutput.ENCODED_TRIPLE);
  }
}
