package io.github.rdfsummarizer.rdf4j.live.internal;

import io.github.rdfsummarizer.core.live.internal.Statements;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.eclipse.rdf4j.model.Value;

/**
 * Finds the triples of one place without a pass over all. To cost a change next to nothing, it only
 * ever appends; what has gone since is left out when it is read.
 */
final class PlaceIndex {
  private static final int LEAST_KEPT = 1 << 12;

  private final Statements<Value> statements;
  private final Int2ObjectMap<TripleLog> triples = new Int2ObjectOpenHashMap<>();
  private long size;

  PlaceIndex(Statements<Value> statements) {
    this.statements = statements;
    statements.forEach(this::add);
  }

  void add(int subject, int property, int object, int place) {
    triples.computeIfAbsent(place, absent -> new TripleLog()).add(subject, property, object, place);
    size++;
  }

  /** Returns whether most of what it lists has gone. */
  boolean isWornOut() {
    return size > Math.max(LEAST_KEPT, 2 * statements.size());
  }

  /** Visits the triples of a place, some of them several times. */
  void forEachIn(int place, Statements.Visitor visitor) {
    TripleLog listed = triples.getOrDefault(place, new TripleLog());
    listed.forEach(
        (s, p, o, same) -> {
          if (statements.contains(s, p, o, place)) {
            visitor.visit(s, p, o, place);
          }
        });
  }
}
