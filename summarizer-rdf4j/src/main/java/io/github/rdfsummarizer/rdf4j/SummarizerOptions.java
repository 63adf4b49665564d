package io.github.rdfsummarizer.rdf4j;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/**
 * The options that mean the same to a {@link Summarizer} and on Spark.
 *
 * @param <S> the type of the summarizer, of which each option returns a new one
 */
public interface SummarizerOptions<S extends SummarizerOptions<S>> {
  /**
   * Reads only these graphs. Null and {@link RDF4J#NIL} both stand for the default graph. If none
   * of them has a statement, reading fails, and {@link InputException#hint} lists those that do. A
   * {@link Summarizer} also refuses a source without named graphs, unless the default graph is
   * chosen.
   *
   * @throws IllegalArgumentException if none is given
   */
  S graphs(@Nullable Resource... graphs);

  /**
   * Resolves relative IRIs against this one, rather than against each document's address.
   *
   * @throws IllegalArgumentException if it is not absolute
   */
  S base(String iri);

  /**
   * Reads every document as this version of RDF, strictly. Without it, a document is RDF 1.2 only
   * if it shows that it is, and otherwise {@code << s p o >>} has the meaning of RDF-star.
   *
   * @throws IllegalArgumentException unless the version is {@code "1.2"}
   */
  S rdfVersion(String version);

  /**
   * Skips the bad lines of N-Triples and N-Quads, and the bad statements of Turtle and TriG. {@link
   * Summary#inputReport} counts them.
   */
  S skipBadLines();

  /** Keeps malformed terms as written. {@link Summary#inputReport} counts them. */
  S lenient();

  /**
   * Lets a blank node label name one node in all documents of the data, as it must in a dump that
   * was cut into several files. Nodes without a label, and those of a separate schema, a store or
   * an endpoint, stay apart.
   */
  S sharedBlankNodes();

  /**
   * Puts these properties in no clique, rather than {@code rdfs:label} and {@code rdfs:comment}.
   * They still appear as edges. With no argument, no property is generic. Relations without cliques
   * ignore this.
   */
  default S genericProperties(IRI... properties) {
    List<String> iris = Stream.of(properties).map(IRI::stringValue).toList();
    return changeOptions(options -> options.withGenericProperties(iris));
  }

  /**
   * Treats {@code owl:sameAs} as any other property, so that the nodes it links may stay apart.
   * Relations without cliques do so anyway.
   */
  default S noSameAs() {
    return changeOptions(options -> options.withSameAs(false));
  }

  /**
   * Lets a property, such as Wikidata's P31, type nodes beside {@code rdf:type}. There can be one.
   *
   * @throws IllegalArgumentException if it is one of the four schema properties
   */
  default S typeProperty(IRI property) {
    return changeOptions(options -> options.withTypeProperty(property.stringValue()));
  }

  /**
   * Compares nodes by the topmost named superclasses of their types. Edges keep their classes. Only
   * the two typed summaries, {@code sameTypes} and {@code ioat} use this.
   */
  default S mostGeneralTypes() {
    return changeOptions(options -> options.withMostGeneralTypes(true));
  }

  /**
   * Sets the four options above at once, for instance to {@linkplain Summary#options those of a
   * summary}.
   *
   * @throws IllegalStateException if that would undo an earlier call
   */
  default S options(GraphOptions options) {
    requireNonNull(options, "options");
    return changeOptions(
        earlier -> {
          checkState(
              earlier.equals(GraphOptions.DEFAULT) || earlier.equals(options),
              "these options would undo earlier ones (%s): give them first, and then change single ones",
              earlier);
          return options;
        });
  }

  /** Replaces the four options above by what a function makes of them. */
  S changeOptions(UnaryOperator<GraphOptions> change);
}
