package io.github.rdfsummarizer.rdf4j.diff.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.diff.internal.ValueKind.Category;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.ProfileFigures;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.jspecify.annotations.Nullable;

/** One of the two summaries, as the figures that a consumer depends on. */
final class Release {
  private static final ImmutableSet<String> NO_DATATYPES =
      ImmutableSet.of(Statistics.IRI_VALUES, Statistics.BLANK_VALUES, Statistics.QUOTED_VALUES);

  private final Content content;
  private final StandardCountedGraph<Value> graph;
  private final Set<String> omitted;
  private final List<Part> parts = new ArrayList<>();
  private final Multiset<Axiom> axioms = HashMultiset.create();
  private long triples;

  /** How much both summaries tell. Each level has all of those before it. */
  enum Detail {
    /** The instances of each class, and the triples of each property. */
    TOTALS,
    /** The triples of each property in each class. */
    CLASSES,
    /** The profile, as releases before IRI patterns saved it. */
    PROFILE,
    /** All of the profile. */
    PATTERNS;

    boolean hasProfile() {
      return compareTo(PROFILE) >= 0;
    }

    static Detail of(Content content) {
      ProfileFigures profile = content.statistics() == null ? null : content.statistics().profile();
      if (profile != null) {
        return profile.detail() == ProfileFigures.Detail.PATTERNS ? PATTERNS : PROFILE;
      }
      return content.nodeIds().allMatch(node -> hasLikeMembers(content.graph(), node))
          ? CLASSES
          : TOTALS;
    }
  }

  /**
   * Resources with the same classes.
   *
   * @param node their summary node, if they have no class
   */
  record Part(Set<String> classes, int node, Stock stock) {}

  /** A schema triple. An end that is no IRI is empty. */
  record Axiom(String subject, String property, String object) {
    Axiom renamed(UnaryOperator<String> names) {
      return new Axiom(names.apply(subject), property, names.apply(object));
    }

    /** Returns a walk from the subjects of some triples to their named objects. */
    static Traverser<String> upwards(Stream<Axiom> axioms) {
      SetMultimap<String, String> parents = HashMultimap.create();
      axioms
          .filter(each -> !each.object.isEmpty())
          .forEach(each -> parents.put(each.subject, each.object));
      return Traverser.forGraph(parents::get);
    }
  }

  /**
   * Takes the figures from a summary.
   *
   * @param datatypes whether to take those from the statistics, in want of a profile
   * @param omitted the properties to leave out
   */
  Release(Content content, Detail detail, boolean datatypes, Set<String> omitted) {
    this.content = content;
    this.graph = content.graph();
    this.omitted = omitted;
    Adjacency edges = graph.edges();
    for (int edge = 0; edge < content.edgeCount(); edge++) {
      int property = edges.property(edge);
      if (!omitted.contains(iri(property))) {
        triples += graph.count(edge);
        if (!graph.isDataProperty(property) && !graph.isTypeProperty(property)) {
          axioms.add(new Axiom(iri(edges.node(edge)), iri(property), iri(edges.neighbour(edge))));
        }
      }
    }
    if (detail.hasProfile()) {
      List<Cohort> cohorts =
          requireNonNull(requireNonNull(content.statistics()).profile()).cohorts();
      cohorts.forEach(cohort -> addCohort(cohort, cohorts, detail));
    } else {
      IntStream.range(0, graph.termCount()).forEach(node -> addNode(node, detail, datatypes));
    }
  }

  private void addCohort(Cohort cohort, List<Cohort> cohorts, Detail detail) {
    Map<String, Holding> holdings = new HashMap<>();
    cohort
        .outgoing()
        .forEach(
            (property, usage) -> {
              if (isCompared(idOf(property))) {
                holdings.put(property, Holding.of(usage, cohorts));
              }
            });
    Map<String, PatternCounts> patterns = new HashMap<>();
    if (detail == Detail.PATTERNS) {
      patterns.putAll(Maps.filterKeys(cohort.patterns(), holdings::containsKey));
      // An untyped cohort may mix resources with IRIs that are only linked to.
      if (cohort.key().isTyped()
          || holdings.values().stream().mapToLong(Holding::holders).sum() >= cohort.size()) {
        patterns.putAll(Maps.filterKeys(cohort.patterns(), Cohort.MEMBERS::equals));
      }
    }
    addPart(cohort.key().classes(), cohort.key().node(), cohort.size(), holdings, patterns);
  }

  private void addNode(int node, Detail detail, boolean datatypes) {
    Map<Integer, Long> triplesOf = new HashMap<>();
    Edges edges = graph.outgoing();
    for (int i = 0, degree = edges.moveTo(node); i < degree; i++) {
      if (isCompared(edges.property(i))) {
        long count = graph.count(node, edges.property(i), edges.neighbour(i));
        triplesOf.merge(edges.property(i), count, Long::sum);
      }
    }
    Map<Integer, Statistics.Attribute> attributes =
        datatypes
            ? Maps.uniqueIndex(
                requireNonNull(content.statistics()).attributes().get(node),
                Statistics.Attribute::property)
            : Map.of();
    Map<String, Holding> holdings = new HashMap<>();
    triplesOf.forEach(
        (property, count) -> {
          boolean known = datatypes && graph.size(node) > 0;
          Map<ValueKind, Long> kinds = known ? kinds(attributes.get(property), count) : Map.of();
          holdings.put(iri(property), Holding.ofTriples(count, kinds));
        });
    Map<String, Long> types = types(graph, node);
    if (detail == Detail.TOTALS) {
      types.forEach((type, count) -> addPart(Set.of(type), node, count, Map.of(), Map.of()));
    }
    Set<String> classes = detail == Detail.TOTALS ? Set.of() : types.keySet();
    addPart(classes, node, Math.max(1, graph.size(node)), holdings, Map.of());
  }

  private static Map<ValueKind, Long> kinds(
      Statistics.@Nullable Attribute attribute, long triples) {
    Map<ValueKind, Long> kinds = new HashMap<>();
    if (attribute != null) {
      Maps.filterKeys(attribute.datatypes(), datatype -> !NO_DATATYPES.contains(datatype))
          .forEach((datatype, count) -> kinds.put(ValueKind.of(Category.LITERAL, datatype), count));
    }
    long resources = triples - kinds.values().stream().mapToLong(Long::longValue).sum();
    if (resources > 0) {
      kinds.put(ValueKind.of(Category.RESOURCE, ""), resources);
    }
    return kinds;
  }

  private void addPart(
      Set<String> classes,
      int node,
      long size,
      Map<String, Holding> holdings,
      Map<String, PatternCounts> patterns) {
    // An untyped resource counts only if something is said about it.
    long described = holdings.values().stream().mapToLong(Holding::holders).sum();
    Stock stock =
        new Stock(classes.isEmpty() ? Math.min(size, described) : size, holdings, patterns);
    if (stock.size() > 0) {
      parts.add(new Part(classes, node, stock));
    }
  }

  /** Types are compared as classes, and schema triples one by one. */
  private boolean isCompared(int property) {
    return graph.isDataProperty(property) && !omitted.contains(iri(property));
  }

  /** Returns how many members of a node have each named class. */
  static Map<String, Long> types(StandardCountedGraph<Value> graph, int node) {
    Map<String, Long> types = new HashMap<>();
    Edges edges = graph.outgoing();
    for (int i = 0, degree = edges.moveTo(node); i < degree; i++) {
      if (graph.isTypeProperty(edges.property(i))
          && graph.kind(edges.neighbour(i)) == TermKind.IRI) {
        long count = graph.count(node, edges.property(i), edges.neighbour(i));
        types.merge(graph.term(edges.neighbour(i)).stringValue(), count, Math::max);
      }
    }
    return types;
  }

  /** Returns whether all members of a node have the same named classes. */
  static boolean hasLikeMembers(StandardCountedGraph<Value> graph, int node) {
    return types(graph, node).values().stream().allMatch(count -> count == graph.size(node));
  }

  private String iri(int id) {
    return graph.kind(id) == TermKind.IRI ? graph.term(id).stringValue() : "";
  }

  /** Returns a class, a property or a datatype as a term, even if it is malformed. */
  IRI term(String iri) {
    return (IRI) graph.terms().iri(iri);
  }

  private int idOf(String iri) {
    return graph.idOf(term(iri));
  }

  boolean mentions(String iri) {
    return !iri.isEmpty() && idOf(iri) >= 0;
  }

  /** Returns whether anything may have a property, so that it tells nothing of what has it. */
  boolean isGeneric(String property) {
    return property.equals(OWL.SAMEAS.stringValue())
        || graph.options().genericProperties().contains(property);
  }

  Content content() {
    return content;
  }

  List<Part> parts() {
    return parts;
  }

  Multiset<Axiom> axioms() {
    return axioms;
  }

  long triples() {
    return triples;
  }

  /** Returns the classes that some resource has as its type. */
  Set<String> classes() {
    return parts.stream().flatMap(part -> part.classes().stream()).collect(toSet());
  }

  Set<String> properties() {
    return parts.stream().flatMap(part -> part.stock().properties().stream()).collect(toSet());
  }
}
