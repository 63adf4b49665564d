package io.github.rdfsummarizer.cli.internal;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code summarize [options] INPUT...} */
@Command(
    name = "summarize",
    description = {
      "Summarizes RDF: a node for each kind of thing, and an edge for each kind of link.",
      "%nExamples:",
      "  summarize data.ttl               see what it holds",
      "  summarize lint data.ttl          find its errors",
      "  summarize diff old.ttl new.ttl   check its next release"
    })
final class SummarizeCommand extends BaseCommand implements Runnable {

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, folder, http(s) URL or saved summary; - for standard input.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions reading = new InputOptions();

  SummarizeCommand(Console console) {
    super(console);
  }

  @Override
  public void run() {
    output.check(reading.allFiles(inputs));
    Summarizer summarizer = output.configure(choice.configure(reading.open(inputs, console)));
    Summarizer graphs =
        output.needsGraphs() ? InputSummaries.loadByGraph(inputs, summarizer, console) : null;
    Summarizer data = graphs == null ? summarizer : graphs;
    output.write(InputSummaries.of(inputs, data, choice, console), graphs, console);
  }
}
