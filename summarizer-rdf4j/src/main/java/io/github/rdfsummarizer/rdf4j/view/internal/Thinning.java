package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import io.github.rdfsummarizer.core.internal.UnionFind;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.Term;
import io.github.rdfsummarizer.rdf4j.view.internal.grouping.Group;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Value;

/** Leaves out the links that a picture can best do without. */
final class Thinning {
  private Thinning() {}

  /**
   * Keeps the links between at most so many pairs of boxes: first the pairs that keep the boxes
   * connected, then those with a property not seen yet, or not yet on their source, then the
   * heaviest. Loops cross nothing, so they all stay.
   *
   * @param links heaviest first
   */
  static List<Link> toLines(List<Link> links, int lines) {
    return toLines(links, lines, 1);
  }

  /** Takes the share of the spare lines that may go to a property merely for being new. */
  private static List<Link> toLines(List<Link> links, int lines, double forNovelty) {
    if (fit(links, lines)) {
      return links;
    }
    Map<Value, Integer> ids = new HashMap<>();
    links.forEach(link -> ends(link).forEach(end -> ids.putIfAbsent(end, ids.size())));
    UnionFind components = new UnionFind(ids.size());
    Set<Set<Value>> kept = new HashSet<>();
    for (Link link : links) {
      int source = requireNonNull(ids.get(link.source()));
      int target = requireNonNull(ids.get(link.target()));
      if (components.find(source) != components.find(target)) {
        components.union(source, target);
        kept.add(ends(link));
      }
    }
    int novel = kept.size() + (int) (forNovelty * (lines - kept.size()));
    keepNovel(links, kept, novel, (link, property) -> property);
    keepNovel(links, kept, lines, (link, property) -> List.of(link.source(), property));
    keepNovel(links, kept, lines, (link, property) -> List.of(link.source(), link.target()));
    return links.stream()
        .filter(link -> ends(link).size() == 1 || kept.contains(ends(link)))
        .toList();
  }

  /** Returns whether the links are between at most so many pairs of boxes. */
  private static boolean fit(List<Link> links, int lines) {
    return links.size() <= lines
        || links.stream().map(Thinning::ends).filter(ends -> ends.size() == 2).distinct().count()
            <= lines;
  }

  /**
   * Like {@link #toLines}, for boxes in the order of their rank. A light link between the first
   * says more than a heavy one between the last, as does one between boxes that are named after
   * classes. A marginal box needs only one, and the link that a box is named after comes first.
   */
  static List<Link> toLines(
      List<Link> links, int lines, Map<Group, Box> ranked, Structure structure) {
    if (fit(links, lines)) {
      return links;
    }
    Map<Value, Double> ranks = new HashMap<>();
    for (Box box : ranked.values()) {
      double vagueness = box.namesake().isPresent() ? 1 : 2;
      ranks.put(box.id(), vagueness * Math.sqrt(ranks.size() + 2.0));
    }
    List<Link> ordered = new ArrayList<>(links);
    ordered.sort(
        Comparator.comparingDouble(
            link ->
                -link.triples()
                    / requireNonNull(ranks.get(link.source()))
                    / requireNonNull(ranks.get(link.target()))));
    Set<Link> naming = naming(links, ranked, structure);
    Set<Value> marginal =
        Maps.filterKeys(ranked, Group::isMarginal).values().stream().map(Box::id).collect(toSet());
    ordered.sort(Comparator.comparing(link -> !naming.contains(link)));
    Map<Value, Set<Value>> ties = new HashMap<>();
    List<Link> candidates = new ArrayList<>();
    for (Link link : ordered) {
      Set<Value> ends = ends(link);
      if (ends.size() == 1
          || ends.stream()
              .filter(marginal::contains)
              .allMatch(box -> ties.computeIfAbsent(box, absent -> ends).equals(ends))) {
        candidates.add(link);
      }
    }
    // A box that is linked only with marginal ones must not stand alone.
    Set<Value> linked = new HashSet<>();
    candidates.stream()
        .map(Thinning::ends)
        .filter(ends -> ends.size() == 2)
        .forEach(linked::addAll);
    ordered.stream()
        .filter(link -> ends(link).size() == 2 && linked.addAll(ends(link)))
        .forEachOrdered(candidates::add);
    Set<Link> kept = new HashSet<>(toLines(candidates, lines, /* forNovelty= */ 0.3));
    return links.stream().filter(kept::contains).toList();
  }

  /** Returns, for each box of the objects of a property, the heaviest link with that property. */
  private static Set<Link> naming(List<Link> links, Map<Group, Box> boxes, Structure structure) {
    Map<Value, Value> properties = new HashMap<>();
    Maps.filterKeys(boxes, group -> group.reason() == Group.Reason.OBJECTS)
        .forEach((group, box) -> properties.put(box.id(), structure.term(group.term()).value()));
    Set<Link> naming = new HashSet<>();
    for (Link link : links) {
      if (ends(link).size() == 2
          && link.properties().stream()
              .anyMatch(count -> properties.remove(link.target(), count.term().value()))) {
        naming.add(link);
      }
    }
    return naming;
  }

  /** While there is room, keeps each link that shows a feature which no kept link shows. */
  private static void keepNovel(
      List<Link> links, Set<Set<Value>> kept, int lines, BiFunction<Link, Term, Object> feature) {
    Function<Link, List<Object>> features =
        link ->
            link.properties().stream()
                .map(property -> feature.apply(link, property.term()))
                .toList();
    Set<Object> seen = new HashSet<>();
    links.stream().filter(link -> kept.contains(ends(link))).map(features).forEach(seen::addAll);
    for (Link link : links) {
      if (kept.size() < lines && ends(link).size() == 2 && seen.addAll(features.apply(link))) {
        kept.add(ends(link));
      }
    }
  }

  private static Set<Value> ends(Link link) {
    return ImmutableSet.of(link.source(), link.target());
  }

  /** Drops from a hierarchy each link that two others imply, as after saturation most are. */
  static List<Link> withoutShortcuts(List<Link> links) {
    SetMultimap<Value, Value> parents = HashMultimap.create();
    links.stream()
        .filter(Link::leadsToSuperclass)
        .forEach(link -> parents.put(link.source(), link.target()));
    return links.stream()
        .filter(
            link ->
                link.properties().size() > 1
                    || !link.leadsToSuperclass()
                    || parents.get(link.source()).stream()
                        .noneMatch(
                            between ->
                                isStrictlyBelow(link.source(), between, parents)
                                    && isStrictlyBelow(between, link.target(), parents)))
        .toList();
  }

  private static boolean isStrictlyBelow(
      Value lower, Value upper, SetMultimap<Value, Value> parents) {
    return parents.containsEntry(lower, upper) && !parents.containsEntry(upper, lower);
  }
}
