package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;

/** Chooses few classes, as specific as can be, of which some typed values are all instances. */
final class ClassCover {
  /** Beyond this, a list of classes describes the sample rather than the property. */
  private static final int MOST_CLASSES = 12;

  private static final ImmutableSet<String> VACUOUS =
      ImmutableSet.of(
          Vocabulary.RDFS + "Resource",
          Vocabulary.OWL + "Thing",
          Vocabulary.OWL + "NamedIndividual");

  private final ClassOrder order;
  private final Comparator<Integer> mostSpecificFirst;

  ClassCover(Classes classes) {
    order = classes.order();
    Map<Integer, Integer> depths = new HashMap<>();
    mostSpecificFirst =
        Comparator.<Integer>comparingLong(place -> classes.instances(type(place)))
            .thenComparingInt(place -> -depths.computeIfAbsent(place, order::depth))
            .thenComparing(this::type);
  }

  /** Returns the sorts that each alternative is there for. */
  Map<Alternative, List<Sort>> of(List<Sort> sorts, Usage usage) {
    return greedy(sorts, usage, VACUOUS)
        .or(() -> greedy(sorts, usage, Set.of()))
        .orElseGet(
            () ->
                sorts.stream()
                    .collect(
                        groupingBy(
                            sort -> Alternative.ofForm(sort.form()),
                            LinkedHashMap::new,
                            toList())));
  }

  /** Takes the class with the most triples again and again, the avoided ones last. */
  private Optional<Map<Alternative, List<Sort>>> greedy(
      List<Sort> sorts, Usage usage, Set<String> avoided) {
    Map<Alternative, List<Sort>> cover = new LinkedHashMap<>();
    List<Sort> open = sorts;
    while (!open.isEmpty()) {
      if (cover.size() == MOST_CLASSES) {
        return Optional.empty();
      }
      Int2LongMap weights = weights(open, usage, Share::triples);
      Int2LongMap triples = order.totals(weights);
      int best =
          Collections.min(
              triples.keySet(),
              Comparator.<Integer, Boolean>comparing(place -> avoided.contains(type(place)))
                  .thenComparingLong(place -> -triples.get((int) place))
                  .thenComparing(mostSpecificFirst));
      if (triples.get(best) == weights.values().longStream().sum()) {
        cover.put(alternative(best), open);
        break;
      }
      Map<Boolean, List<Sort>> covered = split(open, order.below(best, weights.keySet()));
      cover.put(alternative(best), requireNonNull(covered.get(true)));
      open = requireNonNull(covered.get(false));
    }
    return Optional.of(cover);
  }

  /** Returns the most specific subclass of a class that misses no more values than is allowed. */
  Map<Alternative, List<Sort>> narrow(
      String type, List<Sort> sorts, Usage usage, Allowance allowance) {
    Int2LongMap weights = weights(sorts, usage, Share::holders);
    Int2LongMap holders = order.totals(weights);
    int wide = order.placeOf(type);
    IntPredicate below = order.below(wide, weights.keySet()).classes();
    int best =
        holders
            .keySet()
            .intStream()
            .filter(place -> allowance.covers(holders.get(wide) - holders.get(place)))
            .filter(place -> below.test(place) && !VACUOUS.contains(type(place)))
            .boxed()
            .min(mostSpecificFirst)
            .orElse(wide);
    return Map.of(
        alternative(best),
        best == wide
            ? sorts
            : requireNonNull(split(sorts, order.below(best, weights.keySet())).get(true)));
  }

  private static Int2LongMap weights(List<Sort> sorts, Usage usage, ToLongFunction<Share> figure) {
    Int2LongMap ofCohorts = new Int2LongOpenHashMap(sorts.size());
    for (Sort sort : sorts) {
      long weight = figure.applyAsLong(requireNonNull(usage.shares().get(sort)));
      ofCohorts.mergeLong(sort.cohort(), weight, Long::sum);
    }
    return ofCohorts;
  }

  private static Map<Boolean, List<Sort>> split(List<Sort> sorts, ClassOrder.Below below) {
    return sorts.stream().collect(partitioningBy(sort -> below.cohorts().test(sort.cohort())));
  }

  private Alternative alternative(int place) {
    return Alternative.of(Alternative.Kind.CLASS, type(place));
  }

  private String type(int place) {
    return order.types().get(place);
  }
}
