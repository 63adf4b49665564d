package io.github.rdfsummarizer.rdf4j.live.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * Calls listeners in the order of the changes, even of those that a listener itself brings about.
 * Any thread may add and remove them, but only one at a time may tell them.
 */
final class Listeners<L> {
  private final List<L> listeners = new CopyOnWriteArrayList<>();
  private final Queue<Consumer<L>> calls = new ArrayDeque<>();
  private boolean telling;

  void add(L listener) {
    listeners.add(requireNonNull(listener, "listener"));
  }

  void remove(L listener) {
    listeners.remove(listener);
  }

  boolean isEmpty() {
    return listeners.isEmpty();
  }

  /** Notes a call that each listener is to get. */
  void owe(Consumer<L> call) {
    calls.add(call);
  }

  /** Makes the calls that are owed. */
  void tell() {
    if (telling) {
      return;
    }
    telling = true;
    try {
      while (!calls.isEmpty()) {
        Consumer<L> call = calls.remove();
        listeners.forEach(listener -> tell(listener, call));
      }
    } finally {
      telling = false;
    }
  }

  private void tell(L listener, Consumer<L> call) {
    try {
      call.accept(listener);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Listeners.class).warn("A listener failed; the change stands", e);
    }
  }
}
