package io.github.rdfsummarizer.rdf4j.live;

import static com.google.common.base.Preconditions.checkState;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.assertSame;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.iri;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.shacl.ShaclSail;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Sail says of single graphs, and what that costs a commit. */
class SailGraphsTest {
  private static final IRI G = iri("g");
  private static final IRI H = iri("h");

  /** The nodes that {@link #watched} was asked about. */
  private final List<Value> visited = new ArrayList<>();

  private final EquivalenceRelation<Value> watched =
      Relations.byOwnKey(
          node -> {
            checkState(!node.term().equals(iri("bad")), "no key");
            visited.add(node.term());
            return node.properties();
          });

  private LiveSummarySail sail;
  private Repository repository;

  private void open(EquivalenceRelation<Value> relation, UnaryOperator<Summarizer> options) {
    sail = new LiveSummarySail(new MemoryStore(), relation, options);
    repository = new SailRepository(sail);
  }

  @AfterEach
  void shutDown() {
    repository.shutDown();
  }

  private void add(String trig) {
    Repositories.consume(repository, connection -> connection.add(model(trig)));
  }

  private void update(String sparql) {
    String prefix = "PREFIX : <" + LiveFixtures.EX + "> ";
    Repositories.consume(
        repository, connection -> connection.prepareUpdate(prefix + sparql).execute());
  }

  @Test
  void followsAGraphThatAppearsAndVanishes() {
    UnaryOperator<Summarizer> options =
        summarizer -> summarizer.schema(model(":p rdfs:domain :C .")).saturated();
    open(Relations.typedStrong(), options);
    assertThat(sail.summary(G).nodes()).isEmpty();

    add(":x :p :y . :g { :a :p :b } :h { :a :q :c }");
    for (IRI graph : List.of(G, H, RDF4J.NIL)) {
      Summary batch = options.apply(Summarizer.of(repository)).graphs(graph).typedStrong();
      assertSame(sail.summary(graph), batch);
      assertThat(sail.summary(graph).graphs()).containsExactly(graph);
    }
    assertThat(sail.summary(null)).isSameAs(sail.summary(RDF4J.NIL));

    update("DROP GRAPH :g");
    assertThat(sail.summary(G).nodes()).isEmpty();
    assertThat(sail.summary(G).tripleCount()).isEqualTo(1);
  }

  @Test
  void refusesAGraphThatWasNotChosen() {
    open(Relations.strong(), summarizer -> summarizer.graphs(G).withStatistics());
    add(":g { :a :p :b } :h { :a :p :b }");

    assertThat(sail.summary(G).graphs()).containsExactly(G);
    assertThatThrownBy(() -> sail.summary(H))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not among the chosen graphs");
  }

  @Test
  void givesTheProfileShapesAndFindingsOfEachStateOnce() {
    open(Relations.strong(), UnaryOperator.identity());
    add(":g { :a a :C ; :p 1 } :h { :b a :C ; :q 2 }");
    Profile first = sail.profile(G);
    Findings clean = sail.findings(G);
    Profile ofAll = sail.profile();

    add(":h { :a :p 1 }");
    assertThat(sail.profile(G)).isSameAs(first);
    assertThat(sail.findings(G)).isSameAs(clean);
    assertThat(sail.shapes(G)).isSameAs(sail.shapes(G));
    assertThat(sail.profile()).isNotSameAs(ofAll).isSameAs(sail.profile());

    add(":g { :c a :C ; :p 'one'^^<http://www.w3.org/2001/XMLSchema#integer> ; rdfs:lable 'c' }");
    Summarizer all = Summarizer.of(repository);
    Profile batch = Profile.of(all.graphs(G).strong());
    assertThat(sail.profile(G).toJson()).isEqualTo(batch.toJson()).isNotEqualTo(first.toJson());
    assertThat(sail.shapes(G).toShacl()).isEqualTo(Shapes.of(batch).toShacl());
    assertThat(sail.findings(G).list()).isNotEmpty();
    assertThat(sail.findings(G).toJson()).isEqualTo(Lint.of(all.graphs(G)).toJson());
    assertThat(sail.findings().toJson()).isEqualTo(Lint.of(all).toJson());
    assertThat(sail.shapes().toShacl()).isEqualTo(Shapes.of(Profile.of(all.strong())).toShacl());
  }

  @Test
  void aGraphHasTheLatestPrefixes() {
    open(Relations.strong(), UnaryOperator.identity());
    add(":g { :a a :C ; :p 1 }");
    assertThat(sail.profile(G).toText()).doesNotContain("mine:C");

    Repositories.consume(
        repository, connection -> connection.setNamespace("mine", LiveFixtures.EX));

    assertThat(sail.summary(G).prefixes()).containsKey("mine");
    assertThat(sail.profile(G).toText()).contains("mine:C");
  }

  @Test
  void commitLooksOnlyAtWhatItTouchesDespiteStatisticsAndListeners() {
    open(watched, Summarizer::withStatistics);
    add(":g { :a :p :b . :c :p :d } :h { :e :p :f }");
    List<Object> heard = new ArrayList<>();
    sail.addListener(heard::add);
    sail.addGraphListener((graph, diff) -> heard.add(graph));
    add(":g { :a :q :b }");
    visited.clear();

    add(":g { :a :r :b }");

    assertThat(heard).hasSize(4);
    assertThat(visited).containsOnly(iri("a"), iri("b"));
    assertThat(sail.summary().hasGraph()).isTrue();
  }

  /** Above a ShaclSail, each commit has the store read again. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void graphListenerHearsOfEachGraphThatChanged(boolean readsAgain) {
    sail =
        new LiveSummarySail(
            readsAgain ? new ShaclSail(new MemoryStore()) : new MemoryStore(), Relations.strong());
    repository = new SailRepository(sail);
    add(":g { :a :p 1 } :other { :a :p 1 }");
    List<String> heard = new ArrayList<>();
    BiConsumer<Resource, SummaryDiff> listener =
        (graph, diff) ->
            heard.add(
                ((IRI) graph).getLocalName()
                    + sail.summary(graph).tripleCount()
                    + (diff.structureChanged() ? "!" : ""));
    sail.addGraphListener(listener);

    update("COPY :g TO :h");
    update("COPY :g TO :h");
    update("WITH :h DELETE { :a :p 1 } INSERT { :a :p 2 } WHERE {}");
    update("MOVE :g TO DEFAULT");
    sail.removeGraphListener(listener);
    update("DROP ALL");

    assertThat(heard)
        .startsWith("h1!", "h1")
        .containsExactlyInAnyOrder("h1!", "h1", "g0!", "nil1!");
  }

  @Test
  void graphListenerMayCommitOrThrow() {
    open(Relations.strong(), UnaryOperator.identity());
    List<Resource> heard = new ArrayList<>();
    sail.addGraphListener(
        (graph, diff) -> {
          add(":h { :log :p 1 }");
          throw new IllegalStateException("a listener's own fault");
        });
    sail.addGraphListener((graph, diff) -> heard.add(graph));

    add(":g { :a :p :b }");

    assertThat(heard).containsExactly(G, H);
  }

  @Test
  void relationThatFailsOnOneGraphServesTheOthers() {
    open(watched, UnaryOperator.identity());
    List<Resource> heard = new ArrayList<>();
    sail.addGraphListener((graph, diff) -> heard.add(graph));

    add(":g { :bad :p :b } :h { :a :p :b }");

    assertThat(heard).containsExactly(H);
    assertThat(sail.summary(H).tripleCount()).isEqualTo(1);
    assertThatThrownBy(() -> sail.summary(G)).isInstanceOf(RelationException.class);
  }

  /** The rounds wear out the index of the graphs, and give their ids to other terms and graphs. */
  @Test
  void findsGraphsAfterMuchHasComeAndGone() {
    open(Relations.strong(), UnaryOperator.identity());
    add(":g { :a :p :b }");
    for (int round = 0; round < 4; round++) {
      IRI graph = iri("round" + round);
      Repositories.consume(
          repository,
          connection -> {
            for (int i = 0; i < 1500; i++) {
              connection.add(Values.bnode(), iri("p"), iri("b"), graph);
            }
          });
      assertThat(sail.summary(graph).tripleCount()).isEqualTo(1500);
      Repositories.consume(repository, connection -> connection.clear(graph));
    }
    repository.shutDown();

    assertThat(sail.summary(G).tripleCount()).isEqualTo(1);
  }
}
