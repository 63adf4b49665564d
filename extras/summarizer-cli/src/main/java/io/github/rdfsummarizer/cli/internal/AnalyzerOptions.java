package io.github.rdfsummarizer.cli.internal;

import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.query.QueryAnalyzer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that judge queries. */
final class AnalyzerOptions {
  /** A summary of the inputs, and its analyzer. */
  record Loaded(Summary summary, QueryAnalyzer analyzer) {}

  @Option(
      names = "--computed",
      paramLabel = "IRI",
      description = "A predicate, or a namespace of them, that your engine computes. Repeatable.")
  private List<String> computed = new ArrayList<>();

  @Mixin private SampleOptions samples = new SampleOptions();
  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private InputOptions reading = new InputOptions();

  Loaded load(List<String> inputs, Console console) {
    List<IRI> starts = computed.stream().map(iri -> IriArguments.parse("--computed", iri)).toList();
    Summary summary = samples.apply(InputSummaries.of(inputs, reading, choice, console));
    QueryAnalyzer analyzer = QueryAnalyzer.of(summary);
    for (IRI start : starts) {
      analyzer = analyzer.withComputed(start.stringValue());
    }
    // An older saved summary does not say whether graphs were chosen.
    boolean allGraphs = reading.readsAllGraphs() && summary.hasGraph();
    return new Loaded(summary, allGraphs ? analyzer.coveringAllGraphs() : analyzer);
  }
}
