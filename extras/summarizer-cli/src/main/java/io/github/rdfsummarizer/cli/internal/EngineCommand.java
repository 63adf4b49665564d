package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The base of a command in another module that computes summaries its own way. It has the summary
 * and output options, the messages and the exit statuses of {@code summarize}. Its summaries have
 * no members.
 */
public abstract class EngineCommand extends BaseCommand implements Callable<Integer> {
  private static final ImmutableList<String> MEMBER_OPTIONS =
      ImmutableList.of("--members", "--save-members");
  private static final String OUTLIERS = "--outliers";

  private @Nullable CommandLine line;

  @Mixin private SummaryOptions choice = new SummaryOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  protected EngineCommand(Console console) {
    super(console);
  }

  /** Runs the command, once, and returns its exit status. */
  public final int execute(String... args) {
    CommandLine parser = new CommandLine(this);
    line = parser;
    for (String name : Iterables.concat(MEMBER_OPTIONS, List.of(OUTLIERS))) {
      OptionSpec option = parser.getCommandSpec().findOption(name);
      parser.getCommandSpec().remove(option).addOption(option.toBuilder().hidden(true).build());
    }
    return Execution.run(console, () -> parser, args);
  }

  /** Returns the value of {@code --summary}. */
  protected final String summaryName() {
    return choice.name();
  }

  /** Returns what the summary options ask for, and refuses those that do not go together. */
  protected final Request request() {
    Request request = choice.request();
    request.checkOnlyRdfs("this command");
    return request;
  }

  /** Returns whether {@code --samples} was given. */
  protected final boolean quotesData() {
    return requireNonNull(line).getParseResult().matchedOptionValue("--samples", false);
  }

  /** Returns whether any option names an output. */
  protected final boolean hasOutputs() {
    return output.isAsked();
  }

  /** Returns whether an output shows or saves statistics, if the summary has them. */
  protected final boolean usesStatistics() {
    return output.needsStatistics();
  }

  /** Returns whether an output cannot do without the class profile, a part of the statistics. */
  protected final boolean needsProfile() {
    return output.needsProfile();
  }

  private List<Path> outputFiles() {
    return requireNonNull(line).getParseResult().matchedOptionValue("-o", List.of());
  }

  /** Refuses outputs that cannot be written, and says where members can be had instead. */
  protected final void checkOutputs(List<String> inputs, String wayToMembers) {
    checkArgument(
        MEMBER_OPTIONS.stream().noneMatch(requireNonNull(line).getParseResult()::hasMatchedOption)
            && outputFiles().stream()
                .noneMatch(file -> OutputName.of(file).extension().equals("tsv")),
        "the members may be too many for one file: %s",
        wayToMembers);
    checkArgument(
        !line.getParseResult().hasMatchedOption(OUTLIERS),
        "%s needs the triples on one machine: use summarize, or give --shapes to a validator",
        OUTLIERS);
    checkArgument(
        !output.needsGraphs(),
        "--each-graph needs the triples on one machine: use summarize, or choose one graph with --graph");
    output.check(inputs);
  }

  /** Writes the outputs, or else an overview. */
  protected final void write(Summary summary) {
    output.write(summary, console);
  }

  protected final void warn(String message) {
    console.warn(message);
  }

  /** Reports a failure that is not the input's fault, and returns its exit status. */
  protected final int fail(String message) {
    console.error(message);
    return Execution.FAILURE;
  }
}
