package io.github.rdfsummarizer.core.relation;

import java.util.List;

/**
 * A node from which the rest of the graph can be reached. It is valid only during the call that
 * receives it. Only this library implements the interface; it may gain methods.
 *
 * @param <T> the type of terms
 */
public interface Node<T> extends OwnNode<T> {
  /** Returns the objects of the node's triples with this property, as nodes. */
  List<Node<T>> successors(T property);

  /** Returns the subjects of the triples that lead to the node with this property, as nodes. */
  List<Node<T>> predecessors(T property);
}
