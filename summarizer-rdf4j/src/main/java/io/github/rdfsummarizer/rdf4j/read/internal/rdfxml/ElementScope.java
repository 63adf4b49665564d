package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import static java.util.Objects.requireNonNullElse;

import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import javax.xml.XMLConstants;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.xml.sax.Attributes;

/**
 * What an element inherits from those around it.
 *
 * @param language the value of {@code xml:lang}, or the empty string
 * @param direction the value of {@code its:dir}, or the empty string
 * @param versioned whether an {@code rdf:version} announces more than RDF 1.1
 */
record ElementScope(String base, String language, String direction, boolean versioned) {
  static final String ITS = "http://www.w3.org/2005/11/its";

  static ElementScope ofDocument(String base) {
    return new ElementScope(base, "", "", false);
  }

  /** Returns the scope of a child element that has {@code attributes}. */
  ElementScope within(Attributes attributes) {
    if (attributes.getLength() == 0) {
      return this;
    }
    String written = attributes.getValue(XMLConstants.XML_NS_URI, "base");
    String version = attributes.getValue(RDF.NAMESPACE, "version");
    return new ElementScope(
        written == null ? base : resolve(written),
        requireNonNullElse(attributes.getValue(XMLConstants.XML_NS_URI, "lang"), language),
        requireNonNullElse(attributes.getValue(ITS, "dir"), direction),
        version == null ? versioned : !version.equals("1.1"));
  }

  private String resolve(String reference) {
    return Iris.hasScheme(reference) ? reference : ParsedIRI.create(base).resolve(reference);
  }
}
