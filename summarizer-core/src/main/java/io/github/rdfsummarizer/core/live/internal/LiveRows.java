package io.github.rdfsummarizer.core.live.internal;

import com.google.common.collect.ObjectArrays;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.internal.Pairs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * For each node, a map from (property, neighbour) to an int that is not zero.
 *
 * <p>Most rows lie sorted in the {@link Slab} for their length. A long row becomes a {@link Hub},
 * where no change costs the row's length.
 */
final class LiveRows {
  /** The ints of an entry: the property, the neighbour and the value. */
  static final int STRIDE = 3;

  /** The most entries of a row in a slab. */
  static final int SHORT = 64;

  private static final long EMPTY = 0;
  private static final long HUB = -1;

  /** By the length of their rows, up to the longest so far, since most graphs may be tiny. */
  private Slab[] slabs = {new Slab(0)};

  private final Int2ObjectMap<Hub> hubs = new Int2ObjectOpenHashMap<>();

  /** For each node {@link #HUB}, or the pair of its row's length and its start in that slab. */
  private long[] addresses = LongArrays.EMPTY_ARRAY;

  int get(int node, int property, int neighbour) {
    long address = address(node);
    if (address == HUB) {
      return hubs.get(node).get(property, neighbour);
    }
    int index = search(address, property, neighbour);
    return holds(address, index, property, neighbour) ? ints(address)[index + 2] : 0;
  }

  /** Adds to a value, which is zero where there is no entry. Returns whether one came or went. */
  @CanIgnoreReturnValue
  boolean add(int node, int property, int neighbour, int delta) {
    long address = address(node);
    if (address == HUB) {
      return addToHub(node, property, neighbour, delta);
    }
    int index = search(address, property, neighbour);
    if (holds(address, index, property, neighbour)) {
      ints(address)[index + 2] += delta;
      if (ints(address)[index + 2] != 0) {
        return false;
      }
      resize(node, index, -1);
    } else if (length(address) == SHORT) {
      makeHub(node).add(property, neighbour, delta);
    } else {
      int gap = resize(node, index, 1);
      int[] ints = ints(addresses[node]);
      ints[gap] = property;
      ints[gap + 1] = neighbour;
      ints[gap + 2] = delta;
    }
    return true;
  }

  /**
   * Reads the short rows of some nodes, for a {@link Prefetch}. The loops are tight, since the
   * processor looks only so many instructions ahead. Negative nodes are none.
   */
  int peekRows(int[] nodes, int from, int to) {
    long[] found = new long[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      found[i - from] = address(Math.max(nodes[i], 0));
    }
    for (long address : found) {
      found[count] = address;
      count += address > EMPTY ? 1 : 0;
    }
    int read = 0;
    for (int i = 0; i < count; i++) {
      int[] ints = ints(found[i]);
      read += ints[start(found[i]) - 1] + ints[end(found[i]) - 1];
    }
    return read;
  }

  /** Likewise reads an entry if its row is a hub. */
  int peekHub(int node, int property, int neighbour) {
    return address(node) == HUB ? get(node, property, neighbour) : 0;
  }

  int degree(int node) {
    return address(node) == HUB ? hubs.get(node).size() : length(address(node));
  }

  /** Returns the number of a node's entries with a property. */
  int degree(int node, int property) {
    long address = address(node);
    return address == HUB
        ? hubs.get(node).size(property)
        : (search(address, property + 1, 0) - search(address, property, 0)) / STRIDE;
  }

  /** Returns a copy of a node's entries in order, {@link #STRIDE} ints each. */
  int[] row(int node) {
    long address = address(node);
    return address == HUB
        ? hubs.get(node).toArray()
        : Arrays.copyOfRange(ints(address), start(address), end(address));
  }

  int[] neighbours(int node, int property) {
    long address = address(node);
    if (address == HUB) {
      return hubs.get(node).neighbours(property);
    }
    int first = search(address, property, 0);
    int[] neighbours = new int[(search(address, property + 1, 0) - first) / STRIDE];
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[i] = ints(address)[first + i * STRIDE + 1];
    }
    return neighbours;
  }

  /** Returns the {@link Pairs} of a property and a neighbour that a node has, in any order. */
  long[] keys(int node) {
    long address = address(node);
    if (address == HUB) {
      return hubs.get(node).keys();
    }
    int[] ints = ints(address);
    long[] keys = new long[length(address)];
    for (int i = 0, at = start(address); i < keys.length; i++, at += STRIDE) {
      keys[i] = Pairs.of(ints[at], ints[at + 1]);
    }
    return keys;
  }

  /** Visits each distinct property of a node. The action must not change these rows. */
  void forEachProperty(int node, IntConsumer action) {
    long address = address(node);
    if (address == HUB) {
      Arrays.stream(hubs.get(node).properties()).forEach(action);
      return;
    }
    int[] ints = ints(address);
    for (int i = start(address); i < end(address); i += STRIDE) {
      if (i == start(address) || ints[i] != ints[i - STRIDE]) {
        action.accept(ints[i]);
      }
    }
  }

  private Hub makeHub(int node) {
    Hub hub = new Hub();
    int[] row = row(node);
    for (int i = 0; i < row.length; i += STRIDE) {
      hub.add(row[i], row[i + 1], row[i + 2]);
    }
    hubs.put(node, hub);
    move(node, HUB);
    return hub;
  }

  private boolean addToHub(int node, int property, int neighbour, int delta) {
    Hub hub = hubs.get(node);
    boolean resized = hub.add(property, neighbour, delta);
    if (hub.size() < SHORT / 2) {
      long address = allocate(node, hub.size());
      System.arraycopy(hub.toArray(), 0, ints(address), start(address), hub.size() * STRIDE);
      addresses[node] = address;
      hubs.remove(node);
    }
    return resized;
  }

  /**
   * Opens a gap for an entry at an index, or with a {@code change} of -1 drops the entry there.
   * Returns the index in the row's new slab.
   */
  @CanIgnoreReturnValue
  private int resize(int node, int index, int change) {
    long from = address(node);
    long to = allocate(node, length(from) + change);
    int head = index - start(from);
    int tail = Math.min(length(from), length(to)) * STRIDE - head;
    System.arraycopy(ints(from), start(from), ints(to), start(to), head);
    System.arraycopy(ints(from), end(from) - tail, ints(to), end(to) - tail, tail);
    move(node, to);
    return start(to) + head;
  }

  private long allocate(int node, int length) {
    while (slabs.length <= length) {
      slabs = ObjectArrays.concat(slabs, new Slab(slabs.length * STRIDE));
    }
    return length == 0 ? EMPTY : Pairs.of(length, slabs[length].add(node));
  }

  /** Frees a node's short row and gives it another address. */
  private void move(int node, long to) {
    long from = address(node);
    if (from != EMPTY) {
      addresses[slabs[length(from)].remove(start(from))] = from;
    } else if (node >= addresses.length) {
      addresses = Arrays.copyOf(addresses, node + node / 4 + 16);
    }
    addresses[node] = to;
  }

  /** Returns where the first entry starts that is not before this one. */
  private int search(long address, int property, int neighbour) {
    int[] ints = ints(address);
    int i = start(address);
    while (i < end(address)
        && (ints[i] < property || (ints[i] == property && ints[i + 1] < neighbour))) {
      i += STRIDE;
    }
    return i;
  }

  private boolean holds(long address, int index, int property, int neighbour) {
    return index < end(address)
        && ints(address)[index] == property
        && ints(address)[index + 1] == neighbour;
  }

  private long address(int node) {
    return node < addresses.length ? addresses[node] : EMPTY;
  }

  private int[] ints(long address) {
    return slabs[length(address)].ints();
  }

  private static int length(long address) {
    return Pairs.first(address);
  }

  private static int start(long address) {
    return Pairs.second(address);
  }

  private static int end(long address) {
    return start(address) + length(address) * STRIDE;
  }
}
