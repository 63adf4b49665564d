package io.github.rdfsummarizer.rdf4j.live.internal;

import io.github.rdfsummarizer.core.live.internal.Statements;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A growing list of triples, each with a number. */
final class TripleLog {
  private static final int WIDTH = 4;

  private final IntArrayList ints = new IntArrayList();

  void add(int subject, int property, int object, int number) {
    ints.add(subject);
    ints.add(property);
    ints.add(object);
    ints.add(number);
  }

  int size() {
    return ints.size() / WIDTH;
  }

  void visit(int index, Statements.Visitor visitor) {
    int at = index * WIDTH;
    visitor.visit(ints.getInt(at), ints.getInt(at + 1), ints.getInt(at + 2), ints.getInt(at + 3));
  }

  void forEach(Statements.Visitor visitor) {
    for (int i = 0; i < size(); i++) {
      visit(i, visitor);
    }
  }

  /** Returns the subjects (0), properties (1) or objects (2) of a range. */
  int[] column(int position, int from, int to) {
    int[] column = new int[to - from];
    for (int i = 0; i < column.length; i++) {
      column[i] = ints.getInt((from + i) * WIDTH + position);
    }
    return column;
  }
}
