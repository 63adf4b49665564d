package io.github.rdfsummarizer.rdf4j.internal.naming;

import com.google.common.base.Suppliers;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.graph.internal.Hierarchy;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.core.relation.internal.MostGeneralTypes;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Value;

/** The classes of a summary's nodes, and which of them say most about a node. Not thread-safe. */
public final class NodeTypes {
  private final StandardCountedGraph<Value> graph;
  private final Hierarchy hierarchy;
  private final Supplier<MostGeneralTypes> general;
  private final Int2ObjectMap<int[]> parents = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<int[]> nearestParents = new Int2ObjectOpenHashMap<>();
  private final Map<IntList, IntList> mostSpecific = new HashMap<>();

  public NodeTypes(StandardCountedGraph<Value> graph) {
    this.graph = graph;
    hierarchy = new Hierarchy(graph, Vocabulary.SUB_CLASS_OF);
    general = Suppliers.memoize(() -> new MostGeneralTypes(graph));
  }

  /** Returns the number of members of each class; of two typing properties the larger counts. */
  public Int2LongMap counts(int node) {
    Int2LongMap counts = new Int2LongOpenHashMap(2);
    Adjacency edges = graph.edges();
    for (int edge = edges.start(node); edge < edges.start(node + 1); edge++) {
      if (graph.isTypeProperty(edges.property(edge))) {
        // A count that is only an upper bound may exceed the node.
        long most = graph.isDataNode(node) ? graph.size(node) : 1;
        counts.mergeLong(edges.neighbour(edge), Math.min(graph.count(edge), most), Math::max);
      }
    }
    return counts;
  }

  /** Returns the topmost named superclasses of some classes. */
  public IntList mostGeneral(int... types) {
    return IntArrayList.toList(
        general.get().of(types).longStream().mapToInt(type -> (int) type).sorted().distinct());
  }

  /** Returns a class and those above it, nearest first, until there are about so many. */
  public IntList upward(int type, int limit) {
    if (hierarchy.componentOf(type) < 0) {
      return IntList.of(type);
    }
    IntList found = new IntArrayList();
    IntList components = IntArrayList.of(hierarchy.componentOf(type));
    for (int i = 0; i < components.size() && found.size() < limit; i++) {
      Arrays.stream(hierarchy.members(components.getInt(i))).limit(limit).forEach(found::add);
      for (int parent : parentsOf(components.getInt(i))) {
        if (components.size() < limit && !components.contains(parent)) {
          components.add(parent);
        }
      }
    }
    return found;
  }

  /** Returns those of some classes that are not above another of them. */
  public IntList mostSpecific(IntList types) {
    return types.size() < 2 ? types : mostSpecific.computeIfAbsent(types, this::dropSuperclasses);
  }

  private int[] parentsOf(int component) {
    return parents.computeIfAbsent(component, hierarchy::parents);
  }

  /** Leaves out the parents of other parents, which after saturation are nearly all of them. */
  private int[] nearestParents(int component) {
    int[] lowestFirst = IntArrays.reverse(parentsOf(component).clone());
    IntSet covered = new IntOpenHashSet(IntList.of(component));
    IntList nearest = new IntArrayList();
    for (int parent : lowestFirst) {
      if (covered.add(parent)) {
        nearest.add(parent);
        covered.addAll(IntArrayList.wrap(parentsOf(parent)));
      }
    }
    return nearest.toIntArray();
  }

  private IntList dropSuperclasses(IntList types) {
    IntSet above = new IntOpenHashSet();
    IntArrayList pending =
        IntArrayList.toList(types.intStream().map(hierarchy::componentOf).filter(c -> c >= 0));
    while (!pending.isEmpty()) {
      for (int parent : nearestParents.computeIfAbsent(pending.popInt(), this::nearestParents)) {
        if (above.add(parent)) {
          pending.add(parent);
        }
      }
    }
    return IntArrayList.toList(
        types.intStream().filter(type -> !above.contains(hierarchy.componentOf(type))));
  }
}
