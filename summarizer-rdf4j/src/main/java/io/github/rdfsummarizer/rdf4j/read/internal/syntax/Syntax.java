package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** The standard formats, whose extensions promise RDF. {@link Formats} has all that are read. */
@SuppressWarnings("ImmutableEnumChecker") // RDFFormat is immutable, but does not say so.
public enum Syntax {
  NTRIPLES(RDFFormat.NTRIPLES, "nt", "ntriples"),
  NQUADS(RDFFormat.NQUADS, "nq", "nquads"),
  TURTLE(RDFFormat.TURTLE, "ttl", "turtle", "n3", "ttls", "turtlestar"),
  TRIG(RDFFormat.TRIG, "trig", "trigs", "trigstar"),
  RDFXML(RDFFormat.RDFXML, "rdf", "rdfxml", "rdfs", "owl"),
  JSONLD(RDFFormat.JSONLD, "jsonld");

  private static final Map<String, Syntax> NAMED = new HashMap<>();

  static {
    for (Syntax syntax : values()) {
      syntax.words.forEach(word -> NAMED.put(word, syntax));
    }
  }

  private final RDFFormat format;
  private final ImmutableList<String> words;

  Syntax(RDFFormat format, String... words) {
    this.format = format;
    this.words = ImmutableList.copyOf(words);
  }

  /** Returns the syntax with this name or file extension, in any case or punctuation, or null. */
  public static @Nullable Syntax named(String name) {
    return NAMED.get(Formats.word(name));
  }

  /** Returns the syntax of {@code format}, or null if it is none of these. */
  public static @Nullable Syntax of(RDFFormat format) {
    return named(format.getName());
  }

  public RDFFormat format() {
    return format;
  }

  /** Returns whether each statement has a line of its own. */
  public boolean isLineFormat() {
    return this == NTRIPLES || this == NQUADS;
  }
}
