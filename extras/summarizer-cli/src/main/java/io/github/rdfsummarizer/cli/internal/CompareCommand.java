package io.github.rdfsummarizer.cli.internal;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code summarize compare [options] INPUT...} */
@Command(
    name = "compare",
    description = {
      "Prints the size, precision loss and time of each main kind of summary.",
      "It reads the inputs once. With --summary it measures only that one.",
      "%nExamples:",
      "  summarize compare data.ttl                 measure the main kinds",
      "  summarize compare --summary 3fb data.ttl   measure another"
    })
final class CompareCommand extends BaseCommand implements Runnable {
  private static final List<String> KINDS =
      List.of(
          "weak",
          "strong",
          "typed-weak",
          "typed-strong",
          "refined",
          "types",
          "schemex",
          "ioat",
          "1fw",
          "1fb",
          "fw",
          "fb");

  @Parameters(
      paramLabel = "INPUT",
      description = "A file, a folder, an http(s) URL, or - for standard input.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private InputOptions reading = new InputOptions();

  CompareCommand(Console console) {
    super(console);
  }

  @Override
  public void run() {
    List<String> kinds = choice.among(KINDS);
    String refusal = "compare needs the data, but " + inputs + " is a saved summary";
    Summarizer data = choice.apply(reading.open(inputs, console));
    Summarizer loaded = InputSummaries.loadData(inputs, data, console, refusal);
    console
        .out()
        .printf(
            Locale.ROOT,
            "%-14s %12s %12s %12s %6s %9s%n",
            "summary",
            "nodes",
            "edges",
            "compression",
            "PL2",
            "time");
    for (String kind : kinds) {
      long start = System.nanoTime();
      Summary summary = SummaryOptions.summarize(kind, loaded);
      double seconds = (System.nanoTime() - start) / 1e9;
      console
          .out()
          .printf(
              Locale.ROOT,
              "%-14s %,12d %,12d %,12.1f %6.2f %7.2f s%n",
              kind,
              summary.nodes().size(),
              summary.edges().size(),
              summary.compression(),
              summary.precisionLoss(),
              seconds)
          .flush();
      if (kind.equals(Iterables.getLast(kinds))) {
        console.warn(summary.inputReport());
      }
    }
    console.out().println();
    console
        .out()
        .println(
            "compression: triples for each edge. PL2: the share of two-edge patterns that no member has.");
  }
}
