package io.github.rdfsummarizer.core.live.internal;

import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Digests;
import io.github.rdfsummarizer.core.relation.internal.MergingSameAs;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * {@link MergingSameAs}: keeps a second graph in which each sameAs group is one node, its leader,
 * and gives every member the colour that the leader has there.
 */
final class MergedColours extends Colours implements LiveGraph.Follower {
  private final LiveGraph graph;
  private final LiveGraph merged;
  private final Colours inner;
  private final Statements<?> statements;
  private final boolean seesIdentity;
  private final boolean links;

  /** Only for the members that do not lead. */
  private final Int2IntMap leaders = new Int2IntOpenHashMap();

  /** The blank members whose changing fingerprints could change who leads, where that shows. */
  private final IntSet blankMembers = new IntOpenHashSet();

  /** The inner colours as last announced, kept as their difference from a term's own colour. */
  private final GrowingInts colours = new GrowingInts();

  private final Worklist regroup = new Worklist();
  private final Worklist recolour = new Worklist();

  MergedColours(
      LiveGraph graph,
      LiveGraph merged,
      Colours inner,
      Statements<?> statements,
      boolean seesIdentity) {
    this.graph = graph;
    this.merged = merged;
    this.inner = inner;
    this.statements = statements;
    this.seesIdentity = seesIdentity;
    this.links = graph.roles.isDataProperty(Vocabulary.SAME_AS);
    inner.listen((term, before, after) -> recolour.add(term));
  }

  /** Returns the colours of the leaders. */
  Colours inner() {
    return inner;
  }

  @Override
  public void tripleChanged(int subject, int property, int object, int delta) {
    mirror(leaderOf(subject), property, leaderOf(object), delta);
    if (property == Vocabulary.SAME_AS) {
      regroup.add(subject);
      regroup.add(object);
    }
  }

  private void mirror(int subject, int property, int object, int delta) {
    if (!(links && property == Vocabulary.SAME_AS && subject == object)) {
      merged.support(subject, property, object, delta);
    }
  }

  @Override
  public void roleChanged(int term) {
    merged.roleChanged(term);
    regroup.add(term);
    graph.forEachSameAs(term, regroup::add);
  }

  @Override
  public void settle() {
    blankMembers.forEach((IntConsumer) regroup::add);
    forEachGroup(regroup, this::elect);
    merged.settle();
    forEachGroup(recolour, this::copyColour);
  }

  private void forEachGroup(Worklist terms, Consumer<int[]> action) {
    IntSet done = new IntOpenHashSet();
    terms.drain(
        graph,
        this::of,
        term -> {
          if (!graph.roles.isDataNode(term)) {
            action.accept(new int[] {term});
          } else if (!done.contains(term)) {
            int[] group = graph.sameAsGroup(term, graph.roles::isDataNode);
            if (group.length > 1) {
              done.addAll(IntArrayList.wrap(group));
            }
            action.accept(group);
          }
        });
  }

  private void elect(int[] group) {
    int leader = group[0];
    for (int i = 1; i < group.length; i++) {
      leader = rank(group[i]) < rank(leader) ? group[i] : leader;
    }
    for (int member : group) {
      if (seesIdentity && group.length > 1 && statements.terms().isBlank(member)) {
        blankMembers.add(member);
      } else {
        blankMembers.remove(member);
      }
      if (leaderOf(member) != leader) {
        move(member, leader);
      }
    }
    recolour.add(leader);
  }

  private long rank(int member) {
    return seesIdentity ? statements.fingerprint(member) : Digests.mix(member);
  }

  private void move(int member, int leader) {
    graph.forEachTriple(member, (s, p, o) -> mirror(leaderOf(s), p, leaderOf(o), -1));
    if (member == leader) {
      leaders.remove(member);
    } else {
      leaders.put(member, leader);
    }
    graph.forEachTriple(member, (s, p, o) -> mirror(leaderOf(s), p, leaderOf(o), 1));
  }

  private void copyColour(int[] group) {
    for (int member : group) {
      int before = of(member);
      colours.set(member, inner.of(leaderOf(member)) ^ own(member));
      announce(member, before, of(member));
    }
  }

  private int leaderOf(int term) {
    return leaders.getOrDefault(term, term);
  }

  @Override
  int of(int term) {
    return colours.get(term) ^ own(term);
  }

  @Override
  long digest(int colour, Digester digester) {
    return digester.digest(inner, colour);
  }
}
