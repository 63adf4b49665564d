package io.github.rdfsummarizer.core.storage.internal;

/**
 * Sizes the arrays of a store that keeps growing. The garbage collector would copy small arrays
 * once or twice, while all threads wait. Those that fill its regions it leaves where they are.
 */
public final class Slabs {
  /** G1's regions are a power of two, at most 32 MB and a thousandth of the heap. */
  private static final long LARGEST = Math.min(1 << 25, Runtime.getRuntime().maxMemory() / 128);

  /** With its header, an array must not reach into one more region. */
  private static final int HEADER = 64;

  private Slabs() {}

  /**
   * Returns the bytes of the next array.
   *
   * @param held the bytes of the arrays so far
   * @param unit what the result is a multiple of
   */
  public static int nextSize(long held, int unit) {
    long room = Long.highestOneBit(Math.min(LARGEST, held)) - HEADER;
    return (int) Math.max(1, room / unit) * unit;
  }
}
