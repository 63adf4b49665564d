package io.github.rdfsummarizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the download and uses it, once the build has made it. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
  private static final String NAME = "summarize-" + System.getProperty("version");

  @TempDir static Path folder;
  private static Path home;

  private final Script script = new Script(folder);

  @BeforeAll
  static void unpack() throws Exception {
    Path zip = Path.of("target", NAME + ".zip").toAbsolutePath();
    Path place = folder.resolve("my programs");
    home = place.resolve(NAME);
    // Unlike the JDK's own classes, this keeps the permissions.
    try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        assertThat(entry.getName()).startsWith(NAME + "/");
        if (!entry.isDirectory()) {
          Path file = place.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(archive.getInputStream(entry), file);
          assertThat(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0)).isTrue();
        }
      }
    }
  }

  @Test
  void itRunsThroughALinkAndPassesOnTheStatus() throws Exception {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("s"), folder.relativize(home.resolve("bin/summarize")));
    Files.writeString(
        folder.resolve("my data.nt"),
        "<urn:a> <urn:p> \"many\"^^<http://www.w3.org/2001/XMLSchema#integer> .");

    Script.Result drawn = script.run(link, home + "/examples/library.ttl", "-o", "a page.html");
    assertThat(drawn).isEqualTo(new Script.Result(0, "", ""));
    assertThat(folder.resolve("a page.html")).content().contains("Novel");
    assertThat(home.resolve("lib/summarize.jsa.stamp")).exists();

    Script.Result finding = script.run(link, "lint", "my data.nt");
    assertThat(finding.out()).contains("xsd:integer");
    assertThat(finding.status()).isEqualTo(1);

    script.environment.put("JAVA_HOME", folder.toString());
    assertThat(script.run(link, "lint", "my data.nt").status()).isEqualTo(3);
  }

  @Test
  void bashCompletesTheOptionsOfACommand() throws Exception {
    String completing =
        """
        source "$0"; COMP_LINE='summarize diff --tol'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2
        _complete_summarize; echo "${COMPREPLY[@]}"
        """;

    Script.Result result =
        script.run(Path.of("bash"), "-c", completing, home + "/completion/summarize.bash");

    assertThat(result.out()).isEqualTo("--tolerance\n");
  }

  @Test
  void itHasAScriptForWindowsAndTheLicences() {
    assertThat(home.resolve("bin/summarize.cmd")).content().startsWith("@echo off\r\n");
    assertThat(home.resolve("LICENSE")).content().contains("Apache License");
    assertThat(home.resolve("licenses/THIRD-PARTY.txt"))
        .content()
        .contains(
            "info.picocli:picocli:", "org.eclipse.elk:", "org.apache.commons:commons-compress:")
        .contains(
            "für Künstliche", "Redistributions in binary form", "Eclipse Public License - v 2.0")
        .doesNotContain("junit", "${");
    for (String file :
        List.of("httpclient-*/*/NOTICE", "slf4j-api-*/*/LICENSE.txt", "d3-*/**/LICENSE")) {
      assertThat(home.resolve("licenses")).isDirectoryRecursivelyContaining("glob:**/" + file);
    }
  }
}
