package io.github.rdfsummarizer.core.relation;

import java.util.Set;

/**
 * A data node with its own triples, those of which it is the subject or the object. It is valid
 * only during the call that receives it. Only this library implements the interface; it may gain
 * methods.
 *
 * @param <T> the type of terms
 */
public interface OwnNode<T> {
  /** Returns the node itself. */
  T term();

  /** Returns the node's types. */
  Set<T> types();

  /** Returns the properties of the data triples of which the node is the subject. */
  Set<T> properties();

  /** Returns the properties of the data triples of which the node is the object. */
  Set<T> incomingProperties();

  /** Returns the objects of the node's triples with this property. */
  Set<T> objects(T property);

  /** Returns the subjects of the triples that lead to the node with this property. */
  Set<T> subjects(T property);
}
