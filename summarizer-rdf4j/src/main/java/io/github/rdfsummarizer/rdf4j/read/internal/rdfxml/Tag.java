package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** A start tag, from which the grammar takes the attributes that it knows. */
final class Tag {
  /** The names of RDF that are syntax or were withdrawn, and so name no class or property. */
  private static final Set<String> RESERVED =
      Set.of(
          "RDF",
          "ID",
          "about",
          "parseType",
          "resource",
          "nodeID",
          "datatype",
          "annotation",
          "annotationNodeID",
          "bagID",
          "aboutEach",
          "aboutEachPrefix");

  /** The attributes that the first RDF/XML wrote without a namespace. */
  private static final Set<String> UNQUALIFIED =
      Set.of("ID", "about", "resource", "parseType", "type");

  record Attribute(String namespace, String localName, String name, String value) {
    boolean isRdf(String term) {
      return localName.equals(term) && namespace.equals(RDF.NAMESPACE);
    }

    String iri() {
      return namespace + localName;
    }
  }

  private final String namespace;
  private final String localName;
  private final String name;
  private final ElementScope scope;
  private final List<Attribute> attributes = new ArrayList<>(2);

  /** The attributes of ITS are properties in RDF 1.1, and syntax if {@code rdf12}. */
  Tag(
      String namespace,
      String localName,
      String name,
      Attributes all,
      ElementScope scope,
      boolean rdf12) {
    this.namespace = namespace;
    this.localName = localName;
    this.name = name;
    this.scope = scope;
    for (int i = 0; i < all.getLength(); i++) {
      String local = all.getLocalName(i);
      String uri =
          all.getURI(i).isEmpty() && UNQUALIFIED.contains(local) ? RDF.NAMESPACE : all.getURI(i);
      Attribute attribute = new Attribute(uri, local, all.getQName(i), all.getValue(i));
      boolean its =
          uri.equals(ElementScope.ITS) && (local.equals("dir") || local.equals("version"));
      if (!attribute.name().startsWith("xml") && !attribute.isRdf("version") && !(its && rdf12)) {
        attributes.add(attribute);
      }
    }
  }

  ElementScope scope() {
    return scope;
  }

  boolean isRdf(String term) {
    return localName.equals(term) && namespace.equals(RDF.NAMESPACE);
  }

  /** Returns the IRI, perhaps a relative one, of the class that a node element names. */
  String asClass() {
    checkName("li", "node");
    return (namespace.isEmpty() ? "#" : namespace) + localName;
  }

  /** Returns what tells its name from others, at less cost than joining the parts. */
  Object key() {
    return Map.entry(namespace, localName);
  }

  /** Returns the IRI that a property element names. */
  String asProperty() {
    checkName("Description", "property");
    if (namespace.isEmpty()) {
      throw new SyntaxError("the property element " + this + " has no namespace");
    }
    return namespace + localName;
  }

  private void checkName(String alsoForbidden, String role) {
    if (namespace.equals(RDF.NAMESPACE)
        && (RESERVED.contains(localName) || localName.equals(alsoForbidden))) {
      throw new SyntaxError(this + " is not allowed as a " + role + " element");
    }
  }

  /** Removes the attribute of RDF with this name, and returns its value or null. */
  @Nullable String take(String term) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).isRdf(term)) {
        return attributes.remove(i).value();
      }
    }
    return null;
  }

  /** Removes the attributes that speak to a validator of XML, and returns their names. */
  List<String> takeSchemaHints() {
    List<Attribute> hints =
        attributes.stream()
            .filter(each -> each.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI))
            .toList();
    attributes.removeAll(hints);
    return hints.stream().map(Attribute::name).toList();
  }

  boolean hasAttributes() {
    return !attributes.isEmpty();
  }

  /** Returns the attributes that are left, all of which must be properties. */
  List<Attribute> properties() {
    for (Attribute attribute : attributes) {
      if (attribute.namespace().isEmpty()
          || attribute.isRdf("li")
          || attribute.isRdf("Description")
          || (attribute.namespace().equals(RDF.NAMESPACE)
              && RESERVED.contains(attribute.localName()))) {
        throw unexpected(attribute);
      }
    }
    return attributes;
  }

  void checkNoneLeft() {
    if (hasAttributes()) {
      throw unexpected(attributes.get(0));
    }
  }

  private SyntaxError unexpected(Attribute attribute) {
    String problem = "the attribute '" + Excerpts.of(attribute.name()) + "' of " + this;
    return new SyntaxError(
        problem + (attribute.namespace().isEmpty() ? " has no namespace" : " is not allowed here"),
        attribute.namespace().equals(ElementScope.ITS)
            ? "a direction needs rdf:version=\"1.2\""
            : "");
  }

  @Override
  public String toString() {
    return "<" + Excerpts.of(name) + ">";
  }
}
