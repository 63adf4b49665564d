package io.github.rdfsummarizer.core.live.internal;

import java.util.function.IntUnaryOperator;

/**
 * A change reads from all over a large heap. A tight loop that reads ahead for a block of changes
 * lets the processor wait for all that memory at once, which about halves the time.
 */
public final class Prefetch {
  /** The number of changes to read ahead for. */
  public static final int BLOCK = 64;

  private final IntUnaryOperator[] stages;

  @SuppressWarnings("unused") // It is written so that the reads are not optimized away.
  private int sink;

  /**
   * Each stage reads for the item at an index, and returns any value that depends on what it read.
   * It should follow only the pointers that earlier stages have fetched.
   */
  public Prefetch(IntUnaryOperator... stages) {
    this.stages = stages;
  }

  /** Reads for a block if one starts at this index, among so many items. */
  public void before(int index, int count) {
    if (index % BLOCK == 0) {
      range(index, Math.min(index + BLOCK, count));
    }
  }

  public void range(int from, int to) {
    int read = 0;
    for (IntUnaryOperator stage : stages) {
      for (int i = from; i < to; i++) {
        read += stage.applyAsInt(i);
      }
    }
    sink = read;
  }
}
