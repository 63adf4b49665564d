package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The overview, the pictures and VoID from the command line. */
class PicturesTest {
  private static final String LIBRARY = "../../examples/library.ttl";

  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Commands.run(
        new Console(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
        arguments);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "a.svg, distinct",
    "a.dot, distinct",
    "a.mmd, distinct",
    "a.void.ttl, void:distinctObjects",
    "a.txt, :Novel"
  })
  void savedSummaryGivesWhatTheDataGives(String name, String expected) throws IOException {
    assertThat(run(LIBRARY, "-o", file("saved.nt"))).isZero();
    assertThat(run(LIBRARY, "--no-samples", "-o", file(name))).isZero();
    assertThat(run(file("saved.nt"), "-o", file("again-" + name))).isZero();

    assertThat(Files.readString(folder.resolve(name)))
        .contains(expected)
        .isEqualTo(Files.readString(folder.resolve("again-" + name)));
  }

  @ParameterizedTest
  @CsvSource({
    "--hide-type=:Novel, :Atlas, :Novel",
    "--only-type=http://example.org/library/Atlas, :illustrator -> :Person 2, :born",
    "--hide-namespace=:, The filters hide 9 nodes, :Novel",
    "--only-namespace=rdfs, The filters hide 9 nodes, :Novel",
    "--min-count=3, :Novel, :Atlas",
    "--max-nodes=3, 3 boxes hold the 18 members, Left out",
    "--summary=typed-strong, via :borrower, Try",
    "--show=classes, 2 subclasses, :title",
    "--unfolded, values of, attributes"
  })
  void optionsShapeTheOverview(String option, String present, String absent) {
    assertThat(run(LIBRARY, option)).as("%s", err).isZero();

    assertThat(out.toString()).contains(present).doesNotContain(absent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--show=schema", "--max-nodes=0", "--min-count=-1", "--hide-type=nope:Novel"})
  void badValueIsRefusedBeforeAnyFileIsWritten(String option) {
    assertThat(run(LIBRARY, option, "-o", file("a.json"), "-o", file("a.dot"))).isEqualTo(2);

    assertThat(err.toString()).contains(option.substring(0, option.indexOf('=')));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void viewTakesThePlaceOfTheOverview() throws IOException {
    assertThat(run(LIBRARY, "--max-nodes=3", "--view", file("view.json"))).isZero();
    assertThat(out.toString()).isEmpty();
    assertThat(run(LIBRARY, "--max-nodes=3", "--view", "-")).isZero();

    assertThat(Files.readString(folder.resolve("view.json")))
        .isEqualTo(out.toString())
        .contains("\"scope\": \"data\"")
        .containsOnlyOnce("\"rest\": true");
  }

  @Test
  void dataStaysThePictureBesideALargerSchema() throws IOException {
    String axiom = "<urn:C%d> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <urn:Top> .";
    Files.write(
        folder.resolve("schema.nt"), IntStream.range(0, 50).mapToObj(axiom::formatted).toList());
    Files.writeString(folder.resolve("data.ttl"), "<urn:a> a <urn:C1>; <urn:size> 1 .");

    assertThat(run(file("data.ttl"), "--schema", file("schema.nt"))).isZero();
    assertThat(out.toString()).contains("(1 member)");
  }

  @Test
  void pageIsNamedAfterTheBareFileName() {
    assertThat(run(LIBRARY, "-o", file("a.html"))).isZero();

    assertThat(folder.resolve("a.html"))
        .content(UTF_8)
        .contains("<title>library.ttl – typed-strong")
        .doesNotContain("examples/", "book1");
  }

  @Test
  void datasetNamesTheVoidAndNothingElse() throws IOException {
    assertThat(run(LIBRARY, "--dataset", "urn:lib", "-o", file("a.void.nt"))).isZero();
    assertThat(Files.readString(folder.resolve("a.void.nt")))
        .contains("<urn:lib/classPartition-")
        .doesNotContain("urn:rdfsummarizer:dataset", "_:");

    assertThat(run(LIBRARY, "--dataset", "urn:lib", "-o", file("a.ttl"))).isEqualTo(2);
    assertThat(err.toString()).contains("--dataset applies only to VoID");
  }

  @Test
  void viewNeedsAFileOfItsOwn() {
    assertThat(run(LIBRARY, "--view", file("a.json"), "-o", file("a.json"))).isEqualTo(2);

    assertThat(err.toString()).contains("is named twice");
  }

  @Test
  void filterThatNoOutputWouldUseIsRefused() {
    assertThat(run(LIBRARY, "--hide-type=:Novel", "-o", file("a.void.ttl"))).isEqualTo(2);

    assertThat(err.toString()).contains("only the overview and pictures");
  }
}
