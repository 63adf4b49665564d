package io.github.rdfsummarizer.core.graph.internal;

import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.core.internal.TooLargeException;
import io.github.rdfsummarizer.core.storage.internal.Slabs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;

/** Triples of ids in the order in which they came, repeats included. */
public final class TripleBuffer {
  private static final int BYTES_PER_TRIPLE = 3 * Integer.BYTES;
  private static final int TRIPLES_PER_UNIT = 256;

  private final List<int[]> pages = new ArrayList<>();
  private int[] lastPage = new int[0];
  private int used;

  /** The number of triples before the last page. */
  private long size;

  public void add(int subject, int property, int object) {
    if (used == lastPage.length) {
      addPage();
    }
    lastPage[used] = subject;
    lastPage[used + 1] = property;
    lastPage[used + 2] = object;
    used += 3;
  }

  private void addPage() {
    size += used / 3;
    int bytes = Slabs.nextSize(size * BYTES_PER_TRIPLE, TRIPLES_PER_UNIT * BYTES_PER_TRIPLE);
    TooLargeException.arrayLength(size + bytes / BYTES_PER_TRIPLE, Adjacency.HEAP_TRIPLES);
    lastPage = new int[bytes / Integer.BYTES];
    pages.add(lastPage);
    used = 0;
  }

  /** Groups the distinct triples by subject, and leaves the buffer empty. */
  public Adjacency drain(int nodeCount) {
    int[] degrees = new int[nodeCount + 1];
    for (int index = 0; index < pages.size(); index++) {
      int[] page = pages.get(index);
      for (int i = 0, end = index == pages.size() - 1 ? used : page.length; i < end; i += 3) {
        degrees[page[i]]++;
      }
    }
    Adjacency.Filler filler = new Adjacency.Filler(degrees);
    // Rows fill from their end, so going backwards keeps input that is sorted already in order.
    for (boolean last = true; !pages.isEmpty(); last = false) {
      int[] page = pages.remove(pages.size() - 1);
      for (int i = (last ? used : page.length) - 3; i >= 0; i -= 3) {
        filler.put(page[i], Pairs.of(page[i + 1], page[i + 2]));
      }
    }
    clear();
    return filler.finish();
  }

  /** Hands over the triples as they came, freeing each page in turn. */
  void moveTo(TripleVisitor visitor) {
    for (int index = 0; index < pages.size(); index++) {
      int[] page = pages.set(index, IntArrays.EMPTY_ARRAY);
      for (int i = 0, end = index == pages.size() - 1 ? used : page.length; i < end; i += 3) {
        visitor.visit(page[i], page[i + 1], page[i + 2]);
      }
    }
    clear();
  }

  private void clear() {
    pages.clear();
    lastPage = IntArrays.EMPTY_ARRAY;
    used = 0;
    size = 0;
  }
}
