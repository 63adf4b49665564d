package io.github.rdfsummarizer.core.quotient;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.quotient.internal.BasisCounter;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.saturation.Entailment;

/**
 * The quotient from which the typed summaries follow under any later schema, with exact counts.
 * They have no {@link Shortcut} of their own, but one through the basis B: G∞/≡ is ((G/B)∞)/≡.
 *
 * <ol>
 *   <li>B groups nodes by their <i>signature</i>: their types, their properties in and out, and
 *       whether those lead to a resource, a literal or a certain schema node.
 *   <li>A rule has one premise about data, so what a node gains depends on its signature alone. A
 *       node of (G/B)∞ thus has the signature that each of its members has in G∞.
 *   <li>The clique summaries, {@code types} and {@code ioat} see only signatures and {@code
 *       owl:sameAs} links. B is refined until it is stable under those, so they group both graphs
 *       alike. Unrefined, {@code :a owl:sameAs :c . :b owl:sameAs :d . :c :p :x . :d :q :y} would
 *       join the cliques of {@code :p} and {@code :q}.
 *   <li>An edge between a node and a schema node holds for each member, and so has the node's size.
 *       Between two nodes, <i>bundles</i> count the pairs of members for each set of properties
 *       that links a pair, so that a triple which follows twice is counted once.
 * </ol>
 *
 * <p>No relation that merges nodes with different properties can serve, since one domain or range
 * would part them. This argument is tested, and not formally proved. A basis is immutable. Only
 * this library implements the interface; it may gain methods.
 *
 * @param <T> the type of terms
 */
public interface Basis<T> {
  /** Returns the basis of a graph, in near-linear time. On irregular data it is nearly as large. */
  static <T> Basis<T> of(Graph<T> graph) {
    StandardGraph<T> source = StandardGraph.cast(graph);
    return BasisCounter.count(source, source::fingerprint, Long.MAX_VALUE).orElseThrow().basis();
  }

  /**
   * Returns the basis of the graph with a further schema and all that follows from the two. It is
   * exact, provided that no term which the schema or the rules bring in is a data node of the
   * graph.
   *
   * @throws NeedsDataException if the result might not be exact
   */
  Basis<T> saturate(Graph<T> schema, Entailment<T> entailment);

  /**
   * Returns the summary of the graph by a relation, with the names and counts that the data gives.
   *
   * @throws NeedsDataException if the relation looks at more than a basis keeps
   */
  CountedGraph<T> by(EquivalenceRelation<T> relation);
}
