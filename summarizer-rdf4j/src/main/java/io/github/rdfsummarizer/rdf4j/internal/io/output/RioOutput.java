package io.github.rdfsummarizer.rdf4j.internal.io.output;

import io.github.rdfsummarizer.rdf4j.internal.io.AtomicFile;
import io.github.rdfsummarizer.rdf4j.internal.io.Seal;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValidTerms;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.nquads.NQuadsWriter;
import org.eclipse.rdf4j.rio.ntriples.NTriplesWriter;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLWriter;
import org.eclipse.rdf4j.rio.trig.TriGWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriter;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;

/** The part of {@link RdfOutput} that needs Rio. It touches no writer but the one asked for. */
final class RioOutput {

  private RioOutput() {}

  static void write(
      OutputName name, Map<String, String> prefixes, Consumer<Consumer<Statement>> statements) {
    AtomicFile.Body body =
        out -> {
          RDFWriter writer = writer(name.extension(), out);
          RDFFormat format = writer.getRDFFormat();
          try {
            writer.startRDF();
            declare(prefixes, writer);
            writer.handleComment(Seal.MARK);
            statements.accept(statement -> writer.handleStatement(repair(statement, format)));
            writer.endRDF();
          } catch (RDFHandlerException e) {
            throw e.getCause() instanceof IOException cause
                ? cause
                : new IOException(e.getMessage() + "; try another format, such as .ttl", e);
          }
        };
    name.write(Seal.after(body, ending(name.extension())));
  }

  private static Seal.Ending ending(String extension) {
    return switch (extension) {
      case "jsonld" -> Seal.Ending.JSON_LD;
      case "rdf", "owl", "xml" -> Seal.Ending.XML;
      default -> Seal.Ending.HASH;
    };
  }

  private static void declare(Map<String, String> prefixes, RDFWriter writer) {
    prefixes.forEach(
        (prefix, namespace) -> {
          // XML reserves the names that start with its own.
          boolean reserved =
              writer.getRDFFormat().equals(RDFFormat.RDFXML) && prefix.startsWith("xml");
          if (!prefix.isEmpty() && !reserved && Prefixes.isUsable(prefix, namespace)) {
            writer.handleNamespace(prefix, namespace);
          }
        });
  }

  private static Statement repair(Statement statement, RDFFormat format) {
    boolean xml = format.equals(RDFFormat.RDFXML);
    Value object = ValidTerms.repair(statement.getObject());
    if (xml || format.equals(RDFFormat.JSONLD)) {
      // These writers would make a direction part of the language tag.
      object = ValidTerms.withoutDirection(object);
    }
    return SimpleValueFactory.getInstance()
        .createStatement(
            (Resource) ValidTerms.repair(statement.getSubject()),
            ValidTerms.repair(statement.getPredicate()),
            xml && object instanceof Literal literal ? XmlLiterals.safe(literal) : object);
  }

  private static RDFWriter writer(String extension, OutputStream out) {
    return switch (extension) {
      case "ttl" -> tuned(new TurtleWriter(out));
      case "nt" -> new NTriplesWriter(out);
      case "nq" -> new NQuadsWriter(out);
      case "trig" -> tuned(new TriGWriter(out));
      case "jsonld" -> new JsonLdWriter(out);
      default -> new RDFXMLWriter(out);
    };
  }

  /** A parameter of the narrower type would make the verifier load it, whichever is asked for. */
  private static RDFWriter tuned(RDFWriter writer) {
    ((TurtleWriter) writer).setModelFactory(TurtleBuffer::new);
    // Abbreviating would turn "01"^^xsd:integer into another term.
    return writer.set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
  }
}
