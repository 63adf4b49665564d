package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Some cohorts taken together. The properties that give types are left out. A figure is added up
 * only when it is asked for, since a class may have 100,000 cohorts. Thread-safe.
 */
final class Extent {
  private final List<Cohort> cohorts;
  private final long size;
  private final Supplier<Map<String, List<Usage>>> outgoing;
  private final Supplier<Map<String, List<Usage>>> incoming;
  private final Supplier<Map<String, List<PatternCounts>>> patterns;

  Extent(List<Cohort> cohorts, Set<String> typeProperties) {
    this.cohorts = cohorts;
    size = cohorts.stream().mapToLong(Cohort::size).sum();
    outgoing = Suppliers.memoize(() -> index(Cohort::outgoing, typeProperties));
    incoming = Suppliers.memoize(() -> index(Cohort::incoming, typeProperties));
    patterns = Suppliers.memoize(() -> index(Cohort::patterns, typeProperties));
  }

  private <T> Map<String, List<T>> index(
      Function<Cohort, Map<String, T>> side, Set<String> typeProperties) {
    Interrupts.check();
    Map<String, List<T>> parts = new HashMap<>();
    BiConsumer<String, T> add =
        (key, part) -> parts.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(part);
    cohorts.forEach(cohort -> side.apply(cohort).forEach(add));
    parts.keySet().removeAll(typeProperties);
    return parts;
  }

  long size() {
    return size;
  }

  /** Returns the properties in one direction, in no order. */
  Set<String> properties(boolean inverse) {
    return parts(inverse).keySet();
  }

  long holders(String property, boolean inverse) {
    long holders = 0;
    for (Usage part : requireNonNull(parts(inverse).get(property))) {
      holders += part.holders();
    }
    return holders;
  }

  Usage usage(String property, boolean inverse) {
    return Usage.sum(requireNonNull(parts(inverse).get(property)));
  }

  private Map<String, List<Usage>> parts(boolean inverse) {
    return (inverse ? incoming : outgoing).get();
  }

  /** Returns the patterns under a key of {@link Cohort#patterns}, most frequent first. */
  Map<IriPattern, Long> patterns(String key) {
    List<PatternCounts> parts = patterns.get().get(key);
    if (parts == null) {
      return ImmutableMap.of();
    }
    Map<IriPattern, Long> shown = new LinkedHashMap<>();
    PatternCounts.shown(parts.stream())
        .forEach(
            (pattern, count) ->
                shown.put(
                    new IriPattern(
                        PatternCounts.stemOf(pattern),
                        IriPattern.Rest.valueOf(PatternCounts.restOf(pattern))),
                    count));
    return Describer.mostFrequentFirst(shown);
  }
}
