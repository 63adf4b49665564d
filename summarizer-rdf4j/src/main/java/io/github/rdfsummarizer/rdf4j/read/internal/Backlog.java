package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.core.internal.OrderedTasks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Parses small documents on all threads, and delivers them on the caller's in their order. One that
 * fails there, or swells too much to be kept, is parsed again when its turn comes. So the
 * statements, the findings and the first error are those of one thread.
 */
public final class Backlog implements AutoCloseable {

  /** The bytes from which a document is streamed, and not held. */
  public static final int LARGE = 1 << 19;

  private static final int BYTES_PER_TASK = 1 << 17;

  /** What a document counts for beside its bytes. */
  private static final int OVERHEAD = 1 << 10;

  /** How many times its size the statements of a document may take. */
  private static final int SWELLING = 16;

  private record Waiting(
      Document document, int size, Runnable start, BiConsumer<Document, Receiver> parser) {}

  private final Receiver receiver;
  private final ReadOptions oneThread;
  private final OrderedTasks<List<Runnable>> tasks;
  private List<Waiting> waiting = new ArrayList<>();
  private int bytes;
  private boolean failed;

  Backlog(Receiver receiver, ReadOptions options) {
    this.receiver = receiver;
    this.oneThread = options.withThreads(1);
    this.tasks = OrderedTasks.forBlocks(options.threads(), this::deliver);
  }

  /** Adds a document of {@code size} bytes. {@code start} runs just before it is delivered. */
  void add(Document document, int size, Runnable start, BiConsumer<Document, Receiver> parser) {
    waiting.add(new Waiting(document, size + OVERHEAD, start, parser));
    bytes += size + OVERHEAD;
    if (bytes >= BYTES_PER_TASK) {
      submit();
    }
  }

  /** Delivers all documents, unless one has failed. */
  void finish() {
    if (!failed) {
      submit();
      tasks.finish();
    }
  }

  private void submit() {
    List<Waiting> group = waiting;
    waiting = new ArrayList<>();
    bytes = 0;
    if (!group.isEmpty()) {
      tasks.submit(() -> group.stream().map(this::parse).toList());
    }
  }

  /** Returns what delivers the document. */
  private Runnable parse(Waiting next) {
    ReadingNotes findings = new ReadingNotes();
    Transcript transcript =
        new Transcript(
            (long) SWELLING * next.size(),
            part -> {
              throw new IllegalStateException("too large to keep");
            });
    try {
      next.parser().accept(next.document().with(oneThread, findings), transcript);
    } catch (RuntimeException metAgainInTurn) {
      return () -> {
        next.start().run();
        next.parser().accept(next.document(), receiver);
      };
    }
    return () -> {
      next.start().run();
      next.document().findings().addAll(findings);
      transcript.take().play(receiver);
    };
  }

  private void deliver(List<Runnable> documents) {
    failed = true;
    documents.forEach(Runnable::run);
    failed = false;
  }

  /** Ends the threads. */
  @Override
  public void close() {
    tasks.close();
  }
}
