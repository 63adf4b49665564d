package io.github.rdfsummarizer.rdf4j.read.internal.document;

import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.BadBytes;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.read.internal.Document;
import io.github.rdfsummarizer.rdf4j.read.internal.Receiver;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** Runs the parser of a format that is not read in chunks, and gives its failures a place. */
final class WholeFormatReader implements DocumentSyntax.Output {
  private final Receiver receiver;
  private final Document document;
  private final RDFFormat format;
  private final DocumentSyntax parser;
  private final LocalVocabulary local;

  /** What the sink threw, which must not be mistaken for a failure of the parser. */
  private @Nullable RuntimeException sinkFailure;

  WholeFormatReader(
      Receiver receiver,
      Document document,
      RDFFormat format,
      Function<TermFactory, DocumentSyntax> newParser) {
    this.receiver = receiver;
    this.document = document;
    this.format = format;
    this.local = new LocalVocabulary(document);
    this.parser = newParser.apply(document.terms(this::line));
  }

  void read(Reader text) throws IOException {
    try {
      parser.read(text, requireNonNull(document.base()), this);
    } catch (InputException | UncheckedIOException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw sinkFailure != null ? sinkFailure : explained(SyntaxError.of(e));
    } catch (BadBytes e) {
      if (!(e.getCause() instanceof CharacterCodingException)) {
        throw e;
      }
      String problem = "on this line or soon after, " + e.getMessage();
      throw new InputException(document.name(), Math.max(parser.line(), 1), problem, e);
    } catch (StackOverflowError e) {
      throw new InputException(document.name(), parser.line(), Limits.stackTooSmall(), null);
    }
  }

  private InputException explained(SyntaxError error) {
    String problem = error.explanation();
    if (document.options().skipBadLines()) {
      problem +=
          "; "
              + WayOut.SKIP_BAD_LINES
              + " is only for N-Triples, N-Quads, Turtle and TriG, and this was read as "
              + format.getName().replace("NDJSON", "JSON");
    }
    return new InputException(document.name(), parser.line(), problem, error);
  }

  private long line() {
    return parser.line();
  }

  @Override
  public void statement(Statement statement) {
    local.note(statement);
    deliver(() -> receiver.statement(statement));
  }

  @Override
  public void prefix(String prefix, String namespace) {
    deliver(() -> receiver.prefix(prefix, namespace));
  }

  private void deliver(Runnable delivery) {
    try {
      delivery.run();
    } catch (RuntimeException e) {
      sinkFailure = e;
      throw e;
    }
  }
}
