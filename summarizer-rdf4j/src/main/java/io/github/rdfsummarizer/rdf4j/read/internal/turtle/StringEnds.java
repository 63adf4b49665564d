package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

/** Finds the ends of strings, the only tokens that may span lines. */
final class StringEnds {
  private static final int LONG = 3;
  private static final String AFTER_STRINGS = "@^.;,])}|{~>#\r\n";

  private final byte[] bytes;
  private final int length;
  private final Dialect dialect;

  /** For each kind of quotes, how far a search came in vain. It is not tried again. */
  private final int[] searched = new int[4];

  private int reach;
  private int lineEndings;
  private boolean canonical;

  StringEnds(byte[] bytes, int length, Dialect dialect) {
    this.bytes = bytes;
    this.length = length;
    this.dialect = dialect;
  }

  /** Returns how many quotes open the string at a position of Turtle: one or three. */
  static int quotes(byte[] bytes, int from) {
    return bytes[from + 1] == bytes[from] && bytes[from + 2] == bytes[from] ? LONG : 1;
  }

  /** Returns how far the searches over several lines have come. */
  int reach() {
    return reach;
  }

  /** Returns the line endings inside the strings so far. */
  int lineEndings() {
    return lineEndings;
  }

  /** Returns whether the last string is well-formed, and written as its canonical text is. */
  boolean isCanonical() {
    return canonical;
  }

  /** Returns the position after the closing quotes, or -1 if there are none. */
  int endOf(int from) {
    int quotes = dialect.lines() ? 1 : quotes(bytes, from);
    boolean usual = quotes == 1 && bytes[from] == '"';
    int at = usual ? CommonLiterals.skipCanonical(bytes, from + 1, length) : from + quotes;
    canonical = usual && bytes[at] == '"';
    if (canonical) {
      return at + 1;
    }
    at = stop(at, bytes[from], quotes);
    if (!ByteSearch.isLineEnding(bytes[at])) {
      return at + quotes;
    }
    boolean mayGoOn = quotes == LONG || (dialect.lenient() && !dialect.lines());
    return mayGoOn ? endOfLaterLine(at, bytes[from], quotes) : -1;
  }

  private int endOfLaterLine(int firstEnding, byte quote, int quotes) {
    int kind = (quote == '"' ? 0 : 1) + (quotes == LONG ? 2 : 0);
    if (firstEnding < searched[kind]) {
      return -1;
    }
    int at = firstEnding;
    int endings = 0;
    while (at < length && ByteSearch.isLineEnding(bytes[at])) {
      endings += bytes[at] == '\n' && bytes[at - 1] == '\r' ? 0 : 1;
      at = stop(at + 1, quote, quotes);
    }
    int next = at < length ? ByteSearch.skipBlanks(bytes, at + quotes) : length;
    reach = Math.max(reach, quotes == LONG ? at : next);
    // Where a closing quote is missing, the next opening one must not be taken for it.
    if (at == length || (quotes != LONG && AFTER_STRINGS.indexOf(bytes[next]) < 0)) {
      searched[kind] = at;
      return -1;
    }
    lineEndings += endings;
    return at + quotes;
  }

  /** Returns the position of the closing quotes or of a line ending, whichever comes first. */
  private int stop(int from, byte quote, int quotes) {
    int at = ByteSearch.find(bytes, from, quote);
    while (!ByteSearch.isLineEnding(bytes[at])
        && !(bytes[at] == quote && (quotes == 1 || quotes(bytes, at) == LONG))) {
      boolean escape = bytes[at] == '\\' && !ByteSearch.isLineEnding(bytes[at + 1]);
      at = ByteSearch.find(bytes, at + (escape ? 2 : 1), quote);
    }
    return at;
  }
}
