package io.github.rdfsummarizer.rdf4j.internal.io.output;

import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.Statement;

/** Writes statements in the RDF format that a file's extension names. */
public final class RdfOutput {
  /** Rio writes a quoted triple as such an IRI, and by default reads any such IRI as a triple. */
  public static final String ENCODED_TRIPLE = "urn:rdf4j:triple:";

  private RdfOutput() {}

  /** Writes the statements that {@code statements} hands to its argument, repairing bad terms. */
  public static void write(
      OutputName name, Map<String, String> prefixes, Consumer<Consumer<Statement>> statements) {
    writing(name.extension()).require();
    RioOutput.write(name, prefixes, statements);
  }

  private static Feature writing(String extension) {
    return switch (extension) {
      case "ttl" -> Feature.WRITING_TURTLE;
      case "nt" -> Feature.WRITING_NTRIPLES;
      case "nq" -> Feature.WRITING_NQUADS;
      case "trig" -> Feature.WRITING_TRIG;
      case "jsonld" -> Feature.WRITING_JSONLD;
      default -> Feature.WRITING_RDFXML;
    };
  }
}
