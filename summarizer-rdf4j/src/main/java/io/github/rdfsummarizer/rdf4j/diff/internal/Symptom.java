package io.github.rdfsummarizer.rdf4j.diff.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A change as one class shows it. Its subclasses, its superclasses and the classes that occur with
 * it may show the same one.
 *
 * @param count the instances or triples that it concerns
 * @param parts what each segment adds to it
 */
record Symptom<T>(
    T what, Severity severity, Population population, long count, Map<Segment, Long> parts) {
  /** A change with the classes that show it; the first is where it happens. */
  record Cause<T>(List<Symptom<T>> symptoms, long count) {
    Symptom<T> first() {
      return symptoms.get(0);
    }
  }

  static Map<Segment, Long> parts(List<Segment> segments, ToLongFunction<Segment> part) {
    return Maps.toMap(segments, part::applyAsLong);
  }

  /** Groups the causes that have the same severity, and the same key for what changed. */
  static <T> Collection<List<Cause<T>>> alike(List<Cause<T>> causes, Function<T, Object> key) {
    return Multimaps.asMap(
            Multimaps.index(
                causes, each -> List.of(each.first().severity, key.apply(each.first().what))))
        .values();
  }

  private double share() {
    return (double) count / Math.max(population.olderSize(), population.newerSize());
  }

  /** Worst first; then that which concerns much of a class and much of the data. */
  private static <T> Comparator<Symptom<T>> mostTellingFirst() {
    return Comparator.<Symptom<T>, Severity>comparing(Symptom::severity)
        .thenComparing(symptom -> symptom.population.newerSize() == 0)
        .thenComparingDouble(symptom -> symptom.count * symptom.share())
        .thenComparing(symptom -> !symptom.population.isInherited())
        .thenComparingInt(symptom -> symptom.population.depth())
        .reversed();
  }

  /**
   * Traces symptoms of one sort to their causes. A symptom is no cause of its own if most of it
   * lies in the segments of more telling ones, unless it is over twice as dense as they are.
   */
  static <T> List<Cause<T>> causes(Collection<Symptom<T>> symptoms) {
    List<Cause<T>> causes = new ArrayList<>();
    Map<Segment, Cause<T>> said = new HashMap<>();
    for (Symptom<T> symptom : ImmutableList.sortedCopyOf(mostTellingFirst(), symptoms)) {
      long total = 0;
      long unexplained = 0;
      long unsaid = 0;
      Cause<T> earlier = null;
      for (Map.Entry<Segment, Long> part : symptom.parts.entrySet()) {
        Cause<T> cause = said.get(part.getKey());
        total += part.getValue();
        unsaid += cause == null ? part.getValue() : 0;
        if (cause == null || 2 * cause.first().share() < symptom.share()) {
          unexplained += part.getValue();
        } else {
          earlier = cause;
        }
      }
      if (earlier != null && 2 * Math.abs(unexplained) < Math.abs(total)) {
        earlier.symptoms().add(symptom);
      } else {
        long count = Math.max(0, Math.min(symptom.count, unsaid));
        Cause<T> cause = new Cause<>(Lists.newArrayList(List.of(symptom)), count);
        causes.add(cause);
        symptom.parts.keySet().forEach(segment -> said.putIfAbsent(segment, cause));
      }
    }
    return causes;
  }
}
