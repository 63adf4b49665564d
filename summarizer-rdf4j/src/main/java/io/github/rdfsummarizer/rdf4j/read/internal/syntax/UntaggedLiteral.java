package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import org.eclipse.rdf4j.model.impl.SimpleLiteral;

/**
 * A string that was written with the datatype {@code rdf:langString} and no language tag, as some
 * dumps have them. It equals the plain string, as in RDF4J. Other parsers keep the two apart, so
 * the input report notes its property for the shapes.
 */
public final class UntaggedLiteral extends SimpleLiteral {
  private static final long serialVersionUID = 1;

  UntaggedLiteral(String label) {
    super(label);
  }
}
