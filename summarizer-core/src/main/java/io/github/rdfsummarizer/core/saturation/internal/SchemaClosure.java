package io.github.rdfsummarizer.core.saturation.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Hierarchy;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Interrupts;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** What a schema implies for each class and property: rdfs5, rdfs11, and ext1 to ext4. */
public final class SchemaClosure implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int[] NONE = {};

  /** What is implied for one term. The arrays are shared, and must not be changed. */
  public static final class Entry implements Serializable {
    private static final long serialVersionUID = 1L;

    private int[] superClasses = NONE;
    private int[] superProperties = NONE;
    private int[] superPredicates = NONE;
    private int[] domains = NONE;
    private int[] ranges = NONE;

    public int[] superClasses() {
      return superClasses;
    }

    public int[] superProperties() {
      return superProperties;
    }

    /** Returns the super-properties that are IRIs, and so can be predicates. */
    public int[] superPredicates() {
      return superPredicates;
    }

    public int[] domains() {
      return domains;
    }

    public int[] ranges() {
      return ranges;
    }
  }

  private static final Entry NOTHING = new Entry();

  private final List<Entry> entries = new ArrayList<>(List.of(NOTHING));

  /** An array, since there is a look-up for each property of each node. */
  private final int[] entryOfTerm;

  SchemaClosure(StandardGraph<?> graph) {
    entryOfTerm = new int[graph.termCount()];

    close(
        new Hierarchy(graph, Vocabulary.SUB_CLASS_OF),
        (term, above) -> edit(term).superClasses = above);
    close(
        new Hierarchy(graph, Vocabulary.SUB_PROPERTY_OF),
        (term, above) -> {
          edit(term).superProperties = above;
          edit(term).superPredicates =
              Arrays.stream(above).filter(id -> graph.kind(id) == TermKind.IRI).toArray();
        });
    Int2ObjectMap<IntList> domains = declared(graph, Vocabulary.DOMAIN);
    Int2ObjectMap<IntList> ranges = declared(graph, Vocabulary.RANGE);
    domains.keySet().forEach(this::edit);
    ranges.keySet().forEach(this::edit);
    for (int term : graph.schemaNodes()) {
      if (entryOfTerm[term] > 0) {
        edit(term).domains = inherit(term, domains);
        edit(term).ranges = inherit(term, ranges);
      }
    }
  }

  /** Returns what is implied for a term, which may be nothing. */
  public Entry of(int term) {
    return term >= 0 && term < entryOfTerm.length ? entries.get(entryOfTerm[term]) : NOTHING;
  }

  @CanIgnoreReturnValue
  private Entry edit(int term) {
    if (entryOfTerm[term] == 0) {
      entryOfTerm[term] = entries.size();
      entries.add(new Entry());
    }
    return of(term);
  }

  /** Hands each term all the terms above it, in time close to the size of that closure. */
  private static void close(Hierarchy hierarchy, BiConsumer<Integer, int[]> result) {
    int[][] members = new int[hierarchy.componentCount()][];
    int[][] above = new int[hierarchy.componentCount()][];
    for (int component = 0; component < above.length; component++) {
      Interrupts.check();
      members[component] = hierarchy.members(component);
      IntSet found = new IntOpenHashSet();
      int[] parents = hierarchy.parents(component);
      // Lowest parents first: in a hierarchy that is closed already, they cover the others.
      for (int i = parents.length - 1; i >= 0; i--) {
        int parent = parents[i];
        if (!found.contains(members[parent][0])) {
          found.addAll(IntArrayList.wrap(members[parent]));
          found.addAll(IntArrayList.wrap(parent == component ? NONE : above[parent]));
        }
      }
      above[component] = sorted(found);
      for (int term : members[component]) {
        result.accept(term, above[component]);
      }
    }
  }

  private static Int2ObjectMap<IntList> declared(StandardGraph<?> graph, int property) {
    Int2ObjectMap<IntList> classes = new Int2ObjectOpenHashMap<>();
    graph.forEachSchemaTriple(
        (subject, predicate, object) -> {
          if (predicate == property) {
            classes.computeIfAbsent(subject, absent -> new IntArrayList()).add(object);
          }
        });
    return classes;
  }

  /** Returns the classes declared for a property or one above it, and their superclasses. */
  private int[] inherit(int property, Int2ObjectMap<IntList> declared) {
    IntSet found = new IntOpenHashSet(0);
    IntArrayList properties = new IntArrayList(of(property).superProperties);
    properties.add(property);
    for (int i = 0; i < properties.size(); i++) {
      for (int type : declared.getOrDefault(properties.getInt(i), IntList.of()).toIntArray()) {
        if (found.add(type)) {
          found.addAll(IntArrayList.wrap(of(type).superClasses));
        }
      }
    }
    return sorted(found);
  }

  private static int[] sorted(IntSet set) {
    int[] elements = set.toIntArray();
    Arrays.sort(elements);
    return elements;
  }
}
