package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.TripleSorter;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.rdf4j.read.internal.load.GraphSplit;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Counts the triples of each graph whose objects are subjects in another. Not thread-safe. */
final class GraphLinks {
  /** Stands for the graphs of a resource that more than {@link #MOST_GRAPHS} describe. */
  static final int MANY = -1;

  /** Without a limit, n graphs that all mention one author would have n² linksets. */
  static final int MOST_GRAPHS = 20;

  private final List<Resource> names;
  private final StandardGraph<Value> union;
  private final GraphSplit split;

  /** In place of properties, the graphs in which a resource is a subject. */
  private final Edges describers;

  /** Graphs are numbered by their place among these names. */
  GraphLinks(LoadedGraph data, List<Resource> names) {
    this.names = names;
    union = data.graph();
    split = requireNonNull(data.split());
    TripleSorter subjects = union.newSorter();
    for (int i = 0; i < names.size(); i++) {
      int graph = i;
      split.forEachTriple(
          names.get(i), (subject, property, object) -> subjects.add(subject, graph, 0));
    }
    describers = subjects.drain(union.termCount()).cursor();
  }

  /** Returns the number of links for each other graph and property. */
  Table<Integer, String, Long> from(int graph) {
    // Sets, since an input may repeat a statement.
    Int2ObjectMap<LongSet> endsOfProperty = new Int2ObjectOpenHashMap<>();
    split.forEachTriple(
        names.get(graph),
        (subject, property, object) -> {
          int count = describers.moveTo(object);
          if (count > 1 || (count == 1 && describers.property(0) != graph)) {
            endsOfProperty
                .computeIfAbsent(property, (int absent) -> new LongOpenHashSet())
                .add(Pairs.of(subject, object));
          }
        });
    Table<Integer, String, Long> links = TreeBasedTable.create();
    endsOfProperty.forEach(
        (property, ends) -> {
          Int2LongOpenHashMap triples = new Int2LongOpenHashMap();
          ends.forEach((long pair) -> countTargets(Pairs.second(pair), triples));
          triples.remove(graph);
          String iri = union.term(property).stringValue();
          triples.forEach((target, count) -> links.put(target, iri, count));
        });
    return links;
  }

  private void countTargets(int object, Int2LongOpenHashMap triples) {
    int count = describers.moveTo(object);
    if (count > MOST_GRAPHS) {
      triples.addTo(MANY, 1);
    } else {
      for (int i = 0; i < count; i++) {
        triples.addTo(describers.property(i), 1);
      }
    }
  }
}
