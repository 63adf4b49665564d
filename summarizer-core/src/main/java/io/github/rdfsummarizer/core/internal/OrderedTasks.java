package io.github.rdfsummarizer.core.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads, the caller's among them, and hands their results to the caller's
 * thread in the order of submission. Only a few tasks are under way at a time. Threads start when
 * there is a second task, and have ended once this is closed.
 */
public final class OrderedTasks<R> implements AutoCloseable {
  /** A thread that reads takes up to a quarter of this, for its tables and the blocks that wait. */
  private static final long HEAP_PER_READER = 48 << 20;

  private final int threads;
  private final Consumer<R> consumer;
  private final Deque<FutureTask<R>> undelivered = new ArrayDeque<>();
  private final BlockingQueue<Runnable> unstarted = new LinkedBlockingQueue<>();
  private final List<Thread> workers = new ArrayList<>();

  public OrderedTasks(int threads, Consumer<R> consumer) {
    this.threads = threads;
    this.consumer = consumer;
  }

  /** Returns tasks that each hold a block of input, on no more threads than the heap affords. */
  public static <R> OrderedTasks<R> forBlocks(int threads, Consumer<R> consumer) {
    long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_READER);
    return new OrderedTasks<>((int) Math.min(threads, affordable), consumer);
  }

  /** Adds a task, and may deliver the results of earlier ones. */
  public void submit(Supplier<R> task) {
    FutureTask<R> future = new FutureTask<>(task::get);
    undelivered.add(future);
    unstarted.add(future);
    if (workers.size() + 1 < Math.min(threads, undelivered.size())) {
      Thread worker = new Thread(this::work, "rdf-summarizer-worker");
      worker.setDaemon(true);
      workers.add(worker);
      worker.start();
    }
    while (undelivered.size() > 4 * (threads - 1)) {
      deliverNext();
    }
  }

  /** Delivers all remaining results. */
  public void finish() {
    while (!undelivered.isEmpty()) {
      deliverNext();
    }
  }

  private void deliverNext() {
    FutureTask<R> next = undelivered.remove();
    for (Runnable other; !next.isDone() && (other = unstarted.poll()) != null; ) {
      other.run();
    }
    try {
      consumer.accept(next.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new AssertionError(e);
    }
    Interrupts.check();
  }

  private void work() {
    try {
      while (true) {
        unstarted.take().run();
      }
    } catch (InterruptedException closed) {
      // The only way out.
    } catch (OutOfMemoryError e) {
      // The caller runs what is left, and reports the error if it meets it too.
    }
  }

  @Override
  public void close() {
    unstarted.clear();
    workers.forEach(Thread::interrupt);
    workers.forEach(Uninterruptibles::joinUninterruptibly);
  }
}
