package io.github.rdfsummarizer.testkit.profile;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.live.ChangeBatch;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RDF4J reads {@code "x"^^rdf:langString} as {@code "x"}, and Jena as another term. */
class UntaggedLiteralsTest {
  private static final String DATA =
      """
      @prefix : <http://e.org/> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      :a a :C ; :name "x", "x"^^rdf:langString ; :code "1" .
      :b a :C ; :name "y"^^rdf:langString ; :code "2" .
      :name <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> :label .
      """;
  private static final String STRINGS = DATA.replace("^^rdf:langString", "");

  @TempDir Path folder;

  private static Graph jena(String turtle) {
    return RDFParser.fromString(turtle, Lang.TURTLE).checking(false).toGraph();
  }

  private Path save(String name, String turtle) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(file)) {
      RDFDataMgr.write(out, jena(turtle), RDFLanguages.filenameToLang(name));
    }
    return file;
  }

  private static boolean conforms(String data, Summary summary) {
    Graph shapes = jena(Shapes.of(Profile.of(summary)).toShacl());
    return ShaclValidator.get().conforms(shapes, jena(data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "rdf", "rj"})
  void theGraphIsThatOfTheStrings(String extension) throws IOException {
    Summary read = Summarizer.of(save("a." + extension, DATA)).typedStrong();
    Summary expected = Summarizer.of(save("b." + extension, STRINGS)).typedStrong();
    assertThat(read.toModel()).isEqualTo(expected.toModel());
    assertThat(Profile.of(read).toJson()).isEqualTo(Profile.of(expected).toJson());
    assertThat(read.inputReport().warnings()).singleElement().asString().contains("language tag");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "rdf", "rj"})
  void shapesAdmitBothReadings_ofThatPropertyAlone(String extension) throws IOException {
    Summary summary = Summarizer.of(save("a." + extension, DATA)).typedStrong();
    assertThat(conforms(DATA, summary)).isTrue();
    assertThat(conforms(STRINGS, summary)).isTrue();
    assertThat(conforms(DATA.replace("\"1\"", "\"1\"^^rdf:langString"), summary)).isFalse();
    assertThat(conforms(DATA.replace("\"x\",", "1,"), summary)).isFalse();
  }

  @Test
  void shapesOfASavedSummary_admitThemToo() throws IOException {
    Path saved = folder.resolve("summary.ttl");
    Summarizer.of(save("a.ttl", DATA)).withStatistics().typedStrong().write(saved);
    assertThat(conforms(DATA, Summary.read(saved))).isTrue();
  }

  @Test
  void shapesOfALiveSummary_admitThem_afterAPatchAndAfterLoading() throws IOException {
    Path state = folder.resolve("state");
    LiveSummary live = Summarizer.of(save("a.ttl", STRINGS)).live(Relations.typedStrong());
    String patch = "A <http://e.org/b> <http://e.org/name> \"y\"^^<" + RDF.LANGSTRING + "> .\n";
    live.apply(ChangeBatch.readPatch(Files.writeString(folder.resolve("a.rdfp"), patch)));
    live.save(state);
    assertThat(conforms(DATA, live.summaryWithStatistics())).isTrue();
    assertThat(conforms(DATA, LiveSummary.load(state).summaryWithStatistics())).isTrue();
  }

  @Test
  void aPatchDeletesTheString_inEitherSpelling() throws IOException {
    LiveSummary live = Summarizer.of(save("a.ttl", STRINGS)).live(Relations.typedStrong());
    long before = live.summary().tripleCount();
    String patch = "D <http://e.org/b> <http://e.org/name> \"y\"^^<" + RDF.LANGSTRING + "> .\n";
    live.apply(ChangeBatch.readPatch(Files.writeString(folder.resolve("a.rdfp"), patch)));
    assertThat(live.summary().tripleCount()).isEqualTo(before - 1);
  }

  @Test
  void aPropertyThatAlsoLinksInstances_getsItsShapesInBothDirections() throws IOException {
    String data = DATA + ":a :name :b .";
    Shapes shapes = Shapes.of(Profile.of(Summarizer.of(save("a.ttl", data)).typedStrong()));
    assertThat(ShaclValidator.get().conforms(jena(shapes.inverse().toShacl()), jena(data)))
        .isTrue();
  }

  @Test
  void shapesOfASaturatedGraph_admitThemWhereTheyAreImplied() throws IOException {
    Summary summary = Summarizer.of(save("a.ttl", DATA)).saturated().typedStrong();
    String implied =
        """
        :a :label "x", "x"^^rdf:langString .
        :b :label "y"^^rdf:langString .
        """;
    assertThat(conforms(DATA + implied, summary)).isTrue();
  }
}
