package io.github.rdfsummarizer.core.quotient;

import io.github.rdfsummarizer.core.graph.Graph;

/**
 * A graph whose data nodes stand for groups of nodes, and whose triples stand for groups of
 * triples. Only this library implements the interface; it may gain methods.
 *
 * @param <T> the type of terms
 */
public interface CountedGraph<T> extends Graph<T> {
  /** Returns the number of members of a data node, and 0 for any other term. */
  long size(int node);

  /** Returns the number of triples that a triple stands for, and 0 if it is not in this graph. */
  long count(int subject, int property, int object);
}
