package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.internal.Pairs;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Counts nodes, triples and places by the colours of data nodes. It calls such a colour a
 * <i>kind</i>, which is never zero; the kind of a schema node is its own colour.
 *
 * <p>A node that changes its kind has its triples counted anew. That would make one popular literal
 * cost a pass over much of the graph, so the triples of such a giant are counted under its own
 * colour, and get its kind only when they are read.
 */
final class Census implements LiveGraph.Follower {
  /** Takes the number of triples between two kinds. */
  @FunctionalInterface
  interface EdgeVisitor {
    void visit(int source, int property, int target, int count);
  }

  /** Above this degree a node is a giant. Each giant adds its edges to the cost of a snapshot. */
  private static final int GIANT = 1 << 11;

  /** The other end of a loop. It is no kind. */
  private static final int ITSELF = 0;

  private final LiveGraph graph;
  private final Colours colours;
  private final Worklist stale = new Worklist();

  /** Zero for all but data nodes. */
  private final PagedInts kinds = new PagedInts();

  /** The same, but zero for giants too. */
  private final GrowingInts ends = new GrowingInts();

  private final Int2IntOpenHashMap sizes = new Int2IntOpenHashMap();
  private final Int2ObjectMap<Long2IntOpenHashMap> edgesByProperty = new Int2ObjectOpenHashMap<>();

  /** How many statements in each place have the node at an end. */
  private final LiveRows placesOfNode = new LiveRows();

  /** How many nodes of each kind occur in each place. */
  private final Long2IntOpenHashMap placesOfKind = new Long2IntOpenHashMap();

  /** Counts a graph whose colours are settled. */
  Census(LiveGraph graph, Colours colours, int termCount) {
    this.graph = graph;
    this.colours = colours;
    for (int term = 0; term < termCount; term++) {
      if (graph.roles.isDataNode(term)) {
        int kind = kindOfColour(colours.of(term));
        kinds.set(term, kind);
        ends.set(term, kind);
        sizes.addTo(kind, 1);
      }
    }
    for (int subject = 0; subject < termCount; subject++) {
      Interrupts.checkAt(subject + 1);
      for (long key : graph.outgoing.keys(subject)) {
        tripleChanged(subject, Pairs.first(key), Pairs.second(key), 1);
      }
    }
    colours.listen((term, before, after) -> stale.add(term));
  }

  private static int kindOfColour(int colour) {
    return colour < 0 ? colour : colour + 1;
  }

  static int colourOfKind(int kind) {
    return kind < 0 ? kind : kind - 1;
  }

  @Override
  public void tripleChanged(int subject, int property, int object, int delta) {
    Long2IntOpenHashMap edges =
        edgesByProperty.computeIfAbsent(property, absent -> new Long2IntOpenHashMap(2));
    Counts.add(edges, Pairs.of(endOf(subject), endOf(object)), delta);
    if (edges.isEmpty()) {
      edgesByProperty.remove(property);
    }
  }

  /**
   * Counts a statement in a place, or with a {@code delta} of -1 out of it, for one of its ends.
   */
  void occurrenceChanged(int node, int place, int delta) {
    if (placesOfNode.add(node, place, 0, delta) && kinds.get(node) != 0) {
      Counts.add(placesOfKind, Pairs.of(kinds.get(node), place), delta);
    }
  }

  @Override
  public void roleChanged(int term) {
    stale.add(term);
  }

  @Override
  public void settle() {
    stale.drain(
        graph, term -> kinds.get(term) + ends.get(term) + colours.of(term), this::reclassify);
  }

  private void reclassify(int term) {
    int before = kinds.get(term);
    int after = graph.roles.isDataNode(term) ? kindOfColour(colours.of(term)) : 0;
    if (before == after) {
      return;
    }
    countNode(term, before, -1);
    countNode(term, after, 1);
    kinds.set(term, after);
    int from = endOf(term);
    boolean giant = graph.outgoing.degree(term) + graph.incoming.degree(term) > GIANT;
    ends.set(term, giant ? 0 : after);
    if (endOf(term) != from) {
      moveTriples(term, from, endOf(term));
    }
  }

  private void moveTriples(int term, int from, int to) {
    for (long edge : edges(graph.outgoing, term)) {
      boolean loop = Pairs.second(edge) == ITSELF;
      move(
          Pairs.first(edge),
          Pairs.of(from, loop ? from : Pairs.second(edge)),
          Pairs.of(to, loop ? to : Pairs.second(edge)));
    }
    for (long edge : edges(graph.incoming, term)) {
      if (Pairs.second(edge) != ITSELF) {
        move(
            Pairs.first(edge),
            Pairs.of(Pairs.second(edge), from),
            Pairs.of(Pairs.second(edge), to));
      }
    }
  }

  /**
   * Pairs each property of a row with the other end. Reading those first lets their waits overlap.
   */
  private long[] edges(LiveRows rows, int term) {
    long[] edges = rows.keys(term);
    for (int i = 0; i < edges.length; i++) {
      int other = Pairs.second(edges[i]);
      edges[i] = Pairs.of(Pairs.first(edges[i]), other == term ? ITSELF : endOf(other));
    }
    return edges;
  }

  private void move(int property, long from, long to) {
    Long2IntOpenHashMap edges = edgesByProperty.get(property);
    edges.addTo(to, 1);
    Counts.add(edges, from, -1);
  }

  private void countNode(int node, int kind, int delta) {
    if (kind != 0) {
      Counts.add(sizes, kind, delta);
      for (long key : placesOfNode.keys(node)) {
        Counts.add(placesOfKind, Pairs.of(kind, Pairs.first(key)), delta);
      }
    }
  }

  /** Returns what stands for a term at the ends of the edges that are counted. */
  int endOf(int term) {
    int end = ends.get(term);
    return end == 0 ? Colours.own(term) : end;
  }

  private int kindOfEnd(int end) {
    int kind = Colours.isOwn(end) ? kinds.get(Colours.ownerOf(end)) : 0;
    return kind == 0 ? end : kind;
  }

  /** Returns the number of data nodes of each kind. */
  Int2IntMap sizes() {
    return sizes;
  }

  /** Visits the edges between kinds. One may come in several parts, which add up. */
  void forEachEdge(EdgeVisitor visitor) {
    for (Int2ObjectMap.Entry<Long2IntOpenHashMap> edges : edgesByProperty.int2ObjectEntrySet()) {
      edges
          .getValue()
          .long2IntEntrySet()
          .fastForEach(
              edge ->
                  visitor.visit(
                      kindOfEnd(Pairs.first(edge.getLongKey())),
                      edges.getIntKey(),
                      kindOfEnd(Pairs.second(edge.getLongKey())),
                      edge.getIntValue()));
    }
  }

  /** Returns the pairs of a kind and a place where a node of that kind occurs. */
  long[] places() {
    return placesOfKind.keySet().toLongArray();
  }

  /** Returns the kind of each data node as it is now, and zero for other terms. */
  PagedInts freezeKinds() {
    return kinds.freeze();
  }
}
