package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.graph.internal.Fingerprints;
import io.github.rdfsummarizer.core.graph.internal.TextTerms;
import io.github.rdfsummarizer.core.graph.internal.TripleBuffer;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Numbering;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The {@link Fingerprints} of blank nodes in changing rows. Each depends only on the triples around
 * its cluster of linked blank nodes, so only the clusters that are asked for are read.
 */
final class BlankFingerprints {
  private final LiveTerms<?> terms;
  private final LiveRows outgoing;

  /** The triples that lead to blank nodes, but for the type triples, which do not count. */
  private final LiveRows incoming = new LiveRows();

  private Int2LongMap known = new Int2LongOpenHashMap();

  BlankFingerprints(LiveTerms<?> terms, LiveRows outgoing) {
    this.terms = terms;
    this.outgoing = outgoing;
  }

  void tripleChanged(int subject, int property, int object, int delta) {
    boolean leadsToBlank = property != Vocabulary.TYPE && terms.isBlank(object);
    if (leadsToBlank) {
      incoming.add(object, property, subject, delta);
    }
    if (known.containsKey(subject) || (leadsToBlank && known.containsKey(object))) {
      known = new Int2LongOpenHashMap();
    }
  }

  long of(int blank) {
    if (!known.containsKey(blank)) {
      readCluster(blank);
    }
    return known.get(blank);
  }

  private void readCluster(int start) {
    TextTerms<String> copies = new TextTerms<>(TermSyntax.strings());
    IntUnaryOperator copy = id -> copies.internText(terms.text(id));
    TripleBuffer triples = new TripleBuffer();
    Numbering cluster = new Numbering();
    cluster.number(start);
    for (int next = 0; next < cluster.size(); next++) {
      int node = (int) cluster.value(next);
      int self = copy.applyAsInt(node);
      for (LiveRows side : List.of(outgoing, incoming)) {
        int[] row = side.row(node);
        for (int i = 0; i < row.length; i += LiveRows.STRIDE) {
          int other = copy.applyAsInt(row[i + 1]);
          boolean out = side == outgoing;
          triples.add(out ? self : other, copy.applyAsInt(row[i]), out ? other : self);
          if (terms.isBlank(row[i + 1])) {
            cluster.number(row[i + 1]);
          }
        }
      }
    }
    Fingerprints fingerprints = new Fingerprints(copies, triples.drain(copies.size()));
    for (int i = 0; i < cluster.size(); i++) {
      int node = (int) cluster.value(i);
      known.put(node, fingerprints.applyAsLong(copy.applyAsInt(node)));
    }
  }
}
