package io.github.rdfsummarizer.rdf4j.internal.terms;

import com.google.common.base.Utf8;
import java.util.HexFormat;

/** Recognizes the IRIs that are plainly absolute and well-formed, far faster than a full parse. */
public final class CommonIris {
  private static final byte LETTER = 1;
  private static final byte DIGIT = 2;
  private static final byte SCHEME = 4;
  private static final byte HOST = 8;
  private static final byte PATH = 16;
  private static final byte[] CLASSES = new byte[256];

  static {
    classify("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", LETTER | SCHEME | HOST | PATH);
    classify("0123456789", DIGIT | SCHEME | HOST | PATH);
    classify("-.", SCHEME | HOST | PATH);
    classify("+", SCHEME | PATH);
    classify("_", HOST | PATH);
    classify("~!$&'()*,;=:@/?", PATH);
  }

  private CommonIris() {}

  private static void classify(String characters, int classes) {
    characters.chars().forEach(c -> CLASSES[c] = (byte) classes);
  }

  static boolean mayBeInScheme(char c, int index) {
    return c < 0x80 && is((byte) c, index == 0 ? LETTER : SCHEME);
  }

  /** Takes an IRI without brackets. */
  public static boolean isCommon(String iri) {
    byte[] bytes = new byte[iri.length() + 2];
    bytes[0] = '<';
    for (int i = 0; i < iri.length(); i++) {
      char c = iri.charAt(i);
      // The letters beyond ASCII are allowed just where a tilde is, and a blank is nowhere.
      bytes[i + 1] = (byte) (c < 0x80 ? c : c >= '\u00A0' && c <= '\uD7FF' ? '~' : ' ');
    }
    bytes[bytes.length - 1] = '>';
    return isCommon(bytes, 0, bytes.length);
  }

  /** Takes the range of an IRI in UTF-8, without escapes and with its angle brackets. */
  public static boolean isCommon(byte[] bytes, int from, int to) {
    int at = skip(bytes, from + 1, SCHEME);
    if (bytes[from] != '<'
        || !is(bytes[from + 1], LETTER)
        || bytes[at++] != ':'
        || isJar(bytes, from + 1)) {
      return false;
    }
    if (bytes[at] == '/') {
      at = endOfAuthority(bytes, at);
    }
    return at >= 0 && isPathAndFragment(bytes, at, to - 1);
  }

  /** Rio reads what follows {@code jar:} as an IRI of its own. */
  private static boolean isJar(byte[] bytes, int scheme) {
    return (bytes[scheme] | 0x20) == 'j'
        && (bytes[scheme + 1] | 0x20) == 'a'
        && (bytes[scheme + 2] | 0x20) == 'r';
  }

  /** Takes {@code //host:port} or no host, and leaves addresses and user names to Rio. */
  private static int endOfAuthority(byte[] bytes, int from) {
    if (bytes[from + 1] != '/' || bytes[from + 2] == '/') {
      return from;
    }
    if (!is(bytes[from + 2], LETTER)) {
      return -1;
    }
    int at = skip(bytes, from + 2, HOST);
    if (bytes[at] == ':') {
      int port = at + 1;
      at = skip(bytes, port, DIGIT);
      if (at == port || at > port + 5) {
        return -1;
      }
    }
    return bytes[at] == '/' || bytes[at] == '?' || bytes[at] == '#' || bytes[at] == '>' ? at : -1;
  }

  private static boolean isPathAndFragment(byte[] bytes, int from, int to) {
    boolean inFragment = false;
    for (int at = skip(bytes, from, PATH); at < to; at = skip(bytes, at, PATH)) {
      if (bytes[at] == '#' && !inFragment) {
        inFragment = true;
        at++;
      } else if (bytes[at] == '%' && isHex(bytes[at + 1]) && isHex(bytes[at + 2])) {
        at += 3;
      } else {
        int length = lengthOfLetter(bytes, at);
        if (length == 0 || at + length > to || !Utf8.isWellFormed(bytes, at, length)) {
          return false;
        }
        at += length;
      }
    }
    return true;
  }

  /** Returns the length of a character from U+00A0 to U+D7FF, which IRIs allow, or else 0. */
  private static int lengthOfLetter(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    if (lead == 0xC2) {
      return (bytes[at + 1] & 0xFF) >= 0xA0 ? 2 : 0;
    }
    return lead < 0xC3 || lead > 0xED ? 0 : lead < 0xE0 ? 2 : 3;
  }

  private static boolean isHex(byte b) {
    return HexFormat.isHexDigit(b & 0xFF);
  }

  private static boolean is(byte b, byte characterClass) {
    return (CLASSES[b & 0xFF] & characterClass) != 0;
  }

  private static int skip(byte[] bytes, int from, byte characterClass) {
    int at = from;
    while (is(bytes[at], characterClass)) {
      at++;
    }
    return at;
  }
}
