package io.github.rdfsummarizer.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual's {@code console} blocks show what their commands print. A line {@code ...} stands for
 * any lines, and {@code cat} gives a file its text.
 */
class ManualSessionsTest {
  private static final Pattern STEP =
      Pattern.compile("(?ms)^\\$ (\\S+) (.*?)\\R(.*?)(?=^\\$ |^```)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/changes.md", "docs/lint.md", "docs/queries.md"})
  void eachCommandPrintsWhatIsShown(String page) throws IOException {
    List<MatchResult> steps =
        STEP.matcher(Files.readString(Path.of("../..", page))).results().toList();

    assertThat(steps).extracting(step -> step.group(1)).contains("./summarize");
    for (MatchResult step : steps) {
      if (step.group(1).equals("cat")) {
        Files.writeString(folder.resolve(step.group(2)), step.group(3));
      } else {
        String arguments =
            step.group(2).replace("examples/", "../../examples/").replaceAll("\\w+\\.rq", "./$0");
        assertThat(new Terminal(folder).run(arguments).out()).matches(pattern(step.group(3)));
      }
    }
  }

  private static String pattern(String shown) {
    return shown
        .lines()
        .map(line -> line.equals("...") ? "(?:.*\\R)+" : Pattern.quote(line) + "\\R")
        .collect(joining());
  }
}
