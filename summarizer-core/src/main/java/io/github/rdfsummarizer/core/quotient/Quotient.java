package io.github.rdfsummarizer.core.quotient;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.quotient.internal.QuotientBuilder;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Partition;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.core.relation.internal.StandardPartition;

/**
 * A graph with its equivalent nodes merged: one node for each block, and an edge {@code f(s) p
 * f(o)} for each triple. Schema nodes stand for themselves. Immutable.
 *
 * <p>The quotient of a {@link CountedGraph} adds up its sizes and counts.
 *
 * @param <T> the type of terms
 */
public final class Quotient<T> {
  private final Graph<T> source;
  private final Partition partition;
  private final CountedGraph<T> graph;
  private final int[] representatives;

  private Quotient(Graph<T> source, Partition partition) {
    QuotientBuilder<T> builder = new QuotientBuilder<>(StandardGraph.cast(source), partition);
    this.source = source;
    this.partition = partition;
    this.graph = builder.build();
    this.representatives = builder.representatives();
  }

  /**
   * Returns the quotient of a graph by a relation.
   *
   * @throws RelationException if the relation throws or returns a malformed partition
   */
  public static <T> Quotient<T> of(Graph<T> graph, EquivalenceRelation<T> relation) {
    return new Quotient<>(graph, Partition.of(graph, relation));
  }

  /**
   * Returns the quotient of a graph by a partition of its data nodes.
   *
   * @throws IllegalArgumentException if the partition is of another graph
   */
  public static <T> Quotient<T> of(Graph<T> graph, Partition partition) {
    checkArgument(
        StandardPartition.cast(partition).fits(graph), "the partition is of another graph");
    return new Quotient<>(graph, partition);
  }

  /** Returns the graph that was summarized. */
  public Graph<T> source() {
    return source;
  }

  /** Returns the blocks of the source that became nodes. */
  public Partition partition() {
    return partition;
  }

  /** Returns the summary. Its ids do not depend on the order of the source's triples. */
  public CountedGraph<T> graph() {
    return graph;
  }

  /** Returns the id in the summary for an id of the source, or -1 if no triple uses that. */
  public int representative(int node) {
    return representatives[node];
  }
}
