package io.github.rdfsummarizer.core.relation;

import java.util.Set;

/**
 * A relation that compares nodes by their edges, with the parameters of FLUID (Blume, Richerby and
 * Scherp). Its name is FLUID's, and has nothing to do with schema nodes. {@link
 * Relations#complexElement} and the three clusters make one. Each parameter returns a new relation.
 * Only this library implements the interface; it may gain methods.
 *
 * @param <T> the type of terms
 */
public interface SchemaElement<T> extends EquivalenceRelation<T> {
  /**
   * The chaining parameter: compares neighbours by this element again, to this many steps in all.
   *
   * @throws IllegalArgumentException if {@code depth} is less than 1
   * @throws IllegalStateException if this element is chained already
   */
  SchemaElement<T> chained(int depth);

  /**
   * The label parameter: looks at the triples with these properties, which may include {@code
   * rdf:type}, rather than at all data triples.
   */
  SchemaElement<T> overProperties(Set<? extends T> properties);

  /**
   * The set parameter: puts all nodes in one group that have an edge with a term outside this set.
   * The terms that count are those compared by {@link Relations#identity}: the edge's property, its
   * other end, or both.
   *
   * @throws IllegalStateException if this element compares neither by identity
   */
  SchemaElement<T> within(Set<? extends T> terms);

  /** The direction parameter: looks at these edges, rather than at the outgoing ones. */
  SchemaElement<T> direction(Direction direction);
}
