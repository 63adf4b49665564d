package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Statement;

/** Keeps what a parser gives on one thread, to be played to a receiver on another. */
final class Transcript implements Receiver {

  private static final int BYTES_PER_STEP = 128;

  /** Calls in their order, and about how many bytes they hold. */
  record Part(List<Consumer<Receiver>> steps, long bytes) {

    void play(Receiver receiver) {
      steps.forEach(step -> step.accept(receiver));
    }
  }

  private final long capacity;
  private final Consumer<Part> overflow;
  private List<Consumer<Receiver>> steps = new ArrayList<>();
  private long bytes;

  /** Whenever it holds more than {@code capacity} bytes, it gives all to {@code overflow}. */
  Transcript(long capacity, Consumer<Part> overflow) {
    this.capacity = capacity;
    this.overflow = overflow;
  }

  @Override
  public void statement(Statement statement) {
    add(
        receiver -> receiver.statement(statement),
        (long) statement.getSubject().stringValue().length()
            + statement.getPredicate().stringValue().length()
            + statement.getObject().stringValue().length());
  }

  @Override
  public void statements(StatementBatch batch) {
    StatementBatch copy = batch.copy();
    add(receiver -> receiver.statements(copy), copy.terms().footprint());
  }

  @Override
  public void prefix(String prefix, String namespace) {
    add(receiver -> receiver.prefix(prefix, namespace), namespace.length());
  }

  private void add(Consumer<Receiver> step, long size) {
    steps.add(step);
    bytes += BYTES_PER_STEP + size;
    if (bytes > capacity) {
      overflow.accept(take());
    }
  }

  /** Returns what it holds, and starts anew. */
  Part take() {
    Part part = new Part(steps, bytes);
    steps = new ArrayList<>();
    bytes = 0;
    return part;
  }
}
