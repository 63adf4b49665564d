package io.github.rdfsummarizer.core.live.internal;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** A changing set of triples, indexed by both ends. A triple stays while anything supports it. */
final class LiveGraph {
  /** Follows a graph. It only takes notes while the graph changes, and acts when it is settled. */
  interface Follower {
    /** A triple came ({@code delta} is 1) or went (-1). The rows show that already. */
    default void tripleChanged(int subject, int property, int object, int delta) {}

    /** A term may have come, gone, or switched between data and schema. */
    default void roleChanged(int term) {}

    /** Catches up. The followers that were added earlier have. */
    void settle();
  }

  final LiveRoles roles;

  /** The value of an entry is the triple's support. */
  final LiveRows outgoing = new LiveRows();

  final LiveRows incoming = new LiveRows();

  private final List<Follower> followers = new ArrayList<>();
  private final IntConsumer roleListener = this::roleChanged;
  private final boolean countsRoles;

  LiveGraph(LiveRoles roles) {
    this(roles, true);
  }

  private LiveGraph(LiveRoles roles, boolean countsRoles) {
    this.roles = roles;
    this.countsRoles = countsRoles;
  }

  /**
   * Returns an empty graph that goes by the roles of this one. The caller reports their changes.
   */
  LiveGraph withSameRoles() {
    return new LiveGraph(roles, false);
  }

  @CanIgnoreReturnValue
  <F extends Follower> F follow(F follower) {
    followers.add(follower);
    return follower;
  }

  /** Gives a triple one more reason to be there, or with a {@code delta} of -1 takes one away. */
  void support(int subject, int property, int object, int delta) {
    if (outgoing.add(subject, property, object, delta)) {
      incoming.add(object, property, subject, delta);
      if (countsRoles) {
        roles.count(subject, property, object, delta, roleListener);
      }
      for (int i = 0; i < followers.size(); i++) {
        followers.get(i).tripleChanged(subject, property, object, delta);
      }
    }
  }

  void roleChanged(int term) {
    for (int i = 0; i < followers.size(); i++) {
      followers.get(i).roleChanged(term);
    }
  }

  void settle() {
    followers.forEach(Follower::settle);
  }

  /** Visits the triples of which a node is the subject or the object, each once. */
  void forEachTriple(int node, TripleVisitor visitor) {
    for (long key : outgoing.keys(node)) {
      visitor.visit(node, Pairs.first(key), Pairs.second(key));
    }
    for (long key : incoming.keys(node)) {
      if (Pairs.second(key) != node) {
        visitor.visit(Pairs.second(key), Pairs.first(key), node);
      }
    }
  }

  /** Returns a node's types, perhaps with repeats. */
  int[] types(int node) {
    int[] types = outgoing.neighbours(node, Vocabulary.TYPE);
    int other = roles.otherTypeProperty();
    return other < 0 ? types : Ints.concat(types, outgoing.neighbours(node, other));
  }

  /** Visits the other ends of a node's {@code owl:sameAs} triples. */
  void forEachSameAs(int node, IntConsumer action) {
    for (int object : outgoing.neighbours(node, Vocabulary.SAME_AS)) {
      action.accept(object);
    }
    for (int subject : incoming.neighbours(node, Vocabulary.SAME_AS)) {
      action.accept(subject);
    }
  }

  /** Returns a node and those that {@code owl:sameAs} links it to, through included nodes only. */
  int[] sameAsGroup(int node, IntPredicate included) {
    if (outgoing.degree(node, Vocabulary.SAME_AS) + incoming.degree(node, Vocabulary.SAME_AS)
        == 0) {
      return new int[] {node};
    }
    IntArrayList group = IntArrayList.of(node);
    IntSet seen = IntOpenHashSet.of(node);
    for (int next = 0; next < group.size(); next++) {
      forEachSameAs(
          group.getInt(next),
          other -> {
            if (seen.add(other) && included.test(other)) {
              group.add(other);
            }
          });
    }
    return group.toIntArray();
  }
}
