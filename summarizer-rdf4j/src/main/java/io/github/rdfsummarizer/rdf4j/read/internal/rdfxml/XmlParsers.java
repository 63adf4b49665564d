package io.github.rdfsummarizer.rdf4j.read.internal.rdfxml;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * The idle XML parsers of one read, since setting one up takes longer than parsing a record.
 * Thread-safe.
 *
 * <p>They are the JDK's. Aalto is faster, but knows no DTD and loses default namespaces through
 * SAX; Woodstox gains too little for its size.
 */
public final class XmlParsers {

  static final String JAXP = "http://www.oracle.com/xml/jaxp/properties/";

  /** A parser keeps all names that it has met and its largest buffers, so it must retire. */
  private static final int LIFETIME_CHARACTERS = 1 << 22;

  record Parser(XMLReader reader, long characters) {}

  private final Queue<Parser> idle = new ConcurrentLinkedQueue<>();

  Parser take() {
    Parser parser = idle.poll();
    return parser != null ? parser : new Parser(newReader(), 0);
  }

  void giveBack(Parser parser, long charactersRead) {
    long characters = parser.characters() + charactersRead;
    if (characters < LIFETIME_CHARACTERS) {
      idle.add(new Parser(parser.reader(), characters));
    }
  }

  private static XMLReader newReader() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setProperty("jdk.xml.cdataChunkSize", "8192");
      for (String limit :
          List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "entityReplacementLimit")) {
        reader.setProperty(JAXP + limit, "0");
      }
      // These are the limits of JDK 17, which later ones lower.
      reader.setProperty(JAXP + "elementAttributeLimit", "10000");
      reader.setProperty(JAXP + "maxParameterEntitySizeLimit", "1000000");
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }
}
