package io.github.rdfsummarizer.rdf4j.internal.terms;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HexFormat;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.base.AbstractValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Reads back one term that {@link ValueSyntax} formatted. It is no parser of input: it checks next
 * to nothing, so that the malformed terms of a lenient read come back too, which Rio would refuse.
 */
final class ValueParser {
  /** Unlike the simple factory, it takes the relative IRIs that lenient reading keeps. */
  private static final ValueFactory UNCHECKED = new AbstractValueFactory() {};

  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  private final String text;
  private int position;

  ValueParser(String text) {
    this.text = text;
  }

  Value parse() {
    Value term = term();
    expect(position == text.length());
    return term;
  }

  private Value term() {
    if (skip("<< ")) {
      Value subject = term();
      expect(skip(" <"));
      IRI property = iri();
      expect(skip(" "));
      Value object = term();
      expect(skip(" >>") && subject.isResource());
      return VALUES.createTriple((Resource) subject, property, object);
    }
    if (skip("<")) {
      return iri();
    }
    if (skip("_:")) {
      return VALUES.createBNode(word());
    }
    expect(skip("\""));
    return literal();
  }

  private IRI iri() {
    String iri = upTo(text.indexOf('>', position));
    position++;
    return (iri.indexOf(':') < 0 ? UNCHECKED : VALUES).createIRI(iri);
  }

  private Literal literal() {
    int end = position;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    String label = upTo(end);
    expect(skip("\""));
    if (skip("@")) {
      return VALUES.createLiteral(label, word());
    }
    return skip("^^<") ? VALUES.createLiteral(label, iri()) : VALUES.createLiteral(label);
  }

  private String word() {
    int space = text.indexOf(' ', position);
    return upTo(space < 0 ? text.length() : space);
  }

  private String upTo(int end) {
    expect(end >= position && end <= text.length());
    String escaped = text.substring(position, end);
    position = end;
    return escaped.indexOf('\\') < 0 ? escaped : unescape(escaped);
  }

  /** Rio can do this too, but a summary of a model must work without Rio. */
  private String unescape(String escaped) {
    StringBuilder plain = new StringBuilder(escaped.length());
    int done = 0;
    for (int at = escaped.indexOf('\\'); at >= 0; at = escaped.indexOf('\\', done)) {
      plain.append(escaped, done, at);
      expect(at + 1 < escaped.length());
      char kind = escaped.charAt(at + 1);
      int digits = kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
      done = at + 2 + digits;
      if (digits > 0) {
        expect(done <= escaped.length());
        plain.appendCodePoint(HexFormat.fromHexDigits(escaped, at + 2, done));
      } else {
        int index = "tbnrf\"'\\".indexOf(kind);
        expect(index >= 0);
        plain.append("\t\b\n\r\f\"'\\".charAt(index));
      }
    }
    return plain.append(escaped, done, escaped.length()).toString();
  }

  private boolean skip(String token) {
    boolean there = text.startsWith(token, position);
    position += there ? token.length() : 0;
    return there;
  }

  private void expect(boolean condition) {
    checkArgument(condition, "not an RDF term: %s", text);
  }
}
