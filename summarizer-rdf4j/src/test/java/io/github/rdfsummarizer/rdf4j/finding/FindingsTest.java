package io.github.rdfsummarizer.rdf4j.finding;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.NOTE;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final Findings SOME =
      Findings.of(
          List.of(
              finding(NOTE, "grew by 12% (1,000 to 1,120)"),
              new Finding(
                  WARNING,
                  "some-kind",
                  List.of(FOAF.NAME, FOAF.NAME),
                  List.of(),
                  7,
                  "foaf:nmae is unknown",
                  Optional.of("write foaf:name"),
                  List.of(":a", ":b", ":c", ":d")),
              finding(NOTE, "another")),
          List.of("links: they need the data"));

  private static Finding finding(Severity severity, String message) {
    return Finding.of(severity, "some-kind", List.of(FOAF.NAME, FOAF.NAME), 7, message);
  }

  private static Findings saying(String message) {
    return Findings.of(List.of(finding(ERROR, message)), List.of());
  }

  @Test
  void theWorstFindingDecidesWhatIsReached() {
    assertThat(SOME.reaches(NOTE)).isTrue();
    assertThat(SOME.reaches(WARNING)).isTrue();
    assertThat(SOME.reaches(ERROR)).isFalse();
    assertThat(Findings.of(List.of(), List.of()).reaches(NOTE)).isFalse();
  }

  @Test
  void theTextIsWorstFirstAndOtherwiseInTheGivenOrder() {
    assertThat(SOME.toText())
        .isEqualTo(
            """
            1 warning, 2 notes.

            warning  foaf:nmae is unknown
                     mend: write foaf:name
                     such as :a, :b, :c
            note     grew by 12% (1,000 to 1,120)
            note     another
            skipped  links: they need the data
            """);
    assertThat(Findings.of(List.of(), List.of())).hasToString("No findings.\n");
  }

  @Test
  void markdownMakesCodeOfNames() {
    assertThat(SOME.toMarkdown())
        .isEqualTo(
            """
            1 warning, 2 notes.

            - **warning** `foaf:nmae` is unknown
              - mend: write `foaf:name`
              - such as `:a`, `:b`, `:c`
            - **note** grew by 12% (1,000 to 1,120)
            - **note** another
            - **skipped** links: they need the data
            """);
  }

  @Test
  void aLongReportEndsByCountingTheRest() {
    Findings many = Findings.of(Collections.nCopies(100, finding(ERROR, "x")), List.of("y"));

    assertThat(many.toText().lines()).hasSize(50).endsWith("--all adds 55 errors.");
    assertThat(many.toMarkdown().lines()).hasSize(50).endsWith("`--all` adds 55 errors.");
    assertThat(many.toText(Integer.MAX_VALUE).lines()).hasSize(103).endsWith("skipped  y");
  }

  @Test
  void textFromTheDataStaysText() {
    assertThat(saying("a\nb\u001B[2J").toText()).contains("a\\u000Ab\\u001B[2J");
    assertThat(saying("@fr <img src=x> [a](b) **c** www.e.org `d`` #1 e\\").toMarkdown())
        .contains("`@fr` `<img` `src=x>` `[a](b`) `**c**` `www.e.org` ``` `d`` ``` `#1` `e\\`\n");
  }

  @Test
  void jsonHasEveryPart() {
    assertThat(SOME.toJson())
        .isEqualToIgnoringWhitespace(
            """
            {"format": 1, "findings": [
              {"severity": "warning", "kind": "some-kind", "terms": ["http://xmlns.com/foaf/0.1/name"],
               "count": 7, "message": "foaf:nmae is unknown", "mend": "write foaf:name",
               "examples": [":a", ":b", ":c"]},
              {"severity": "note", "kind": "some-kind", "terms": ["http://xmlns.com/foaf/0.1/name"],
               "count": 7, "message": "grew by 12% (1,000 to 1,120)"},
              {"severity": "note", "kind": "some-kind", "terms": ["http://xmlns.com/foaf/0.1/name"],
               "count": 7, "message": "another"}],
             "unchecked": ["links: they need the data"]}
            """);
  }
}
