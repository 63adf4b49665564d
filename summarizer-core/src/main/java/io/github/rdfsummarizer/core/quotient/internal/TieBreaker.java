package io.github.rdfsummarizer.core.quotient.internal;

import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.internal.Digests;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes the names of blocks and blank schema nodes distinct. Equal names are rare: they come from
 * blank nodes with equal surroundings, or from a hash collision.
 *
 * <p>Tied nodes are ranked by their sizes and the counted edges around them. Where that does not
 * decide, one is picked and its tied neighbours follow at once, so that copies of one structure get
 * matching ranks whichever is picked first.
 */
final class TieBreaker {
  private static final int ROUNDS = 3;

  private final long[] names;
  private final BitSet tied;
  private final LongSet taken;
  private final EdgeList.Sorted edges;
  private final Edges outgoing;
  private final Edges incoming;
  private final long[] colours;
  private final Long2IntOpenHashMap nextRank = new Long2IntOpenHashMap();

  private TieBreaker(
      long[] names, long[] sizes, BitSet tied, LongSet taken, EdgeList.Sorted edges) {
    this.names = names;
    this.tied = tied;
    this.taken = taken;
    this.edges = edges;
    outgoing = edges.rows.cursor();
    incoming = Adjacency.transpose(edges.rows).cursor();
    colours = new long[names.length];
    Arrays.setAll(colours, node -> Digests.pair(names[node], sizes[node]));
  }

  /** Changes the names of anonymous nodes that have the same name as another. */
  static void makeDistinct(
      long[] names, long[] sizes, IntPredicate anonymous, Supplier<EdgeList.Sorted> edges) {
    LongSet taken = new LongOpenHashSet(names.length);
    LongSet repeated = new LongOpenHashSet();
    IntStream.range(0, names.length)
        .filter(node -> anonymous.test(node) && !taken.add(names[node]))
        .forEach(node -> repeated.add(names[node]));
    if (!repeated.isEmpty()) {
      BitSet tied = new BitSet();
      IntStream.range(0, names.length)
          .filter(node -> anonymous.test(node) && repeated.contains(names[node]))
          .forEach(tied::set);
      taken.removeAll(repeated);
      new TieBreaker(names, sizes, tied, taken, edges.get()).run();
    }
  }

  private void run() {
    int[] nodes = tied.stream().toArray();
    for (int round = 0; round < ROUNDS; round++) {
      long[] refined = Arrays.stream(nodes).mapToLong(this::refinedColour).toArray();
      for (int i = 0; i < nodes.length; i++) {
        colours[nodes[i]] = refined[i];
      }
    }
    sortByColour(nodes);
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    for (int start : nodes) {
      rank(start, queue);
      while (!queue.isEmpty()) {
        for (int neighbour : tiedNeighbours(queue.dequeueInt())) {
          rank(neighbour, queue);
        }
      }
    }
  }

  private long refinedColour(int node) {
    long sum = 0;
    for (int i = 0, degree = outgoing.moveTo(node); i < degree; i++) {
      sum += edgeColour(outgoing, i, edges.counts[edges.rows.start(node) + i]);
    }
    for (int i = 0, degree = incoming.moveTo(node); i < degree; i++) {
      int edge =
          edges.rows.indexOf(
              /* node= */ incoming.neighbour(i), incoming.property(i), /* neighbour= */ node);
      sum += edgeColour(incoming, i, -edges.counts[edge]);
    }
    return Digests.pair(colours[node], sum);
  }

  private long edgeColour(Edges row, int index, long signedCount) {
    return Digests.triple(signedCount, colours[row.property(index)], colours[row.neighbour(index)]);
  }

  private void rank(int node, IntArrayFIFOQueue queue) {
    if (tied.get(node)) {
      tied.clear(node);
      long name = names[node];
      do {
        names[node] = NodeTexts.rankedName(name, nextRank.addTo(name, 1));
      } while (!taken.add(names[node]));
      queue.enqueue(node);
    }
  }

  /** Returns a node's tied neighbours, told apart by how they are linked to it. */
  private int[] tiedNeighbours(int node) {
    IntArrayList found = new IntArrayList();
    long direction = 0;
    for (Edges row : List.of(outgoing, incoming)) {
      direction++;
      for (int i = 0, degree = row.moveTo(node); i < degree; i++) {
        if (tied.get(row.neighbour(i))) {
          colours[row.neighbour(i)] += Digests.pair(direction, names[row.property(i)]);
          found.add(row.neighbour(i));
        }
      }
    }
    int[] neighbours = found.toIntArray();
    sortByColour(neighbours);
    return neighbours;
  }

  private void sortByColour(int[] nodes) {
    IntArrays.quickSort(nodes, (a, b) -> Long.compare(colours[a], colours[b]));
  }
}
