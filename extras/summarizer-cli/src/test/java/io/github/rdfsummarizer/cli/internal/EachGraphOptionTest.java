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
  void diffFindsDataThatMoved() throws IOException {
    Files.writeString(
        folder.resolve("new.nq"),
        "<urn:a> <urn:p> <urn:b> <urn:h> .\n<urn:b> <urn:p> <urn:c> <urn:g> .\n");

    assertThat(terminal.succeed("diff ./old.trig ./new.nq").err()).contains("--each-graph");
    assertThat(terminal.succeed("diff --each-graph ./old.trig ./old.trig").out())
        .startsWith("No findings");
    Terminal.Result moved = terminal.run("diff --each-graph ./old.trig ./new.nq");
    assertThat(moved.status()).isOne();
    assertThat(moved.out()).contains("1 triple moved from graph <urn:g> to graph <urn:h>");
    assertThat(terminal.run("diff --each-graph --json ./old.trig ./new.nq").out())
        .containsIgnoringWhitespaces("\"graphs\": [\"urn:h\", \"urn:g\"]");
  }

  @Test
  void itIsRefusedWhereItCannotApply() {
    terminal.succeed("./old.trig -o ./saved.ttl");

    terminal.refuse("diff --each-graph ./saved.ttl ./old.trig", "cannot apply to a saved summary");
    terminal.refuse("diff --each-graph --nodes ./old.trig ./old.trig", "drop it or --each-graph");
    terminal.refuse("./old.trig --each-graph", "applies only to VoID");
    terminal.refuse("./old.trig --each-graph -o ./a.html", "applies only to VoID");
    terminal.refuse("./saved.ttl --each-graph -o ./a.void.ttl", "cannot apply to a saved summary");
    terminal.refuse(
        "update --state ./s ./old.trig --each-graph -o ./a.void.ttl", "cannot apply to a state");
  }
}
