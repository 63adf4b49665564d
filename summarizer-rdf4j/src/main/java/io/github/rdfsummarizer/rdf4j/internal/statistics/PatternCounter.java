package io.github.rdfsummarizer.rdf4j.internal.statistics;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.Rows;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.rdf4j.model.Value;

/** Counts the {@link Cohort#patterns} of a graph, reading each IRI once. */
final class PatternCounter {
  private static final int NO_PROPERTY = -1;
  private static final int NO_PATTERN = -1;

  private final StandardGraph<Value> graph;
  private final TermSorts sorts;
  private final Set<String> vocabulary;
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> patterns = new ArrayList<>();
  private final LongList nodesOfPattern = new LongArrayList();

  /** For a cohort and a property, the count of each narrowest pattern. */
  private final Long2ObjectMap<Int2LongOpenHashMap> tallies = new Long2ObjectOpenHashMap<>();

  private int last = NO_PATTERN;

  PatternCounter(StandardGraph<Value> graph, TermSorts sorts, Graph<Value> summary) {
    this.graph = graph;
    this.sorts = sorts;
    vocabulary = Stems.ofVocabulary(summary);
  }

  void count(Rows byObject) {
    Edges incoming = byObject.cursor();
    for (int term = 0; term < graph.termCount(); term++) {
      Interrupts.checkAt(term);
      boolean isIri = sorts.isResource(term) && sorts.of(term).form() == Sort.Form.IRI;
      int number = isIri ? numberOf(graph.terms().text(term)) : NO_PATTERN;
      if (number == NO_PATTERN) {
        continue;
      }
      nodesOfPattern.set(number, nodesOfPattern.getLong(number) + 1);
      tally(sorts.cohortOf(term), NO_PROPERTY, number);
      boolean typed = sorts.keys().get(sorts.cohortOf(term)).isTyped();
      for (int i = 0, degree = typed ? 0 : incoming.moveTo(term); i < degree; i++) {
        tally(sorts.cohortOf(incoming.neighbour(i)), incoming.property(i), number);
      }
    }
  }

  /** Terms are numbered as they were read, so most IRIs have the pattern of the one before. */
  private int numberOf(String text) {
    if (last != NO_PATTERN && Stems.isPlainly(text, patterns.get(last))) {
      return last;
    }
    String pattern = Stems.narrowest(text, vocabulary);
    last =
        pattern == null
            ? NO_PATTERN
            : numbers.computeIfAbsent(pattern, (Object absent) -> add(pattern));
    return last;
  }

  private int add(String pattern) {
    patterns.add(pattern);
    nodesOfPattern.add(0);
    return patterns.size() - 1;
  }

  private void tally(int cohort, int property, int pattern) {
    tallies
        .computeIfAbsent(Pairs.of(cohort, property), (long key) -> new Int2LongOpenHashMap(2))
        .addTo(pattern, 1);
  }

  /** Returns a row for each cohort. */
  Table<Integer, String, PatternCounts> finish(IntFunction<String> iris) {
    Object2LongOpenHashMap<String> nodes = new Object2LongOpenHashMap<>();
    for (int i = 0; i < patterns.size(); i++) {
      Interrupts.checkAt(i);
      long count = nodesOfPattern.getLong(i);
      Stems.withParents(PatternCounts.stemOf(patterns.get(i)))
          .forEach(stem -> nodes.addTo(stem, count));
    }
    Set<String> shown =
        Stems.shown(nodes, vocabulary, texts -> Set.copyOf(Sets.filter(texts, this::isSecret)));
    List<Optional<String>> widened =
        patterns.stream().map(each -> Stems.widened(each, shown)).toList();
    Table<Integer, String, PatternCounts> table = HashBasedTable.create();
    Map<Map<String, Long>, PatternCounts> known = new HashMap<>();
    tallies.forEach(
        (key, tally) -> {
          Map<String, Long> counts = new HashMap<>();
          tally.forEach(
              (number, count) ->
                  widened.get(number).ifPresent(wide -> counts.merge(wide, count, Long::sum)));
          String property =
              Pairs.second(key) == NO_PROPERTY ? Cohort.MEMBERS : iris.apply(Pairs.second(key));
          table.put(Pairs.first(key), property, known.computeIfAbsent(counts, PatternCounts::of));
        });
    return table;
  }

  private boolean isSecret(String text) {
    int id = graph.idOf(graph.terms().syntax().parse(text));
    return id >= 0
        && graph.isDataNode(id)
        && Stems.isSecret(sorts.keys().get(sorts.cohortOf(id)).types());
  }
}
