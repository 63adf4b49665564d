package io.github.rdfsummarizer.core.graph;

/**
 * Translates between the terms of an RDF library and N-Triples text.
 *
 * @param <T> the type of terms
 */
public interface TermSyntax<T> {
  /** Returns the syntax whose terms are their own N-Triples text. */
  static TermSyntax<String> strings() {
    return StringSyntax.INSTANCE;
  }

  /** Returns the class of terms. */
  Class<T> termClass();

  /** Returns a term in N-Triples syntax. Terms are equal exactly if their texts are. */
  String format(T term);

  /** Returns the term for a text that {@link #format} could have returned. */
  T parse(String text);

  /** Returns the kind of a term. */
  default TermKind kind(T term) {
    return strings().kind(format(term));
  }
}
