package io.github.rdfsummarizer.cli.internal;

import io.github.rdfsummarizer.rdf4j.SummarizerOptions;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options on how to read that the command for Spark has too. */
public final class ReadSettingOptions {
  @Option(
      names = "--graph",
      paramLabel = "IRI",
      description = "Read only this graph; 'default' is the default graph. Repeatable.")
  private List<String> graphs = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description = "Resolve relative IRIs against this one. Default: each file's own address.")
  private @Nullable String base;

  @Option(
      names = "--rdf-version",
      paramLabel = "1.2",
      description = "Read every document as RDF 1.2, strictly. Default: told from each document.")
  private @Nullable String rdfVersion;

  @Option(
      names = "--skip-bad-lines",
      description =
          "Skip and count the lines of N-Triples and N-Quads, and the statements of Turtle and"
              + " TriG, that cannot be parsed.")
  private boolean skipBadLines;

  @Option(names = "--lenient", description = "Keep and count malformed terms.")
  private boolean lenient;

  @Option(
      names = "--shared-blank-nodes",
      description = "A blank node label is one node in all inputs, as in a dump cut into parts.")
  private boolean sharedBlankNodes;

  public <S extends SummarizerOptions<S>> S apply(S summarizer) {
    S result =
        graphs.isEmpty()
            ? summarizer
            : summarizer.graphs(
                graphs.stream().map(ReadSettingOptions::graph).toArray(Resource[]::new));
    result = base == null ? result : result.base(base);
    result = rdfVersion == null ? result : result.rdfVersion(rdfVersion);
    result = skipBadLines ? result.skipBadLines() : result;
    result = sharedBlankNodes ? result.sharedBlankNodes() : result;
    return lenient ? result.lenient() : result;
  }

  boolean readsAllGraphs() {
    return graphs.isEmpty();
  }

  private static Resource graph(String name) {
    return name.equals("default") ? RDF4J.NIL : IriArguments.parse("--graph", name);
  }
}
