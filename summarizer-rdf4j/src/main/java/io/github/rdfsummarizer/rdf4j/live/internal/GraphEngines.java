package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.github.rdfsummarizer.core.live.internal.LiveTerms;
import io.github.rdfsummarizer.core.live.internal.Statements;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The engine of a whole store, and one for each graph that someone asks about. The latter are a
 * cache: each is made from the statements of the whole, and may go when memory is short.
 *
 * <p>Changes, and {@link #announce}, come from one thread at a time. The monitor of the whole also
 * guards the changes to the others, since its listeners hold it while they ask for a graph.
 */
public final class GraphEngines {
  private final Settings settings;
  private final Dataset schema;
  private final LiveEngine whole;
  private final Map<Resource, LiveEngine> followed =
      CacheBuilder.newBuilder().softValues().<Resource, LiveEngine>build().asMap();
  private final Listeners<BiConsumer<? super Resource, ? super SummaryDiff>> listeners =
      new Listeners<>();

  /** Starts without statements. The separate schema goes with each graph. */
  public GraphEngines(Settings settings, Dataset schema) {
    this.settings = settings;
    this.schema = schema;
    whole = new LiveEngine(settings, new Dataset());
  }

  public LiveEngine whole() {
    return whole;
  }

  /** Returns the engine of a graph, which is good for the state of now alone. */
  public LiveEngine of(@Nullable Resource graph) {
    Resource name = requireNonNullElse(graph, RDF4J.NIL);
    checkArgument(
        settings.covers(name), "%s is not among the chosen graphs %s", name, settings.graphs());
    synchronized (whole) {
      LiveEngine engine =
          followed.computeIfAbsent(
              name,
              absent -> new LiveEngine(settings.only(name), whole.dataset().only(name, schema)));
      // Many an upload declares a prefix, for which the other graphs can wait until now.
      engine.takeNotesOf(whole.dataset());
      return engine;
    }
  }

  /** Visits the statements of a graph, as of the last change. */
  public void forEachIn(@Nullable Resource graph, Consumer<Statement> action) {
    synchronized (whole) {
      LiveTerms<Value> terms = whole.dataset().terms;
      ValueFactory values = SimpleValueFactory.getInstance();
      Statements.Visitor parsing =
          (s, p, o, place) ->
              action.accept(
                  values.createStatement(
                      (Resource) terms.term(s), (IRI) terms.term(p), terms.term(o), graph));
      whole.dataset().forEachIn(TriplePlace.in(graph), parsing);
    }
  }

  public void addListener(BiConsumer<? super Resource, ? super SummaryDiff> listener) {
    listeners.add(listener);
  }

  public void removeListener(BiConsumer<? super Resource, ? super SummaryDiff> listener) {
    listeners.remove(listener);
  }

  public boolean hasListeners() {
    return !listeners.isEmpty() || whole.hasListeners();
  }

  /** Tells all listeners what has changed since they were last told. */
  public void announce() {
    try {
      whole.announce();
    } finally {
      listeners.tell();
    }
  }

  /** Makes edits that have happened in the store. */
  public void mirror(List<Edit> edits) {
    synchronized (whole) {
      ListMultimap<Resource, Edit> byGraph =
          MultimapBuilder.linkedHashKeys(2).arrayListValues().build();
      for (Edit edit : isWatched() ? edits : List.<Edit>of()) {
        if (edit instanceof Edit.InGraph row && settings.covers(row.graph())) {
          byGraph.put(requireNonNullElse(row.graph(), RDF4J.NIL), row);
        }
      }
      change(
          byGraph.keySet(),
          (graph, engine) -> engine.mirror(byGraph.get(graph)),
          () -> whole.mirror(edits));
    }
  }

  /** Takes over what the whole store was found to hold. */
  public void restart(Dataset next) {
    synchronized (whole) {
      change(
          isWatched() ? next.graphsThatDifferFrom(whole.dataset()) : Set.of(),
          (graph, engine) -> engine.restart(next.only(graph, schema)),
          () -> whole.restart(next));
    }
  }

  private boolean isWatched() {
    return !followed.isEmpty() || !listeners.isEmpty();
  }

  /** The whole goes last, as it has the earlier state of a graph that nobody has asked about. */
  private void change(
      Set<Resource> graphs, BiConsumer<Resource, LiveEngine> ofGraph, Runnable ofWhole) {
    boolean heard = !listeners.isEmpty();
    List<Consumer<BiConsumer<? super Resource, ? super SummaryDiff>>> calls = new ArrayList<>();
    try {
      for (Resource graph : graphs) {
        LiveEngine engine = heard ? of(graph) : followed.get(graph);
        if (engine != null) {
          Optional<Summary> before = heard ? summaryOf(engine) : Optional.empty();
          ofGraph.accept(graph, engine);
          Optional<Summary> after = before.isPresent() ? summaryOf(engine) : before;
          if (after.isPresent() && !after.equals(before)) {
            SummaryDiff diff = SummaryDiff.between(before.orElseThrow(), after.get());
            calls.add(listener -> listener.accept(graph, diff));
          }
          if (!engine.hasData()) {
            followed.remove(graph);
          }
        }
      }
      ofWhole.run();
    } catch (RuntimeException | Error e) {
      followed.clear();
      throw e;
    }
    calls.forEach(listeners::owe);
  }

  private static Optional<Summary> summaryOf(LiveEngine engine) {
    try {
      return Optional.of(engine.plainSummary());
    } catch (RelationException e) {
      LoggerFactory.getLogger(GraphEngines.class).warn("A graph's change goes unannounced", e);
      return Optional.empty();
    }
  }
}
