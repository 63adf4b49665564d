package io.github.rdfsummarizer.rdf4j.read.internal.document;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.BadBytes;
import io.github.rdfsummarizer.rdf4j.internal.io.OwnOutput;
import io.github.rdfsummarizer.rdf4j.internal.io.Peeked;
import io.github.rdfsummarizer.rdf4j.internal.io.Text;
import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import io.github.rdfsummarizer.rdf4j.read.internal.Backlog;
import io.github.rdfsummarizer.rdf4j.read.internal.Document;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.ParseAhead;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Receiver;
import io.github.rdfsummarizer.rdf4j.read.internal.json.RdfJsonSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.jsonld.JsonLdSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.rdfxml.GeoNamesDump;
import io.github.rdfsummarizer.rdf4j.read.internal.rdfxml.XmlSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Formats;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Syntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.XmlKinds;
import java.io.IOException;
import java.util.function.BiConsumer;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** Decides what one unpacked document is, and parses it. */
public final class DocumentReader {
  /** For a rule that comes too late for {@link Form} to see it. */
  private static final String N3_IS_TURTLE =
      "; N3 is read as Turtle, so any rules and formulas must be taken out";

  private final Intake intake;
  private final Origin origin;
  private final ReadOptions options;
  private final boolean neverBlocks;
  private final @Nullable Syntax hint;

  /** Another thread is trusted with the stream only if that {@code neverBlocks}. */
  public DocumentReader(Intake intake, Origin origin, boolean neverBlocks) {
    this.neverBlocks = neverBlocks;
    this.intake = intake;
    this.origin = origin;
    this.options = intake.options();
    this.hint = FileName.hint(origin.fileName());
  }

  /** Returns false if it skipped a member of a folder or an archive that is not RDF. */
  public boolean read(Peeked bytes) throws IOException {
    boolean optional = origin.isMember() && !FileName.promisesData(origin.fileName());
    Text text;
    try {
      text = new Text(bytes, options.encoding());
    } catch (BadBytes e) {
      if (optional) {
        return skip("XML in an unknown encoding");
      }
      throw e;
    }
    if (origin.isMember() && OwnOutput.of(text.head()) != null) {
      return skip("RDF Summarizer wrote it");
    }
    if (bytes.isEmpty() && (hint == Syntax.RDFXML || hint == Syntax.JSONLD)) {
      String heading = "files of RDF/XML or JSON-LD are empty, as a failed export leaves them";
      intake.findings().warn(heading, origin.name(), 0, "it has no bytes");
    }
    String accident = Accidents.recognize(bytes, text);
    if (accident != null) {
      if (optional) {
        return skip(accident);
      }
      throw origin.error("this is " + accident);
    }
    RDFFormat forced = options.format();
    Form form = Form.of(bytes, text.head());
    if (form != null) {
      return read(form, bytes, text, optional);
    }
    if (forced != null && !optional) {
      return parse(bytes, text, forced);
    }
    Sniffer.Guess guess = Sniffer.guess(text, hint, options);
    if (guess.doubt() != null) {
      Form named = Form.ofExtension(FileName.extension(origin.fileName()));
      if (named != null) {
        return read(named, bytes, text, optional);
      }
      if (optional) {
        return skip(guess.doubt());
      }
    }
    Syntax syntax = guess.syntax();
    if (syntax == null) {
      throw origin.error(
          "this seems to be " + guess.doubt() + "; the formats are " + Formats.names());
    }
    // JSON-LD may turn out to have a second document, anywhere after the head.
    RDFFormat guessed = syntax == Syntax.JSONLD ? RDFFormat.NDJSONLD : syntax.format();
    return parse(bytes, text, forced != null ? forced : guessed);
  }

  private boolean read(Form form, Peeked bytes, Text text, boolean optional) throws IOException {
    RDFFormat format = form.format();
    if (format == null) {
      String problem = form.name() + ", which is not read; " + form.wayOut();
      if (origin.isMember()) {
        return skip(problem);
      }
      throw origin.error("this is " + problem);
    }
    RDFFormat forced = options.format();
    String option = Formats.option(format);
    if (forced != null && !format.equals(forced)) {
      String problem = form.name() + ", not " + forced.getName() + "; " + option + " reads it";
      if (optional) {
        return skip(problem);
      }
      throw origin.error("this is " + problem);
    }
    return parse(bytes, text, format);
  }

  private boolean skip(String reason) {
    intake.findings().skippedFile(origin.name(), reason);
    return false;
  }

  private boolean parse(Peeked bytes, Text text, RDFFormat format) throws IOException {
    if (origin.isMember()) {
      intake.expectSeveralDocuments();
    }
    BiConsumer<Document, Receiver> parser =
        (document, receiver) -> parse(bytes, text, format, document, receiver);
    if (intake.expectsSeveralDocuments() && bytes.isShorterThan(Backlog.LARGE)) {
      intake.readSmall(origin.name(), origin.address(), bytes.size(), parser);
      return true;
    }
    Document document = intake.startDocument(origin.name(), origin.address());
    boolean xml = format.equals(RDFFormat.RDFXML) || format.equals(Formats.GEONAMES);
    if (xml && neverBlocks && !bytes.isWhole() && options.threads() > 1) {
      new ParseAhead().run(receiver -> parser.accept(document, receiver), intake);
    } else {
      parser.accept(document, intake);
    }
    return true;
  }

  private void parse(
      Peeked bytes, Text text, RDFFormat format, Document document, Receiver receiver) {
    bytes.rewind();
    Syntax syntax = Syntax.of(format);
    try {
      if (syntax != null && syntax != Syntax.RDFXML && syntax != Syntax.JSONLD) {
        readTurtleFamily(text, document, syntax, receiver);
      } else {
        new WholeFormatReader(
                receiver,
                document,
                format,
                terms -> parser(format, terms, bytes, text, document.options()))
            .read(text.reader());
      }
    } catch (IOException e) {
      throw origin.error(e);
    }
  }

  private void readTurtleFamily(Text text, Document document, Syntax syntax, Receiver receiver)
      throws IOException {
    try {
      TurtleFamilyReader.read(text.utf8(), document, syntax, receiver);
    } catch (InputException e) {
      if (!FileName.extension(origin.fileName()).equals("n3") || e.line().isEmpty()) {
        throw e;
      }
      throw new InputException(e.source(), e.line().getAsLong(), e.problem() + N3_IS_TURTLE, e);
    }
  }

  private DocumentSyntax parser(
      RDFFormat format, TermFactory terms, Peeked bytes, Text text, ReadOptions options) {
    RecordLabels labels = new RecordLabels(terms, options.sharedBlankNodes());
    String word = Formats.word(format);
    switch (word) {
      case "rdfxml", "geonames" -> Feature.READING_RDFXML.require();
      case "jsonld", "ndjsonld" -> Feature.READING_JSONLD.require();
      default -> {}
    }
    return switch (word) {
      case "rdfxml" -> new XmlSyntax(terms, labels, intake.xmlParsers(), rootIsRdf(text));
      case "geonames" -> new GeoNamesDump(terms, labels);
      case "jsonld" ->
          new JsonLdSyntax(terms, labels, options.contexts(), false, options.threads());
      case "ndjsonld" ->
          new JsonLdSyntax(terms, labels, options.contexts(), true, options.threads());
      case "rdfjson" -> new RdfJsonSyntax(terms);
      default -> new RioSyntax(format, terms, bytes);
    };
  }

  private boolean rootIsRdf(Text text) {
    return XmlKinds.rootIsRdf(text.head(), hint == Syntax.RDFXML, options.format() != null);
  }
}
