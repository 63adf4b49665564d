package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import static io.github.rdfsummarizer.rdf4j.read.internal.rdfxml.Element.isBlank;

import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** The productions of RDF/XML 1.2, each an {@link Element} that gives statements to one place. */
final class XmlGrammar {
  private static final IRI REIFIES = TermFactory.VALUES.createIRI(RDF.NAMESPACE, "reifies");

  private final TermFactory terms;
  private final XmlTerms names;
  private final Consumer<Statement> output;

  /** How many triple terms are open around the statements. */
  private final int nesting;

  XmlGrammar(TermFactory terms, XmlTerms names, Consumer<Statement> output, int nesting) {
    this.terms = terms;
    this.names = names;
    this.output = output;
    this.nesting = nesting;
  }

  /** Starts an {@code rdf:RDF}. */
  Element nodeList() {
    names.nextRecord();
    return new Element() {
      @Override
      public Element child(Tag tag) {
        return node(tag, subject -> {});
      }

      @Override
      public void end(String text) {
        if (!isBlank(text)) {
          terms.invalid(noPlaceFor(text) + " in rdf:RDF, so it is left out");
        }
      }
    };
  }

  /** Starts a node element, and first tells {@code parent} its node. */
  Element node(Tag tag, Consumer<Resource> parent) {
    String type = tag.isRdf("Description") ? null : tag.asClass();
    Resource subject = names.takeSubject(tag);
    parent.accept(subject);
    if (type != null) {
      emit(subject, RDF.TYPE, names.iri(type, tag));
    }
    describe(subject, tag);
    return new Node(subject);
  }

  static String noPlaceFor(String text) {
    return "RDF/XML has no place for the text '" + Excerpts.of(text.strip()) + "'";
  }

  private void describe(Resource subject, Tag tag) {
    String type = tag.take("type");
    if (type != null) {
      emit(subject, RDF.TYPE, names.iri(type, tag));
    }
    for (Tag.Attribute property : tag.properties()) {
      emit(subject, names.iri(property.iri(), tag), names.literal(property.value(), null, tag));
    }
  }

  private void emit(Resource subject, IRI predicate, Value object) {
    output.accept(TermFactory.VALUES.createStatement(subject, predicate, object));
  }

  private static void checkBlank(String text, String place) {
    if (!isBlank(text)) {
      throw new SyntaxError(noPlaceFor(text) + " " + place);
    }
  }

  private final class Node implements Element {
    private final Resource subject;
    private int items;

    Node(Resource subject) {
      this.subject = subject;
    }

    @Override
    public Element child(Tag tag) {
      IRI predicate = names.property(tag);
      if (predicate.equals(RDF.LI)) {
        predicate = TermFactory.VALUES.createIRI(RDF.NAMESPACE, "_" + ++items);
      }
      Consumer<Value> arc = arc(subject, predicate, tag);
      String parseType = tag.take("parseType");
      return parseType == null ? new Property(arc, tag) : parsedAs(parseType, arc, tag);
    }

    @Override
    public void end(String text) {
      checkBlank(text, "where properties belong");
    }
  }

  /** Returns what states a property element's triple, and what its tag says about that triple. */
  private Consumer<Value> arc(Resource subject, IRI predicate, Tag tag) {
    IRI statement = names.takeId(tag);
    Resource reifier = names.takeNode(tag, "annotation", "annotationNodeID");
    return object -> {
      emit(subject, predicate, object);
      if (statement != null) {
        emit(statement, RDF.TYPE, RDF.STATEMENT);
        emit(statement, RDF.SUBJECT, subject);
        emit(statement, RDF.PREDICATE, predicate);
        emit(statement, RDF.OBJECT, object);
      }
      if (reifier != null) {
        emit(reifier, REIFIES, TermFactory.VALUES.createTriple(subject, predicate, object));
      }
    };
  }

  private Element parsedAs(String type, Consumer<Value> arc, Tag tag) {
    tag.checkNoneLeft();
    if (type.equals("Resource")) {
      Resource object = terms.anonymousNode();
      arc.accept(object);
      return new Node(object);
    }
    if (type.equals("Collection")) {
      return new Collection(arc, tag);
    }
    if (type.equals("Triple")) {
      if (tag.scope().versioned()) {
        return new TripleTerm(arc, tag);
      }
      // RDF 1.2 ignores what is not announced. To RDF 1.1 it is an unknown kind of literal.
      if (terms.isRdf12()) {
        names.warnOfVersion("the triple term in " + tag + " is left out");
        return new TripleTerm(ignored -> {}, tag);
      }
      names.warnOfVersion("the triple term in " + tag + " is read as an XML literal");
    }
    return new XmlLiteral(type, text -> arc.accept(terms.literal(text, null, RDF.XMLLITERAL)));
  }

  /** A property element that holds a node element, or text, or nothing but attributes. */
  private final class Property implements Element {
    private final Consumer<Value> arc;
    private final Tag tag;
    private boolean hasNode;

    Property(Consumer<Value> arc, Tag tag) {
      this.arc = arc;
      this.tag = tag;
    }

    @Override
    public Element child(Tag child) {
      if (hasNode) {
        terms.invalid(tag + " has more than one object");
      } else if (tag.take("datatype") != null) {
        terms.invalid(tag + " has a datatype, but its object is no literal");
      }
      tag.checkNoneLeft();
      hasNode = true;
      return node(child, arc::accept);
    }

    @Override
    public void end(String text) {
      if (hasNode) {
        strayLiteral(text, arc, tag);
        return;
      }
      String datatype = tag.take("datatype");
      if (datatype == null && tag.hasAttributes() && isBlank(text)) {
        Resource named = names.takeNode(tag, "resource", "nodeID");
        Resource object = named != null ? named : terms.anonymousNode();
        arc.accept(object);
        describe(object, tag);
      } else {
        tag.checkNoneLeft();
        arc.accept(names.literal(text, datatype == null ? null : names.iri(datatype, tag), tag));
      }
    }
  }

  private void strayLiteral(String text, Consumer<Value> arc, Tag tag) {
    if (!isBlank(text)) {
      terms.invalid(noPlaceFor(text) + " beside the nodes of " + tag + "; it is one more object");
      arc.accept(names.literal(text, null, tag));
    }
  }

  private final class Collection implements Element {
    private final Consumer<Value> arc;
    private final Tag tag;
    private @Nullable Resource last;

    Collection(Consumer<Value> arc, Tag tag) {
      this.arc = arc;
      this.tag = tag;
    }

    @Override
    public Element child(Tag child) {
      return node(
          child,
          member -> {
            Resource cell = terms.anonymousNode();
            link(cell);
            emit(cell, RDF.FIRST, member);
          });
    }

    @Override
    public void end(String text) {
      strayLiteral(text, arc, tag);
      link(RDF.NIL);
    }

    private void link(Resource rest) {
      if (last == null) {
        arc.accept(rest);
      } else {
        emit(last, RDF.REST, rest);
      }
      last = rest;
    }
  }

  private final class TripleTerm implements Element {
    private final Consumer<Value> arc;
    private final Tag tag;
    private final List<Statement> content = new ArrayList<>();

    TripleTerm(Consumer<Value> arc, Tag tag) {
      if (nesting == Limits.NESTING) {
        throw new SyntaxError(Limits.tooDeep(Limits.NESTING));
      }
      this.arc = arc;
      this.tag = tag;
    }

    @Override
    public Element child(Tag child) {
      return new XmlGrammar(terms, names, content::add, nesting + 1).node(child, subject -> {});
    }

    @Override
    public void end(String text) {
      checkBlank(text, "in a triple term");
      if (content.size() != 1) {
        throw new SyntaxError(
            "the triple term in " + tag + " must be one triple, but is " + content.size());
      }
      Statement only = content.get(0);
      arc.accept(
          TermFactory.VALUES.createTriple(
              only.getSubject(), only.getPredicate(), only.getObject()));
    }
  }
}
