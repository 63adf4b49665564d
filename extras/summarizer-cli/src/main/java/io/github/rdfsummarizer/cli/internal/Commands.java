package io.github.rdfsummarizer.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;

/** The command and its subcommands. */
public final class Commands {
  // Constructor references would load each class.
  private static final ImmutableMap<String, Function<Console, Object>> SUBCOMMANDS =
      ImmutableMap.<String, Function<Console, Object>>builder()
          .put("compare", console -> new CompareCommand(console))
          .put("diff", console -> new DiffCommand(console))
          .put("lint", console -> new LintCommand(console))
          .put("update", console -> new UpdateCommand(console))
          .put("query", console -> new QueryCommand(console))
          .put("search", console -> new SearchCommand(console))
          .put("mcp", console -> new McpCommand(console))
          .buildOrThrow();

  private Commands() {}

  /** Runs {@code summarize}, and returns its exit status. */
  public static int run(Console console, String... args) {
    return Execution.run(console, () -> forArguments(console, args), args);
  }

  /** Builds only the subcommands that the arguments need, since each slows the start. */
  static CommandLine forArguments(Console console, String... args) {
    CommandLine command = new CommandLine(new SummarizeCommand(console));
    List<String> arguments = List.of(args);
    boolean help = arguments.contains("--help") || arguments.contains("-h");
    SUBCOMMANDS.forEach(
        (name, subcommand) -> {
          if (help || arguments.contains(name)) {
            command.addSubcommand(name, subcommand.apply(console));
          }
        });
    return command;
  }
}
