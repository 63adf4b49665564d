package io.github.rdfsummarizer.core.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.graph.internal.ObjectTerms;

/**
 * An immutable, thread-safe set of triples over dense int ids, with a dictionary of their terms.
 *
 * <p>Ids count from 0 and are below {@link #termCount()}. Each is a schema node, a data node, or a
 * term that no triple uses. Schema nodes are {@code rdf:type}, the four RDFS properties, all
 * predicates, both ends of schema triples, the objects of type triples, and subjects typed {@code
 * rdfs:Class} or {@code rdf:Property}. Ids depend on the order in which triples were added.
 *
 * <p>Only this library implements the interface; it may gain methods.
 *
 * @param <T> the type of terms
 */
public interface Graph<T> {
  /** Returns a builder for a graph of such terms. */
  static <T> Builder<T> builder(TermSyntax<T> syntax) {
    return new GraphBuilder<>(new ObjectTerms<>(syntax));
  }

  /** Returns the number of ids. */
  int termCount();

  /** Returns the number of triples. */
  long tripleCount();

  /** Returns the term with this id. */
  T term(int id);

  /** Returns the id of a term, or -1 if it has none. */
  int idOf(T term);

  /** Returns the kind of the term with this id. */
  TermKind kind(int id);

  /** Returns whether a term is a subject or object that is no schema node. */
  boolean isDataNode(int id);

  /** Returns whether a term is a schema node, and so equivalent to itself alone. */
  boolean isSchemaNode(int id);

  /** Returns whether a term is {@code rdf:type} or the other type property of the options. */
  boolean isTypeProperty(int id);

  /** Returns whether triples with this property are neither type triples nor schema triples. */
  boolean isDataProperty(int id);

  /** Returns whether a property is in no clique: a generic one, or {@link #isSameAs}. */
  boolean isGenericProperty(int id);

  /** Returns whether a term is {@code owl:sameAs} and the options make that special. */
  boolean isSameAs(int id);

  /** Returns a new cursor over the triples of each subject. */
  Edges outgoing();

  /** Returns a new cursor over the triples of each object. The first call builds an index. */
  Edges incoming();

  /** Visits each triple once. */
  void forEachTriple(TripleVisitor visitor);

  /** Returns the options. */
  GraphOptions options();

  /** Returns the same triples, with the same ids, under other options. */
  Graph<T> withOptions(GraphOptions options);

  /**
   * Collects the triples of one graph. It is not thread-safe. Only this library implements the
   * interface.
   *
   * @param <T> the type of terms
   */
  interface Builder<T> {
    /**
     * Adds a triple; repeats count once.
     *
     * @throws IllegalArgumentException if the property is no IRI
     * @throws IllegalStateException if the graph has been built
     */
    @CanIgnoreReturnValue
    Builder<T> add(T subject, T property, T object);

    /** Returns the graph, with the default options. */
    Graph<T> build();
  }
}
