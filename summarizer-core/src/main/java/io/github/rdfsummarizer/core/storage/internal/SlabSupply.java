package io.github.rdfsummarizer.core.storage.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Slabs} of one {@link PagedBytes}. On some virtual machines, the first touch of
 * memory takes longer than reading the text that fills it, so another thread can make each large
 * slab while the one before is filled. That thread has ended once this is closed.
 */
public final class SlabSupply implements AutoCloseable {
  private static final int WORTH_A_THREAD = 1 << 22;

  private boolean ahead;
  private @Nullable Thread maker;
  private byte @Nullable [] made;

  /** Takes how many threads may work. With one, it needs no closing. */
  public SlabSupply(int threads) {
    ahead = threads > 1;
  }

  /** Returns a slab of the size that {@link Slabs#nextSize} gives. */
  byte[] next(long held, int unit) {
    byte[] ready = takeMade();
    byte[] slab = ready != null ? ready : new byte[Slabs.nextSize(held, unit)];
    if (ahead && slab.length >= WORTH_A_THREAD) {
      maker =
          new Thread(() -> make(Slabs.nextSize(held + slab.length, unit)), "rdf-summarizer-worker");
      maker.setDaemon(true);
      maker.start();
    }
    return slab;
  }

  private void make(int size) {
    try {
      made = new byte[size];
    } catch (OutOfMemoryError e) {
      // The caller tries again if it needs the slab.
    }
  }

  private byte @Nullable [] takeMade() {
    if (maker != null) {
      Uninterruptibles.joinUninterruptibly(maker);
      maker = null;
    }
    byte[] slab = made;
    made = null;
    return slab;
  }

  /** Leaves any further slab to the thread that asks for it. */
  @Override
  public void close() {
    ahead = false;
    takeMade();
  }
}
