package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The classes that have instances, at places from the top down, with the cohorts below them. Each
 * cycle is a chain here, in which the least IRI is the highest. Thread-safe.
 */
final class ClassOrder {
  private final ImmutableList<String> types;
  private final Map<String, Integer> places = new HashMap<>();

  /** For each class, the lowest of its cycle, which may be itself. */
  private final int[] ends;

  /** The nearest classes above each class, and after those, above each cohort. */
  private final List<IntList> higher = new ArrayList<>();

  /** The nearest classes and cohorts below each class. */
  private final List<IntList> lower = new ArrayList<>();

  /**
   * Takes the cycles from the top down, each sorted; most are a single class.
   *
   * @param parents the nearest classes outside a cycle that are above it
   * @param cohorts the most specific types of each cohort
   */
  ClassOrder(
      Collection<List<String>> cycles,
      Function<List<String>, List<String>> parents,
      List<List<String>> cohorts) {
    types = ImmutableList.copyOf(Iterables.concat(cycles));
    ends = new int[types.size()];
    for (List<String> cycle : cycles) {
      int first = higher.size();
      for (String type : cycle) {
        int place = higher.size();
        places.put(type, place);
        ends[place] = first + cycle.size() - 1;
        add(place == first ? ends(parents.apply(cycle)) : IntList.of(place - 1));
      }
    }
    cohorts.forEach(cohort -> add(ends(cohort)));
  }

  private IntList ends(List<String> some) {
    return IntList.of(some.stream().mapToInt(type -> ends[placeOf(type)]).distinct().toArray());
  }

  private void add(IntList above) {
    above.forEach(upper -> lower.get(upper).add(higher.size()));
    higher.add(above);
    lower.add(new IntArrayList(0));
  }

  /** Returns the classes by their places. */
  ImmutableList<String> types() {
    return types;
  }

  /** Returns the place of a class, or -1 if it has no instances. */
  int placeOf(String type) {
    return places.getOrDefault(type, -1);
  }

  IntList higher(int place) {
    return higher.get(place);
  }

  IntList lower(int place) {
    return IntArrayList.toList(lower.get(place).intStream().filter(each -> each < types.size()));
  }

  boolean inOneCycle(int place, int other) {
    return ends[place] == ends[other];
  }

  /** Returns how many classes an instance of this one is an instance of. */
  int depth(int place) {
    return reach(IntList.of(ends[place]), higher).size();
  }

  /** Returns those of some classes that are above none of the others. */
  IntSet lowest(IntSet some) {
    IntSet lowest = new IntOpenHashSet(some);
    if (some.size() > 1) {
      IntList parents = new IntArrayList();
      some.forEach(place -> parents.addAll(higher(place)));
      reach(parents, higher).forEach(lowest::remove);
    }
    return lowest;
  }

  /** Returns all classes of which the members of a cohort are instances. */
  IntList classesOf(int cohort) {
    return reach(higher(types.size() + cohort), higher);
  }

  /** Returns the cohorts of all instances of a class, in order, which is kind to the caches. */
  IntStream cohortsOf(int place) {
    return reach(IntList.of(place), lower)
        .intStream()
        .filter(each -> each >= types.size())
        .map(each -> each - types.size())
        .sorted();
  }

  private static IntList reach(IntList from, List<IntList> steps) {
    IntSet seen = new IntOpenHashSet(from);
    IntList reached = new IntArrayList(seen);
    for (int next = 0; next < reached.size(); next++) {
      IntList step = steps.get(reached.getInt(next));
      for (int i = 0; i < step.size(); i++) {
        if (seen.add(step.getInt(i))) {
          reached.add(step.getInt(i));
        }
      }
    }
    return reached;
  }

  /**
   * Returns for each class above some cohorts the sum of their weights. Weights rise together as
   * long as there is one way up. Where ways part they may meet again, so that takes a walk.
   */
  Int2LongMap totals(Int2LongMap ofCohorts) {
    int[] above = above(ofCohorts.keySet());
    Int2LongOpenHashMap totals = new Int2LongOpenHashMap(above.length - ofCohorts.size());
    Int2LongOpenHashMap rising = new Int2LongOpenHashMap(above.length - ofCohorts.size());
    for (int place : above) {
      long weight = place < types.size() ? rising.get(place) : ofCohorts.get(place - types.size());
      if (place < types.size()) {
        totals.addTo(place, weight);
      }
      if (higher(place).size() == 1) {
        rising.addTo(higher(place).getInt(0), weight);
      } else if (weight > 0) {
        reach(higher(place), higher).forEach(upper -> totals.addTo(upper, weight));
      }
    }
    return totals;
  }

  /** Returns which of some cohorts, and of the classes above them, are below a class. */
  Below below(int upper, IntSet cohorts) {
    IntSet found = new IntOpenHashSet(IntList.of(upper));
    int[] above = above(cohorts);
    for (int i = above.length - 1; i >= 0; i--) {
      if (!Collections.disjoint(found, higher(above[i]))) {
        found.add(above[i]);
      }
    }
    return new Below(
        place -> found.contains(place) && !inOneCycle(place, upper),
        cohort -> found.contains(types.size() + cohort));
  }

  /** Tests for the classes strictly below a class, and for the cohorts of its instances. */
  record Below(IntPredicate classes, IntPredicate cohorts) {}

  /** Returns some cohorts and the classes above them, from the bottom up. */
  private int[] above(IntSet cohorts) {
    IntList from = IntArrayList.toList(cohorts.intStream().map(cohort -> types.size() + cohort));
    int[] above = reach(from, higher).toIntArray();
    Arrays.sort(above);
    return IntArrays.reverse(above);
  }
}
