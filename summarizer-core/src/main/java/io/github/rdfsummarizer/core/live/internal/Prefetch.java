package io.github.rdfsummarizer.core.live.internal;

/**
 * A change reads from all over a large heap. A tight loop that reads ahead for a block of changes
 * lets the processor wait for all that memory at once, which about halves the time.
 */
public final class Prefetch {
  /** The number of changes to read ahead for. */
  public static final int BLOCK = 64;

  @SuppressWarnings("unused") // It is written so that the reads are not optimized away.
  private static int sink;

  private Prefetch() {}

  /** Takes any value that depends on what was read. */
  public static void keep(int read) {
    // Threads that all wrote here would fight over the line of the cache.
    if (read == Integer.MIN_VALUE) {
      sink = read;
    }
  }
}
