package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermText;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads RDF/XML 1.1 and 1.2: each {@code rdf:RDF} in a document, or one node element. */
public final class XmlSyntax implements DocumentSyntax {
  private final TermFactory terms;
  private final XmlTerms names;
  private final XmlParsers parsers;
  private final boolean rootIsNode;
  private final XmlGuard guard = new XmlGuard();

  /**
   * Makes its terms with {@code terms}.
   *
   * @param rootIsNode whether a root other than {@code rdf:RDF} is a node element, and no wrapping
   */
  public XmlSyntax(TermFactory terms, RecordLabels labels, XmlParsers parsers, boolean rootIsNode) {
    this.parsers = parsers;
    this.terms = terms;
    this.names = new XmlTerms(terms, labels);
    this.rootIsNode = rootIsNode;
  }

  @Override
  public void read(Reader text, String base, Output output) throws IOException {
    guard.setContentHandler(new Events(base, output));
    try {
      guard.parse(text, parsers);
    } catch (SAXException e) {
      throw new SyntaxError(Excerpts.of(e.getMessage()));
    }
  }

  @Override
  public long line() {
    return guard.line();
  }

  private record Open(Element element, ElementScope scope) {}

  /** Hands the parser's events to the open elements. It is itself all that is outside RDF. */
  private final class Events extends DefaultHandler implements Element {
    private final Output output;
    private final XmlGrammar grammar;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Map.Entry<String, String>> prefixes = new ArrayList<>();
    private final TermText text = new TermText();
    private String root = "";
    private boolean foundRdf;

    Events(String base, Output output) {
      this.output = output;
      this.grammar = new XmlGrammar(terms, names, output::statement, 0);
      open.push(new Open(this, ElementScope.ofDocument(base)));
    }

    private Element current() {
      return open.element().element();
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) throws SAXException {
      prefixes.add(Map.entry(prefix, namespace));
      output.prefix(prefix, namespace);
      if (current() instanceof XmlLiteral literal) {
        literal.after(text.take()).startPrefixMapping(prefix, namespace);
      }
    }

    @Override
    public void endPrefixMapping(String prefix) throws SAXException {
      prefixes.remove(prefixes.size() - 1);
      if (current() instanceof XmlLiteral literal) {
        literal.after("").endPrefixMapping(prefix);
      }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      Open parent = open.element();
      String before = text.take();
      if (parent.element() instanceof XmlLiteral literal) {
        literal.count(name, attributes);
        literal.after(before).startElement(uri, localName, name, attributes);
        open.push(parent);
        return;
      }
      if (!Element.isBlank(before)) {
        terms.flawed(
            XmlGrammar.noPlaceFor(before) + " before an element",
            "leaves the text out, and rdf:parseType=\"Literal\" makes a literal of markup");
      }
      ElementScope scope = parent.scope().within(attributes);
      boolean rdf12 = scope.versioned() || terms.isRdf12();
      Element child =
          parent.element().child(new Tag(uri, localName, name, attributes, scope, rdf12));
      if (child instanceof XmlLiteral literal) {
        literal.open(prefixes);
      }
      open.push(new Open(child, scope));
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      if (!(current() instanceof Events)) {
        text.append(chars, start, length);
      }
    }

    @Override
    public void ignorableWhitespace(char[] chars, int start, int length) {
      if (current() instanceof XmlLiteral) {
        text.append(chars, start, length);
      }
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
      Element ended = open.pop().element();
      if (current() instanceof XmlLiteral literal) {
        literal.after(text.take()).endElement(uri, localName, name);
      } else {
        ended.end(text.take());
      }
    }

    @Override
    public Element child(Tag tag) {
      boolean isRoot = open.size() == 1;
      root = isRoot ? tag.toString() : root;
      if (tag.isRdf("RDF")) {
        foundRdf = true;
        return grammar.nodeList();
      }
      if (!isRoot || !rootIsNode) {
        return this;
      }
      foundRdf = true;
      if (prefixes.stream().noneMatch(prefix -> prefix.getValue().equals(RDF.NAMESPACE))) {
        terms.warn(
            "took XML for RDF/XML, though its root does not mention RDF",
            root + " is read as the class of a node");
      }
      for (String hint : tag.takeSchemaHints()) {
        terms.warn("left out what the root of RDF/XML says to XML Schema", Excerpts.of(hint));
      }
      return grammar.node(tag, subject -> {});
    }

    @Override
    public void end(String outside) {
      if (open.size() == 1 && !foundRdf) {
        throw new SyntaxError(
            "this is XML with the root " + root + ", and has no rdf:RDF in it",
            "convert it to RDF first");
      }
    }
  }
}
