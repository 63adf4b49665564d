package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import io.github.rdfsummarizer.rdf4j.internal.statistics.Stems;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the namespaces that a graph links to, and of whose IRIs it describes less than half. They
 * are the stems of the patterns that its profile shows, so they tell no more of any member.
 */
final class OutsideLinks {
  private OutsideLinks() {}

  /** Returns the properties that lead to each such namespace, sorted. */
  static SetMultimap<String, String> of(List<Cohort> cohorts) {
    ListMultimap<String, PatternCounts> ofProperty = ArrayListMultimap.create();
    Map<String, Long> describedLessOthers = new HashMap<>();
    for (Cohort cohort : cohorts) {
      cohort.patterns().forEach(ofProperty::put);
      long holders = cohort.outgoing().values().stream().mapToLong(Usage::holders).sum();
      long sign = holders >= cohort.size() ? 1 : -1;
      for (PatternCounts own : ofProperty.removeAll(Cohort.MEMBERS)) {
        own.counts()
            .forEach(
                (pattern, count) ->
                    Stems.withParents(PatternCounts.stemOf(pattern))
                        .forEach(stem -> describedLessOthers.merge(stem, sign * count, Long::sum)));
      }
    }
    SetMultimap<String, String> links = TreeMultimap.create();
    for (String property : ofProperty.keySet()) {
      PatternCounts.shown(ofProperty.get(property).stream()).keySet().stream()
          .map(PatternCounts::stemOf)
          .filter(stem -> stem.length() > PatternCounts.schemeEnd(stem))
          .filter(stem -> describedLessOthers.getOrDefault(stem, -1L) < 0)
          .forEach(stem -> links.put(stem, property));
    }
    return links;
  }
}
