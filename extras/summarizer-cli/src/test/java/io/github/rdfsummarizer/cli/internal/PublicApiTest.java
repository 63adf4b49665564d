package io.github.rdfsummarizer.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the command line does, an application can. */
class PublicApiTest {
  private static final Pattern INTERNAL =
      Pattern.compile("rdfsummarizer\\.(?!cli\\.)[a-z0-9.]*\\binternal\\.[a-z0-9.]*([A-Z]\\w+)");

  @Test
  void itUsesOnlyTheseInternalClasses() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        INTERNAL.matcher(Files.readString(file)).results().forEach(name -> used.add(name.group(1)));
      }
    }

    assertThat(used)
        .containsExactly(
            "OutputName", // to refuse a file's name before the long work
            "PrintableText", // to keep messages from controlling the terminal
            "RelationNames", // the names that --summary takes, and the options that go with each
            "Request", // what Spark's command hands to its engine
            "ValidTerms", // to refuse a malformed IRI in an option
            "Words"); // figures in messages
  }
}
