package io.github.rdfsummarizer.rdf4j.internal.saved;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import io.github.rdfsummarizer.rdf4j.profile.VoidDescription;
import io.github.rdfsummarizer.rdf4j.view.View;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files in {@code saved/} were written by earlier releases and must never be edited. A new
 * format adds a folder.
 */
class StoredFormatsTest {
  private static Path stored(int format, String name) throws URISyntaxException {
    String resource = "/saved/format-" + format + "/" + name;
    assertThat(StoredFormatsTest.class.getResource(resource))
        .as("a file of each format up to the current one: %s", resource)
        .isNotNull();
    return Path.of(StoredFormatsTest.class.getResource(resource).toURI());
  }

  static IntStream formats() {
    return IntStream.rangeClosed(1, SummaryVocabulary.FORMAT);
  }

  private static Summary fresh(int format) throws IOException, URISyntaxException {
    try (InputStream in = Files.newInputStream(stored(format, "data.nq"))) {
      return Summarizer.of(in, "data.nq")
          .skipBadLines()
          .withSources()
          .withStatistics()
          .saturated()
          .typeProperty(Values.iri("http://example.org/kind"))
          .typedStrong();
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void thereIsAFileOfEachFormat(int format) throws IOException, URISyntaxException {
    assertThat(Files.readString(stored(format, "summary.ttl")))
        .contains("formatVersion \"" + format + "\"");
  }

  @Test
  void aStoredSummaryKeepsItsRulesAndItsBounds() throws IOException, URISyntaxException {
    Summary stored = Summary.read(stored(2, "summary.ttl"));
    Summary fresh =
        Summarizer.of(stored(2, "data.ttl"))
            .weak()
            .saturated(Entailment.rdfsPlus(), Summarizer.of(stored(2, "schema.ttl")));

    assertThat(stored.entailmentName()).contains("rdfs-plus");
    assertThat(stored.countsAreBounds()).isTrue();
    assertThat(stored.inputReport().warnings()).singleElement().asString().startsWith("assumed");
    StoredJsonTest.assertHolds(
        new ObjectMapper().readTree(stored.withSamples().toJson()),
        new ObjectMapper().readTree(stored(2, "summary.json").toFile()),
        "");
    assertThat(SummaryDiff.between(stored, fresh).isEmpty()).isTrue();
  }

  @Test
  void aStoredSummaryIsTheSummaryOfItsData() throws IOException, URISyntaxException {
    Summary stored = Summary.read(stored(1, "summary.ttl"));
    Summary fresh = fresh(1);

    assertThat(describe(stored)).isEqualTo(describe(fresh));
    assertThat(stored.options()).isEqualTo(fresh.options());
    assertThat(stored.route()).isEqualTo(Summary.Route.DIRECT);
    assertThat(stored.inputReport().skippedLines().count()).isEqualTo(1);
    assertThat(StandardSummary.contentOf(stored).statistics())
        .isNotNull()
        .extracting(StoredFormatsTest::lessProfile)
        .isEqualTo(lessProfile(StandardSummary.contentOf(fresh).statistics()));
  }

  private static List<Object> lessProfile(Statistics all) {
    return List.of(
        all.attributes(), all.literalMembers(), all.literalTriples(), all.labels(), all.distinct());
  }

  @Test
  void aSummaryWithoutCohortsGivesItsWholeVoidEvenIfSavedAgain(@TempDir Path folder)
      throws IOException, URISyntaxException {
    Summary stored = Summary.read(stored(1, "summary.ttl"));
    stored.write(folder.resolve("again.ttl"));
    Summary again = Summary.read(folder.resolve("again.ttl"));
    Model expected = new LinkedHashModel(View.of(fresh(1)).toVoid());
    expected.remove(null, RDFS.LABEL, null); // That release saved no descriptions.

    assertThat(View.of(stored).toVoid()).isEqualTo(expected);
    assertThat(View.of(again).toVoid()).isEqualTo(expected);
    assertThat(Profile.find(again)).isEmpty();
  }

  @Test
  void aStoredSummaryHasTheProfileOfItsData() throws URISyntaxException {
    Summary stored = Summary.read(stored(3, "summary.ttl")).withSamples();
    Summary fresh = Summarizer.of(stored(3, "data.ttl")).withSamples().typedStrong();

    assertThat(Profile.of(stored).toJson())
        .isEqualTo(Profile.of(fresh).toJson())
        .contains("{digits}");
    assertThat(Shapes.of(Profile.of(stored)).toShacl())
        .isEqualTo(Shapes.of(Profile.of(fresh)).toShacl());
    assertThat(View.of(stored).toVoid()).isEqualTo(View.of(fresh).toVoid());
  }

  /** Format 1 had cohorts beside the older figures for one release, and no patterns. */
  @Test
  void aSummaryWithBothKindsOfFiguresHasItsProfile() throws URISyntaxException {
    Summary stored = Summary.read(stored(1, "with-cohorts.ttl"));
    Summary fresh = Summarizer.of(stored(3, "data.ttl")).typedStrong();

    assertThat(Profile.of(stored).hasPatterns()).isFalse();
    assertThat(Profile.of(stored).toText()).contains(":Book 10\n", ":pages 1 xsd:integer");
    // The links to outside namespaces, which have no figures, come from the patterns.
    IRI name = Values.iri("urn:example:books");
    Model all = VoidDescription.of(fresh).dataset(name).toModel();
    assertThat(VoidDescription.of(stored).dataset(name).toModel())
        .isSubsetOf(all)
        .containsAll(all.filter(null, VOID.TRIPLES, null));
  }

  private static List<Object> describe(Summary summary) {
    return List.of(
        summary.relationName(),
        summary.toJson().substring(summary.toJson().indexOf("\"triples\"")),
        summary.nodes().stream().map(node -> Set.copyOf(node.members())).toList());
  }
}
