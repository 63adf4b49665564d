package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Searches in UTF-8, mostly eight bytes at a time. Each search stops at a line ending at the
 * latest, and may read {@link #PADDING} bytes past it.
 */
final class ByteSearch {
  static final int PADDING = 2 * Long.BYTES;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** Finds {@code wanted}, a backslash, or a control up to CR. */
  static int find(byte[] bytes, int from, int wanted) {
    return find(bytes, from, wanted, 0);
  }

  private static int find(byte[] bytes, int from, int wanted, long highBits) {
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      // Taking a bound from each byte sets the high bit of the first that is below it.
      long borrows =
          ((word ^ (ONES * wanted)) - ONES)
              | ((word ^ (ONES * '\\')) - ONES)
              | (word - ONES * ('\r' + 1));
      long found = (borrows & ~word & HIGH_BITS) | (word & highBits);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }

  /** Like {@link #find}, but also stops at any byte that is not ASCII. */
  static int findInAscii(byte[] bytes, int from, int wanted) {
    return find(bytes, from, wanted, HIGH_BITS);
  }

  /** Finds a space or a control. */
  static int findSpace(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      long found = (word - ONES * (' ' + 1)) & ~word & HIGH_BITS;
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }

  /** Returns whether so many bytes are the same at two positions. */
  static boolean repeats(byte[] bytes, int first, int second, int length) {
    if (length < Long.BYTES) {
      long difference = (long) WORDS.get(bytes, first) ^ (long) WORDS.get(bytes, second);
      return Long.numberOfTrailingZeros(difference) >= Byte.SIZE * length;
    }
    // From the end, where IRIs differ.
    for (int at = length - Long.BYTES; at > 0; at -= Long.BYTES) {
      if ((long) WORDS.get(bytes, first + at) != (long) WORDS.get(bytes, second + at)) {
        return false;
      }
    }
    return (long) WORDS.get(bytes, first) == (long) WORDS.get(bytes, second);
  }

  static int endOfLine(byte[] bytes, int from) {
    int at = find(bytes, from, '\n');
    while (!isLineEnding(bytes[at])) {
      at = find(bytes, at + 1, '\n');
    }
    return at;
  }

  /** Like {@link #endOfLine(byte[], int)}, but goes no further than so many bytes. */
  static int endOfLine(byte[] bytes, int from, int most) {
    int at = from;
    while (at < from + most && !isLineEnding(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean isLineEnding(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Passes the line ending at a position of a text that has so many bytes. */
  static int skipLineEnding(byte[] bytes, int at, int length) {
    return bytes[at] == '\r' && bytes[at + 1] == '\n' && at + 1 < length ? at + 2 : at + 1;
  }

  static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Returns the character that starts at a byte outside ASCII, or -1 if it is malformed. */
  static int codePoint(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int length = widthAt(bytes, at);
    int c = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      c = c << 6 | (bytes[at + i] & 0x3F);
    }
    return length == 0 ? -1 : c;
  }

  /** Returns the number of bytes of that character, or 0 if it is malformed. */
  static int widthAt(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2 || !isContinuation(bytes[at + 1])) {
      return 0;
    }
    if (lead < 0xE0) {
      return 2;
    }
    if (!isContinuation(bytes[at + 2])) {
      return 0;
    }
    // The first two bytes tell a form that is too long, a surrogate, and what lies past Unicode.
    int start = lead << 8 | (bytes[at + 1] & 0xFF);
    if (lead < 0xF0) {
      return start >= 0xE0A0 && (start < 0xEDA0 || start > 0xEDBF) ? 3 : 0;
    }
    return start >= 0xF090 && start <= 0xF48F && isContinuation(bytes[at + 3]) ? 4 : 0;
  }

  /** Returns whether UTF-8 can hold a code point. */
  static boolean isScalar(long c) {
    return c >= 0
        && c <= Character.MAX_CODE_POINT
        && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
  }

  /** Returns the number of bytes of a code point. */
  static int width(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns where the first malformed character that starts in a range is, or -1. */
  static int firstMalformed(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      int width = bytes[at] >= 0 ? 1 : widthAt(bytes, at);
      if (width == 0) {
        return at;
      }
      at += width;
    }
    return -1;
  }

  /** Returns the length that a range has as a Java string. */
  static int charCount(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += isContinuation(bytes[at]) ? 0 : (bytes[at] & 0xF8) == 0xF0 ? 2 : 1;
    }
    return count;
  }

  /** Returns the first position of a byte in a range, or the end of the range. */
  static int indexOf(byte[] bytes, int from, int to, char wanted) {
    int at = from;
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at;
  }

  /** Returns whether a range holds exactly {@code text}. */
  static boolean holds(byte[] bytes, int from, int to, byte[] text) {
    return Arrays.equals(bytes, from, to, text, 0, text.length);
  }
}
