package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.live.ChangeBatch;
import io.github.rdfsummarizer.rdf4j.live.ChangeReport;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import io.github.rdfsummarizer.rdf4j.live.PatchOption;
import io.github.rdfsummarizer.rdf4j.live.StateFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code summarize update --state FILE [options] [--patch FILE]... [INPUT...]} */
@Command(
    name = "update",
    description = {
      "Keeps a summary current in a state file.",
      "A missing state is created with the options given; one that exists keeps its own. Inputs"
          + " replace the graph, and then patches change it. If anything fails, the state stays as it was.",
      "%nExamples:",
      "  summarize update --state data.state data.ttl              start from a snapshot",
      "  summarize update --state data.state --patch monday.rdfp   apply a change"
    },
    footer =
        "%nExit status: 0 on success, 2 for bad input or usage, 3 if the state is locked or for any other failure.")
final class UpdateCommand extends BaseCommand implements Runnable {

  private static final String NO_STATE =
      "there is no state %s; give a snapshot, or --allow-empty to start from an empty graph";

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      required = true,
      description = "The state to create or change.")
  private Path state = Path.of("");

  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description = "Apply this RDF Patch, or standard input for -. Repeatable.")
  private List<String> patches = new ArrayList<>();

  @Option(
      names = "--any-order",
      description = "Apply patches whose headers say that they do not follow the last one.")
  private boolean anyOrder;

  @Option(
      names = "--allow-empty",
      description = "Accept a snapshot without statements, or a new state without a snapshot.")
  private boolean allowEmpty;

  @Parameters(
      paramLabel = "INPUT",
      description = "A new snapshot: a file, a folder, an http(s) URL, or -.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions reading = new InputOptions();

  UpdateCommand(Console console) {
    super(console);
  }

  @Override
  public void run() {
    checkArguments();
    Optional<Summarizer> snapshot = openInputs();
    List<ChangeBatch> changes = patches.stream().map(this::readPatch).toList();
    try (StateFile lock = StateFile.lock(state)) {
      boolean existed = Files.exists(state);
      // If it then seems to lack data, the state's name is misspelled or its disk is not mounted.
      boolean fromNothing = !existed && snapshot.isEmpty() && !allowEmpty;
      LiveSummary live;
      try (ProgressLine progress = ProgressLine.on(console)) {
        Optional<Summarizer> reporting = snapshot.map(summarizer -> summarizer.progress(progress));
        live = existed ? resume(reporting) : start(reporting);
      }
      for (int i = 0; i < changes.size(); i++) {
        ChangeReport report = live.applyAndReport(changes.get(i));
        checkArgument(!fromNothing || report.unmatchedRemovals() == 0, NO_STATE, state);
        tell(patchName(patches.get(i)), report);
      }
      checkArgument(!(fromNothing && live.isEmpty() && output.isAsked()), NO_STATE, state);
      Summary summary = output.needsStatistics() ? live.summaryWithStatistics() : live.summary();
      if (existed) {
        choice.checkAgreesWith(summary, state.toString());
      }
      console.warn(summary.inputReport());
      // The state goes last, so that a run that failed can be repeated.
      output.write(summary, console);
      if (console.out().checkError()) {
        return; // Execution reports it.
      }
      if (!existed || snapshot.isPresent() || !changes.isEmpty()) {
        lock.save(live);
      }
    }
  }

  private void checkArguments() {
    Path folder = state.toAbsolutePath().getParent();
    checkArgument(!Files.isDirectory(state), "--state needs a file, but %s is a folder", state);
    checkArgument(
        folder != null && Files.isDirectory(folder),
        "cannot write %s: its folder does not exist",
        state);
    checkArgument(
        !output.writes(state),
        "will not overwrite the state %s: choose another output file",
        state);
    checkArgument(
        !output.needsGraphs(),
        "--each-graph cannot apply to a state, which has one summary: run summarize on the data");
    checkArgument(!anyOrder || !patches.isEmpty(), "--any-order needs a --patch");
    List<String> read = Stream.concat(inputs.stream(), patches.stream()).toList();
    checkArgument(Collections.frequency(read, "-") <= 1, "standard input can be read only once");
    output.check(
        reading.allFiles(Stream.concat(read.stream(), Stream.of(state.toString())).toList()));
  }

  /** Returns the inputs, if there are any, and refuses options that only they would use if not. */
  private Optional<Summarizer> openInputs() {
    CommandSpec given = requireNonNull(spec);
    List<String> readingOptions =
        given.commandLine().getParseResult().matchedOptions().stream()
            .filter(requireNonNull(given.mixins().get("reading")).options()::contains)
            .map(OptionSpec::longestName)
            .filter(name -> !name.equals("--threads"))
            .filter(name -> !name.equals("--lenient") || patches.isEmpty())
            .toList();
    if (!inputs.isEmpty() || readingOptions.contains("--endpoint")) {
      return Optional.of(reading.open(inputs, console));
    }
    checkArgument(
        readingOptions.isEmpty(),
        "no input is given, and patches do not use %s. A state remembers --graph, --ignore-property and --schema",
        String.join(" or ", readingOptions));
    return Optional.empty();
  }

  private ChangeBatch readPatch(String patch) {
    boolean lenient =
        requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--lenient");
    PatchOption[] options =
        Stream.of(lenient ? PatchOption.LENIENT : null, anyOrder ? PatchOption.ANY_ORDER : null)
            .filter(Objects::nonNull)
            .toArray(PatchOption[]::new);
    return patch.equals("-")
        ? ChangeBatch.readPatch(console.in(), patchName(patch), options)
        : ChangeBatch.readPatch(Path.of(patch), options);
  }

  private static String patchName(String patch) {
    return patch.equals("-") ? "standard input" : patch;
  }

  private void tell(String patch, ChangeReport report) {
    report.warnings().forEach(console::warn);
    if (report.removals() > 0 && report.unmatchedRemovals() == 0) {
      console.error(
          patch + ": 0 of " + Words.count(report.removals(), "delete") + " matched nothing");
    }
  }

  private LiveSummary start(Optional<Summarizer> snapshot) {
    Summarizer data =
        choice.configure(snapshot.orElseGet(() -> Summarizer.of(List.<Statement>of())));
    LiveSummary live = data.live(choice.relation());
    if (snapshot.isEmpty()) {
      console.warn("there is no state " + state + " yet, so it starts from an empty graph");
    } else {
      checkArgument(
          allowEmpty || !live.isEmpty(),
          "the snapshot has no statements; if that is meant, give --allow-empty");
    }
    return live;
  }

  private LiveSummary resume(Optional<Summarizer> snapshot) {
    LiveSummary live = LiveSummary.load(state);
    snapshot.ifPresent(allowEmpty ? live::replaceEvenIfEmpty : live::replace);
    return live;
  }
}
