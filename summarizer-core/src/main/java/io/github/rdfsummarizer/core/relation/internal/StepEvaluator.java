package io.github.rdfsummarizer.core.relation.internal;

import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.core.internal.SetPool;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Formula.Step} in one pass over the edges for each round. */
final class StepEvaluator<T> {
  // An element of a signature is a pair. An edge is twice its predicate colour, plus one if it is
  // incoming, with its neighbour's colour. The other elements start with one of these marks.
  private static final int OWN_COLOUR = -1;
  private static final int SCHEMA_NODE = -2;
  private static final int OUTSIDE = -3;

  private final StandardGraph<T> graph;
  private final Formula.Step<T> step;
  private final Colouring subjects;
  private final Colouring predicates;
  private final IntPredicate counts;
  private final BitSet allowed;
  private final @Nullable Edges outgoing;
  private final @Nullable Edges incoming;
  private final LongArrayList signature = new LongArrayList();

  StepEvaluator(StandardGraph<T> graph, Formula.Step<T> step) {
    this.graph = graph;
    this.step = step;
    subjects = Colouring.of(graph, step.subject());
    predicates = Colouring.of(graph, step.predicate());
    counts = step.properties() == null ? graph::isDataProperty : ids(graph, step.properties())::get;
    allowed = ids(graph, step.allowed() == null ? Set.of() : step.allowed());
    outgoing = step.outgoing() ? graph.outgoing() : null;
    incoming = step.incoming() ? graph.incoming() : null;
  }

  private static <T> BitSet ids(Graph<T> graph, Set<T> terms) {
    BitSet ids = new BitSet();
    terms.stream().mapToInt(graph::idOf).filter(id -> id >= 0).forEach(ids::set);
    return ids;
  }

  Colouring run() {
    Colouring colouring =
        step.object().equals(step.subject()) ? subjects : Colouring.of(graph, step.object());
    for (int round = 1; round <= step.depth(); round++) {
      colouring = round(round, colouring);
    }
    return colouring;
  }

  private Colouring round(int round, Colouring objects) {
    SetPool signatures = new SetPool();
    LongArrayList digests = LongArrayList.of(0);
    int[] neighbourColours = objects.toArray(graph.termCount());
    int[] colours = new int[graph.termCount()];
    for (int node = 0; node < colours.length; node++) {
      signature.clear();
      if (!graph.isDataNode(node)) {
        signature.add(Pairs.of(SCHEMA_NODE, node));
      } else if (addEdges(outgoing, 0, node, round, neighbourColours)
          && addEdges(incoming, 1, node, round, neighbourColours)) {
        signature.add(Pairs.of(OWN_COLOUR, subjects.colour(node)));
      } else {
        signature.clear();
        signature.add(Pairs.of(OUTSIDE, 0));
      }
      colours[node] = signatures.intern(signature);
      if (colours[node] == digests.size()) {
        digests.add(digestOfSignature(objects));
      }
    }
    boolean keyed = subjects.hasDigests() && predicates.hasDigests() && objects.hasDigests();
    return new Colouring(term -> colours[term], keyed ? digests::getLong : null);
  }

  /** Adds a node's edges to the signature, and returns false if the set parameter refuses one. */
  private boolean addEdges(
      @Nullable Edges edges, int side, int node, int round, int[] neighbourColours) {
    if (edges == null) {
      return true;
    }
    for (int i = 0, degree = edges.moveTo(node); i < degree; i++) {
      int property = edges.property(i);
      if (counts.test(property)) {
        int neighbour = edges.neighbour(i);
        if (step.isOutside(round, allowed.get(property), allowed.get(neighbour))) {
          return false;
        }
        signature.add(
            Pairs.of(2 * predicates.colour(property) + side, neighbourColours[neighbour]));
      }
    }
    return true;
  }

  /** Relies on the signature being sorted, so that its one mark comes first. */
  private long digestOfSignature(Colouring objects) {
    long head = signature.getLong(0);
    if (Pairs.first(head) != OWN_COLOUR) {
      return Pairs.first(head) == OUTSIDE
          ? Formula.Step.OUTSIDE_DIGEST
          : graph.fingerprint(Pairs.second(head));
    }
    long sum = 0;
    for (int i = 1; i < signature.size(); i++) {
      int label = Pairs.first(signature.getLong(i));
      long neighbour = objects.digest(Pairs.second(signature.getLong(i)));
      sum += Formula.Step.edgeDigest(label % 2 == 0, predicates.digest(label / 2), neighbour);
    }
    return Formula.Step.digest(subjects.digest(Pairs.second(head)), sum);
  }
}
