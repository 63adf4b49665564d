package io.github.rdfsummarizer.rdf4j.live;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.live.internal.Dataset;
import io.github.rdfsummarizer.rdf4j.live.internal.DatasetLoader;
import io.github.rdfsummarizer.rdf4j.live.internal.Edit;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.helpers.SailConnectionWrapper;
import org.jspecify.annotations.Nullable;

/** Finds out, while nobody commits, what a store holds in the chosen graphs. */
final class StoreReader {
  private record Key(Resource subject, IRI property, Value object) {
    Key(Statement statement) {
      this(statement.getSubject(), statement.getPredicate(), statement.getObject());
    }
  }

  private final @Nullable Resource[] graphs;
  private final boolean withSources;
  private final ReadOptions options;
  final Dataset schema;

  /**
   * Whether the store may have inferred statements, which can outlive explicit copies unreported.
   */
  private boolean mayInfer;

  StoreReader(Setup setup) {
    graphs = setup.input().options().contextsOfStore();
    withSources = setup.request().sources();
    // Unlike a file, a store may well have none of the chosen graphs or ignored properties yet.
    ReadOptions given = setup.input().options();
    options = given.withGraphs(Set.of()).withIgnored(given.ignored().asTests());
    schema = DatasetLoader.load(setup.input().withOptions(options), withSources);
  }

  Dataset readAll(SailConnection connection) {
    Dataset dataset;
    try (CloseableIteration<? extends Statement> found =
        connection.getStatements(null, null, null, true, graphs)) {
      Iterable<Statement> once = () -> Iterators.unmodifiableIterator(found);
      Input store = Input.of(List.of(Sources.of(once)), Input.Kind.STORE);
      dataset = DatasetLoader.load(store.withOptions(options), withSources);
    }
    mayInfer |=
        connection instanceof SailConnectionWrapper || dataset.size() != connection.size(graphs);
    dataset.addSchema(schema);
    dataset.prefixes = prefixes(connection);
    return dataset;
  }

  /**
   * Returns the edits that a committed transaction came to.
   *
   * @param alone whether nobody else committed since it began, so that its hints are complete
   */
  List<Edit> readChanges(SailConnection connection, Touched touched, boolean alone) {
    mayInfer |= touched.inferred;
    List<Edit> edits = new ArrayList<>(touched.added.size() + touched.removed.size());
    Set<Statement> doubtful = new LinkedHashSet<>();
    if (alone && !touched.cleared() && !mayInfer) {
      // Where a triple is both removed and added, the order and the graphs of hints can be wrong.
      Set<Key> both = inBoth(touched.added, touched.removed);
      for (boolean adds : List.of(false, true)) {
        for (Statement hint : adds ? touched.added : touched.removed) {
          if (!both.isEmpty() && both.contains(new Key(hint))) {
            doubtful.add(hint);
          } else {
            edits.add(new Edit.InGraph(adds, hint));
          }
        }
      }
    } else {
      Iterables.concat(touched.removed, touched.added, touched.asked).forEach(doubtful::add);
    }
    doubtful.forEach(hint -> edits.add(new Edit.InGraph(holds(connection, hint), hint)));
    if (touched.namespaces) {
      edits.add(new Edit.Prefixes(prefixes(connection)));
    }
    return edits;
  }

  private static Set<Key> inBoth(List<Statement> some, List<Statement> others) {
    if (some.size() > others.size()) {
      return inBoth(others, some);
    }
    Set<Key> keys = keys(some);
    return keys.isEmpty()
        ? keys
        : keys(Iterables.filter(others, other -> keys.contains(new Key(other))));
  }

  private static Set<Key> keys(Iterable<Statement> statements) {
    Set<Key> keys = new HashSet<>();
    statements.forEach(statement -> keys.add(new Key(statement)));
    return keys;
  }

  private static boolean holds(SailConnection connection, Statement hint) {
    Resource graph = hint.getContext();
    // To a store, unlike to a summary, the name of the default graph is that of another.
    @Nullable Resource[] names =
        graph == null || graph.equals(RDF4J.NIL)
            ? new Resource[] {null, RDF4J.NIL}
            : new Resource[] {graph};
    return connection.hasStatement(
        hint.getSubject(), hint.getPredicate(), hint.getObject(), true, names);
  }

  private ImmutableSortedMap<String, String> prefixes(SailConnection connection) {
    Map<String, String> prefixes = new HashMap<>(schema.prefixes);
    try (CloseableIteration<? extends Namespace> namespaces = connection.getNamespaces()) {
      namespaces.forEachRemaining(
          namespace -> prefixes.put(namespace.getPrefix(), namespace.getName()));
    }
    return ImmutableSortedMap.copyOf(prefixes);
  }
}
