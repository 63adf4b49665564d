package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdfsummarizer.rdf4j.internal.terms.LanguageTags;

/** The labels and language tags of {@link CommonTerms}. A label's range includes its quotes. */
final class CommonLiterals {
  private static final byte[] LEFT_TO_RIGHT = "--ltr".getBytes(UTF_8);
  private static final byte[] RIGHT_TO_LEFT = "--rtl".getBytes(UTF_8);

  private CommonLiterals() {}

  /** Returns how many quotes stand at each end of a label. */
  static int quotes(byte[] bytes, int from, int to) {
    return to - from == 2 ? 1 : StringEnds.quotes(bytes, from);
  }

  /** Returns the position of the first character that is malformed or must be rewritten. */
  static int skipCanonical(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      byte b = bytes[at];
      if (b < 0) {
        int width = ByteSearch.widthAt(bytes, at);
        if (width == 0) {
          return at;
        }
        at += width;
      } else if (b == '\\' && isCanonicalEscape(bytes[at + 1])) {
        at += 2;
      } else if (needsEscape(b)) {
        return at;
      } else {
        at = bytes[at + 1] < 0 ? at + 1 : findWithin(bytes, at + 1, to);
      }
    }
    return to;
  }

  /** A search for a double quote could run far past a label in single ones. */
  private static int findWithin(byte[] bytes, int from, int to) {
    return bytes[to] == '\'' ? from : ByteSearch.findInAscii(bytes, from, '"');
  }

  private static boolean isCanonicalEscape(byte letter) {
    return letter == '"' || letter == 'n' || letter == 'r' || letter == '\\';
  }

  private static boolean needsEscape(int c) {
    return c == '"' || c == '\\' || c == '\n' || c == '\r';
  }

  /** Appends a label in its canonical form; returns false if something in it is in doubt. */
  static boolean appendLabel(byte[] bytes, int from, int to, TextBuffer out) {
    int quotes = quotes(bytes, from, to);
    int end = to - quotes;
    out.add('"');
    for (int at = from + quotes; ; ) {
      int odd = skipCanonical(bytes, at, end);
      out.add(bytes, at, odd);
      if (odd == end) {
        out.add('"');
        return true;
      }
      boolean escape = bytes[odd] == '\\';
      int c = escape ? Escapes.valueOf(bytes, odd) : bytes[odd];
      if (c < 0 || (quotes == 1 && ByteSearch.isLineEnding(bytes[odd]))) {
        return false;
      }
      if (needsEscape(c)) {
        out.add('\\');
      }
      out.addCodePoint(c == '\n' ? 'n' : c == '\r' ? 'r' : c);
      at = odd + (escape ? Escapes.length(bytes[odd + 1]) : 1);
    }
  }

  /** Takes a tag in lower case whose parts are not too long, with or without a direction. */
  static boolean isCanonicalTag(byte[] bytes, int from, int to) {
    int end = endOfLanguage(bytes, from, to);
    int part = from;
    for (int at = from; at < end; at++) {
      byte b = bytes[at];
      if (b == '-' && at > part) {
        part = at + 1;
      } else if (at - part == LanguageTags.MAX_SUBTAG_LENGTH
          || !((b >= 'a' && b <= 'z') || (b >= '0' && b <= '9' && part > from))) {
        return false;
      }
    }
    return end > part;
  }

  /** Appends a tag with its '@'; returns false if it is in doubt. */
  static boolean appendTag(byte[] bytes, int from, int to, TextBuffer out) {
    out.add('@');
    int start = out.size();
    int end = endOfLanguage(bytes, from, to);
    for (int at = from; at < end; at++) {
      out.add(bytes[at] >= 'A' && bytes[at] <= 'Z' ? bytes[at] | 0x20 : bytes[at]);
    }
    // In lower case, a malformed direction such as --LTR would pass for a good one.
    boolean plain = endOfLanguage(out.bytes(), start, out.size()) == out.size();
    out.add(bytes, end, to);
    return plain && isCanonicalTag(out.bytes(), start, out.size());
  }

  private static int endOfLanguage(byte[] bytes, int from, int to) {
    int end = to - LEFT_TO_RIGHT.length;
    boolean directed =
        end > from
            && (ByteSearch.holds(bytes, end, to, LEFT_TO_RIGHT)
                || ByteSearch.holds(bytes, end, to, RIGHT_TO_LEFT));
    return directed ? end : to;
  }
}
