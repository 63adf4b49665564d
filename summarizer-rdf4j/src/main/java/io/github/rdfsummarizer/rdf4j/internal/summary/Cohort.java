package io.github.rdfsummarizer.rdf4j.internal.summary;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Interner;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.Set;

/**
 * The resources that have the same classes or, if they have none, the same summary node.
 *
 * @param outgoing their triples, by the IRI of the property
 * @param incoming the triples that lead to them, other than those of {@code rdf:type}
 * @param patterns under {@link #MEMBERS}, those of their own IRIs; under a property, those of its
 *     triples whose values are IRIs without a class
 */
public record Cohort(
    Key key,
    long size,
    ImmutableSortedMap<String, Usage> outgoing,
    ImmutableSortedMap<String, Usage> incoming,
    ImmutableSortedMap<String, PatternCounts> patterns) {

  /** In place of a property, the members themselves. */
  public static final String MEMBERS = "";

  /** The node of typed resources, and of the untyped ones that are schema nodes. */
  public static final int NO_NODE = -1;

  public Cohort {
    patterns =
        ImmutableSortedMap.copyOfSorted(
            Maps.filterValues(patterns, each -> !each.counts().isEmpty()));
  }

  /**
   * What the members of a cohort have in common.
   *
   * @param types the IRIs among the objects of their {@code rdf:type} triples
   * @param otherTypes the IRIs among the objects of the other type property, and the nearest IRIs
   *     above those of their classes that are blank
   * @param node if both sets are empty, their id in the summary's graph; the least, if several
   * @param lists whether both sets are empty, and they are {@code rdf:nil} or have {@code
   *     rdf:first}
   */
  public record Key(
      ImmutableSortedSet<String> types,
      ImmutableSortedSet<String> otherTypes,
      int node,
      boolean lists)
      implements Comparable<Key> {
    private static final Comparator<Iterable<String>> SETS =
        Comparators.lexicographical(Comparator.<String>naturalOrder());
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::types, SETS)
            .thenComparing(Key::otherTypes, SETS)
            .thenComparingInt(Key::node)
            .thenComparing(Key::lists);

    /** Returns both kinds of types. The members are also instances of all classes above these. */
    public Set<String> classes() {
      return otherTypes.isEmpty() ? types : Sets.union(types, otherTypes);
    }

    public boolean isTyped() {
      return !types.isEmpty() || !otherTypes.isEmpty();
    }

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  Cohort withoutValues(Interner<Usage> alike) {
    return new Cohort(
        key,
        size,
        ImmutableSortedMap.copyOfSorted(
            Maps.transformValues(outgoing, usage -> usage.withoutValues(alike))),
        incoming,
        patterns);
  }
}
