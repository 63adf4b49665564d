package io.github.rdfsummarizer.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffCommandTest {
  private static final String BOOKS = ":a a :Book ; :title 'A' . :b a :Book ; :title 'B' .";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Commands.run(
        new Console(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
        args);
  }

  private String file(String name, String turtle) throws IOException {
    String prefixes =
        "@prefix : <http://example.org/> . @prefix rdfs: <" + RDFS.NAMESPACE + "> .\n";
    return Files.writeString(folder.resolve(name), prefixes + turtle).toString();
  }

  @Test
  void exitsWithOneOnAChangeOfStructure() throws IOException {
    assertThat(run("diff", file("old.ttl", BOOKS), file("new.ttl", BOOKS + " :a :series :s .")))
        .isEqualTo(1);
    assertThat(out.toString()).startsWith("1 warning").contains(":series of :Book is new");
  }

  @Test
  void exitsWithZeroOnAChangeOfCounts() throws IOException {
    assertThat(run("diff", file("old.ttl", BOOKS), file("new.ttl", BOOKS + " :c a :Book .")))
        .isZero();
    assertThat(out.toString()).startsWith("1 note").contains(":Book (+1)");
  }

  @Test
  void theGateHasALevelAndATolerance() throws IOException {
    String older = file("old.ttl", BOOKS);
    String newer = file("new.ttl", BOOKS.replace("; :title 'B'", ""));
    assertThat(run("diff", "--fail-on", "error", older, newer)).isEqualTo(1);
    assertThat(run("diff", "--tolerance", "0.5", older, newer)).isZero();
    assertThat(run("diff", "--tolerance", "10", older, newer)).isEqualTo(2);
    assertThat(err.toString()).contains("--tolerance takes a share from 0 to 1");
  }

  @Test
  void nodesAndEdgesHaveAReportOfTheirOwn() throws IOException {
    String older = file("old.ttl", BOOKS);
    String newer = file("new.ttl", BOOKS + " :a :series :s .");
    assertThat(run("diff", "--nodes", older, newer)).isEqualTo(1);
    assertThat(out.toString()).startsWith("The structure changed.").contains("gained :series");
    assertThat(run("diff", "--nodes", "--fail-on", "never", older, newer)).isZero();
    assertThat(run("diff", "--nodes", older, file("more.ttl", BOOKS + " :c a :Book ."))).isZero();
    assertThat(run("diff", "--nodes", "--json", older, newer)).isEqualTo(2);
  }

  @Test
  void itDoesNotMatterWhereRelativeIrisLie() throws IOException {
    for (String side : List.of("old", "new")) {
      Files.createDirectory(folder.resolve(side));
      file(
          side + "/a.ttl",
          "<#a> a <#Book> ; <#title> '1'^^<#code> . <#Book> rdfs:subClassOf <#Work> .");
      file(side + "/b.ttl", "<#a> a <#Book> ; <#title> 1 .");
    }
    Terminal terminal = new Terminal(folder);
    terminal.succeed("./old/a.ttl -o ./saved.ttl");

    assertThat(terminal.succeed("diff --nodes ./old/a.ttl ./new/a.ttl").out())
        .startsWith("Nothing changed.");
    for (String sides :
        List.of("./old/a.ttl ./new/a.ttl", "./old ./new", "./saved.ttl ./new/a.ttl")) {
      assertThat(terminal.succeed("diff " + sides).out()).as(sides).startsWith("No findings.");
    }
    file("new/a.ttl", "<#b> a <#Book> ; <#title> '1'^^<#code> . <#Book> rdfs:subClassOf <#Work> .");
    assertThat(terminal.run("diff ./old/a.ttl ./new/a.ttl").out())
        .contains("lost the IRIs of 1 instance");
  }

  @Test
  void dataIsReadWithoutWhatASavedSummaryIgnored() throws IOException {
    file("data.ttl", BOOKS);
    Terminal terminal = new Terminal(folder);
    terminal.succeed("./data.ttl --ignore-property http://example.org/title -o ./saved.ttl");

    assertThat(terminal.succeed("diff --nodes ./data.ttl ./saved.ttl").out())
        .startsWith("Nothing changed.");
    assertThat(terminal.succeed("diff ./saved.ttl ./data.ttl").out())
        .contains("No findings.", "skipped  :title");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt.gz", "rdf", "jsonld", "trig"})
  void savedSummaryLendsItsOptionsToTheData(String extension) throws IOException {
    String data = file("data.ttl", BOOKS);
    String schema = file("schema.ttl", ":Book rdfs:subClassOf :Work .");
    String saved = folder.resolve("saved." + extension).toString();
    assertThat(
            run(
                "--summary=weak",
                "--saturate",
                "--generic=none",
                "--schema",
                schema,
                "-o",
                saved,
                data))
        .isZero();

    assertThat(run("diff", "--schema", schema, saved, data)).isZero();
    assertThat(run("diff", "--schema", schema, data, saved)).isZero();
    assertThat(run("diff", saved, saved)).isZero();
    assertThat(out.toString().lines()).containsOnly("No findings.");
    assertThat(err.toString()).doesNotContain("warning");
    assertThat(run("diff", saved, data)).isEqualTo(1);
  }

  @Test
  void refusesAnOptionThatConflictsWithASavedSummary() throws IOException {
    String data = file("data.ttl", BOOKS);
    String saved = folder.resolve("saved.ttl").toString();
    run("--no-basis", "-o", saved, data);
    assertThat(run("diff", "--summary", "weak", data, saved)).isEqualTo(2);
    assertThat(err.toString()).contains("save the weak summary instead");
  }

  @Test
  void warnsOfSummariesMadeInDifferentWays() throws IOException {
    String data = file("data.ttl", BOOKS);
    String weak = folder.resolve("weak.ttl").toString();
    String strong = folder.resolve("strong.ttl").toString();
    run("--summary=weak", "-o", weak, data);
    run("--summary=strong", "-o", strong, data);
    assertThat(run("diff", weak, strong)).isZero();
    assertThat(err.toString()).contains("made in different ways");
  }

  @Test
  void badInputIsNoChangeOfStructure() throws IOException {
    String data = file("data.ttl", BOOKS);
    assertThat(run("diff", data, file("bad.ttl", ":a :b"))).isEqualTo(2);
    assertThat(run("diff", data, folder.resolve("missing.ttl").toString())).isEqualTo(2);
    assertThat(run("diff", data)).isEqualTo(2);
    assertThat(run("diff", "-", "-")).isEqualTo(2);
  }
}
