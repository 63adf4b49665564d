package io.github.rdfsummarizer.rdf4j.internal.statistics;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.Leaves;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.rdf4j.model.Value;

/** Counts what pictures fold into the nodes of a summary: attributes, and stray literals. */
final class AttributeCounter {
  private final GraphMembers members;
  private final Graph<Value> source;
  private final StandardCountedGraph<Value> summary;
  private final TermSorts sorts;
  private final BitSet leaves;

  /** The objects that make a triple an attribute. */
  private final BitSet values = new BitSet();

  /** The literals in nodes that are no leaves. */
  private final BitSet strays = new BitSet();

  private final Int2LongOpenHashMap literalMembers = new Int2LongOpenHashMap();
  private final Long2ObjectMap<Tally> tallies = new Long2ObjectOpenHashMap<>();
  private final Int2IntMap summaryIds = new Int2IntOpenHashMap();

  AttributeCounter(GraphMembers members, StandardCountedGraph<Value> summary, TermSorts sorts) {
    this.members = members;
    this.summary = summary;
    this.sorts = sorts;
    source = members.source();
    leaves = Leaves.of(summary);
    for (int term = 0; term < source.termCount(); term++) {
      Interrupts.checkAt(term);
      boolean literal = !sorts.isResource(term);
      boolean value = literal || source.isSchemaNode(term);
      IntList nodes = members.nodesOfId(term);
      for (int i = 0; i < nodes.size(); i++) {
        if (leaves.get(nodes.getInt(i))) {
          value = true;
        } else if (literal) {
          strays.set(term);
          literalMembers.addTo(nodes.getInt(i), 1);
        }
      }
      if (value) {
        values.set(term);
      }
    }
  }

  /** Counts all triples that a resource has with one property: the edges in a range. */
  void addSubject(int subject, Edges edges, int from, int to) {
    int first = from;
    while (first < to && !values.get(edges.neighbour(first))) {
      first++;
    }
    if (first == to || !source.isDataProperty(edges.property(from))) {
      return;
    }
    IntList nodes = members.nodesOfId(subject);
    for (int n = 0; n < nodes.size(); n++) {
      Tally tally =
          tallies.computeIfAbsent(
              Pairs.of(nodes.getInt(n), edges.property(from)), (long key) -> new Tally());
      tally.members++;
      for (int i = first; i < to; i++) {
        if (values.get(edges.neighbour(i))) {
          tally.values++;
          tally.triplesOfSort.addTo(sorts.numberOf(edges.neighbour(i)), 1);
        }
      }
    }
  }

  boolean isValue(int object) {
    return values.get(object);
  }

  /**
   * Takes all triples that lead to a value with one property, after all subjects. Those counted
   * each triple as a new value, so that only the values that repeat need a second look.
   */
  void addObject(int object, Edges edges, int from, int to) {
    if (to - from == 1 || !source.isDataProperty(edges.property(from))) {
      return;
    }
    int lastNode = -1;
    Tally tally = null;
    for (int i = from; i < to; i++) {
      IntList nodes = members.nodesOfId(edges.neighbour(i));
      for (int n = 0; n < nodes.size(); n++) {
        if (tally == null || nodes.getInt(n) != lastNode) {
          lastNode = nodes.getInt(n);
          tally = tallies.get(Pairs.of(lastNode, edges.property(from)));
        }
        tally.values -= tally.lastValue == object ? 1 : 0;
        tally.lastValue = object;
      }
    }
  }

  ImmutableListMultimap<Integer, Statistics.Attribute> attributes() {
    ImmutableListMultimap.Builder<Integer, Statistics.Attribute> attributes =
        Statistics.attributesBuilder();
    // Those of small nodes are mostly alike.
    Interner<Statistics.Attribute> alike = Interners.newStrongInterner();
    tallies.forEach(
        (key, tally) -> {
          if (!leaves.get(Pairs.first(key))) {
            attributes.put(
                Pairs.first(key), alike.intern(tally.finish(summaryId(Pairs.second(key)))));
          }
        });
    return attributes.build();
  }

  ImmutableSortedMap<Integer, Long> literalMembers() {
    return ImmutableSortedMap.copyOf(literalMembers);
  }

  ImmutableSortedMap<Integer, Long> literalTriples() {
    Int2LongOpenHashMap triples = new Int2LongOpenHashMap();
    if (!strays.isEmpty()) {
      source.forEachTriple(
          (subject, property, object) -> {
            boolean typing = source.isTypeProperty(property);
            if (!strays.get(typing ? subject : object)) {
              return;
            }
            for (int from : images(subject)) {
              for (int to : images(object)) {
                int edge = summary.edges().indexOf(from, summaryId(property), to);
                if (edge >= 0 && literalMembers.containsKey(typing ? from : to)) {
                  triples.addTo(edge, 1);
                }
              }
            }
          });
    }
    return ImmutableSortedMap.copyOf(triples);
  }

  private IntList images(int term) {
    return source.isDataNode(term) ? members.nodesOfId(term) : IntList.of(summaryId(term));
  }

  private int summaryId(int schemaNode) {
    return summaryIds.computeIfAbsent(schemaNode, (int id) -> summary.idOf(source.term(id)));
  }

  /** One attribute of one node. */
  private final class Tally {
    private final Int2LongOpenHashMap triplesOfSort = new Int2LongOpenHashMap(2);
    private long members;
    private long values;
    private int lastValue = -1;

    Statistics.Attribute finish(int property) {
      SortedMap<String, Long> datatypes = new TreeMap<>();
      triplesOfSort.forEach(
          (sort, triples) ->
              datatypes.merge(Statistics.datatypeOf(sorts.numbered(sort)), triples, Long::sum));
      return new Statistics.Attribute(
          property, members, values, ImmutableSortedMap.copyOfSorted(datatypes));
    }
  }
}
