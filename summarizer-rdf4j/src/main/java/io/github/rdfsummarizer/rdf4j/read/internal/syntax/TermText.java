package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * The text of one term as it arrives, up to the limit. It is kept in pieces, since one growing
 * buffer would take several times the memory.
 */
public final class TermText {
  private static final int PIECE = 1 << 16;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private int length;

  public void append(char[] chars, int offset, int count) {
    if (count > Limits.TERM_LENGTH - length) {
      throw new SyntaxError(Limits.tooLong("term"));
    }
    length += count;
    if (last.length() >= PIECE) {
      pieces.add(last.toString());
      last.setLength(0);
    }
    last.append(chars, offset, count);
  }

  /** Returns the text, and starts anew. */
  public String take() {
    if (length == 0) {
      return "";
    }
    String text = last.toString();
    if (!pieces.isEmpty()) {
      pieces.add(text);
      text = String.join("", pieces);
      pieces.clear();
    }
    last.setLength(0);
    length = 0;
    return text;
  }
}
