package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.SearchHit;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code summarize search WORDS [options] INPUT...} */
@Command(
    name = "search",
    description = {
      "Finds classes and properties by words of their name, label or comment.",
      "With --samples and data, it also finds resources by their labels.",
      "%nExample:",
      "  summarize search \"birth date\" data.ttl"
    })
final class SearchCommand extends BaseCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "WORDS", description = "What to look for, as one argument.")
  private String words = "";

  @Parameters(index = "1..*", paramLabel = "INPUT", description = "Data, or a saved summary.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private SampleOptions samples = new SampleOptions();
  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private InputOptions reading = new InputOptions();

  SearchCommand(Console console) {
    super(console);
  }

  @Override
  public void run() {
    checkArgument(!words.isBlank(), "give a word to look for");
    Summary summary = samples.apply(InputSummaries.of(inputs, reading, choice, console));
    lines(profileOf(summary), words, summary.hasSamples()).forEach(console.out()::println);
  }

  static Profile profileOf(Summary summary) {
    return Profile.find(summary)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "this saved summary has no class profile; start from the data"));
  }

  static List<String> lines(Profile profile, String words, boolean samples) {
    List<String> hits = profile.search(words).stream().map(SearchHit::toString).toList();
    return hits.isEmpty()
        ? List.of(
            samples
                ? "nothing fits"
                : "no class or property fits; resources are found with --samples")
        : hits;
  }
}
