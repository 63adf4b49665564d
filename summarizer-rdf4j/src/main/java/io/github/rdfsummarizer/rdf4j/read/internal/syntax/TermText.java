package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The text of one term as it arrives, up to the limit. It is kept in pieces, since one growing
 * buffer would take several times the memory.
 */
public final class TermText {
  private static final int PIECE = 1 << 16;

  private final List<String> pieces = new ArrayList<>();

  /** A StringBuilder would be slow for good once it has held a character beyond Latin-1. */
  private char[] last = new char[256];

  private int used;
  private int length;

  public void append(char[] chars, int offset, int count) {
    if (count > Limits.TERM_LENGTH - length) {
      throw new SyntaxError(Limits.tooLong("term"));
    }
    length += count;
    if (used >= PIECE) {
      pieces.add(takeLast());
    }
    if (used + count > last.length) {
      last = Arrays.copyOf(last, 2 * (used + count));
    }
    System.arraycopy(chars, offset, last, used, count);
    used += count;
  }

  /** Returns the text, and starts anew. */
  public String take() {
    String text = takeLast();
    if (!pieces.isEmpty()) {
      pieces.add(text);
      text = String.join("", pieces);
      pieces.clear();
    }
    length = 0;
    return text;
  }

  private String takeLast() {
    String text = used == 0 ? "" : new String(last, 0, used);
    used = 0;
    return text;
  }
}
