package io.github.rdfsummarizer.rdf4j.internal.statistics;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Table;
import io.github.rdfsummarizer.core.graph.internal.Rows;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.TripleSorter;
import io.github.rdfsummarizer.core.quotient.CountedGraph;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.Labels;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.ProfileFigures;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Value;

/**
 * Computes the exact {@link Statistics} of a summary from the graph that it summarizes, which may
 * be a virtual saturation. It goes over the triples subject by subject, and then object by object,
 * so it needs no set of what it has seen.
 */
public final class StatisticsCounter {
  private final StandardGraph<Value> source;
  private final StandardCountedGraph<Value> summary;
  private final TermSorts sorts;
  private final Rows byObject;
  private final AttributeCounter attributes;
  private final UsageCounter outgoing;
  private final UsageCounter incoming;
  private final PatternCounter patterns;
  private final DistinctCounter distinct = new DistinctCounter();
  private final Int2ObjectMap<String> iris = new Int2ObjectOpenHashMap<>();

  private StatisticsCounter(
      GraphMembers members, StandardCountedGraph<Value> summary, TermSorts sorts, Rows byObject) {
    this.summary = summary;
    this.sorts = sorts;
    this.byObject = byObject;
    source = StandardGraph.cast(members.source());
    attributes = new AttributeCounter(members, summary, sorts);
    outgoing = new UsageCounter(sorts, /* listsValues= */ true);
    incoming = new UsageCounter(sorts, /* listsValues= */ false);
    patterns = new PatternCounter(source, sorts, summary);
  }

  public static Statistics count(GraphMembers members, CountedGraph<Value> summary) {
    StandardGraph<Value> source = StandardGraph.cast(members.source());
    AtomicReference<TermSorts> sorts = new AtomicReference<>();
    AtomicReference<Rows> byObject = new AtomicReference<>();
    source.sideBySide(
        List.of(
            () ->
                byObject.set(
                    TripleSorter.transpose(
                        new RowsWithoutTypes(source), source.terms().workspace())),
            () -> sorts.set(new TermSorts(members))));
    return new StatisticsCounter(
            members,
            StandardCountedGraph.cast(summary),
            requireNonNull(sorts.get()),
            requireNonNull(byObject.get()))
        .count();
  }

  /** Counts the cohorts with only their outgoing triples, less the values, which takes one pass. */
  public static List<Cohort> outgoingCohorts(StandardGraph<Value> source, TermSorts sorts) {
    UsageCounter counter = new UsageCounter(sorts, /* listsValues= */ false);
    EdgeRuns.forEach(source.rows(), sorts::isResource, counter::add);
    List<ImmutableSortedMap<String, Usage>> usages =
        counter.finish(id -> source.term(id).stringValue(), source.terms());
    long[] sizes = sorts.cohortSizes();
    return IntStream.range(0, sizes.length)
        .mapToObj(
            i ->
                new Cohort(
                    sorts.keys().get(i),
                    sizes[i],
                    usages.get(i),
                    ImmutableSortedMap.of(),
                    ImmutableSortedMap.of()))
        .toList();
  }

  private Statistics count() {
    source.sideBySide(
        List.of(
            () -> patterns.count(byObject), // The longest goes first.
            this::countOutgoing,
            this::countAttributes,
            this::countIncoming));
    ImmutableList<Cohort> cohorts = cohorts();
    Labels labels = new Labels(source);
    return new Statistics(
        attributes.attributes(),
        attributes.literalMembers(),
        attributes.literalTriples(),
        labels.ofOpaqueSchemaNodes(summary),
        distinct.finish(this::iri),
        new ProfileFigures(
            cohorts,
            labels.describe(cohorts),
            /* hasValues= */ true,
            ProfileFigures.Detail.PATTERNS));
  }

  private void countOutgoing() {
    EdgeRuns.forEach(
        source.rows(),
        sorts::isResource,
        (subject, edges, from, to) -> {
          outgoing.add(subject, edges, from, to);
          distinct.addSubject(subject, edges, from, to);
        });
    EdgeRuns.forEach(byObject, sorts::isOrdered, new RangeCounter(source.terms(), sorts, outgoing));
  }

  private void countAttributes() {
    EdgeRuns.forEach(new RowsWithoutTypes(source), sorts::isResource, attributes::addSubject);
    EdgeRuns.forEach(byObject, attributes::isValue, attributes::addObject);
  }

  private void countIncoming() {
    EdgeRuns.forEach(
        byObject,
        object -> true,
        (object, edges, from, to) -> {
          distinct.addObject(object, edges.property(from));
          if (sorts.isResource(object)) {
            incoming.add(object, edges, from, to);
          }
        });
  }

  private ImmutableList<Cohort> cohorts() {
    List<ImmutableSortedMap<String, Usage>> out = outgoing.finish(this::iri, source.terms());
    List<ImmutableSortedMap<String, Usage>> in = incoming.finish(this::iri, source.terms());
    Table<Integer, String, PatternCounts> ofIris = patterns.finish(this::iri);
    long[] sizes = sorts.cohortSizes();
    return IntStream.range(0, sizes.length)
        .mapToObj(
            i ->
                new Cohort(
                    sorts.keys().get(i),
                    sizes[i],
                    out.get(i),
                    in.get(i),
                    ImmutableSortedMap.copyOf(ofIris.row(i))))
        .collect(toImmutableList());
  }

  private String iri(int id) {
    return iris.computeIfAbsent(id, (int absent) -> source.term(id).stringValue());
  }
}
