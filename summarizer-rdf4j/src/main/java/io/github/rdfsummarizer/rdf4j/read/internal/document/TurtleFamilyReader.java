package io.github.rdfsummarizer.rdf4j.read.internal.document;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.read.internal.Document;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Receiver;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Syntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.TurtleParser;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads N-Triples, N-Quads, Turtle or TriG by the options of a document. */
public final class TurtleFamilyReader implements AutoCloseable {
  private final Document document;
  private final StatementFlaws flaws;
  private final TurtleParser parser;
  private boolean numbered = true;
  private boolean hasGood;
  private @Nullable InputException firstBad;

  /**
   * Prepares to read {@code utf8}, which is left open. If the options ask for one thread, all work
   * is done in {@link #next}.
   */
  public TurtleFamilyReader(
      InputStream utf8, Document document, Syntax syntax, TurtleParser.Output output) {
    this.document = document;
    ReadOptions options = document.options();
    // The line formats have no relative IRIs, so only a base that the user gave will do.
    String base = syntax.isLineFormat() ? options.base() : document.base();
    flaws = new StatementFlaws(document, syntax.isLineFormat());
    parser =
        new TurtleParser(
            utf8,
            new TurtleParser.Settings(syntax, base, options.skipBadLines(), options.threads()),
            flaws.terms(this::reportedLine),
            watched(output, syntax));
  }

  private TurtleParser.Output watched(TurtleParser.Output output, Syntax syntax) {
    LocalVocabulary local = new LocalVocabulary(document);
    return new TurtleParser.Output() {
      @Override
      public void statements(StatementBatch batch) {
        hasGood |= batch.size() > 0;
        if (!syntax.isLineFormat()) {
          local.note(batch);
        }
        output.statements(batch);
      }

      @Override
      public void prefix(String prefix, String namespace) {
        output.prefix(prefix, namespace);
      }
    };
  }

  /** Reads a whole document into a receiver. */
  static void read(InputStream utf8, Document document, Syntax syntax, Receiver receiver)
      throws IOException {
    try (TurtleFamilyReader reader = new TurtleFamilyReader(utf8, document, syntax, receiver)) {
      while (reader.next()) {}
      reader.requireAGoodStatement();
    }
  }

  /** Leaves line numbers out of the findings, for a stream that starts in the middle of a file. */
  public void reportNoLines() {
    numbered = false;
  }

  /**
   * Reads one statement. The output gets statements in batches, and so only now and then.
   *
   * @return false at the end, when the output has got all
   * @throws InputException if the statement is bad and is not skipped
   */
  public boolean next() throws IOException {
    try {
      boolean more = parser.next();
      flaws.provedGood();
      return more;
    } catch (SyntaxError error) {
      if (!flaws.maySkip(error)) {
        throw refusal(error, parser.line());
      }
      skip(error);
      return true;
    } catch (StackOverflowError e) {
      throw new InputException(document.name(), parser.line(), Limits.stackTooSmall(), null);
    }
  }

  /** Refuses a whole document that had only bad statements: that is no dirt, but another format. */
  public void requireAGoodStatement() {
    if (!hasGood && firstBad != null) {
      throw firstBad;
    }
  }

  private void skip(SyntaxError error) throws IOException {
    long line = reportedLine();
    if (firstBad == null) {
      String problem = error.explanation() + "; no statement is good, so none is skipped";
      firstBad = new InputException(document.name(), line, problem, null);
    }
    long first = parser.firstLine();
    long last;
    try {
      last = parser.skipStatement();
    } catch (SyntaxError fatal) {
      throw refusal(fatal, parser.line());
    }
    String extent = last > first ? " (lines " + first + " to " + last + " are left out)" : "";
    flaws.skipped(line, error.problem() + extent);
  }

  private long reportedLine() {
    return numbered ? parser.line() : 0;
  }

  /** Returns the error for a bad statement on this line. */
  public InputException refusal(SyntaxError error, long line) {
    return flaws.refusal(error, line);
  }

  @Override
  public void close() {
    parser.close();
  }
}
