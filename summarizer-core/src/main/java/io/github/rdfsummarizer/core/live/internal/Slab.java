package io.github.rdfsummarizer.core.live.internal;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Rows of one length, packed without gaps into one array. An array for each row would keep the
 * garbage collector busy, since every change replaces some among millions of old ones.
 *
 * <p>A row is known by where its entries start. The int before them is its node.
 */
final class Slab {
  private static final int MIN_ROWS = 4;
  private static final int MAX_INTS = Integer.MAX_VALUE - 8;

  private final int width;
  private int[] ints = IntArrays.EMPTY_ARRAY;
  private int end;

  Slab(int intsOfRow) {
    width = 1 + intsOfRow;
  }

  /** Returns the array, which holds until a row is next added or removed. */
  int[] ints() {
    return ints;
  }

  /** Makes room for a node's row, and returns its start. */
  int add(int node) {
    if (ints.length - end < width) {
      checkState(end <= MAX_INTS - width, "the graph is too large for a live summary");
      fit();
    }
    ints[end] = node;
    end += width;
    return end - width + 1;
  }

  /** Moves the last row over another, and returns the last row's node. */
  int remove(int start) {
    end -= width;
    int moved = ints[end];
    System.arraycopy(ints, end, ints, start - 1, width);
    if (end < ints.length / 2 - MIN_ROWS * width) {
      fit();
    }
    return moved;
  }

  private void fit() {
    ints = Arrays.copyOf(ints, (int) Math.min(MAX_INTS, end + end / 4L + (long) MIN_ROWS * width));
  }
}
