package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.cli.Main;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes that get, through a pipe, twice as much text as their heap holds. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class WorkOptionsTest {
  @TempDir Path folder;

  private static Process start(String shellPrelude, String... arguments) throws IOException {
    return start(shellPrelude, /* threads= */ 1, arguments);
  }

  private static Process start(String shellPrelude, int threads, String... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                shellPrelude + "; exec \"$0\" \"$@\"",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "--threads=" + threads,
                "-"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static void feed(Process process) throws IOException {
    Writer in = process.outputWriter(UTF_8);
    for (int i = 0; i < 16_000; i++) {
      in.write("<urn:s" + i + "> <urn:p> \"" + i + "-".repeat(4000) + "\" .\n");
    }
    in.flush();
  }

  private static String output(Process process) {
    return process.inputReader(UTF_8).lines().collect(joining("\n"));
  }

  @Test
  void theTemporaryFolderIsUsedUnaskedAndNamed() throws Exception {
    Process process = start("export TMPDIR='" + folder + "'");
    feed(process);
    process.getOutputStream().close();

    assertThat(output(process)).contains("go to the work folder " + folder, "16,000 triples");
    assertThat(process.waitFor()).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void manyThreadsDoNotFillTheHeap() throws Exception {
    Process process = start("export TMPDIR='" + folder + "'", /* threads= */ 64);
    feed(process);
    process.getOutputStream().close();

    assertThat(output(process)).contains("16,000 triples");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aKilledProcessLeavesNothing() throws Exception {
    Process process = start(":", "--work-folder=" + folder);
    try {
      feed(process);
      assertThat(Files.readString(Path.of("/proc/" + process.pid() + "/maps")))
          .contains(folder.toString());
    } finally {
      process.destroyForcibly().waitFor();
    }

    assertThat(folder).isEmptyDirectory();
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @Test
  void aFullFolderIsNamedWithTheSpaceUsed() throws Exception {
    Process process = start("ulimit -f 2000", "--work-folder=" + folder);
    try {
      feed(process);
      process.getOutputStream().close();
    } catch (IOException brokenPipe) {
      // It has given up, as it should.
    }

    assertThat(output(process))
        .contains("the work folder " + folder + " failed with 1.0 MB in use");
    assertThat(process.waitFor()).isEqualTo(Execution.FAILURE);
    assertThat(folder).isEmptyDirectory();
  }
}
