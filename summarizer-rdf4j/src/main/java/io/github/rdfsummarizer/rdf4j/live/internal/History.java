package io.github.rdfsummarizer.rdf4j.live.internal;

import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.live.internal.Statements;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.lang.ref.WeakReference;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Gives the triples of a dataset as they were at an earlier moment, so that a summary can count its
 * own state whenever it is asked. Each moment refers to the changes after it, so they last only
 * while a summary does. Once they outnumber the statements, a copy of those ends the chain.
 */
final class History {
  private static final int LEAST_KEPT = 1 << 12;

  private record IdTriple(int subject, int property, int object) {}

  private final Statements<Value> statements;

  /** Held during a transaction, but not while listeners run, since they may wait for a count. */
  private final Lock changing = new ReentrantLock();

  private WeakReference<@Nullable Moment> latest = new WeakReference<>(null);
  private long changes;

  History(Statements<Value> statements) {
    this.statements = statements;
  }

  Moment now() {
    Moment now = new Moment();
    changing.lock();
    try {
      Moment before = latest.get();
      if (before == null) {
        changes = 0;
      } else {
        before.next = now;
      }
      latest = new WeakReference<>(now);
    } finally {
      changing.unlock();
    }
    return now;
  }

  void begin() {
    changing.lock();
  }

  /** Notes that a copy of a triple came ({@code delta} is 1) or went (-1). */
  void note(int subject, int property, int object, int delta) {
    Moment moment = latest.get();
    if (moment != null) {
      moment.following.add(subject, property, object, delta);
      changes++;
    }
  }

  void end() {
    try {
      Moment moment = latest.get();
      if (moment != null && changes > Math.max(LEAST_KEPT, statements.size())) {
        TripleLog copy = new TripleLog();
        statements.forEach(copy::add);
        moment.end = copy;
        latest.clear();
      }
    } catch (CancellationException e) {
      // The change stands and the thread's flag stays set. The next change tries again.
    } finally {
      changing.unlock();
    }
  }

  /** One state of the dataset. It is thread-safe. */
  final class Moment {
    private final TripleLog following = new TripleLog();
    private @Nullable Moment next;

    /** The statements after the changes, if the chain ends here. */
    private @Nullable TripleLog end;

    /** Visits the triples by the ids that their terms had then, some of them several times. */
    void forEachTriple(TripleVisitor visitor) {
      // An id may have gone to another term since, which does not affect these sums.
      Object2IntOpenHashMap<IdTriple> gained = new Object2IntOpenHashMap<>();
      Statements.Visitor unlessGained =
          (s, p, o, place) -> {
            IdTriple triple = new IdTriple(s, p, o);
            if (gained.getInt(triple) > 0) {
              gained.addTo(triple, -1);
            } else {
              visitor.visit(s, p, o);
            }
          };
      changing.lock();
      try {
        TripleLog last = null;
        for (Moment moment = this; moment != null; moment = moment.next) {
          moment.following.forEach((s, p, o, delta) -> gained.addTo(new IdTriple(s, p, o), delta));
          last = moment.end;
        }
        if (last == null) {
          statements.forEach(unlessGained);
        } else {
          last.forEach(unlessGained);
        }
      } finally {
        changing.unlock();
      }
      gained.forEach(
          (triple, copies) -> {
            if (copies < 0) {
              visitor.visit(triple.subject, triple.property, triple.object);
            }
          });
    }
  }
}
