package io.github.rdfsummarizer.rdf4j.internal.statistics;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.terms.Magnitude;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The range and the values of a {@link Share} while they are counted. */
public final class ValueTally {
  /** Each value and then its triples. One more than can be listed is enough to tell. */
  private final LongArrayList pairs = new LongArrayList();

  private @Nullable Magnitude min;
  private @Nullable Magnitude max;

  /** Notes some of the triples that lead to a value, which is known by any number. */
  public void addValue(long value, long triples) {
    if (!areFew()) {
      return;
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.getLong(i) == value) {
        pairs.set(i + 1, pairs.getLong(i + 1) + triples);
        return;
      }
    }
    pairs.add(value);
    pairs.add(triples);
  }

  public void addMagnitude(Magnitude magnitude) {
    min = min == null ? magnitude : Comparators.min(min, magnitude);
    max = max == null ? magnitude : Comparators.max(max, magnitude);
  }

  private boolean areFew() {
    return pairs.size() <= 2 * Share.MAX_VALUES;
  }

  /** Returns each value and then its triples, as far as another tally needs them to add this. */
  public long[] pairs() {
    return pairs.toLongArray();
  }

  public Share.@Nullable Range range() {
    return min == null || max == null ? null : new Share.Range(min.text(), max.text());
  }

  /** Returns the values whose texts {@link #toShare} will ask for. */
  public LongStream listed() {
    return IntStream.range(0, areFew() ? pairs.size() / 2 : 0).mapToLong(i -> pairs.getLong(2 * i));
  }

  /** Takes the text of each value as it is {@linkplain Share#listed listed}. */
  public Share toShare(long triples, long holders, LongFunction<String> texts) {
    if (pairs.isEmpty() && min == null) {
      return Share.of(triples, holders);
    }
    SortedMap<String, Long> listed = new TreeMap<>();
    for (int i = 0; areFew() && i < pairs.size(); i += 2) {
      listed.put(texts.apply(pairs.getLong(i)), pairs.getLong(i + 1));
    }
    return new Share(
        triples,
        holders,
        range(),
        listed.containsKey("") ? ImmutableSortedMap.of() : ImmutableSortedMap.copyOfSorted(listed));
  }
}
