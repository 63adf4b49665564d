package io.github.rdfsummarizer.core.graph;

/**
 * A cursor over the outgoing or the incoming edges of one node at a time, ordered by property id
 * and then by neighbour id. It is not thread-safe. Only this library implements the interface; it
 * may gain methods.
 *
 * <pre>{@code
 * Edges edges = graph.outgoing();
 * for (int i = 0, degree = edges.moveTo(node); i < degree; i++) {
 *   visit(edges.property(i), edges.neighbour(i));
 * }
 * }</pre>
 */
public interface Edges {
  /** Moves to a node and returns the number of its edges. */
  int moveTo(int node);

  /** Returns the property of an edge of the current node. */
  int property(int index);

  /** Returns the other end of an edge of the current node. */
  int neighbour(int index);
}
