package io.github.rdfsummarizer.rdf4j.internal.terms;

import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/**
 * RDF4J values as canonical N-Triples: language tags in lower case, no {@code xsd:string}, and only
 * the escapes without which a term could not be delimited or encoded as UTF-8.
 *
 * <p>A triple term of RDF 1.2 and a quoted triple of RDF-star are both a {@link Triple}, with one
 * text: {@code << s p o >>}. A direction is the end of its {@linkplain LanguageTags language tag}.
 *
 * <p>Rio's own writer will not do: its output is not canonical, and it alters malformed terms.
 */
public enum ValueSyntax implements TermSyntax<Value> {
  INSTANCE;

  private static final boolean[] ESCAPED_IN_QUOTES =
      asciiTable(c -> c == '\\' || c == '"' || c == '\n' || c == '\r');
  private static final boolean[] ESCAPED_ELSEWHERE =
      asciiTable(c -> c == '\\' || c <= ' ' || c == '<' || c == '>');

  @Override
  public Class<Value> termClass() {
    return Value.class;
  }

  @Override
  public TermKind kind(Value term) {
    if (term.isIRI()) {
      return TermKind.IRI;
    }
    if (term.isLiteral()) {
      return TermKind.LITERAL;
    }
    return term.isBNode() ? TermKind.BLANK : TermKind.QUOTED;
  }

  @Override
  public String format(Value term) {
    return switch (kind(term)) {
      case IRI -> '<' + escape(term.stringValue(), /* quoted= */ false) + '>';
      case BLANK -> "_:" + escape(term.stringValue(), /* quoted= */ false);
      case LITERAL -> formatLiteral((Literal) term);
      case QUOTED -> formatQuoted((Triple) term);
    };
  }

  @Override
  public Value parse(String text) {
    return new ValueParser(text).parse();
  }

  private String formatLiteral(Literal literal) {
    String label = '"' + escape(literal.getLabel(), /* quoted= */ true) + '"';
    Optional<String> language = literal.getLanguage();
    if (language.isPresent()) {
      return label + '@' + escape(language.get().toLowerCase(Locale.ROOT), /* quoted= */ false);
    }
    return literal.getCoreDatatype() == CoreDatatype.XSD.STRING
        ? label
        : label + "^^" + format(literal.getDatatype());
  }

  private String formatQuoted(Triple triple) {
    return String.join(
        " ",
        "<<",
        format(triple.getSubject()),
        format(triple.getPredicate()),
        format(triple.getObject()),
        ">>");
  }

  private static String escape(String text, boolean quoted) {
    int at = endOfPlain(text, 0, quoted);
    if (at == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length() + 16).append(text.substring(0, at));
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (Character.isSupplementaryCodePoint(text.codePointAt(at - 1))) {
        escaped.append(c).append(text.charAt(at++));
      } else if (quoted && !Character.isSurrogate(c)) {
        escaped.append('\\').append(c == '\n' ? 'n' : c == '\r' ? 'r' : c);
      } else {
        escaped.append(PrintableText.unicodeEscape(c));
      }
      int end = endOfPlain(text, at, quoted);
      // The JDK copies a string at once, but a range of one character by character.
      escaped.append(text.substring(at, end));
      at = end;
    }
    return escaped.toString();
  }

  /** A table, since comparisons would be mispredicted wherever letters and digits alternate. */
  private static int endOfPlain(String text, int from, boolean quoted) {
    boolean[] escaped = quoted ? ESCAPED_IN_QUOTES : ESCAPED_ELSEWHERE;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < escaped.length ? escaped[c] : Character.isSurrogate(c)) {
        return i;
      }
    }
    return text.length();
  }

  /** Returns for each ASCII character whether it passes a test. */
  public static boolean[] asciiTable(IntPredicate test) {
    boolean[] table = new boolean[128];
    for (int c = 0; c < table.length; c++) {
      table[c] = test.test(c);
    }
    return table;
  }
}
