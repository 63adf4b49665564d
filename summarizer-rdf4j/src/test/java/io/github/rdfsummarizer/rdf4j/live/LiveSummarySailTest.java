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
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.NotifyingSail;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.inferencer.fc.SchemaCachingRDFSInferencer;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveSummarySailTest {
  @TempDir Path folder;
  private LiveSummarySail sail;
  private Repository repository;

  private void open(String store) {
    NotifyingSail base =
        switch (store) {
          case "memory" -> new MemoryStore();
          case "native" -> new NativeStore(folder.toFile());
          default -> new SchemaCachingRDFSInferencer(new MemoryStore());
        };
    open(new LiveSummarySail(base, Relations.typedStrong()));
  }

  private void open(LiveSummarySail wrapper) {
    sail = wrapper;
    repository = new SailRepository(sail);
  }

  @AfterEach
  void shutDown() {
    repository.shutDown();
  }

  /** The Sail opens a connection of its own only to read the whole store. */
  private AtomicInteger openCountingConnections() {
    AtomicInteger connections = new AtomicInteger();
    MemoryStore store =
        new MemoryStore() {
          @Override
          protected NotifyingSailConnection getConnectionInternal() {
            connections.incrementAndGet();
            return super.getConnectionInternal();
          }
        };
    open(new LiveSummarySail(store, Relations.typedStrong()));
    return connections;
  }

  private void write(Consumer<RepositoryConnection> transaction) {
    Repositories.consume(repository, transaction);
  }

  private void assertCurrent() {
    assertSame(sail.summary(), Summarizer.of(repository).typedStrong());
  }

  @ParameterizedTest
  @EnumSource
  void showsOnlyWhatIsCommitted(IsolationLevels level) {
    open("memory");
    try (RepositoryConnection connection = repository.getConnection()) {
      connection.begin(level);
      connection.add(model(":a :p :b ."));
      assertThat(connection.size()).isEqualTo(1);
      assertThat(sail.summary().tripleCount()).isZero();
      connection.rollback();

      connection.begin(level);
      connection.add(model(":c :q :d ."));
      connection.commit();

      connection.begin(level);
      connection.add(model(":never :q :committed ."));
    }

    assertThat(sail.summary().tripleCount()).isEqualTo(1);
    assertCurrent();
  }

  @Test
  void readsWhatTheStoreHadBefore() {
    open("native");
    write(connection -> connection.add(model(":a :p :b . :g { :a :p :b }")));
    repository.shutDown();

    open("native");
    write(connection -> connection.clear(iri("g")));

    assertThat(sail.summary().tripleCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"memory", "native", "inferencer"})
  void followsOverlappingTransactionsThatTheStoreDoesNotReport(String store) {
    open(store);
    write(connection -> connection.add(model(":p rdfs:domain :C . :a :p :b .")));
    try (RepositoryConnection slow = repository.getConnection()) {
      slow.begin(IsolationLevels.SNAPSHOT);
      slow.add(model(":a :p :b ."));
      assertThat(slow.size()).isEqualTo(2);
      write(connection -> connection.remove(model(":a :p :b .")));
      slow.commit();
      assertCurrent();

      slow.begin(IsolationLevels.SNAPSHOT);
      slow.clear();
      assertThat(slow.size()).isZero();
      write(connection -> connection.add(model(":c :p :d .")));
      slow.commit();
      assertCurrent();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "COPY :g TO :h, false",
    "COPY :g TO DEFAULT, false",
    "ADD :g TO :h, false",
    "CLEAR SILENT GRAPH :none, false",
    "DROP SILENT GRAPH :none, false",
    "DROP GRAPH :h ; ADD :g TO :h, false",
    "WITH :g DELETE { ?s ?p ?o } INSERT { ?s ?p ?o } WHERE { ?s ?p ?o }, false",
    "MOVE :g TO :h, true",
    "MOVE DEFAULT TO :h, true"
  })
  void updateThatAddsNothingNewDoesNotReadTheStoreAgain(String update, boolean changes) {
    AtomicInteger connections = openCountingConnections();
    write(connection -> connection.add(model(":a :p :b . :g { :a :p :b } :h { :a :p :b }")));
    Summary before = sail.summary();
    connections.set(0);

    String prefix = "PREFIX : <" + LiveFixtures.EX + "> ";
    write(connection -> connection.prepareUpdate(prefix + update).execute());
    Summary after = sail.summary();

    assertThat(connections).hasValue(1);
    assertThat(after.equals(before)).isNotEqualTo(changes);
    assertCurrent();
  }

  @Test
  void uploadsThatOverlapDoNotReadTheStoreAgain() {
    AtomicInteger connections = openCountingConnections();
    write(connection -> connection.add(model(":x :p :y . :g { :a :p :b } :h { :a :p :b }")));
    connections.set(0);

    try (RepositoryConnection slow = repository.getConnection()) {
      slow.begin(IsolationLevels.SNAPSHOT);
      slow.clear(iri("g"), RDF4J.NIL);
      slow.add(model(":g { :new :p :b }"));
      assertThat(slow.size(iri("g"))).isEqualTo(1);
      write(connection -> connection.add(model(":g { [] :q 1 } :h { :c :q 1 }")));
      slow.commit();
    }

    assertThat(sail.summary(iri("g")).tripleCount()).isEqualTo(1);
    assertThat(connections).hasValue(2);
    assertCurrent();
  }

  @Test
  void coversInferredStatements() {
    open("inferencer");

    write(connection -> connection.add(model(":p rdfs:domain :C . :a :p :b . :c :p :d .")));
    assertThat(sail.summary().nodeOf(iri("a")).orElseThrow().types()).contains(iri("C"));
    assertCurrent();

    write(connection -> connection.remove(iri("a"), iri("p"), null));
    assertThat(sail.summary().nodeOf(iri("a"))).isEmpty();
    assertCurrent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"memory", "native"})
  void concurrentCommitsAreSeenWhole(String store) throws Exception {
    open(store);
    repository.init();
    List<FutureTask<Void>> writers =
        IntStream.range(0, 4)
            .mapToObj(writer -> new FutureTask<Void>(() -> writePairs(writer), null))
            .toList();

    writers.forEach(writer -> new Thread(writer).start());
    for (FutureTask<Void> writer : writers) {
      writer.get();
    }

    assertCurrent();
  }

  /** Adds and removes two triples of its own, and one that all writers fight over. */
  private void writePairs(int writer) {
    Random random = new Random(writer);
    try (RepositoryConnection connection = repository.getConnection()) {
      for (int i = 0; i < 40; i++) {
        Model triples =
            model(
                ":w%dn%d :pair 1, 2 . :shared :p %d ."
                    .formatted(writer, random.nextInt(4), random.nextInt(3)));
        connection.begin(List.of(IsolationLevels.NONE, IsolationLevels.SNAPSHOT).get(writer % 2));
        if (random.nextBoolean()) {
          connection.add(triples);
        } else {
          connection.remove(triples);
        }
        connection.commit();
        assertThat(
                sail.summary().edges().stream()
                    .filter(edge -> edge.property().equals(iri("pair")))
                    .mapToLong(SummaryEdge::count)
                    .sum())
            .isEven();
      }
    }
  }

  @Test
  void takesOptionsASchemaAndGraphsThatAreStillEmpty() {
    UnaryOperator<Summarizer> options =
        summarizer -> summarizer.schema(model(":p rdfs:domain :C .")).graphs(iri("g")).saturated();
    open(new LiveSummarySail(new MemoryStore(), Relations.typedStrong(), options));

    write(connection -> connection.add(model(":x :q :y . :g { :a :p :b }")));
    write(connection -> connection.setNamespace("ex", LiveFixtures.EX));

    assertSame(sail.summary(), options.apply(Summarizer.of(repository)).typedStrong());
    assertThat(sail.summary().tripleCount()).isEqualTo(3);
    assertThat(sail.summary().prefixes()).containsEntry("ex", LiveFixtures.EX);
  }

  @Test
  void listenerHearsOfEachCommitOnce() {
    open("memory");
    List<Long> counts = new ArrayList<>();
    sail.addListener(diff -> counts.add(sail.summary().tripleCount()));

    write(connection -> connection.add(model(":a :p 1, 2 .")));
    write(connection -> connection.add(model(":a :p 1 .")));
    write(RepositoryConnection::clear);

    assertThat(counts).containsExactly(2L, 0L);
  }

  @Test
  void commitStandsWhenTheRelationFails() {
    EquivalenceRelation<Value> picky =
        Relations.byOwnKey(
            node -> {
              checkState(!node.term().equals(iri("bad")), "no key");
              return 0;
            });
    open(new LiveSummarySail(new MemoryStore(), picky));

    write(connection -> connection.add(model(":a :p :b . :bad :p :b .")));
    assertThatThrownBy(sail::summary).isInstanceOf(RelationException.class);

    write(connection -> connection.remove(iri("bad"), null, null));
    assertThat(sail.summary().tripleCount()).isEqualTo(1);
  }
}
