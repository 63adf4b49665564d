package io.github.rdfsummarizer.rdf4j.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two releases, graph by graph. */
class DatasetDiffTest {
  private static final String BOOKS = times(20, ":b# a :Book ; :title 't#' .");

  private static String times(int count, String text) {
    return IntStream.range(0, count).mapToObj(i -> text.replace("#", "" + i)).collect(joining(" "));
  }

  private static Summarizer trig(String text) {
    byte[] bytes = ("PREFIX : <http://e.org/> " + text).getBytes(UTF_8);
    return Summarizer.of(new ByteArrayInputStream(bytes), "data.trig");
  }

  private static Findings findings(String older, String newer) {
    return DatasetDiff.between(trig(older), trig(newer)).findings();
  }

  private static List<String> lines(String older, String newer) {
    return findings(older, newer).list().stream()
        .map(finding -> finding.severity() + " " + finding.message())
        .toList();
  }

  @Test
  void orderRepeatsAndBlankLabelsAreNoChange() {
    Findings findings =
        findings(
            ":g { :a :p _:x } :h { _:x :q 1 } _:one { :a :r 2 }",
            "_:other { :a :r 2 } :h { _:y :q 1 } :g { :a :p _:y } :h { _:y :q 1 }");

    assertThat(findings.toText()).isEqualTo("No findings.\n");
  }

  @Test
  void aMoveIsAnErrorBeyondTheTolerance() {
    String older = ":g { " + BOOKS + " :x a :Book ; :title 'x' } :h { :y a :Book ; :title 'y' }";
    String newer = ":g { " + BOOKS + " } :h { :x a :Book ; :title 'x' . :y a :Book ; :title 'y' }";
    String message = " 2 triples moved from graph :g to graph :h, with :Book and :title";

    assertThat(lines(older, newer)).startsWith("warning" + message);
    assertThat(DatasetDiff.between(trig(older), trig(newer)).findings(0.01).toText())
        .contains("error   " + message);
  }

  @Test
  void blankNodesMoveWithWhatHoldsThem() {
    String moved = ":b :by [ a :Person ], [ a :Person ] .";

    assertThat(
            lines(
                ":a :p 1 . " + moved + " :h { :c :p 1 }",
                ":a :p 1 . :h { :c :p 1 . " + moved + " }"))
        .contains("error 4 triples moved from the default graph to graph :h, with :Person and :by");
  }

  @Test
  void aCopyIsNoMove() {
    assertThat(lines(":g { :a :p 1 }", ":g { :a :p 1 } :h { :a :p 1 }"))
        .containsExactly("warning graph :h is new (1 triple)");
    assertThat(lines(":g { :a :p 1 } :h { :a :p 1 }", ":g { :a :p 1 }"))
        .containsExactly("error graph :h is gone (1 triple)");
  }

  @Test
  void aRenamedGraphIsComparedWithWhatItWas() {
    assertThat(lines(":v1 { " + BOOKS + " }", ":v2 { " + BOOKS + " :m a :Map }"))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo("error graph :v1 is now graph :v2 (with 40 of its 40 triples)"),
            line -> assertThat(line).startsWith("warning in graph :v2: ").contains(":Map"),
            line -> assertThat(line).startsWith("note in graph :v2: "));
  }

  @Test
  void whatTheUnionToleratesMayBreakOneGraph() {
    String large = ":g { " + BOOKS + " } ";

    assertThat(lines(large + ":h { :x a :Book ; :title 'x' }", large + ":h { :x a :Book }"))
        .first()
        .asString()
        .startsWith("error in graph :h: ")
        .contains(":title");
  }

  @Test
  void whatOnlyTheUnionShowsIsSaidToo() {
    String books = ":g { :b a :Book ; :by :p } ";

    assertThat(
            findings(
                    books + ":h { :p a :Person . :q a :Firm }",
                    books + ":h { :q a :Person . :p a :Firm }")
                .list())
        .anyMatch(each -> each.graphs().isEmpty() && each.message().startsWith(":by of :Book"));
  }

  @Test
  void whatManyGraphsRepeatDoesNotMoveBetweenEachTwo() {
    Findings findings =
        findings(
            times(60, ":old# { :a# :by :me . :me a :Person }"),
            times(60, ":new# { :b# :by :me . :me a :Person }"));

    assertThat(findings.list())
        .filteredOn(each -> !each.graphs().isEmpty())
        .map(Finding::kind)
        .hasSize(120)
        .containsOnly("graph-gone", "graph-new");
    assertThat(findings.toText().lines()).hasSize(50);
  }

  @Test
  void aMoveFromSeveralGraphsIsFound() {
    String four = ":a { :s :p %1$s } :b { :s :p %1$s } :c { :s :p %2$s } :d { :s :p %2$s }";

    assertThat(lines(four.formatted(1, 2), four.formatted(2, 1)))
        .hasSize(4)
        .contains("warning 1 triple moved from several graphs to graph :a, with :p");
  }

  @Test
  void graphsWithBlankNamesAreTakenTogether() {
    Findings findings = findings("_:g { :a :p 1 } :h { :b :p 1 }", ":h { :a :p 1 . :b :p 1 }");

    assertThat(findings.toText())
        .contains(
            "moved from graphs with blank names to graph :h",
            "skipped  each graph with a blank name");
  }
}
