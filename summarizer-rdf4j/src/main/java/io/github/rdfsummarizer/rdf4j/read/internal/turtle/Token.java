package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import org.eclipse.rdf4j.model.IRI;

/** The kinds of token. */
enum Token {
  IRI,
  /** A prefixed name. */
  NAME,
  BLANK,
  /** A string with no tag or datatype right behind it. */
  STRING,
  /** A string together with its tag or datatype. */
  LITERAL,
  NUMBER,
  BOOLEAN,

  A,
  /** Any other name without a colon, such as {@code PREFIX}. */
  WORD,
  /** A directive such as {@code @prefix}, or a language tag that stands apart. */
  AT_WORD,

  DOT("."),
  COMMA(","),
  SEMICOLON(";"),
  CARETS("^^"),
  TILDE("~"),
  OPEN_BLANK("["),
  CLOSE_BLANK("]"),
  OPEN_LIST("("),
  CLOSE_LIST(")"),
  OPEN_GRAPH("{"),
  CLOSE_GRAPH("}"),
  OPEN_QUOTED("<<"),
  CLOSE_QUOTED(">>"),
  OPEN_TRIPLE_TERM("<<("),
  CLOSE_TRIPLE_TERM(")>>"),
  OPEN_ANNOTATION("{|"),
  CLOSE_ANNOTATION("|}"),

  /** An IRI or a string that is never closed, as far as the end of its first line. */
  UNCLOSED,
  UNKNOWN,
  /** A comment or a byte-order mark. The grammar never sees one. */
  IGNORED,
  /** Only N-Triples and N-Quads have these. */
  END_OF_LINE,
  /** Whole lines that {@link PlainLines} has read, with their endings. */
  PLAIN_LINES,
  END_OF_CHUNK,
  END;

  private final String symbol;

  Token() {
    this("");
  }

  Token(String symbol) {
    this.symbol = symbol;
  }

  /** Returns how punctuation is written. */
  String symbol() {
    return symbol;
  }

  /** Returns whether it is a term on its own. */
  boolean isTerm() {
    return compareTo(BOOLEAN) <= 0;
  }

  boolean isIri() {
    return this == IRI || this == NAME;
  }

  boolean isResource() {
    return isIri() || this == BLANK;
  }
}
