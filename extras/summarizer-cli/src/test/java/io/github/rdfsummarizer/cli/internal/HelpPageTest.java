package io.github.rdfsummarizer.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpPageTest {
  private final Terminal terminal = new Terminal(Path.of(""));

  private static CommandLine summarize() {
    return Commands.forArguments(Console.standard(), "--help");
  }

  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), summarize().getSubcommands().keySet().stream());
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachOptionIsListedOnce(String name) {
    CommandLine command = name.isEmpty() ? summarize() : summarize().getSubcommands().get(name);

    String help = terminal.succeed(name + " --help").out().replace("[no-]", "");

    assertThat(all("(?m)(?<=^ {6}|^  -\\w, )--[\\w-]+", help))
        .containsExactlyInAnyOrderElementsOf(
            command.getCommandSpec().options().stream().map(o -> o.longestName()).toList());
    assertThat(help)
        .containsSubsequence("Usage:", "Example", "Options:", "Reading:", "Exit status");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesAreValidCommandLines(String name) {
    List<String> examples =
        all("(?m)(?<=^  summarize )(\\S+ ?)+", terminal.succeed(name + " --help").out());

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String[] arguments = all("\"[^\"]*\"|\\S+", example).toArray(String[]::new);
      assertThat(summarize().parseArgs(arguments).unmatched()).isEmpty();
      assertThat(example).startsWith(name);
    }
  }

  @Test
  void theFirstScreenHasExamplesTheMainOptionsAndEveryCommand() {
    String help = terminal.succeed("--help").out();
    String first = help.substring(0, help.indexOf("Reading:"));

    assertThat(first.lines()).hasSizeLessThanOrEqualTo(30);
    assertThat(first).containsSubsequence("Examples:", "summarize lint", "--output", "Commands:");
    assertThat(all("(?m)(?<=^  )\\w+", first.substring(first.indexOf("Commands:"))))
        .containsExactlyElementsOf(summarize().getSubcommands().keySet());
  }
}
