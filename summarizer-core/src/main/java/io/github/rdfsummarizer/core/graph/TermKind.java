package io.github.rdfsummarizer.core.graph;

/** The kinds of RDF term. */
public enum TermKind {
  /** An IRI. */
  IRI,
  /** A blank node. */
  BLANK,
  /** A literal. */
  LITERAL,
  /** A quoted triple, which is an opaque node. */
  QUOTED
}
