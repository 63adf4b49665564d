package io.github.rdfsummarizer.rdf4j.internal.summary;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Maps;
import io.github.rdfsummarizer.core.internal.Pairs;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The triples that some resources have with one property, in one direction.
 *
 * @param holders how many of the resources have such a triple
 * @param singles how many have exactly one
 * @param least the fewest that a holder has
 * @param most the most that a holder has
 * @param shares the triples by the sort of their other end
 */
public record Usage(
    long holders, long singles, long least, long most, ImmutableSortedMap<Sort, Share> shares) {

  /**
   * Drops the lists of values if together they are not {@linkplain Share#MAX_VALUES few}. Those of
   * ill-typed literals stay, since shapes admit them one by one.
   */
  public Usage {
    long listed = 0;
    for (Share share : shares.values()) {
      listed += share.values().size();
    }
    if (listed > Share.MAX_VALUES
        || (listed > 0 && shares.values().stream().anyMatch(share -> share.values().isEmpty()))) {
      SortedMap<Sort, Share> kept = new TreeMap<>(shares);
      kept.replaceAll(
          (sort, share) -> sort.form() == Sort.Form.ILL_TYPED ? share : share.unlisted());
      shares = ImmutableSortedMap.copyOfSorted(kept);
    }
  }

  /** Combines the usages, at least one, of sets of resources that have no member in common. */
  public static Usage sum(List<Usage> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    long holders = 0;
    long singles = 0;
    long least = Long.MAX_VALUE;
    long most = 0;
    Map<Sort, Share> shares = new HashMap<>();
    for (Usage part : parts) {
      holders += part.holders;
      singles += part.singles;
      least = Math.min(least, part.least);
      most = Math.max(most, part.most);
      part.shares.forEach(
          (sort, share) -> shares.merge(sort, share, (a, b) -> a.plus(b, sort.datatype())));
    }
    return new Usage(holders, singles, least, most, sorted(shares));
  }

  /** A large class links to 100,000 sorts, which lie all over the heap. Numbers sort quicker. */
  private static ImmutableSortedMap<Sort, Share> sorted(Map<Sort, Share> shares) {
    List<Map.Entry<Sort, Share>> entries = List.copyOf(shares.entrySet());
    long[] byCohort = new long[entries.size()];
    Arrays.setAll(byCohort, i -> Pairs.of(entries.get(i).getKey().cohort(), i));
    Arrays.sort(byCohort);
    ImmutableSortedMap.Builder<Sort, Share> sorted = ImmutableSortedMap.naturalOrder();
    for (long pair : byCohort) {
      sorted.put(entries.get(Pairs.second(pair)));
    }
    return sorted.buildOrThrow();
  }

  public long triples() {
    return shares.values().stream().mapToLong(Share::triples).sum();
  }

  /** Returns the sum of one figure over the shares of some distinct sorts. */
  public long total(Collection<Sort> sorts, ToLongFunction<Share> figure) {
    Stream<Share> some =
        sorts.size() == shares.size() ? shares.values().stream() : sorts.stream().map(shares::get);
    return some.mapToLong(figure).sum();
  }

  /** Returns the triples of each value, by its N-Triples text; nothing unless all are listed. */
  public SortedMap<String, Long> values() {
    SortedMap<String, Long> values = new TreeMap<>();
    if (shares.values().stream().noneMatch(share -> share.values().isEmpty())) {
      shares.values().forEach(share -> values.putAll(share.values()));
    }
    return values;
  }

  Usage withoutValues(Interner<Usage> alike) {
    SortedMap<Sort, Share> bare = Maps.transformValues(shares, Share::withoutValues);
    return alike.intern(
        new Usage(holders, singles, least, most, ImmutableSortedMap.copyOfSorted(bare)));
  }
}
