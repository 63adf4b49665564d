package io.github.rdfsummarizer.rdf4j.diff.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The figures of some resources in one release. It adds up over resources. */
final class Stock {
  private static final Holding NONE = new Holding();

  /** The key of the members' own patterns, stems and all. They are compared, but never shown. */
  private static final String SECRET = "?";

  private final Map<String, Holding> holdings = new HashMap<>();
  private final ListMultimap<String, PatternCounts> patterns = ArrayListMultimap.create();

  /**
   * What a sum has yet to add to its holdings. Most properties of most classes are not compared.
   */
  private final ListMultimap<String, Holding> pending = ArrayListMultimap.create();

  private long size;

  Stock() {}

  Stock(long size, Map<String, Holding> holdings, Map<String, PatternCounts> patterns) {
    patterns.forEach(this.patterns::put);
    this.size = size;
    this.holdings.putAll(holdings);
  }

  static Stock sum(List<Stock> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Stock sum = new Stock();
    for (Stock part : parts) {
      Interrupts.check();
      sum.size += part.size;
      sum.patterns.putAll(part.patterns);
      part.holdings.forEach(sum.pending::put);
    }
    sum.pending.keySet().forEach(property -> sum.holdings.put(property, new Holding()));
    return sum;
  }

  /** Adds the figures of other resources, under other names for their terms. */
  void add(Stock other, UnaryOperator<String> names) {
    Interrupts.check();
    size += other.size;
    other.patterns.forEach((key, counts) -> patterns.put(names.apply(key), counts));
    other.holdings.forEach(
        (property, holding) ->
            holdings
                .computeIfAbsent(names.apply(property), absent -> new Holding())
                .add(holding, names));
  }

  long size() {
    return size;
  }

  Set<String> properties() {
    return holdings.keySet();
  }

  synchronized Holding holding(String property) {
    Holding holding = holdings.getOrDefault(property, NONE);
    if (!pending.isEmpty()) {
      pending.removeAll(property).forEach(holding::add);
    }
    return holding;
  }

  /** Returns the patterns that may be shown, under a key of {@link Cohort#patterns}. */
  Map<IriPattern, Long> patterns(String key) {
    Map<IriPattern, Long> shown = new LinkedHashMap<>();
    if (patterns.containsKey(key)) {
      PatternCounts.shown(patterns.get(key).stream())
          .forEach((text, count) -> shown.put(pattern(text), count));
    }
    return shown;
  }

  void addSecret(PatternCounts counts) {
    patterns.put(SECRET, counts);
  }

  /** Returns the narrowest patterns that are known, which must not be shown. */
  Map<IriPattern, Long> narrowestPatterns(String key) {
    return patterns(narrowest(key));
  }

  private String narrowest(String key) {
    return key.equals(Cohort.MEMBERS) && patterns.containsKey(SECRET) ? SECRET : key;
  }

  /** Counts the IRIs that some patterns cover, however few they are. */
  long count(String key, Set<IriPattern> some) {
    return patterns.get(narrowest(key)).stream()
        .flatMap(each -> each.counts().entrySet().stream())
        .filter(each -> some.stream().anyMatch(wide -> wide.covers(pattern(each.getKey()))))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  private static IriPattern pattern(String text) {
    return new IriPattern(
        PatternCounts.stemOf(text), IriPattern.Rest.valueOf(PatternCounts.restOf(text)));
  }

  boolean agreesWith(Stock other) {
    return size == other.size
        && properties().equals(other.properties())
        && properties().stream().allMatch(each -> holding(each).agreesWith(other.holding(each)))
        && Sets.union(patterns.keySet(), other.patterns.keySet()).stream()
            .allMatch(key -> key.equals(SECRET) || patterns(key).equals(other.patterns(key)));
  }
}
