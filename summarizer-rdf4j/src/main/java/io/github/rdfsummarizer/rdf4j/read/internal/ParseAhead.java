package io.github.rdfsummarizer.rdf4j.read.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.rdfsummarizer.core.internal.Interrupts;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Runs a parser on a thread of its own, while the caller's takes what it gives. */
public final class ParseAhead {

  private static final int PART_BYTES = 1 << 18;
  private static final int PARTS_AHEAD = 16;
  private static final Transcript.Part END = new Transcript.Part(List.of(), 0);

  // It has room for the last part and the end too, so that neither has to wait.
  private final BlockingQueue<Transcript.Part> parts = new ArrayBlockingQueue<>(PARTS_AHEAD + 2);
  private final Semaphore room = new Semaphore(PARTS_AHEAD);

  /** Waits for the thread in any case, so the parser's stream must never block for long. */
  public void run(Consumer<Receiver> parser, Receiver receiver) {
    FutureTask<Boolean> parse = new FutureTask<>(() -> parse(parser), true);
    Thread thread = new Thread(parse, "rdf-summarizer-parser");
    thread.setDaemon(true);
    thread.start();
    try {
      for (Transcript.Part part = parts.take(); !part.steps().isEmpty(); part = parts.take()) {
        part.play(receiver);
        room.release(placesOf(part));
      }
      parse.get();
    } catch (InterruptedException e) {
      throw Interrupts.cancelled(e);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new AssertionError(e);
    } finally {
      thread.interrupt();
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }

  private void parse(Consumer<Receiver> parser) {
    Transcript transcript = new Transcript(PART_BYTES, this::handOver);
    try {
      try {
        parser.accept(transcript);
      } finally {
        parts.add(transcript.take());
      }
    } finally {
      parts.add(END);
    }
  }

  private void handOver(Transcript.Part part) {
    try {
      room.acquire(placesOf(part));
    } catch (InterruptedException e) {
      throw Interrupts.cancelled(e);
    }
    parts.add(part);
  }

  /** A part with a huge term counts for several. */
  private static int placesOf(Transcript.Part part) {
    return (int) Math.min(part.bytes() / PART_BYTES, PARTS_AHEAD);
  }
}
