package io.github.rdfsummarizer.rdf4j.internal.summary;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.quotient.CountedGraph;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * All that a summary holds. Each engine and the reader make one, and each writer takes one.
 *
 * @param sources for each node id of the graph, where its members occur, sorted
 * @param statistics those that were asked for beforehand, or saved
 * @param counter counts the statistics, once, while the graph is at hand
 * @param namespaces null until they are asked of the members
 * @param basis that of a typed summary, or of one that was made from such a summary
 * @param samples whether outputs may quote the data
 */
public record Content(
    StandardCountedGraph<Value> graph,
    Derivation derivation,
    @Nullable Members members,
    @Nullable ImmutableSetMultimap<Integer, String> sources,
    @Nullable Statistics statistics,
    @Nullable Supplier<Statistics> counter,
    @Nullable DataNamespaces namespaces,
    @Nullable BasisSource basis,
    boolean samples) {

  /** Returns content without any of the optional parts. */
  public static Content of(CountedGraph<Value> graph, Derivation derivation) {
    return new Content(
        StandardCountedGraph.cast(graph), derivation, null, null, null, null, null, null, false);
  }

  public Content withMembers(@Nullable Members other) {
    return new Content(
        graph, derivation, other, sources, statistics, null, namespaces, basis, samples);
  }

  /** Takes members whose graph is at hand, and the way to count its statistics. */
  public Content withGraph(Members other, Supplier<Statistics> count) {
    return new Content(
        graph,
        derivation,
        other,
        sources,
        statistics,
        Suppliers.memoize(count::get),
        namespaces,
        basis,
        samples);
  }

  /** Returns this content with statistics, if it has them or can count them. */
  public Content counted() {
    return statistics == null && counter != null ? withStatistics(counter.get()) : this;
  }

  /** Runs passes that do not depend on each other, on the threads of the graph if it is at hand. */
  public void sideBySide(List<Runnable> passes) {
    if (members instanceof GraphMembers all) {
      StandardGraph.cast(all.source()).sideBySide(passes);
    } else {
      passes.forEach(Runnable::run);
    }
  }

  public Content withoutMembers() {
    return withNamespaces(dataNamespaces())
        .withMembers(null)
        .withBasis(
            basis instanceof SummaryBasis counted
                ? new SummaryBasis(counted.basis(), null, counted.sources())
                : null);
  }

  public Content withBasis(@Nullable BasisSource other) {
    return new Content(
        graph, derivation, members, sources, statistics, counter, namespaces, other, samples);
  }

  public Content withNamespaces(DataNamespaces other) {
    return new Content(
        graph, derivation, members, sources, statistics, counter, other, basis, samples);
  }

  /** Returns the namespaces of the data nodes, which may take a pass over the members. */
  public DataNamespaces dataNamespaces() {
    if (namespaces != null) {
      return namespaces;
    }
    return members == null ? DataNamespaces.UNKNOWN : DataNamespaces.of(this, members);
  }

  public Content withSamples(boolean other) {
    return new Content(
        graph, derivation, members, sources, statistics, counter, namespaces, basis, other);
  }

  public Content withSources(@Nullable ImmutableSetMultimap<Integer, String> other) {
    return new Content(
        graph, derivation, members, other, statistics, counter, namespaces, basis, samples);
  }

  public Content withStatistics(@Nullable Statistics other) {
    return new Content(
        graph, derivation, members, sources, other, counter, namespaces, basis, samples);
  }

  public Content withDerivation(Derivation other) {
    return new Content(
        graph, other, members, sources, statistics, counter, namespaces, basis, samples);
  }

  /** Returns whether edge counts, and their sums, are upper bounds. Sizes are always exact. */
  public boolean countsAreBounds() {
    return derivation.countsAreBounds();
  }

  /**
   * Returns the prefixes that an output may list: those of classes, properties and datatypes, and
   * those that many nodes are known to share. The rest may tell of a member, or of other datasets.
   */
  public ImmutableSortedMap<String, String> shownPrefixes() {
    TreeSet<String> iris = new TreeSet<>(namespaces == null ? Set.of() : namespaces.shared());
    IntStream.range(0, graph.termCount())
        .filter(id -> graph.isSchemaNode(id) && graph.kind(id) == TermKind.IRI)
        .forEach(id -> iris.add(graph.term(id).stringValue()));
    if (statistics != null) {
      statistics.attributes().values().forEach(each -> iris.addAll(each.datatypes().keySet()));
    }
    return ImmutableSortedMap.copyOf(
        Maps.filterValues(
            derivation.prefixes(),
            namespace -> Strings.nullToEmpty(iris.ceiling(namespace)).startsWith(namespace)));
  }

  /** Returns the report on the input as an output may show it. */
  public InputReport shownReport() {
    InputReport report = derivation.inputReport();
    return samples ? report : StandardReport.withoutPlaces(report);
  }

  /** Returns the ids of the data nodes, largest first. */
  public IntStream nodeIds() {
    return IntStream.range(0, graph.nodeCount())
        .map(index -> StandardCountedGraph.FIRST_NODE + index);
  }

  public int edgeCount() {
    return (int) graph.tripleCount();
  }

  public long tripleCount() {
    return IntStream.range(0, edgeCount()).mapToLong(graph::count).sum();
  }

  public Members requireMembers() {
    checkState(
        members != null, "this summary has no members: they were dropped, or not saved with it");
    return members;
  }

  /** Returns a node's members in N-Triples syntax, sorted so that output is reproducible. */
  public Iterable<String> memberTexts(int node) {
    return SortedTexts.of(
        Lists.transform(requireMembers().of(node), ValueSyntax.INSTANCE::format),
        SortedTexts.BATCH_BYTES);
  }
}
