package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.collect.ImmutableSortedSet;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;

/**
 * One of the things that a value may be.
 *
 * @param iri the datatype or the class; otherwise empty
 * @param literals for {@link Kind#ILL_TYPED}, the N-Triples text of those that are admitted
 */
record Alternative(Kind kind, String iri, ImmutableSortedSet<String> literals) {
  enum Kind {
    DATATYPE,
    CLASS,
    LIST,
    IRI,
    BLANK,
    /** Some literals that {@code sh:datatype} would refuse. */
    ILL_TYPED,
    /** A string, which may be written as {@code rdf:langString} without a tag. */
    UNTAGGED,
    /** Any literal, where the ill-typed ones cannot be listed. */
    LITERAL,
    /** A quoted triple, which neither language can name. */
    TRIPLE
  }

  static Alternative of(Kind kind) {
    return of(kind, "");
  }

  static Alternative of(Kind kind, String iri) {
    return new Alternative(kind, iri, ImmutableSortedSet.of());
  }

  /** Returns the alternative that admits a resource for its form alone. */
  static Alternative ofForm(Sort.Form form) {
    return of(
        form == Sort.Form.IRI ? Kind.IRI : form == Sort.Form.BLANK ? Kind.BLANK : Kind.TRIPLE);
  }
}
