package io.github.rdfsummarizer.core.internal;

import java.util.concurrent.CancellationException;

/** Lets long work stop when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the thread is interrupted, and leaves the flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Checks on a small share of the steps of a loop. */
  public static void checkAt(int step) {
    if ((step & 0x3FFF) == 0) {
      check();
    }
  }

  /** Sets the flag again, and returns what to throw in place of {@code cause}. */
  public static CancellationException cancelled(InterruptedException cause) {
    Thread.currentThread().interrupt();
    CancellationException cancelled = new CancellationException("interrupted");
    cancelled.initCause(cause);
    return cancelled;
  }
}
