package io.github.rdfsummarizer.rdf4j.finding;

import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;

/**
 * One thing that a check found. Its texts are plain, and their wording may change.
 *
 * @param kind a name for programs, such as {@code datatype-changed}
 * @param terms the classes, properties and datatypes that it is about
 * @param graphs those that it is about, if each was compared: for a move, from where to where
 * @param count the resources or triples that it concerns
 * @param mend what would probably put it right
 * @param examples up to three quotes from the data, if samples were asked for
 */
public record Finding(
    Severity severity,
    String kind,
    List<IRI> terms,
    List<IRI> graphs,
    long count,
    String message,
    Optional<String> mend,
    List<String> examples) {
  private static final int MAX_EXAMPLES = 3;

  /** Keeps each term once, and the first three examples. */
  public Finding {
    terms = terms.stream().distinct().toList();
    graphs = List.copyOf(graphs);
    examples = examples.stream().limit(MAX_EXAMPLES).toList();
  }

  /** Returns a finding without graphs, a mend or examples. */
  public static Finding of(
      Severity severity, String kind, List<IRI> terms, long count, String message) {
    return new Finding(
        severity, kind, terms, List.of(), count, message, Optional.empty(), List.of());
  }
}
