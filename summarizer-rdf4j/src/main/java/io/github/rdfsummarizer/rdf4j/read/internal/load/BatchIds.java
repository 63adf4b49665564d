package io.github.rdfsummarizer.rdf4j.read.internal.load;

import io.github.rdfsummarizer.core.graph.internal.TextTerms;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.ChunkTerms;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Gives the terms of batch after batch their ids in a dictionary, a group at a time. */
final class BatchIds {
  private static final int WANTED = -1;

  private final int[] group = new int[TextTerms.MAX_EXPECTED];
  private final int[] hashes = new int[TextTerms.MAX_EXPECTED];
  private int[] ids = IntArrays.EMPTY_ARRAY;

  /**
   * Returns the id of each term of the triples, until the next call. Terms that only name graphs,
   * or occur only in statements that were left out, do not enter the dictionary.
   */
  int[] of(StatementBatch batch, TextTerms<?> dictionary) {
    ChunkTerms terms = batch.terms();
    ids = IntArrays.grow(ids, terms.size(), 0);
    markWanted(batch);
    for (int next = 0; next < terms.size(); ) {
      next = internGroup(terms, next, dictionary);
    }
    return ids;
  }

  private void markWanted(StatementBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      ids[batch.subject(i)] = ids[batch.property(i)] = ids[batch.object(i)] = WANTED;
    }
  }

  /** Interns the next wanted terms, and returns where to go on. */
  private int internGroup(ChunkTerms terms, int first, TextTerms<?> dictionary) {
    int count = 0;
    int next = first;
    for (; next < terms.size() && count < group.length; next++) {
      if (ids[next] == WANTED) {
        group[count] = next;
        hashes[count++] = terms.hash(next);
      }
    }
    dictionary.expect(hashes, count);
    for (int i = 0; i < count; i++) {
      ids[group[i]] = terms.internIn(dictionary, group[i]);
    }
    return next;
  }
}
