package io.github.rdfsummarizer.core.live.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Fingerprints;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.internal.Interrupts;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * The asserted triples, each with the places that hold a copy of it. A place is a positive number
 * that stands for a graph or a file. The owner retains and releases the terms.
 */
public final class Statements<T> {
  /** Takes one copy of a triple. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int subject, int property, int object, int place);
  }

  private final LiveTerms<T> terms;

  /** The value is the triple's only place, or the negative key of its set in {@link #shared}. */
  private final LiveRows bySubject = new LiveRows();

  private final Int2ObjectMap<IntSet> shared = new Int2ObjectOpenHashMap<>();
  private final BlankFingerprints blanks;
  private int nextKey;
  private long size;

  public Statements(LiveTerms<T> terms) {
    this.terms = terms;
    this.blanks = new BlankFingerprints(terms, bySubject);
  }

  public LiveTerms<T> terms() {
    return terms;
  }

  /** Returns the number of copies. */
  public long size() {
    return size;
  }

  public boolean contains(int subject, int property, int object, int place) {
    int value = bySubject.get(subject, property, object);
    return value < 0 ? shared.get(value).contains(place) : value == place && value > 0;
  }

  public int[] places(int subject, int property, int object) {
    return places(bySubject.get(subject, property, object));
  }

  private int[] places(int value) {
    if (value < 0) {
      return shared.get(value).toIntArray();
    }
    return value == 0 ? IntArrays.EMPTY_ARRAY : new int[] {value};
  }

  /**
   * Does a {@link Prefetch} for a range of changes between terms, of which the negative are new.
   */
  public void prefetch(int[] subjects, int[] objects, int from, int to) {
    int read = bySubject.peekRows(subjects, from, to);
    for (int i = from; i < to; i++) {
      read += terms.uses(Math.max(subjects[i], 0)) + terms.uses(Math.max(objects[i], 0));
    }
    Prefetch.keep(read);
  }

  /** Returns whether the copy is new. */
  @CanIgnoreReturnValue
  public boolean add(int subject, int property, int object, int place) {
    int value = bySubject.get(subject, property, object);
    if (value == 0) {
      bySubject.add(subject, property, object, place);
      blanks.tripleChanged(subject, property, object, 1);
    } else if (value == place || (value < 0 && !shared.get(value).add(place))) {
      return false;
    } else if (value > 0) {
      bySubject.add(subject, property, object, share(value, place) - value);
    }
    size++;
    return true;
  }

  private int share(int place, int other) {
    do {
      nextKey = (nextKey + 1) & Integer.MAX_VALUE;
    } while (shared.containsKey(~nextKey));
    shared.put(~nextKey, IntOpenHashSet.of(place, other));
    return ~nextKey;
  }

  /** Returns whether the copy was there. */
  @CanIgnoreReturnValue
  public boolean remove(int subject, int property, int object, int place) {
    int value = bySubject.get(subject, property, object);
    if (value > 0 && value == place) {
      bySubject.add(subject, property, object, -place);
      blanks.tripleChanged(subject, property, object, -1);
    } else if (value >= 0 || !shared.get(value).remove(place)) {
      return false;
    } else if (shared.get(value).size() == 1) {
      bySubject.add(subject, property, object, shared.remove(value).iterator().nextInt() - value);
    }
    size--;
    return true;
  }

  /** Visits each copy. The visitor may remove the one that it is given. */
  public void forEach(Visitor visitor) {
    for (int subject = 0; subject < terms.size(); subject++) {
      Interrupts.checkAt(subject + 1);
      int[] row = bySubject.row(subject);
      for (int i = 0; i < row.length; i += LiveRows.STRIDE) {
        for (int place : places(row[i + 2])) {
          visitor.visit(subject, row[i], row[i + 1], place);
        }
      }
    }
  }

  /** Returns an immutable graph of the triples, with the same ids. */
  public StandardGraph<T> toGraph() {
    GraphBuilder<T> graph = new GraphBuilder<>(terms.freeze());
    forEach((subject, property, object, place) -> graph.addIds(subject, property, object));
    return graph.build();
  }

  /** Returns what {@link StandardGraph#fingerprint} would for the graph of these triples. */
  long fingerprint(int term) {
    return terms.kind(term) == TermKind.BLANK
        ? blanks.of(term)
        : Fingerprints.ofText(terms.text(term));
  }

  /** Returns the fingerprint of a term, or zero if it is not in the dictionary. */
  long fingerprintOf(T term) {
    int id = terms.idOf(term);
    return id < 0 ? 0 : fingerprint(id);
  }
}
