package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.rdf4j.OutputFiles;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Gets the summary that a command's inputs stand for: of the data, or as it was saved. */
final class InputSummaries {
  static final String CANNOT_IGNORE =
      "--ignore-property cannot apply to a saved summary, whose nodes were made with all its triples; start from the data";
  private static final String HAS_NO_GRAPHS =
      "--each-graph cannot apply to a saved summary, which holds only the union of its graphs; start from the data";

  private InputSummaries() {}

  static Summary of(
      List<String> inputs, InputOptions reading, SummaryOptions choice, Console console) {
    return of(inputs, choice.configure(reading.open(inputs, console)), choice, console);
  }

  /** Takes a summarizer for the inputs that {@code choice} has configured. */
  static Summary of(
      List<String> inputs, Summarizer configured, SummaryOptions choice, Console console) {
    return of(
        inputs,
        configured,
        console,
        saved -> choice.derive(saved, configured.schemas(), name(inputs)),
        choice::summarize);
  }

  /** Takes what to make of a saved summary, and what of data. */
  static Summary of(
      List<String> inputs,
      Summarizer configured,
      Console console,
      UnaryOperator<Summary> ofSaved,
      Function<Summarizer, Summary> ofData) {
    Summary summary;
    try (ProgressLine progress = ProgressLine.on(console)) {
      if (isSavedBesideSchemas(inputs, configured)) {
        summary = ofSaved.apply(Summary.read(Path.of(inputs.get(0))));
      } else {
        Summarizer loaded = configured.progress(progress).load();
        summary = loaded.savedSummary().map(ofSaved).orElseGet(() -> ofData.apply(loaded));
      }
    }
    console.warn(summary.inputReport());
    return summary;
  }

  /** Reads data so that it gives both the whole and each graph. */
  static Summarizer loadByGraph(List<String> inputs, Summarizer configured, Console console) {
    return loadData(inputs, configured.keepGraphs(), console, HAS_NO_GRAPHS);
  }

  /** Reads data for many summaries, and refuses a saved summary with a message. */
  static Summarizer loadData(
      List<String> inputs, Summarizer configured, Console console, String refusal) {
    checkArgument(inputs.stream().noneMatch(InputSummaries::isSaved), "%s", refusal);
    try (ProgressLine progress = ProgressLine.on(console)) {
      Summarizer loaded = configured.progress(progress).load();
      checkArgument(loaded.savedSummary().isEmpty(), "%s", refusal);
      return loaded.progress(unshown -> {});
    }
  }

  /** Tells a saved summary from data by a file's start. */
  static boolean isSaved(String input) {
    return !input.contains("://") && OutputFiles.holdsSummary(Path.of(input));
  }

  /** Such a summary must not be read into one graph with the schemas. */
  private static boolean isSavedBesideSchemas(List<String> inputs, Summarizer summarizer) {
    return summarizer.schemas().isPresent() && inputs.size() == 1 && isSaved(inputs.get(0));
  }

  /** An input may be a URL with a password in it. */
  private static String name(List<String> inputs) {
    return inputs.size() == 1 && !inputs.get(0).contains("://") ? inputs.get(0) : "the input";
  }
}
