package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.eclipse.rdf4j.rio.turtle.TurtleUtil;

/**
 * Finds where a token ends and of what kind it is. It never fails: whether a term is valid, and a
 * token in its place, is decided later.
 */
final class Lexer {
  private static final byte[] TRUE = "true".getBytes(UTF_8);
  private static final byte[] FALSE = "false".getBytes(UTF_8);
  private static final byte[] PREFIX = "prefix".getBytes(UTF_8);
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final byte[] bytes;
  private final int length;
  private final boolean lines;
  private final boolean lenient;
  private final NameEnds names;
  private final StringEnds strings;
  private int end;
  private int labelEnd;

  /** The end of the last datatype or declared prefix, on which the token before depends. */
  private int pairReach;

  /** Where the name stands that the last prefix directive declares. */
  private int declaredPrefix = -1;

  Lexer(byte[] bytes, int length, Dialect dialect) {
    this.bytes = bytes;
    this.length = length;
    this.lines = dialect.lines();
    this.lenient = dialect.lenient();
    this.names = new NameEnds(bytes, lines);
    this.strings = new StringEnds(bytes, length, dialect);
  }

  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }

  /** Returns where the last token ends. */
  int end() {
    return end;
  }

  /** Returns where the last string ends, with its quotes but without a tag or datatype. */
  int labelEnd() {
    return labelEnd;
  }

  /** Returns whether the label of the last string needs neither a check nor a change. */
  boolean hasCanonicalLabel() {
    return strings.isCanonical();
  }

  /** Returns how far the tokens so far depend on the text, give or take a character. */
  int reach() {
    return Math.max(Math.max(end, pairReach), Math.max(names.reach(), strings.reach()));
  }

  /** Returns the line endings inside tokens so far. */
  int lineEndings() {
    return strings.lineEndings();
  }

  /** Reads the token that starts at a position, where there is no white space. */
  Token read(int at) {
    if (at == declaredPrefix) {
      return upTo(names.endOfDeclaredPrefix(at), Token.WORD);
    }
    return switch (bytes[at]) {
      case '<' ->
          bytes[at + 1] != '<' || (lenient && names.isIriWithDoubleBracket(at))
              ? iri(at)
              : symbol(at, bytes[at + 2] == '(' ? Token.OPEN_TRIPLE_TERM : Token.OPEN_QUOTED);
      case '"' -> literal(at);
      case '\'' -> lines ? upTo(at + 1, Token.UNKNOWN) : literal(at);
      case '_' -> blankNode(at);
      case '.' -> isDigit(at + 1) ? number(at) : symbol(at, Token.DOT);
      case '+', '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(at);
      case ',' -> symbol(at, Token.COMMA);
      case ';' -> symbol(at, Token.SEMICOLON);
      case '~' -> symbol(at, Token.TILDE);
      case '[' -> symbol(at, Token.OPEN_BLANK);
      case ']' -> symbol(at, Token.CLOSE_BLANK);
      case '(' -> symbol(at, Token.OPEN_LIST);
      case ')' -> symbol(at, names.endsTripleTerm(at) ? Token.CLOSE_TRIPLE_TERM : Token.CLOSE_LIST);
      case '{' -> symbol(at, bytes[at + 1] == '|' ? Token.OPEN_ANNOTATION : Token.OPEN_GRAPH);
      case '}' -> symbol(at, Token.CLOSE_GRAPH);
      case '|' -> pair(at, Token.CLOSE_ANNOTATION);
      case '>' -> pair(at, Token.CLOSE_QUOTED);
      case '^' -> pair(at, Token.CARETS);
      case '@' -> atWord(at);
      case '#' -> comment(at);
      default -> word(at);
    };
  }

  /**
   * Reads a term of N-Triples, or else returns {@link Token#UNKNOWN}. An IRI is taken to end at the
   * next blank, which is so if it proves to be one of the {@link CommonTerms}.
   */
  Token readInPlainLine(int at) {
    if (bytes[at] == '<') {
      int blank = ByteSearch.findSpace(bytes, at);
      end = bytes[blank - 1] == '.' ? blank - 1 : blank;
      return bytes[end - 1] == '>' ? Token.IRI : Token.UNKNOWN;
    }
    return bytes[at] == '"' ? literal(at) : bytes[at] == '_' ? blankNode(at) : Token.UNKNOWN;
  }

  private Token blankNode(int at) {
    return bytes[at + 1] == ':'
        ? upTo(names.endOfLabel(at + 2), Token.BLANK)
        : upTo(at + 1, Token.UNKNOWN);
  }

  private Token upTo(int position, Token token) {
    end = position;
    return token;
  }

  private Token symbol(int at, Token token) {
    return upTo(at + token.symbol().length(), token);
  }

  private Token pair(int at, Token token) {
    return bytes[at + 1] == token.symbol().charAt(1)
        ? symbol(at, token)
        : upTo(at + 1, Token.UNKNOWN);
  }

  private Token iri(int from) {
    int at = ByteSearch.find(bytes, from + 1, '>');
    while (bytes[at] != '>') {
      if (ByteSearch.isLineEnding(bytes[at])) {
        return upTo(at, Token.UNCLOSED);
      }
      boolean escape = lines && bytes[at] == '\\' && !ByteSearch.isLineEnding(bytes[at + 1]);
      at = ByteSearch.find(bytes, at + (escape ? 2 : 1), '>');
    }
    return upTo(at + 1, Token.IRI);
  }

  private Token literal(int from) {
    int at = strings.endOf(from);
    if (at < 0) {
      return upTo(ByteSearch.endOfLine(bytes, from), Token.UNCLOSED);
    }
    labelEnd = at;
    if (bytes[at] == '@') {
      return upTo(names.endOfTag(at + 1), Token.LITERAL);
    }
    boolean typed = bytes[at] == '^' && bytes[at + 1] == '^' && isDatatype(at + 2);
    return typed ? Token.LITERAL : upTo(at, Token.STRING);
  }

  private boolean isDatatype(int at) {
    boolean found = bytes[at] == '<' ? iri(at) == Token.IRI : !lines && word(at) == Token.NAME;
    pairReach = Math.max(pairReach, end);
    return found;
  }

  private Token number(int from) {
    int first = bytes[from] == '+' || bytes[from] == '-' ? from + 1 : from;
    int at = skipDigits(first);
    if (bytes[at] == '.' && (isDigit(at + 1) || (at > first && endOfExponent(at + 1) > at + 1))) {
      at = skipDigits(at + 1);
    }
    return at == first ? upTo(first, Token.UNKNOWN) : upTo(endOfExponent(at), Token.NUMBER);
  }

  private int endOfExponent(int from) {
    int digits = bytes[from + 1] == '+' || bytes[from + 1] == '-' ? from + 2 : from + 1;
    return (bytes[from] | 0x20) == 'e' && isDigit(digits) ? skipDigits(digits) : from;
  }

  private int skipDigits(int from) {
    int at = from;
    while (isDigit(at)) {
      at++;
    }
    return at;
  }

  private boolean isDigit(int at) {
    return bytes[at] >= '0' && bytes[at] <= '9';
  }

  /** No space need come between {@code @prefix} and the prefix. */
  private Token atWord(int from) {
    return isPrefixKeyword(from + 1)
        ? prefixKeyword(from + 1, Token.AT_WORD)
        : upTo(names.endOfTag(from + 1), Token.AT_WORD);
  }

  private boolean isPrefixKeyword(int from) {
    int matched = 0;
    while (matched < PREFIX.length && (bytes[from + matched] | 0x20) == PREFIX[matched]) {
      matched++;
    }
    return matched == PREFIX.length;
  }

  private Token prefixKeyword(int from, Token token) {
    int name = ByteSearch.skipBlanks(bytes, from + PREFIX.length);
    declaredPrefix = bytes[name] == '#' || bytes[name] == '<' ? -1 : name;
    pairReach = Math.max(pairReach, names.endOfDeclaredPrefix(name));
    return upTo(from + PREFIX.length, token);
  }

  private Token comment(int from) {
    end = ByteSearch.endOfLine(bytes, from);
    return ByteSearch.firstMalformed(bytes, from, end) < 0 ? Token.IGNORED : Token.UNKNOWN;
  }

  private Token word(int from) {
    int first = bytes[from] >= 0 ? bytes[from] : ByteSearch.codePoint(bytes, from);
    // Files that were joined end to end have their marks at the start of a line.
    if (first == BYTE_ORDER_MARK) {
      boolean allowed = !lines || from == 0 || ByteSearch.isLineEnding(bytes[from - 1]);
      return upTo(from + ByteSearch.width(first), allowed ? Token.IGNORED : Token.UNKNOWN);
    }
    if (first != ':' && !TurtleUtil.isPN_CHARS_BASE(first)) {
      return upTo(from + ByteSearch.width(first), Token.UNKNOWN);
    }
    end = names.endOfPrefix(from);
    if (bytes[end] == ':') {
      return upTo(names.endOfLocalName(end + 1), Token.NAME);
    }
    if (first == 'a' && end == from + 1) {
      return Token.A;
    }
    if (end == from + PREFIX.length && isPrefixKeyword(from)) {
      return prefixKeyword(from, Token.WORD);
    }
    return ByteSearch.holds(bytes, from, end, TRUE) || ByteSearch.holds(bytes, from, end, FALSE)
        ? Token.BOOLEAN
        : Token.WORD;
  }
}
