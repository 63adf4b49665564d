package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One text in one format, and how to treat it.
 *
 * @param name what messages call it
 * @param base what its relative IRIs resolve against, if anything
 * @param blankPrefix what goes before each blank node label, to keep it within this document
 * @param anonymousPrefix the same for nodes without a label. Documents may share the one above, but
 *     never this one.
 * @param options how strict to be
 * @param findings where to count what is skipped or tolerated
 */
public record Document(
    String name,
    @Nullable String base,
    String blankPrefix,
    String anonymousPrefix,
    ReadOptions options,
    ReadingNotes findings) {
  /** For a document with one prefix for all its blank nodes. */
  public Document(
      String name,
      @Nullable String base,
      String blankPrefix,
      ReadOptions options,
      ReadingNotes findings) {
    this(name, base, blankPrefix, blankPrefix, options, findings);
  }

  Document with(ReadOptions otherOptions, ReadingNotes otherFindings) {
    return new Document(name, base, blankPrefix, anonymousPrefix, otherOptions, otherFindings);
  }

  /**
   * Returns a maker of its terms, which counts its findings at the line that {@code line} tells.
   */
  public TermFactory terms(LongSupplier line) {
    return terms(
        flaw -> findings.toleratedTerm(name, line.getAsLong(), flaw),
        (heading, detail) -> findings.warn(heading, name, line.getAsLong(), detail));
  }

  /** Returns a maker of its terms. When reading is lenient, {@code tolerated} gets each flaw. */
  public TermFactory terms(Consumer<String> tolerated, TermFactory.Warnings warnings) {
    return new TermFactory(
        blankPrefix,
        anonymousPrefix,
        options.lenient() ? tolerated : null,
        warnings,
        options.rdf12());
  }
}
