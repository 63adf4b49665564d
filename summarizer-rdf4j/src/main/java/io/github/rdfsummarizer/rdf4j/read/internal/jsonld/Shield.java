package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import com.google.common.base.CharMatcher;
import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Keeps the JSON-LD processor's IRI resolver from merging distinct nodes. It decodes percent
 * escapes, drops an empty query or fragment, and replaces a reference that it cannot parse by the
 * base.
 */
final class Shield {
  /** A noncharacter. The four hexadecimal digits of a hidden character follow it, or a filler. */
  private static final char MARK = '\uFDD0';

  /** It ends in a delimiter, as the IRI of a prefix must. */
  private static final String FILLER = MARK + "@@@@";

  private static final String SEGMENT_FILLER = MARK + "@@@/";

  /** A term with a slash would be no prefix. */
  private static final String QUERY_FILLER = MARK + "@@?@";

  /** Another noncharacter. It stands for a blank, of which prose has too many to spell them out. */
  private static final char BLANK = '\uFDD1';

  /** What upsets the resolver, and what may start an empty part. */
  private static final BitSet NOTABLE = new BitSet();

  static {
    ("\"%<>[\\]^`{|}?#" + MARK + BLANK).chars().forEach(NOTABLE::set);
    IntStream.rangeClosed(0, '\u3000')
        .filter(c -> Character.isISOControl(c) || (c != ' ' && Character.isSpaceChar(c)))
        .forEach(NOTABLE::set);
  }

  private Shield() {}

  /** Hides what upsets the resolver, and fills an empty query or fragment. */
  static String on(String text) {
    StringBuilder shielded = new StringBuilder();
    boolean inFragment = false;
    int from = 0;
    for (int i = next(text, 0); i < text.length(); i = next(text, i + 1)) {
      char c = text.charAt(i);
      if (c == '#' ? inFragment : c != '?') {
        shielded.append(text, from, i).append(MARK).append(HexFormat.of().toHexDigits(c));
        from = i + 1;
      } else if (startsEmptyPart(text, i)) {
        shielded.append(text, from, i + 1).append(FILLER);
        from = i + 1;
      }
      inFragment |= c == '#';
    }
    return (from == 0 ? text : shielded + text.substring(from)).replace(' ', BLANK);
  }

  private static int next(String text, int from) {
    int i = from;
    while (i < text.length() && !NOTABLE.get(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** An absolute IRI is never resolved, and must stay equal to its other spellings. */
  private static boolean startsEmptyPart(String text, int index) {
    return (index + 1 == text.length() || text.charAt(index + 1) == '#') && !Iris.hasScheme(text);
  }

  /** Makes a text such as {@code 12:30} parse as a relative reference, and tells its prefix. */
  static String onPrefix(String text, Consumer<String> oddPrefix) {
    int colon = text.indexOf(':');
    if (colon < 0 || Iris.hasScheme(text) || text.startsWith("_:")) {
      return text;
    }
    String prefix = text.substring(0, colon);
    if (text.startsWith("://", colon) || CharMatcher.anyOf("/?#").matchesAnyOf(prefix)) {
      return text;
    }
    oddPrefix.accept(prefix);
    return prefix + SEGMENT_FILLER + text.substring(colon);
  }

  /** Renames each of {@code terms} alike as such a prefix and on its own, so that it expands. */
  static String onTerms(String text, Set<String> terms) {
    int end = text.indexOf(SEGMENT_FILLER);
    String term = end < 0 ? text : text.substring(0, end);
    return terms.contains(term)
        ? term + QUERY_FILLER + (end < 0 ? "" : text.substring(end + SEGMENT_FILLER.length()))
        : text;
  }

  static String off(String shielded) {
    String text = shielded.replace(BLANK, ' ');
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int mark = text.indexOf(MARK); mark >= 0; mark = text.indexOf(MARK, from)) {
      plain.append(text, from, mark);
      if (text.charAt(mark + 1) != '@') {
        plain.append((char) HexFormat.fromHexDigits(text, mark + 1, mark + 5));
      }
      from = mark + 5;
    }
    return from == 0 ? text : plain.append(text, from, text.length()).toString();
  }
}
