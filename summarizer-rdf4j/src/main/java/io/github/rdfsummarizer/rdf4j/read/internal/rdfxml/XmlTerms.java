package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SeenNames;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;

/** The terms that the attributes and the text of RDF/XML stand for. */
final class XmlTerms {
  private static final int PROPERTIES_KEPT = 1000;

  private final Map<Object, IRI> properties = new HashMap<>();
  private final TermFactory terms;
  private final RecordLabels labels;
  private SeenNames ids = new SeenNames();

  XmlTerms(TermFactory terms, RecordLabels labels) {
    this.terms = terms;
    this.labels = labels;
  }

  /** Says that an {@code rdf:RDF} starts, whose names are its own. */
  void nextRecord() {
    labels.nextRecord();
    ids = new SeenNames();
  }

  IRI iri(String reference, Tag tag) {
    return terms.iri(reference, tag.scope().base());
  }

  /** Returns what a property element names. A flawed or relative IRI is made each time. */
  IRI property(Tag tag) {
    IRI property = properties.get(tag.key());
    if (property == null) {
      String written = tag.asProperty();
      long findings = terms.findingCount();
      property = iri(written, tag);
      if (properties.size() < PROPERTIES_KEPT
          && findings == terms.findingCount()
          && written.equals(property.stringValue())) {
        properties.put(tag.key(), property);
      }
    }
    return property;
  }

  /** Takes the {@code rdf:ID} of a tag, if it has one. */
  @Nullable IRI takeId(Tag tag) {
    String id = tag.take("ID");
    if (id == null) {
      return null;
    }
    if (!XMLUtil.isNCName(id)) {
      terms.flawed(quoted("ID", id) + " is no XML name", "keeps it as written");
    }
    IRI iri = iri("#" + id, tag);
    if (ids.move(iri.stringValue(), 0) != SeenNames.NOWHERE) {
      terms.invalid(quoted("ID", id) + " is used twice");
    }
    return iri;
  }

  /** Takes the node that one of two attributes names, by an IRI or by a label, if either does. */
  @Nullable Resource takeNode(Tag tag, String byIri, String byLabel) {
    String reference = tag.take(byIri);
    String label = tag.take(byLabel);
    if (label == null) {
      return reference == null ? null : iri(reference, tag);
    }
    if (reference != null) {
      throw new SyntaxError(tag + " has both rdf:" + byIri + " and rdf:" + byLabel);
    }
    if (!XMLUtil.isNCName(label)) {
      terms.invalid(quoted(byLabel, label) + " is no XML name");
    }
    return labels.node(label);
  }

  /** Takes the node that a node element describes. */
  Resource takeSubject(Tag tag) {
    IRI id = takeId(tag);
    Resource other = takeNode(tag, "about", "nodeID");
    if (id != null && other != null) {
      throw new SyntaxError(tag + " has rdf:ID beside rdf:about or rdf:nodeID");
    }
    return id != null ? id : other != null ? other : terms.anonymousNode();
  }

  Literal literal(String text, @Nullable IRI datatype, Tag tag) {
    ElementScope scope = tag.scope();
    if (datatype != null || scope.language().isEmpty()) {
      return terms.literal(text, scope.language().isEmpty() ? null : scope.language(), datatype);
    }
    if (scope.direction().isEmpty()) {
      return terms.literal(text, scope.language(), null);
    }
    if (!scope.versioned()) {
      warnOfVersion("its:dir gives " + tag + " no direction");
      return terms.literal(text, scope.language(), null);
    }
    return terms.directedLiteral(text, scope.language(), scope.direction());
  }

  void warnOfVersion(String effect) {
    terms.warn("found syntax of RDF/XML 1.2 that counts only under rdf:version=\"1.2\"", effect);
  }

  private static String quoted(String attribute, String value) {
    return "rdf:" + attribute + "=\"" + Excerpts.of(value) + "\"";
  }
}
