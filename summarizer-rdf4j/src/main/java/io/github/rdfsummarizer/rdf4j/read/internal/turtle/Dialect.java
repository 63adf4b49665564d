package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Syntax;

/**
 * What decides how a chunk is scanned.
 *
 * @param lines whether it is N-Triples or N-Quads, in which no token spans lines
 * @param quads whether a line may have a fourth term
 * @param lenient whether a short string of Turtle may hold line breaks
 */
record Dialect(boolean lines, boolean quads, boolean lenient) {
  static Dialect of(Syntax syntax, boolean lenient) {
    return new Dialect(syntax.isLineFormat(), syntax == Syntax.NQUADS, lenient);
  }
}
