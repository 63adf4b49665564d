package io.github.rdfsummarizer.rdf4j.diff.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import io.github.rdfsummarizer.core.internal.UnionFind;
import io.github.rdfsummarizer.rdf4j.diff.internal.Release.Axiom;
import io.github.rdfsummarizer.rdf4j.diff.internal.Release.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Divides the resources of both releases into segments, and those into populations. */
final class Segments {
  private static final UnaryOperator<String> SAME = UnaryOperator.identity();
  private static final ImmutableSet<String> TOPS =
      ImmutableSet.of(OWL.THING.stringValue(), RDFS.RESOURCE.stringValue());

  private final Release older;
  private final Release newer;
  private final UnaryOperator<String> names;
  private final Map<Set<String>, Segment> typed = new LinkedHashMap<>();
  private final Map<Integer, Segment> untyped = new LinkedHashMap<>();
  private final Map<Integer, Segment> ofOlderNode = new HashMap<>();
  private final Map<Integer, Segment> ofNewerNode = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final UnionFind related;

  /** Takes the newer name of each older term. */
  Segments(Release older, Release newer, UnaryOperator<String> names) {
    this.older = older;
    this.newer = newer;
    this.names = names;
    related = new UnionFind(1 + older.properties().size() + newer.properties().size());
    older.parts().forEach(part -> relate(part, names));
    newer.parts().forEach(part -> relate(part, SAME));
    older
        .parts()
        .forEach(part -> segment(part, names, ofOlderNode).older().add(part.stock(), names));
    newer.parts().forEach(part -> segment(part, SAME, ofNewerNode).newer().add(part.stock(), SAME));
  }

  /**
   * Untyped resources are one segment if they share a property, in either release and at any
   * remove. Unlike their summary nodes, that gives both releases the same groups.
   */
  private void relate(Part part, UnaryOperator<String> naming) {
    if (part.classes().isEmpty()) {
      int[] properties = telling(part, naming).toArray();
      Arrays.stream(properties).forEach(property -> related.union(properties[0], property));
    }
  }

  /** Numbers the properties that are not generic, from 1. */
  private IntStream telling(Part part, UnaryOperator<String> naming) {
    return part.stock().properties().stream()
        .map(naming)
        .filter(property -> !newer.isGeneric(property))
        .mapToInt(property -> numbers.computeIfAbsent(property, absent -> numbers.size() + 1));
  }

  private Segment segment(Part part, UnaryOperator<String> naming, Map<Integer, Segment> ofNode) {
    if (part.classes().isEmpty()) {
      int group = related.find(telling(part, naming).findAny().orElse(0));
      Segment segment = untyped.computeIfAbsent(group, absent -> new Segment(Set.of()));
      ofNode.put(part.node(), segment);
      return segment;
    }
    return typed.computeIfAbsent(Holding.renamed(part.classes(), naming), Segment::new);
  }

  /** Returns the segment of the older resources with some classes, or with none in a node. */
  Optional<Segment> ofOlder(Set<String> classes, int node) {
    return Optional.ofNullable(
        classes.isEmpty() ? ofOlderNode.get(node) : typed.get(Holding.renamed(classes, names)));
  }

  Optional<Segment> ofNewer(Set<String> classes, int node) {
    return Optional.ofNullable(classes.isEmpty() ? ofNewerNode.get(node) : typed.get(classes));
  }

  List<Segment> all() {
    return ImmutableList.copyOf(Iterables.concat(typed.values(), untyped.values()));
  }

  /**
   * Returns the populations in which anything changed: each class by itself, each with its
   * subclasses if most of those changed, and the untyped resources.
   */
  List<Population> populations() {
    Set<Segment> changed = all().stream().filter(each -> !each.isUnchanged()).collect(toSet());
    ListMultimap<String, Segment> direct = MultimapBuilder.treeKeys().arrayListValues().build();
    typed.values().forEach(each -> each.classes().forEach(type -> direct.put(type, each)));
    Traverser<String> upwards = Axiom.upwards(lastingHierarchy());
    ToIntFunction<String> depth = type -> Iterables.size(upwards.breadthFirst(type));

    List<Population> populations = new ArrayList<>();
    ListMultimap<String, Segment> below =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (String type : changed.isEmpty() ? Set.<String>of() : direct.keySet()) {
      List<Segment> own = direct.get(type);
      if (!Collections.disjoint(changed, own)) {
        populations.add(new Population(type, depth.applyAsInt(type), false, own));
      }
      // A class that is new or gone is no change to those above it.
      if (size(own, Segment::older) > 0 && size(own, Segment::newer) > 0) {
        upwards.breadthFirst(type).forEach(above -> below.putAll(above, own));
      }
    }
    for (String type : Sets.difference(below.keySet(), TOPS)) {
      Set<Segment> all = ImmutableSet.copyOf(below.get(type));
      if (all.size() > direct.get(type).size()
          && 2 * size(Sets.intersection(all, changed), Segment::older)
              > size(all, Segment::older)) {
        populations.add(new Population(type, depth.applyAsInt(type), true, List.copyOf(all)));
      }
    }
    untyped.values().stream()
        .filter(changed::contains)
        .forEach(each -> populations.add(new Population("", 0, false, List.of(each))));
    return populations;
  }

  private static long size(Collection<Segment> segments, Function<Segment, Stock> side) {
    return segments.stream().map(side).mapToLong(Stock::size).sum();
  }

  /** Only the hierarchy of both releases counts, since a change to it is a finding of its own. */
  private Stream<Axiom> lastingHierarchy() {
    return older.axioms().elementSet().stream()
        .map(axiom -> axiom.renamed(names))
        .filter(axiom -> axiom.property().equals(RDFS.SUBCLASSOF.stringValue()))
        .filter(newer.axioms()::contains);
  }
}
