package io.github.rdfsummarizer.rdf4j.internal.summary;

import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.rdf4j.internal.terms.Magnitude;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The triples of a {@link Usage} whose other ends are of one {@link Sort}. Only outgoing triples
 * have a range and values.
 *
 * @param holders how many resources have such a triple
 * @param range for numbers and dates
 * @param values the triples of each IRI or literal, by its N-Triples text; empty if there are more
 *     than {@link #MAX_VALUES}, or one has more than {@link #MAX_LENGTH} characters
 */
public record Share(
    long triples, long holders, @Nullable Range range, ImmutableSortedMap<String, Long> values) {
  public static final int MAX_VALUES = 20;
  public static final int MAX_LENGTH = 200;

  /** By far the most frequent where there are many classes. */
  private static final Share ONE = new Share(1, 1, null, ImmutableSortedMap.of());

  /** The lexical forms of the least and the greatest literal, by their {@link Magnitude}. */
  public record Range(String min, String max) {
    public Range span(Range other, String datatype) {
      Comparator<String> order = Magnitude.order(datatype);
      return new Range(
          order.compare(min, other.min) <= 0 ? min : other.min,
          order.compare(max, other.max) >= 0 ? max : other.max);
    }
  }

  /** Returns a share without a range or values. */
  public static Share of(long triples, long holders) {
    return triples == 1 && holders == 1
        ? ONE
        : new Share(triples, holders, null, ImmutableSortedMap.of());
  }

  Share withoutValues() {
    return of(triples, holders);
  }

  /** Returns the text of a value, or the empty one if it is too long for a list. */
  public static String listed(String text) {
    return text.length() <= MAX_LENGTH ? text : "";
  }

  Share unlisted() {
    return new Share(triples, holders, range, ImmutableSortedMap.of());
  }

  Share plus(Share other, String datatype) {
    ImmutableSortedMap<String, Long> listed = ImmutableSortedMap.of();
    if (!values.isEmpty() && !other.values.isEmpty()) {
      SortedMap<String, Long> union = new TreeMap<>(values);
      other.values.forEach((value, count) -> union.merge(value, count, Long::sum));
      listed = union.size() > MAX_VALUES ? listed : ImmutableSortedMap.copyOfSorted(union);
    }
    Range span = range == null ? other.range : range;
    return new Share(
        triples + other.triples,
        holders + other.holders,
        span == null || other.range == null ? span : span.span(other.range, datatype),
        listed);
  }
}
