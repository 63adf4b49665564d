package io.github.rdfsummarizer.rdf4j.live.internal;

import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Provenance;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/**
 * Where one copy of a triple is.
 *
 * @param graph the graph's name in N-Triples syntax, or null for the default graph
 * @param file the document that it was read from, if that is needed as the name of its source
 * @param schema whether it came with a separate schema, which changes to the data leave alone
 */
record TriplePlace(@Nullable String graph, @Nullable String file, boolean schema) {
  private static final TriplePlace DEFAULT = new TriplePlace(null, null, false);

  /** Returns the place of the data in a graph, from no file. */
  static TriplePlace in(@Nullable Resource graph) {
    return graph == null || graph.equals(RDF4J.NIL)
        ? DEFAULT
        : new TriplePlace(ValueSyntax.INSTANCE.format(graph), null, false);
  }

  /** Returns whether the graph's name will do as the name of the source. */
  boolean namesSource() {
    return graph != null && TermSyntax.strings().kind(graph) == TermKind.IRI;
  }

  /** Returns the graph, with {@link RDF4J#NIL} for the default one. */
  Resource graphName() {
    return graph == null ? RDF4J.NIL : (Resource) ValueSyntax.INSTANCE.parse(graph);
  }

  String sourceName() {
    return Provenance.sourceName(graph == null ? null : graphName(), file);
  }
}
