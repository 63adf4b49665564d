package io.github.rdfsummarizer.rdf4j.live;

import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.assertSame;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.iri;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.model;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.patch;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchTest {
  @TempDir Path folder;
  private final LiveSummary live = Summarizer.of(model("")).live(Relations.strong());

  @Test
  void appliesCommittedRowsInOrderAndDropsAbortedOnes() {
    live.apply(
        patch(
            """
            \uFEFFH id <uuid:0686c69d-8f89-4496-acb5-744f0157a8db> .
            # a comment

            A <:a> <:p> <:b> .
            TX .
            A <:c> <:p> <:d> <:g> . # in a graph
            A <:e> <:p> <:f> .\r
            D <:e> <:p> <:f> .
            D <:c> <:p> <:d> .
            TC .
            TX .
            D <:a> <:p> <:b> .
            A <:x> <:q> <:y> .
            PA "lost" "http://lost.example/" .
            TA .
            """));

    assertSame(live.summary(), Summarizer.of(model(":a :p :b . :c :p :d .")).strong());
    assertThat(live.summary().prefixes()).isEmpty();
  }

  @Test
  void declaresAndDropsPrefixes() {
    live.apply(
        patch(
            "PA \"a\" \"urn:a:\" .\nPA b <urn:b:> .\nPA c: <urn:c:> .\nPA \"\" \"urn:d:\" <:g> .\nPD \"b\" ."));

    assertThat(live.summary().prefixes())
        .isEqualTo(Map.of("a", "urn:a:", "c", "urn:c:", "", "urn:d:"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12",
        "-1.50",
        "1e3",
        "true",
        "\"1 <_:x> true \\\" 2 # é\"@de-1996",
        "\"1\"^^<urn:x:1>"
      })
  void readsObjectsAsTurtleDoes(String object) {
    live.apply(patch("A <:a> <:p> " + object + "."));

    Value expected = Models.object(model(":a :p " + object + " .")).orElseThrow();
    assertThat(live.summary().nodes())
        .flatMap(SummaryNode::members)
        .containsExactlyInAnyOrder(iri("a"), expected);
  }

  @Test
  void blankNodeLabelsPersistAcrossPatches() {
    live.apply(patch("A _:b1 <:p> <_:a:b> .\nA << _:b1 <:p> 1 >> <:q> <_:b1> ."));
    assertThat(live.summary().tripleCount()).isEqualTo(2);

    live.apply(patch("D <_:b1> <:p> <_:a:b> .\nD << <_:b1> <:p> 1 >> <:q> _:b1 ."));
    assertThat(live.summary().tripleCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "ttl"})
  void patchNamesTheBlankNodesOfTheFirstDocumentOnly(String extension) throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("first." + extension), "_:b <urn:p> \"1\" .\n_:d2_b <urn:p> \"1\" .\n");
    Path second = Files.writeString(folder.resolve("second." + extension), "_:b <urn:p> \"1\" .\n");
    LiveSummary files = Summarizer.of(first, second).live(Relations.strong());
    assertThat(files.summary().tripleCount()).isEqualTo(3);

    files.apply(patch("D _:b <urn:p> \"1\" ."));

    assertThat(files.summary().tripleCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TX .;A <:a> <:p> <:b> .        | 1 | has no TC or TA
          TX .;TX .                      | 2 | line 1 is still open
          ;TC .                          | 2 | none is open
          TX                             | 1 | TX .
          <:a> <:p> <:b> .               | 1 | starts with A, D
          ADD <:a> <:p> <:b> .           | 1 | starts with A, D
          A                              | 1 | no statement
          A <:a> <:p> <:b>               | 1 | cut off
          A <:a> <:p> "open .            | 1 | cut off
          A <:a> ex:p1 <:b> .            | 1 | ex:p1
          A <a> <:p> <:b> .              | 1 | relative
          A <:a> <:p> <:b> . D <:a>      | 1 | the end of the line
          PA "a" .                       | 1 | namespace
          """)
  void refusesMalformedPatchWithItsLine(String rows, int line, String cause) {
    assertThatThrownBy(() -> patch(rows.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.rdfp:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesOtherEncodings() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("latin.rdfp"), "TX .\nA <urn:a> <urn:p> \"é\" .\nTC .", ISO_8859_1);

    assertThatThrownBy(() -> ChangeBatch.readPatch(file))
        .hasMessageEndingWith("latin.rdfp:2: the line is not valid UTF-8");
  }

  @Test
  void readsGzipAndRefusesItCutShort() throws IOException {
    Path file = folder.resolve("change.rdfp.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("A <urn:a> <urn:p> <urn:b> .\n".getBytes(UTF_8));
    }
    live.apply(ChangeBatch.readPatch(file));
    assertThat(live.summary().tripleCount()).isEqualTo(1);

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 3));
    assertThatThrownBy(() -> ChangeBatch.readPatch(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("truncated");
  }

  @Test
  void refusesGzipWhoseSecondMemberIsDamaged() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("A <urn:a> <urn:p> <urn:b> .\n".getBytes(UTF_8));
    }
    byte[] both = Bytes.concat(member.toByteArray(), member.toByteArray());
    both[member.size()] = 'x';

    assertThatThrownBy(() -> ChangeBatch.readPatch(new ByteArrayInputStream(both), "two.rdfp.gz"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("two.rdfp.gz", "damaged");
  }
}
