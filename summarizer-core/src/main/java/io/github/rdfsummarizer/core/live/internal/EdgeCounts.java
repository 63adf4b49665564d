package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.internal.Pairs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Counts triples by their property and the kinds of their ends.
 *
 * <p>A node that changes its kind has its triples counted anew. That would make one popular literal
 * cost a pass over much of the graph, so from its first change on, a node with many triples keeps
 * them in {@link Bundles}, which move whole.
 */
final class EdgeCounts {
  /** Takes the number of triples between two kinds. */
  @FunctionalInterface
  interface Visitor {
    void visit(int source, int property, int target, int count);
  }

  private final LiveGraph graph;
  private final PagedInts kinds;
  private final Int2ObjectMap<Long2IntOpenHashMap> byProperty = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Bundles> bundles = new Int2ObjectOpenHashMap<>();

  /** The keys of {@link #bundles}, which are quicker to ask here. */
  private final EndlessBits bundled = new EndlessBits();

  /** The kinds are zero for all but data nodes, and change only through {@link #setKind}. */
  EdgeCounts(LiveGraph graph, PagedInts kinds) {
    this.graph = graph;
    this.kinds = kinds;
  }

  /** Counts a triple in, or with a {@code delta} of -1 out. */
  void count(int subject, int property, int object, int delta) {
    add(kindOf(subject), property, kindOf(object), delta);
    if (bundled.get(subject)) {
      countIn(bundles.get(subject).outgoing, property, object, delta);
    }
    if (bundled.get(object) && object != subject) {
      countIn(bundles.get(object).incoming, property, subject, delta);
    }
    dropIfEmpty(subject);
    dropIfEmpty(object);
  }

  void setKind(int term, int kind) {
    if (bundled.get(term)) {
      countBundles(term, -1);
      kinds.set(term, kind);
      countBundles(term, 1);
      return;
    }
    long[] outgoing = graph.outgoing.keys(term);
    long[] incoming = graph.incoming.keys(term);
    Prefetch.keep(peekKinds(outgoing) + peekKinds(incoming));
    countRows(term, outgoing, incoming, -1);
    kinds.set(term, kind);
    if (outgoing.length + incoming.length > LiveRows.SHORT) {
      bundled.set(term, true);
      bundles.put(term, new Bundles());
    }
    countRows(term, outgoing, incoming, 1);
  }

  void forEach(Visitor visitor) {
    for (Int2ObjectMap.Entry<Long2IntOpenHashMap> edges : byProperty.int2ObjectEntrySet()) {
      int property = edges.getIntKey();
      forEachPair(
          edges.getValue(),
          (source, target, count) -> visitor.visit(source, property, target, count));
    }
  }

  private void countIn(Side side, int property, int other, int delta) {
    if (bundled.get(other)) {
      SparseCounts.add(side.byNode, Pairs.of(property, other), delta);
    } else {
      SparseCounts.add(side.byKind, Pairs.of(property, kindOf(other)), delta);
    }
  }

  private int peekKinds(long[] row) {
    int read = 0;
    for (long key : row) {
      read += kinds.get(Pairs.second(key));
    }
    return read;
  }

  /** Unlike {@link LiveGraph#forEachTriple}, this takes rows that were copied and read ahead. */
  private void countRows(int term, long[] outgoing, long[] incoming, int delta) {
    for (long key : outgoing) {
      count(term, Pairs.first(key), Pairs.second(key), delta);
    }
    for (long key : incoming) {
      if (Pairs.second(key) != term) {
        count(Pairs.second(key), Pairs.first(key), term, delta);
      }
    }
  }

  private void countBundles(int term, int sign) {
    Bundles own = bundles.get(term);
    int kind = kindOf(term);
    forEachBundle(own.outgoing, (property, to, count) -> add(kind, property, to, sign * count));
    forEachBundle(own.incoming, (property, from, count) -> add(from, property, kind, sign * count));
  }

  /** Visits the property, the kind of the other end and the count of each bundle. */
  private void forEachBundle(Side side, TripleVisitor visitor) {
    forEachPair(side.byKind, visitor);
    forEachPair(
        side.byNode, (property, node, count) -> visitor.visit(property, kindOf(node), count));
  }

  private void dropIfEmpty(int term) {
    if (bundled.get(term) && bundles.get(term).isEmpty()) {
      bundles.remove(term);
      bundled.set(term, false);
    }
  }

  private void add(int source, int property, int target, int delta) {
    Long2IntOpenHashMap edges =
        byProperty.computeIfAbsent(property, absent -> new Long2IntOpenHashMap(2));
    SparseCounts.add(edges, Pairs.of(source, target), delta);
    if (edges.isEmpty()) {
      byProperty.remove(property);
    }
  }

  private int kindOf(int term) {
    int kind = kinds.get(term);
    return kind == 0 ? Colours.own(term) : kind;
  }

  private static void forEachPair(Long2IntOpenHashMap counts, TripleVisitor visitor) {
    counts
        .long2IntEntrySet()
        .fastForEach(
            entry ->
                visitor.visit(
                    Pairs.first(entry.getLongKey()),
                    Pairs.second(entry.getLongKey()),
                    entry.getIntValue()));
  }

  /** The triples of one node. A loop is outgoing. */
  private static final class Bundles {
    final Side outgoing = new Side();
    final Side incoming = new Side();

    boolean isEmpty() {
      return outgoing.isEmpty() && incoming.isEmpty();
    }
  }

  /**
   * Triples counted by their property and the kind of the other end. An end that has bundles too
   * stands for itself, so that its moves do not touch these.
   */
  private static final class Side {
    final Long2IntOpenHashMap byKind = new Long2IntOpenHashMap(2);
    final Long2IntOpenHashMap byNode = new Long2IntOpenHashMap(2);

    boolean isEmpty() {
      return byKind.isEmpty() && byNode.isEmpty();
    }
  }
}
