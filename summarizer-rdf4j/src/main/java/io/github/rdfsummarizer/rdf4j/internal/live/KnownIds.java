package io.github.rdfsummarizer.rdf4j.internal.live;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.internal.OrderedTasks;
import io.github.rdfsummarizer.core.live.internal.LiveTerms;
import io.github.rdfsummarizer.core.live.internal.Prefetch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * The ids that the terms of edits have before any of those is made, or -1. Looking them up is much
 * of the work and changes nothing, so threads share it.
 */
final class KnownIds {
  /** Fewer edits would not pay for starting a thread. */
  private static final int EDITS_PER_TASK = 4096;

  final int[] subjects;
  final int[] properties;
  final int[] objects;

  private final List<Edit.OfTriple> edits;
  private final LiveTerms<Value> terms;

  KnownIds(List<Edit.OfTriple> edits, LiveTerms<Value> terms, int threads) {
    this.edits = edits;
    this.terms = terms;
    subjects = new int[edits.size()];
    properties = new int[edits.size()];
    objects = new int[edits.size()];
    if (edits.size() <= EDITS_PER_TASK) {
      lookUp(0);
      return;
    }
    try (OrderedTasks<Integer> tasks = new OrderedTasks<>(threads, end -> {})) {
      for (int from = 0; from < edits.size(); from += EDITS_PER_TASK) {
        int start = from;
        tasks.submit(() -> lookUp(start));
      }
      tasks.finish();
    }
  }

  /** Does the task that starts at an edit, and returns where it ends. */
  @CanIgnoreReturnValue
  private int lookUp(int from) {
    int to = Math.min(from + EDITS_PER_TASK, edits.size());
    Map<IRI, Integer> propertyIds = new HashMap<>();
    for (int start = from; start < to; start += Prefetch.BLOCK) {
      int size = Math.min(Prefetch.BLOCK, to - start);
      Value[] block = fetch(start, size);
      int[] ids = terms.idsOf(Arrays.asList(block).subList(0, 2 * size));
      for (int i = 0; i < size; i++) {
        subjects[start + i] = ids[i];
        objects[start + i] = ids[size + i];
        properties[start + i] = propertyIds.computeIfAbsent((IRI) block[2 * size + i], terms::idOf);
      }
    }
    return to;
  }

  /** Returns the subjects, then the objects and then the properties of some edits. */
  private Value[] fetch(int start, int size) {
    Value[] block = new Value[3 * size];
    for (int i = 0; i < size; i++) {
      Edit.OfTriple edit = edits.get(start + i);
      block[i] = edit.subject();
      block[size + i] = edit.object();
      block[2 * size + i] = edit.property();
    }
    new Prefetch(i -> block[i].isTriple() ? 0 : block[i].stringValue().length())
        .range(0, block.length);
    return block;
  }
}
