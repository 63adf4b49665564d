package io.github.rdfsummarizer.testkit.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.live.LiveSummarySail;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.eclipse.rdf4j.common.iteration.Iterations;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryException;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.NotifyingSail;
import org.eclipse.rdf4j.sail.SailConflictException;
import org.eclipse.rdf4j.sail.inferencer.fc.SchemaCachingRDFSInferencer;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;

/** Two connections with overlapping transactions write to a store. */
class SailAgainstBatchTest {
  private static final List<String> UPDATES =
      List.of(
          "DELETE { GRAPH ?g { ?s ex:chosen ?o } } INSERT { GRAPH ?g { ?s ex:other ?o } } WHERE { GRAPH ?g { ?s ex:chosen ?o } }",
          "WITH ex:graph1 DELETE { ?s a ?o } INSERT { ?s a ?o, ex:Seen } WHERE { ?s a ?o }",
          "DELETE { ?s ?p ?o } INSERT { GRAPH ex:graph2 { ?s ?p ?o } } WHERE { ?s ?p ?o FILTER isLiteral(?o) }",
          "INSERT DATA { ex:allowed ex:chosen 1 } ; DELETE DATA { ex:allowed ex:chosen 1 }",
          "DELETE WHERE { ?s <" + OWL.SAMEAS + "> ?o }",
          "COPY ex:graph1 TO ex:graph2",
          "ADD DEFAULT TO ex:graph1",
          "INSERT { GRAPH ex:graph1 { _:b ex:chosen ?o } GRAPH ex:graph2 { _:b ex:chosen ?o } } WHERE { ?s ex:chosen ?o }",
          "MOVE SILENT ex:graph2 TO DEFAULT",
          "DROP SILENT GRAPH ex:graph1",
          "CLEAR DEFAULT");

  private final List<State> open = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();

  static final class State {
    final Kind kind;
    final LiveSummarySail sail;
    final Repository repository;
    final List<RepositoryConnection> connections;

    /** The graphs that have been asked about. The first question may come at any time. */
    final Set<Resource> asked = new LinkedHashSet<>();

    /** What each graph held at the last check, once there is a listener. */
    final Map<Resource, Set<Statement>> known = new HashMap<>();

    final Set<Resource> announced = new HashSet<>();

    State(Kind kind, NotifyingSail store) {
      this.kind = kind;
      sail = new LiveSummarySail(store, kind.relation(), kind::configure);
      repository = new SailRepository(sail);
      connections = List.of(repository.getConnection(), repository.getConnection());
    }

    void check() {
      kind.assertSummarizes(sail.summary(), Summarizer.of(repository));
      for (Resource graph : asked) {
        Summarizer all = Summarizer.of(repository);
        Summarizer one = held(graph).isEmpty() ? Summarizer.of(Set.of()) : all.graphs(graph);
        kind.assertSummarizes(sail.summary(graph), one);
        assertThat(sail.summary(graph).graphs()).containsExactly(graph);
      }
      Map<Resource, Set<Statement>> now = Maps.toMap(known.keySet(), this::held);
      assertThat(announced).isEqualTo(Maps.difference(known, now).entriesDiffering().keySet());
      announced.clear();
      known.putAll(now);
    }

    void ask(Optional<Resource> graph) {
      asked.add(graph.orElse(RDF4J.NIL));
    }

    void listen() {
      if (known.isEmpty()) {
        sail.addGraphListener((graph, diff) -> announced.add(graph));
        for (Optional<Resource> graph : Steps.GRAPHS) {
          known.put(graph.orElse(RDF4J.NIL), held(graph.orElse(RDF4J.NIL)));
        }
      }
    }

    private Set<Statement> held(Resource graph) {
      Resource context = graph.equals(RDF4J.NIL) ? null : graph;
      return Repositories.getNoTransaction(
          repository,
          connection ->
              Iterations.asSet(connection.getStatements(null, null, null, true, context)));
    }

    @Override
    public String toString() {
      return kind.toString();
    }
  }

  @Property(seed = "7", tries = 160, edgeCases = EdgeCasesMode.NONE)
  void memoryStoreEqualsBatchAfterEveryStep(@ForAll("inMemory") ActionChain<State> history) {
    history.withInvariant(State::check).run();
  }

  @Property(seed = "7", tries = 20, edgeCases = EdgeCasesMode.NONE)
  void nativeStoreEqualsBatchAfterEveryStep(@ForAll("onDisk") ActionChain<State> history) {
    history.withInvariant(State::check).run();
  }

  @Property(seed = "7", tries = 10, edgeCases = EdgeCasesMode.NONE)
  void inferencerEqualsBatchAfterEveryStep(@ForAll("inferring") ActionChain<State> history) {
    history.withInvariant(State::check).run();
  }

  @AfterTry
  void shutDown() throws IOException {
    for (State state : open) {
      for (RepositoryConnection connection : state.connections) {
        rollBack(connection, null);
        connection.close();
      }
      state.repository.shutDown();
    }
    for (Path folder : folders) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    open.clear();
    folders.clear();
  }

  @Provide
  Arbitrary<ActionChain<State>> inMemory() {
    return histories(any -> true, MemoryStore::new);
  }

  @Provide
  Arbitrary<ActionChain<State>> inferring() {
    // It fails on a literal or a blank node where it expects a class or a property.
    return histories(
        statement -> statement.getObject().isIRI() && statement.getSubject().isIRI(),
        () -> new SchemaCachingRDFSInferencer(new MemoryStore()));
  }

  @Provide
  Arbitrary<ActionChain<State>> onDisk() {
    return histories(
        any -> true,
        () -> {
          try {
            folders.add(Files.createTempDirectory("store"));
            return new NativeStore(Iterables.getLast(folders).toFile());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Arbitrary<ActionChain<State>> histories(
      Predicate<Statement> takes, Supplier<NotifyingSail> stores) {
    return Arbitraries.of(
            ImmutableList.copyOf(Iterables.concat(Kind.incremental(), Kind.recomputed())))
        .flatMap(Kind::of)
        .flatMap(
            kind ->
                ActionChain.startWith(() -> start(kind, stores.get()))
                    .withAction(4, action("begin", SailAgainstBatchTest::begin))
                    .withAction(
                        8,
                        action("add", (connection, step) -> connection.add(storable(step, takes))))
                    .withAction(4, action("remove", SailAgainstBatchTest::remove))
                    .withAction(4, action("update", SailAgainstBatchTest::update))
                    .withAction(1, action("clear", SailAgainstBatchTest::clear))
                    .withAction(4, action("commit", SailAgainstBatchTest::commit))
                    .withAction(1, action("roll back", SailAgainstBatchTest::rollBack))
                    .withAction(
                        4,
                        (Action.Independent<State>)
                            () ->
                                Arbitraries.of(Steps.GRAPHS)
                                    .map(
                                        graph ->
                                            Transformer.mutate(
                                                "ask " + graph, state -> state.ask(graph))))
                    .withAction(1, Action.just(Transformer.mutate("listen", State::listen)))
                    .withMaxTransformations(20));
  }

  private State start(Kind kind, NotifyingSail store) {
    open.add(new State(kind, store));
    return Iterables.getLast(open);
  }

  private static Action.Independent<State> action(
      String name, BiConsumer<RepositoryConnection, Steps> action) {
    return () ->
        Combinators.combine(Arbitraries.of(0, 1), Steps.any())
            .as(
                (who, step) ->
                    Transformer.mutate(
                        who + ": " + name + " " + step,
                        state -> action.accept(state.connections.get(who), step)));
  }

  /** NativeStore takes no quoted triples. */
  private static List<Statement> storable(Steps step, Predicate<Statement> takes) {
    return step.statements().stream()
        .filter(
            statement -> !statement.getSubject().isTriple() && !statement.getObject().isTriple())
        .filter(takes)
        .toList();
  }

  private static void begin(RepositoryConnection connection, Steps step) {
    if (!connection.isActive()) {
      connection.begin(pick(List.of(IsolationLevels.values()), step));
    }
  }

  private static void remove(RepositoryConnection connection, Steps step) {
    List<Statement> present =
        Lists.newArrayList((Iterable<Statement>) connection.getStatements(null, null, null));
    present.sort(Comparator.comparing(Statement::toString));
    for (Statement victim : step.victims(present)) {
      if (step.seed() % 2 == 0) {
        connection.remove(victim);
      } else {
        connection.remove(victim.getSubject(), victim.getPredicate(), null);
      }
    }
  }

  private static void update(RepositoryConnection connection, Steps step) {
    connection.prepareUpdate("PREFIX ex: <http://example.org/> " + pick(UPDATES, step)).execute();
  }

  private static void clear(RepositoryConnection connection, Steps step) {
    pick(Steps.GRAPHS, step).ifPresentOrElse(connection::clear, connection::clear);
  }

  private static void commit(RepositoryConnection connection, Steps unused) {
    try {
      if (connection.isActive()) {
        connection.commit();
      }
    } catch (RepositoryException e) {
      assertThat(e).hasCauseInstanceOf(SailConflictException.class);
      connection.rollback();
    }
  }

  private static void rollBack(RepositoryConnection connection, Steps unused) {
    if (connection.isActive()) {
      connection.rollback();
    }
  }

  private static <E> E pick(List<E> choices, Steps step) {
    return choices.get(Math.floorMod(step.seed(), choices.size()));
  }
}
