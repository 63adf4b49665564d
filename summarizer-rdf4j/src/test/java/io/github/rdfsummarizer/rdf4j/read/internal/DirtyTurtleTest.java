package io.github.rdfsummarizer.rdf4j.read.internal;

import static io.github.rdfsummarizer.rdf4j.read.internal.Collected.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.InputReport;
import java.util.List;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirtyTurtleTest {
  private static final ReadOptions LENIENT = ReadOptions.DEFAULT.withLenient();
  private static final ReadOptions SKIPPING = ReadOptions.DEFAULT.withSkipBadLines();
  private static final String PREFIX = "@prefix : <urn:> .\n";
  private static final String BEFORE = ":a :p 1 .\n";
  private static final String AFTER = ":b :p \"two\" ;\n  :q [ :r 3 ] .\n";

  private static Model triples(String turtle) {
    return Collected.from("clean.trig", PREFIX + turtle).model();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oops",
        ".",
        ":s :p",
        ":s :p :o",
        ":s :p :o ;",
        ":s :p \"x\"^^",
        ":s :p \"never closed .",
        ":s :p \"\"\"never closed .",
        ":s :p <urn:never closed .",
        ":s :p 1 ;\n  :q zz:o ;\n  :r [ :t 2 ] .",
        ":s :p 1 ;\n:q ? ;\n:r 2 .",
        ":s :p [ :q ( 1 ? 2 ) ] , 3 .",
        ":s :p \"he said \"no. never\" again\" ; :q 1 .",
        ":s a :C ;\n  :knows :x :y .",
        ":s a :C ;\n:knows :x :y .",
        ":s :p\n  :x :y :z , ? .",
        ":s :p ? , (\n  :x :y :z\n) .",
        "@prefix x <urn:x> .",
        "zz:g {\n  :s :p 1 .\n  :s :p 2 }"
      })
  void badStatement_isSkippedWhole_andTheNextIsRead(String bad) {
    String text = PREFIX + BEFORE + bad + "\n" + AFTER;
    assertThat(refusal("a.ttl", text)).matches("a.ttl:[34]: .*");
    for (ReadOptions options : List.of(SKIPPING, SKIPPING.withLenient())) {
      InputReport report =
          Collected.from(options, "a.ttl", text).hasTriples(triples(BEFORE + AFTER)).report();
      assertThat(report.skippedLines().count()).isEqualTo(1);
      assertThat(report.toleratedTerms().count()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":s :p :o\n:x :y :z .",
        ":s :p :o ;\n\n:x :y :z .",
        ":s :p :o ;\n  :q :o ;\n:x :y :z .",
        "  :s :p :o ;\r\n\r\n  :x :y :z .",
        ":s :p :o ;\n  @prefix x: <urn:> . x:x :y :z ."
      })
  void statementCutShort_isToldFromTheNextByTheLayout(String text) {
    Collected read = Collected.from(SKIPPING, "a.ttl", PREFIX + text);
    assertThat(read.hasTriples(triples(":x :y :z .")).report().skippedLines().count()).isEqualTo(1);
  }

  @Test
  void documentThatEndsBeforeADatatype_isRefusedAsTruncated() {
    assertThat(refusal("a.ttl", PREFIX + ":s :p 'x'^^"))
        .startsWith("a.ttl:2: ")
        .contains("truncated");
  }

  @Test
  void refusal_namesTheWaysOut_andASkipItsExtent() {
    String text = PREFIX + ":s :p 1 ;\n  :q '\\p{L}' ;\n  :r 2 .\n" + AFTER;
    assertThat(refusal("a.ttl", text))
        .startsWith("a.ttl:3: unknown escape \\p")
        .contains("lenient()", "skipBadLines()");
    assertThat(Collected.from(SKIPPING, "a.ttl", text).report().skippedLines().firstPlaces())
        .containsExactly("a.ttl:3: unknown escape \\p (lines 2 to 4 are left out)");
  }

  @Test
  void badStatementInAGraph_leavesTheOthersInThatGraph() {
    String text = PREFIX + ":g { :a :p 1 . :s :p ? . :b :p 2 . :s :p }\n:c :p 3 .";
    Collected read = Collected.from(SKIPPING, "a.trig", text);
    assertThat(read.model()).isEqualTo(triples(":g { :a :p 1 . :b :p 2 } :c :p 3 ."));
    assertThat(read.report().skippedLines().count()).isEqualTo(2);
  }

  @Test
  void badStatementOfManyChunks_leavesNoTriple() {
    String text = PREFIX + BEFORE + ":s :p 0" + " ;\n :p 1".repeat(60_000) + " ? .\n" + AFTER;
    Collected.from(SKIPPING, "a.ttl", text).hasTriples(triples(BEFORE + AFTER));
  }

  @Test
  void skippedDirective_doesNotLeaveTheEarlierOneInForce() {
    String text =
        PREFIX + BEFORE + "@prefix : <urn:a b> .\n:s :p 1 .\n@base <a b> .\n<s> <urn:p> 1 .";
    Collected read = Collected.from(SKIPPING, "a.ttl", text).hasTriples(triples(BEFORE));
    assertThat(read.report().skippedLines().count()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\p{L}", "C:\\users", "one\ntwo", "one\r\n\\d"})
  void lenient_keepsAStringAsWritten(String written) {
    String text = PREFIX + ":s :p \"" + written + "\" .\n";
    assertThat(refusal("a.ttl", text)).startsWith("a.ttl:2: ").contains("lenient()");
    Collected read = Collected.from(LENIENT, "a.ttl", text);
    assertThat(read.model().objects()).containsExactly(Values.literal(written));
    assertThat(read.report().toleratedTerms().count()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "@BASE <urn:x/> . :s :p 1 . ~ :s :p 1 .",
        "@prefix 3'd: <urn:x> . :s :p 1 . ~ :s :p 1 .",
        "@prefix x : <urn:x> . x:s :p 1 . ~ :xs :p 1 .",
        ":s :p :Inc.. ~ :s :p <urn:Inc.> .",
        ":s :p '\\>' . ~ :s :p '>' .",
      })
  void invalidButPlain_isReadWithAWarning_exceptAsRdf12(String invalid, String valid) {
    InputReport report =
        Collected.from("a.ttl", PREFIX + invalid).hasTriples(triples(valid)).report();
    assertThat(report.warnings()).singleElement().asString().contains("invalid", "a.ttl:2: ");
    ReadOptions strict = ReadOptions.DEFAULT.withRdfVersion("1.2");
    assertThat(refusal(() -> Collected.from(strict, "a.ttl", PREFIX + invalid)))
        .startsWith("a.ttl:2: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.nt", "a.ttl"})
  void surrogates_areKept_andALoneOneIsWarnedOf(String name) {
    Collected pair = Collected.from(name, "<urn:s> <urn:p> \"\\uD83D\\uDE00\" .");
    assertThat(pair.model().objects()).containsExactly(Values.literal("😀"));
    assertThat(pair.report().isClean()).isTrue();
    Collected lone = Collected.from(name, "<urn:s> <urn:p> \"\\uD83D\" .");
    assertThat(lone.model().objects()).containsExactly(Values.literal("\uD83D"));
    assertThat(lone.report().warnings()).singleElement().asString().contains("lone surrogate");
  }

  @ParameterizedTest
  @ValueSource(strings = {":s :p <//:host/a> .", "@base <http://:host/> . :s :p <a> ."})
  void lenient_namesAnIriTooMalformedToResolve(String bad) {
    String text = PREFIX + BEFORE + bad;
    assertThat(refusal(() -> Collected.from(LENIENT, "a.ttl", text)))
        .startsWith("a.ttl:3: cannot resolve <");
    Collected.from(LENIENT.withSkipBadLines(), "a.ttl", text).hasTriples(triples(BEFORE));
  }

  @Test
  void lenient_keepsATildeInATag_whereNoReifierCanFollow() {
    Collected read = Collected.from(LENIENT, "a.ttl", PREFIX + ":s :p 'x'@en~gb~2, 'y'@en~:r .");
    assertThat(read.model().filter(null, Values.iri(RDF.NAMESPACE, "reifies"), null)).hasSize(1);
    assertThat(read.model().objects())
        .contains(
            SimpleValueFactory.getInstance().createLiteral("x", "en~gb~2"),
            Values.literal("y", "en"));
    assertThat(read.report().toleratedTerms().count()).isEqualTo(1);
  }

  @Test
  void languageStringWithoutATag_isAStringWithAWarning() {
    Collected read = Collected.from("a.ttl", PREFIX + ":s :p 'x'^^<" + RDF.LANGSTRING + "> .");
    assertThat(read.model().objects()).containsExactly(Values.literal("x"));
    assertThat(read.report().warnings()).singleElement().asString().contains("no language tag");
  }

  @Test
  void lenient_keepsAnIriWithADoubledBracket() {
    Collected read = Collected.from(LENIENT, "a.ttl", "<urn:s> <<urn:p> <<<urn:a><urn:b>1>> .");
    assertThat(read.model().objects()).singleElement().matches(Value::isTriple);
    assertThat(read.report().toleratedTerms().count()).isEqualTo(1);
  }
}
