package io.github.rdfsummarizer.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of data with several graphs. */
class EachGraphOptionTest {
  @TempDir private Path folder;
  private Terminal terminal;

  @BeforeEach
  void writeData() throws IOException {
    terminal = new Terminal(folder);
    Files.writeString(
        folder.resolve("old.trig"),
        "<urn:g> { <urn:a> <urn:p> <urn:b> } <urn:h> { <urn:b> <urn:p> <urn:c> }");
  }

  @Test
  void theOverviewOfSeveralGraphsSaysSo() {
    assertThat(terminal.succeed("./old.trig").out())
        .contains("the union of 2 graphs.")
        .doesNotContain("urn:g");
    assertThat(terminal.succeed("./old.trig --graph urn:g").out()).doesNotContain("union");
  }

  @Test
  void voidHasEachGraphWhileOtherOutputsHaveTheUnion() throws IOException {
    terminal.succeed("./old.trig --each-graph -o ./a.void.ttl -o ./a.dot");

    assertThat(Files.readString(folder.resolve("a.void.ttl")))
        .contains("sd:name <urn:g>", "sd:name <urn:h>", "void:Linkset");
    assertThat(Files.readString(folder.resolve("a.dot"))).contains("union of 2 graphs");
  }

  @Test
  void itIsRefusedWhereItCannotApply() {
    terminal.succeed("./old.trig -o ./saved.ttl");

    terminal.refuse("./old.trig --each-graph", "applies only to VoID");
    terminal.refuse("./old.trig --each-graph -o ./a.html", "applies only to VoID");
    terminal.refuse("./saved.ttl --each-graph -o ./a.void.ttl", "cannot apply to a saved summary");
    terminal.refuse(
        "update --state ./s ./old.trig --each-graph -o ./a.void.ttl", "cannot apply to a state");
  }
}
