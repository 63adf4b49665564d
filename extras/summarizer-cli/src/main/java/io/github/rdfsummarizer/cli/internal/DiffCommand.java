package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.DatasetDiff;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code summarize diff [options] OLD NEW} */
@Command(
    name = "diff",
    description = {
      "Says what changed from one release to the next, and what would break a consumer.",
      "Data that is compared with a saved summary is summarized as that one was.",
      "%nExamples:",
      "  summarize diff old.ttl new.ttl                              read what changed",
      "  summarize diff --fail-on error --markdown old.ttl new.ttl   guard a pull request"
    },
    footer =
        "%nExit status: 1 if a finding reaches --fail-on (by default a warning), otherwise 0; 2"
            + " for bad input or usage, 3 for any other failure.")
final class DiffCommand extends BaseCommand implements Callable<Integer> {
  /** What both sides resolve relative IRIs against, so that it does not matter where they lie. */
  private static final String BASE = "relative:/";

  /** One base would merge the documents of an archive, and excuse relative IRIs in N-Triples. */
  private static final Pattern TAKES_NO_BASE =
      Pattern.compile("(?i)\\.(zip|tar|t[gx]z|tbz2?|tzst|nt|nq)(\\.\\w+)?$");

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "OLD", description = "Data or a saved summary.")
  private String older = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "Data or a saved summary.")
  private String newer = "";

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "The share of a class up to which a loss is no error. Default: 0.1.")
  private @Nullable Double tolerance;

  @Option(
      names = "--nodes",
      description =
          "Print the changes to summary nodes and edges instead. A change of structure counts as a warning.")
  private boolean nodes;

  @Option(
      names = "--each-graph",
      description = "Compare each graph too, and find the data that moved between graphs.")
  private boolean eachGraph;

  @Mixin private FindingOptions report = new FindingOptions(Severity.WARNING);
  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private InputOptions reading = new InputOptions();

  DiffCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    checkArgument(
        !(older.equals("-") && newer.equals("-")), "standard input can be only one of OLD and NEW");
    checkArgument(
        tolerance == null || (tolerance >= 0 && tolerance <= 1),
        "--tolerance takes a share from 0 to 1, but got %s",
        tolerance);
    for (String option : List.of("--json", "--markdown", "--tolerance", "--each-graph")) {
      checkArgument(
          !(nodes && isGiven(option)), "--nodes prints no findings; drop it or %s", option);
    }
    return eachGraph ? compareGraphs() : compareSummaries();
  }

  private int compareGraphs() {
    checkArgument(
        !isGiven("--summary"),
        "--each-graph compares typed-strong summaries; drop it or --summary");
    DatasetDiff diff = DatasetDiff.between(loadByGraph(older), loadByGraph(newer));
    return report.print(tolerance == null ? diff.findings() : diff.findings(tolerance), console);
  }

  private Summarizer loadByGraph(String input) {
    Summarizer loaded =
        InputSummaries.loadByGraph(List.of(input), choice.configure(open(input)), console);
    console.warn(loaded.weak().inputReport());
    return loaded;
  }

  private int compareSummaries() {
    Optional<Summary> savedOlder = savedFile(older);
    Optional<Summary> savedNewer = savedFile(newer);
    if (savedOlder.isPresent() && savedNewer.isPresent()) {
      reading.checkIgnoresNothing();
    }
    Summary before = savedOlder.orElseGet(() -> summarize(older, savedNewer));
    Summary after = savedNewer.orElseGet(() -> summarize(newer, Optional.of(before)));
    if (!before.relationName().equals(after.relationName())
        || !before.entailmentName().equals(after.entailmentName())
        || !before.options().equals(after.options())) {
      console.warn(
          "the summaries were made in different ways, so they may differ although the"
              + " data is the same");
    }
    if (before.graphs().size() > 1 || after.graphs().size() > 1) {
      console.warn(
          "only the unions of the graphs are compared; --each-graph finds data that moved");
    }
    SummaryDiff diff = SummaryDiff.between(before, after);
    if (nodes) {
      diff.toString().lines().forEach(console.out()::println);
      return report.status(least -> least != Severity.ERROR && diff.structureChanged());
    }
    return report.print(tolerance == null ? diff.findings() : diff.findings(tolerance), console);
  }

  private boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private Summarizer open(String input) {
    Summarizer data = reading.open(List.of(input), console);
    return !isGiven("--base") && takesBase(older) && takesBase(newer) ? data.base(BASE) : data;
  }

  /**
   * The classes of a saved summary have their file's address, which the comparison sees through.
   */
  private static boolean takesBase(String input) {
    return !InputSummaries.isSaved(input)
        && !new File(input).isDirectory()
        && !TAKES_NO_BASE.matcher(input).find();
  }

  /** Reads a saved summary without the input options, which are meant for the data. */
  private Optional<Summary> savedFile(String input) {
    if (!InputSummaries.isSaved(input)) {
      return Optional.empty();
    }
    Summary saved = Summary.read(Path.of(input));
    // A summary that is saturated already has had its schema, so that one is for the data alone.
    Optional<Summarizer> schema =
        choice.saturates() && !saved.isSaturated()
            ? reading.open(List.of(input), console).schemas()
            : Optional.empty();
    Summary derived = choice.derive(saved, schema, input);
    derived.inputReport().warnings().stream()
        .filter(warning -> !saved.inputReport().warnings().contains(warning))
        .forEach(console::warn);
    return Optional.of(derived);
  }

  private Summary summarize(String input, Optional<Summary> other) {
    List<String> inputs = List.of(input);
    Summarizer data = open(input);
    if (other.isEmpty()) {
      return InputSummaries.of(inputs, choice.configure(data), choice, console);
    }
    for (IRI property : other.get().inputReport().ignoredProperties()) {
      data = data.ignoreProperty(property);
    }
    return InputSummaries.of(
        inputs, data, console, saved -> saved, loaded -> SummaryOptions.like(other.get(), loaded));
  }
}
