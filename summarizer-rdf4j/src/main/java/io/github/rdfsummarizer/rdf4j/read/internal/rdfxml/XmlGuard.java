package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import static io.github.rdfsummarizer.rdf4j.read.internal.rdfxml.XmlParsers.JAXP;

import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.io.LineCounter;
import io.github.rdfsummarizer.rdf4j.internal.io.TermLimit;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;

/** The JDK's XML parser, held to the limits. It loads nothing, and says when that loses text. */
final class XmlGuard extends XMLFilterImpl {
  private static final String SAX = "http://xml.org/sax/properties/";
  private static final int MAX_NAMES = 10_000;

  private final Set<String> declared = new HashSet<>(List.of("amp", "lt", "gt", "quot", "apos"));
  private final Map<String, Long> referenced = new LinkedHashMap<>();
  private boolean hasExternalDeclarations;
  private @Nullable Locator locator;
  private long errorLine;
  private int depth;
  private TermLimit limited = new TermLimit(Reader.nullReader());
  private long read;

  /** The lines before the XML declaration, which the parser does not get to see. */
  private final LineCounter dropped = new LineCounter();

  /** Parses {@code text} with one of {@code parsers}, which it gives back if all went well. */
  void parse(Reader text, XmlParsers parsers) throws IOException, SAXException {
    XmlParsers.Parser parser = parsers.take();
    setParent(parser.reader());
    Declarations declarations = new Declarations();
    setProperty(SAX + "declaration-handler", declarations);
    setProperty(SAX + "lexical-handler", declarations);
    allowEntities();
    limited = new TermLimit(text);
    parse(new InputSource(new Input(limited)));
    parsers.giveBack(parser, read);
  }

  /** The JDK's limits are fixed numbers, so they are raised as the document goes on. */
  private void allowEntities() {
    long characters = Limits.ENTITY_TEXT + Limits.ENTITY_RATIO * read;
    try {
      setProperty(JAXP + "totalEntitySizeLimit", asLimit(characters));
      // Entities that expand to nothing still cost time.
      setProperty(JAXP + "entityExpansionLimit", asLimit(Limits.ENTITY_REFERENCES + read));
    } catch (SAXException e) {
      throw new IllegalStateException("The JDK's XML parser takes no limits", e);
    }
  }

  private static String asLimit(long limit) {
    return Long.toString(Math.min(limit, Integer.MAX_VALUE));
  }

  long line() {
    return errorLine > 0 || locator == null ? errorLine : inDocument(locator.getLineNumber());
  }

  private long inDocument(long parserLine) {
    return parserLine > 0 ? parserLine + dropped.line() - 1 : 0;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
    super.setDocumentLocator(locator);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (++depth > Limits.XML_NESTING) {
      throw new SyntaxError(Limits.tooDeep(Limits.XML_NESTING));
    }
    limited.endTerm();
    super.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    depth--;
    super.endElement(uri, localName, name);
  }

  @Override
  public void characters(char[] chars, int start, int length) throws SAXException {
    limited.endTerm();
    super.characters(chars, start, length);
  }

  @Override
  public void skippedEntity(String name) {
    if (!name.startsWith("%")) {
      throw notLoaded(name);
    }
  }

  @Override
  public InputSource resolveEntity(@Nullable String publicId, String systemId) {
    throw notLoaded(systemId);
  }

  /** In an attribute, the parser drops an entity that an unread DTD might declare, silently. */
  @Override
  public void endDocument() throws SAXException {
    referenced.keySet().removeAll(declared);
    if (hasExternalDeclarations && !referenced.isEmpty()) {
      Map.Entry<String, Long> first = referenced.entrySet().iterator().next();
      errorLine = inDocument(first.getValue());
      throw notLoaded(first.getKey());
    }
    super.endDocument();
  }

  @Override
  public void error(SAXParseException e) {
    fatalError(e);
  }

  @Override
  public void fatalError(SAXParseException e) {
    errorLine = inDocument(e.getLineNumber());
    String message = String.valueOf(e.getMessage());
    if (message.matches("(?s)JAXP0001000[1347].*")) {
      errorLine = 0;
      locator = null;
      throw new SyntaxError(
          ("entity expansion is past the limit of %s MiB plus %s times the size of the document,"
                  + " or of %s references plus one for each character")
              .formatted(Limits.ENTITY_TEXT >> 20, Limits.ENTITY_RATIO, Limits.ENTITY_REFERENCES));
    }
    String problem = Excerpts.of(message.replaceFirst("\\.$", ""));
    throw limited.ended() ? SyntaxError.cutOff(problem) : new SyntaxError(problem);
  }

  private static SyntaxError notLoaded(String entity) {
    return new SyntaxError(
        "the external entity '"
            + Excerpts.of(entity)
            + "' was not loaded, as no other file is read",
        "put its text into the document, as xmllint --noent --loaddtd does");
  }

  private final class Declarations extends DefaultHandler2 {
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
      hasExternalDeclarations |= systemId != null;
    }

    @Override
    public void internalEntityDecl(String name, String value) {
      declared.add(name);
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
      hasExternalDeclarations |= name.startsWith("%");
    }
  }

  /** Counts what the parser takes, and notes the entities that it refers to. */
  private final class Input extends Reader {
    private final Reader text;
    private final LineCounter lines = new LineCounter();
    private @Nullable StringBuilder name;

    Input(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = text.read(buffer, offset, length);
      // White space before the XML declaration is a common slip that changes nothing.
      while (read == 0 && count > 0 && buffer[offset] <= ' ') {
        dropped.pass(buffer, offset, offset + 1);
        System.arraycopy(buffer, offset + 1, buffer, offset, --count);
        count = count > 0 ? count : text.read(buffer, offset, length);
      }
      read += Math.max(count, 0);
      allowEntities();
      if (hasExternalDeclarations || depth == 0) {
        noteReferences(buffer, offset, offset + count);
      }
      return count;
    }

    private void noteReferences(char[] chars, int from, int to) {
      int counted = from;
      for (int i = from; i < to; i++) {
        char c = chars[i];
        if (c == '&') {
          name = new StringBuilder();
        } else if (name != null && c == ';' && referenced.size() < MAX_NAMES) {
          lines.pass(chars, counted, i);
          counted = i;
          referenced.putIfAbsent(name.toString(), lines.line());
          name = null;
        } else if (name != null && (c == ':' || TurtleUtil.isPrefixChar(c))) {
          name.append(c);
        } else {
          name = null;
        }
      }
      lines.pass(chars, counted, to);
    }

    @Override
    public void close() {}
  }
}
