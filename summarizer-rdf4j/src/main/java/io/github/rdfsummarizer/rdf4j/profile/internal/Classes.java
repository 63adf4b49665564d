package io.github.rdfsummarizer.rdf4j.profile.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.collect.ImmutableSortedSet.toImmutableSortedSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.summary.ClassHierarchy;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * The named classes of a graph, by their IRIs, with their cohorts. The hierarchy is that of the
 * summary, which keeps every schema triple. Thread-safe.
 */
final class Classes {
  private final StandardCountedGraph<Value> graph;
  private final ClassHierarchy hierarchy;
  private final ImmutableList<Cohort> cohorts;
  private final ImmutableListMultimap<String, Integer> ofType;
  private final ImmutableListMultimap<Integer, Cohort> ofNode;
  private final ImmutableSet<String> typeProperties;
  private final BitSet typed = new BitSet();
  private final Map<Integer, List<String>> mostSpecific = new ConcurrentHashMap<>();
  private final Supplier<ClassOrder> order = Suppliers.memoize(this::newOrder);
  private final Supplier<Int2LongMap> sizes = Suppliers.memoize(this::countInstances);

  Classes(StandardCountedGraph<Value> graph, ImmutableList<Cohort> cohorts) {
    this.graph = graph;
    hierarchy = new ClassHierarchy(graph);
    this.cohorts = cohorts;
    ImmutableListMultimap.Builder<String, Integer> index = ImmutableListMultimap.builder();
    for (int i = 0; i < cohorts.size(); i++) {
      for (String type : cohorts.get(i).key().classes()) {
        index.put(type, i);
        typed.set(i);
      }
    }
    ofType = index.build();
    ofNode = Multimaps.index(cohorts, cohort -> cohort.key().node());
    typeProperties =
        Stream.concat(Stream.of(Vocabulary.RDF + "type"), graph.options().typeProperty().stream())
            .collect(toImmutableSet());
  }

  ImmutableList<Cohort> cohorts() {
    return cohorts;
  }

  /** Returns whether the values of a sort are instances of some class. */
  boolean isTyped(Sort sort) {
    return !sort.isLiteral() && typed.get(sort.cohort());
  }

  /** Returns {@code rdf:type}, and then the other type property if there is one. */
  ImmutableSet<String> typeProperties() {
    return typeProperties;
  }

  Optional<String> otherTypeProperty() {
    return typeProperties.stream().skip(1).findFirst();
  }

  /** Returns a class, a property or a datatype as a term, even if it is malformed. */
  IRI iri(String iri) {
    return (IRI) graph.terms().iri(iri);
  }

  /** Returns the classes that have instances, sorted. */
  ImmutableList<String> all() {
    return ImmutableList.sortedCopyOf(order().types());
  }

  ClassOrder order() {
    return order.get();
  }

  private ClassOrder newOrder() {
    Map<Integer, List<String>> cycles = new TreeMap<>();
    for (String type : named(hierarchy.above(ids(ofType.keySet())))) {
      cycles.computeIfAbsent(cycleOf(type), absent -> new ArrayList<>()).add(type);
    }
    return new ClassOrder(
        cycles.values(),
        this::parentsOfCycle,
        IntStream.range(0, cohorts.size()).mapToObj(this::mostSpecific).toList());
  }

  /** Numbers the cycles from the top down. A class outside the hierarchy gets a negative number. */
  private int cycleOf(String type) {
    int id = graph.idOf(iri(type));
    int component = hierarchy.condensed().componentOf(id);
    return component < 0 ? ~id : component;
  }

  private List<String> parentsOfCycle(List<String> cycle) {
    Set<String> above = new HashSet<>();
    ids(cycle).forEach(id -> above.addAll(named(hierarchy.nearestNamedAbove(id))));
    cycle.forEach(above::remove);
    return lowest(above);
  }

  /** Returns a class and all below it. */
  ImmutableSortedSet<String> below(String type) {
    return named(hierarchy.below(ids(List.of(type))));
  }

  /** Returns whether some instance of a class has a type below it that is no IRI. */
  boolean hasUnnamedBelow(String type) {
    Edges edges = graph.incoming();
    return hierarchy
        .below(ids(List.of(type)))
        .intStream()
        .filter(id -> graph.kind(id) != TermKind.IRI)
        .anyMatch(
            id ->
                IntStream.range(0, edges.moveTo(id))
                    .map(edges::property)
                    .anyMatch(graph::isTypeProperty));
  }

  /** Returns the nearest named classes above one. */
  List<String> parents(String type) {
    int start = graph.idOf(iri(type));
    return start < 0 ? List.of() : lowest(named(hierarchy.nearestNamedAbove(start)));
  }

  /** Returns classes above one, few but enough to reach all others from, even out of a cycle. */
  Collection<String> stepsUp(String type) {
    List<String> parents = parents(type);
    boolean inCycle = parents.stream().anyMatch(parent -> cycleOf(parent) == cycleOf(type));
    return inCycle ? named(hierarchy.nearestNamedAbove(graph.idOf(iri(type)))) : parents;
  }

  /** Returns the types of a cohort that are above none of its others. */
  List<String> mostSpecific(int cohort) {
    return mostSpecific.computeIfAbsent(
        cohort, absent -> lowest(cohorts.get(cohort).key().classes()));
  }

  private List<String> lowest(Collection<String> types) {
    return named(hierarchy.mostSpecific(ids(types))).asList();
  }

  /** Returns the cohorts of all instances of a class. */
  List<Cohort> cohortsOf(String type) {
    int place = order().placeOf(type);
    return place < 0 ? List.of() : order().cohortsOf(place).mapToObj(cohorts::get).toList();
  }

  /** Returns the summary nodes that have untyped members. */
  Set<Integer> nodes() {
    return Sets.difference(ofNode.keySet(), Set.of(Cohort.NO_NODE));
  }

  List<Cohort> cohortsOfNode(int node) {
    return ofNode.get(node);
  }

  long instances(String type) {
    return sizes.get().get(order().placeOf(type));
  }

  private Int2LongMap countInstances() {
    Int2LongMap ofCohorts = new Int2LongOpenHashMap();
    cohorts.forEach(cohort -> ofCohorts.put(ofCohorts.size(), cohort.size()));
    return order().totals(ofCohorts);
  }

  long directInstances(String type) {
    return ofType.get(type).stream().mapToLong(cohort -> cohorts.get(cohort).size()).sum();
  }

  Extent extent(List<Cohort> some) {
    return new Extent(some, typeProperties);
  }

  private IntList ids(Collection<String> types) {
    return IntArrayList.toList(
        types.stream().mapToInt(type -> graph.idOf(iri(type))).filter(id -> id >= 0));
  }

  private ImmutableSortedSet<String> named(IntCollection ids) {
    return ids.intStream()
        .filter(id -> graph.kind(id) == TermKind.IRI)
        .mapToObj(id -> graph.term(id).stringValue())
        .collect(toImmutableSortedSet(Comparator.naturalOrder()));
  }
}
