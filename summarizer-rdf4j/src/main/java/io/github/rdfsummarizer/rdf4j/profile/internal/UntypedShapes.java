package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.UnionFind;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Shapes for untyped resources. A validator can find those only as the subjects of a property, so
 * each shape is for the summary nodes that share some properties which no typed resource has.
 */
final class UntypedShapes {
  private UntypedShapes() {}

  static List<NodeShape> of(
      Classes classes, ShapeOptions options, RuleFinder finder, GraphOptions graph) {
    Set<String> own = ownProperties(classes, graph);
    Map<String, List<Cohort>> groups = groups(classes.cohorts(), own);
    List<NodeShape> shapes = new ArrayList<>();
    options
        .names()
        .of(groups.keySet(), "with-")
        .forEach(
            (first, name) -> {
              Extent extent = classes.extent(requireNonNull(groups.get(first)));
              ImmutableSortedSet<String> allowed =
                  options.allowed(classes, options.usualProperties(extent).stream());
              shapes.add(
                  new NodeShape(
                      name,
                      "",
                      ImmutableSortedSet.copyOf(Sets.intersection(extent.properties(false), own)),
                      extent.size(),
                      List.of(),
                      finder.rules(extent).values().stream()
                          .filter(rule -> !rule.isEmpty() && rule.isWithin(allowed))
                          .toList(),
                      allowed));
            });
    return shapes;
  }

  /** Returns the cohorts that no shape applies to. */
  static List<Cohort> unreached(Classes classes, GraphOptions graph) {
    Set<String> own = ownProperties(classes, graph);
    return classes.cohorts().stream()
        .filter(cohort -> !cohort.key().isTyped())
        .filter(cohort -> Collections.disjoint(own, cohort.outgoing().keySet()))
        .toList();
  }

  /** Anything may get a label or a link to its twin, so those single nothing out. */
  private static Set<String> ownProperties(Classes classes, GraphOptions graph) {
    Set<String> own = new HashSet<>();
    Set<String> shared = new HashSet<>(classes.typeProperties());
    shared.addAll(graph.genericProperties());
    shared.add(Vocabulary.OWL + "sameAs");
    for (Cohort cohort : classes.cohorts()) {
      (cohort.key().node() == Cohort.NO_NODE ? shared : own).addAll(cohort.outgoing().keySet());
    }
    own.removeAll(shared);
    own.removeIf(Positions::isLater);
    return own;
  }

  /** Joins the cohorts that share an own property. The key of a group is its least such one. */
  private static Map<String, List<Cohort>> groups(List<Cohort> cohorts, Set<String> own) {
    List<String> properties = ImmutableList.sortedCopyOf(own);
    UnionFind together = new UnionFind(properties.size());
    ListMultimap<Integer, Cohort> byFirst = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Cohort cohort : cohorts) {
      int[] places =
          cohort.outgoing().keySet().stream()
              .filter(own::contains)
              .mapToInt(property -> Collections.binarySearch(properties, property))
              .toArray();
      for (int place : places) {
        together.union(places[0], place);
      }
      if (places.length > 0) {
        byFirst.put(places[0], cohort);
      }
    }
    Map<Integer, String> keys = new HashMap<>();
    Map<String, List<Cohort>> groups = new TreeMap<>();
    byFirst.forEach(
        (first, cohort) -> {
          String key = keys.computeIfAbsent(together.find(first), root -> properties.get(first));
          groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(cohort);
        });
    return groups;
  }
}
