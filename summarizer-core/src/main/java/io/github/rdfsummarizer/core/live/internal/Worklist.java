package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.internal.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Terms that need another look, each listed once. */
final class Worklist {
  private static final int KEPT_CAPACITY = 1 << 12;

  private final IntArrayList terms = new IntArrayList();
  private final Bits listed = new Bits();

  void add(int term) {
    if (!listed.get(term)) {
      listed.set(term, true);
      terms.add(term);
    }
  }

  /**
   * Empties the list, terms that the action adds included.
   *
   * @param peek reads what the action will of a term, beside its rows, for a {@link Prefetch}
   */
  void drain(LiveGraph graph, IntUnaryOperator peek, IntConsumer action) {
    Prefetch prefetch =
        new Prefetch(
            i -> graph.peek(terms.getInt(i)) + peek.applyAsInt(terms.getInt(i)),
            i -> graph.outgoing.peekRow(terms.getInt(i)) + graph.incoming.peekRow(terms.getInt(i)));
    for (int i = 0; i < terms.size(); i++) {
      Interrupts.checkAt(i + 1);
      prefetch.before(i, terms.size());
      int term = terms.getInt(i);
      listed.set(term, false);
      action.accept(term);
    }
    terms.clear();
    terms.trim(KEPT_CAPACITY);
  }
}
