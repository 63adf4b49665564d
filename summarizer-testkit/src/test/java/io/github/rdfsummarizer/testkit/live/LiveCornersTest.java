package io.github.rdfsummarizer.testkit.live;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.Direction;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import io.github.rdfsummarizer.testkit.Turtle;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Single changes that random histories seldom make on their own. */
class LiveCornersTest {
  /** Each node has another triple, so that no link is a node's first or last. */
  private static final String CHAIN =
      ":a :p :x . :b :q :y . :c :r :z . :a owl:sameAs :b . :b owl:sameAs :c . ";

  private static final ImmutableMap<String, String> GRAPHS =
      ImmutableMap.of(
          "a sameAs group splits, and its twin does not",
          ":a :p :x ; owl:sameAs :b, :c . :d :q :x ; owl:sameAs :c ."
              + " :e :p :x ; owl:sameAs :f, :g . :h :q :x ; owl:sameAs :g .",
          "the object of a link leaves it, and its twin does not",
          ":a :p :x ; owl:sameAs :b . :c :p :x ; owl:sameAs :d . :y :q :b, :d .",
          "members without triples of their own join it",
          ":a :p :x . :b owl:sameAs :a, :c . :d owl:sameAs :a, :e . :f owl:sameAs :a, :g .",
          "its middle gets a type",
          CHAIN + ":b a :C .",
          "its middle becomes a class",
          CHAIN + ":b rdfs:subClassOf :C .",
          "another blank node leads it",
          "_:a owl:sameAs _:b . :c :p _:a . _:a :p 1, 2, 3, 4 . _:b :p 5, 6, 7, 8 .",
          "data extends the schema",
          ":below rdfs:subPropertyOf rdfs:subClassOf . :A :below :B . :a a :A . :b a :B .",
          "a property gets a type",
          ":a :chosen :x . :b :q :x . :chosen a :C .",
          "a blank class gets other surroundings",
          ":a a _:c . _:c :p _:d, :x . _:d :q :x . :A rdfs:subClassOf _:c . :b :r _:d, :x .");

  static Stream<Kind> kinds() {
    return Kind.incremental().stream()
        .flatMap(
            relation ->
                Stream.of(false, true)
                    .map(saturated -> new Kind(relation, GraphOptions.DEFAULT, saturated, false)));
  }

  static Stream<Arguments> cases() {
    return kinds().flatMap(kind -> GRAPHS.keySet().stream().map(name -> Arguments.of(name, kind)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void equalsBatchWhileEachTripleGoesAndComesBack(String graph, Kind kind) {
    toggleEach(GRAPHS.get(graph), "", kind);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void equalsBatchWhileAHubsLastEdgeOfAColourGoesAndComesBack(Kind kind) {
    String spokes =
        IntStream.range(0, 100).mapToObj(i -> ":hub :chosen :n" + i + " . ").collect(joining());
    toggleEach(":n0 a :C . :chosen a :C . :hub :chosen :x . :x a :D .", spokes, kind);
  }

  private static void toggleEach(String changing, String constant, Kind kind) {
    Model model = Turtle.parse(changing);
    List<Statement> triples = List.copyOf(model);
    model.addAll(Turtle.parse(constant));
    LiveSummary live = kind.configure(Summarizer.of(model)).live(kind.relation());
    for (Statement triple : triples) {
      model.remove(triple);
      live.remove(triple);
      kind.assertSummarizes(live.summary(), Summarizer.of(model));
      model.add(triple);
      live.add(triple);
      kind.assertSummarizes(live.summary(), Summarizer.of(model));
    }
  }

  @Test
  void typeTriplesAreStillKnownOnceTheDictionaryHasGrown() {
    Kind kind = new Kind(Relations.sameTypes(), GraphOptions.DEFAULT, false, false);
    Model model = new LinkedHashModel();
    LiveSummary live = Summarizer.of(model).live(kind.relation());
    for (int i = 0; i < 2000; i++) {
      IRI node = Values.iri("http://example.org/n" + i);
      model.add(node, RDF.TYPE, Kind.N);
      live.add(node, RDF.TYPE, Kind.N);
    }
    kind.assertSummarizes(live.summary(), Summarizer.of(model));
  }

  @ParameterizedTest
  @CsvSource({"32, true", "33, false"})
  void aDeepBisimulationIsComputedAfresh(int depth, boolean incremental) {
    LiveSummary live =
        Summarizer.of(Turtle.parse(CHAIN)).live(Relations.bisimulation(Direction.FORWARD, depth));
    assertThat(live.isIncremental()).isEqualTo(incremental);
  }
}
