package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax.asciiTable;

import org.eclipse.rdf4j.rio.turtle.TurtleUtil;

/** Finds the ends of prefixes, local names, blank node labels and language tags. */
final class NameEnds {
  private static final boolean[] IN_PREFIX = asciiTable(TurtleUtil::isPrefixChar);
  private static final boolean[] IN_LOCAL_NAME =
      asciiTable(c -> c != '\\' && TurtleUtil.isNameChar(c));

  // A malformed tag is one token too, so that it can be named, or kept by a lenient read.
  private static final boolean[] IN_TURTLE_TAG =
      asciiTable(c -> c > ' ' && ".;,()[]{}<>|#~\"'".indexOf(c) < 0);
  private static final boolean[] IN_LINE_TAG = asciiTable(c -> ".^<> \t\r\n".indexOf(c) < 0);

  private final byte[] bytes;
  private final boolean lines;
  private int reach;

  NameEnds(byte[] bytes, boolean lines) {
    this.bytes = bytes;
    this.lines = lines;
  }

  /** Returns how far it has read past the ends of tokens. */
  int reach() {
    return reach;
  }

  int endOfPrefix(int from) {
    return withoutDots(from, skip(from, IN_PREFIX));
  }

  /** Takes any name up to its colon. One that no prefixed name can use only gets a warning. */
  int endOfDeclaredPrefix(int from) {
    int at = from;
    while (":\r\n\t ".indexOf(bytes[at]) < 0) {
      at++;
    }
    return bytes[at] == ':' ? at + 1 : at;
  }

  /** Tells {@code <<http://a>}, a malformed IRI, from the start of a quoted triple. */
  boolean isIriWithDoubleBracket(int from) {
    int at = from + 2;
    while ("<>\"'\r\n\t ".indexOf(bytes[at]) < 0) {
      at++;
    }
    reach = Math.max(reach, at);
    return bytes[at] == '>' && bytes[at + 1] != '>';
  }

  /** In Turtle only one last dot ends the statement, since writers leave such dots unescaped. */
  int endOfLabel(int from) {
    if (!TurtleUtil.isBLANK_NODE_LABEL_StartChar(characterAt(from))) {
      return from;
    }
    int at = skip(from, IN_PREFIX);
    return lines ? withoutDots(from, at) : bytes[at - 1] == '.' ? at - 1 : at;
  }

  /** Takes {@linkplain #isStray stray} characters too, so that they can be named, or kept. */
  int endOfLocalName(int from) {
    int first = characterAt(from);
    if (!TurtleUtil.isNameStartChar(first) && !isStray(first)) {
      return from;
    }
    int at = skip(from, IN_LOCAL_NAME);
    while (true) {
      if (bytes[at] == '\\' && TurtleUtil.isLocalEscapedChar(bytes[at + 1])) {
        at = skip(at + 2, IN_LOCAL_NAME);
      } else if (isStray(characterAt(at))) {
        at = skip(at + ByteSearch.width(characterAt(at)), IN_LOCAL_NAME);
      } else {
        return endsInBareDot(bytes, at) ? at - 1 : at;
      }
    }
  }

  /** Returns whether an IRI can have a character but a name cannot, as with a dash. */
  static boolean isStray(int c) {
    return c > 0xA0 && !TurtleUtil.isPN_CHARS(c) && !Character.isSpaceChar(c);
  }

  static boolean hasStray(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0
          && !ByteSearch.isContinuation(bytes[at])
          && isStray(ByteSearch.codePoint(bytes, at))) {
        return true;
      }
    }
    return false;
  }

  static boolean endsInBareDot(byte[] bytes, int end) {
    return bytes[end - 1] == '.' && bytes[end - 2] != '\\';
  }

  int endOfTag(int from) {
    int end = skipTag(from);
    // A tilde starts a reifier, unless a word follows that can name none.
    while (bytes[end] == '~') {
      int word = skipTag(end + 1);
      reach = Math.max(reach, word);
      if (word == end + 1 || ByteSearch.indexOf(bytes, end, word, ':') < word) {
        break;
      }
      end = word;
    }
    return end;
  }

  private int skipTag(int from) {
    boolean[] allowed = lines ? IN_LINE_TAG : IN_TURTLE_TAG;
    int at = from;
    while (bytes[at] < 0 || (allowed[bytes[at]] && !(lines && startsAnotherToken(at)))) {
      at++;
    }
    return at;
  }

  private boolean startsAnotherToken(int at) {
    return endsTripleTerm(at) || (bytes[at] == '_' && bytes[at + 1] == ':');
  }

  boolean endsTripleTerm(int at) {
    return bytes[at] == ')' && bytes[at + 1] == '>' && bytes[at + 2] == '>';
  }

  private int withoutDots(int from, int to) {
    reach = Math.max(reach, to);
    int at = to;
    while (at > from && bytes[at - 1] == '.') {
      at--;
    }
    return at;
  }

  private int skip(int from, boolean[] ascii) {
    int at = from;
    while (true) {
      while (bytes[at] >= 0 && ascii[bytes[at]]) {
        at++;
      }
      int c = bytes[at] >= 0 ? -1 : ByteSearch.codePoint(bytes, at);
      if (c < 0 || !TurtleUtil.isPN_CHARS(c)) {
        return at;
      }
      at += ByteSearch.width(c);
    }
  }

  private int characterAt(int at) {
    return bytes[at] >= 0 ? bytes[at] : ByteSearch.codePoint(bytes, at);
  }
}
