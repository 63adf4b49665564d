package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.io.Peeked;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Cuts a stream into chunks. N-Triples and N-Quads are cut between lines. Turtle is cut where a
 * token most likely starts.
 */
final class ChunkReader {
  static final int FIRST_SIZE = 1 << 16;
  static final int FULL_SIZE = 1 << 19;

  /** The longest line allowed, with a CR and the byte that shows whether an LF follows. */
  private static final int LONGEST = Limits.TERM_LENGTH + 2;

  private final InputStream in;
  private final boolean lines;
  private final int fullSize;
  private int chunkSize;
  private byte[] remainder = ByteArrays.EMPTY_ARRAY;

  ChunkReader(InputStream in, boolean lines, int fullSize) {
    this.in = in;
    this.lines = lines;
    this.fullSize = fullSize;
    // A record of a few lines needs no more than its size, and a byte that shows its end.
    int wanted = in instanceof Peeked small && small.isWhole() ? small.size() + 1 : FIRST_SIZE;
    this.chunkSize = Math.min(wanted, fullSize);
  }

  /** Fills a chunk with the next bytes. None may be asked for after the last. */
  void fill(Chunk chunk) throws IOException {
    int filled = remainder.length;
    int size = Math.max(chunkSize, filled + 1);
    if (chunk.bytes.length != size + Chunk.SPARE) {
      chunk.bytes = new byte[size + Chunk.SPARE];
    }
    System.arraycopy(remainder, 0, chunk.bytes, 0, filled);
    chunk.startsLine = lines;
    chunkSize = Math.min(fullSize, 2 * chunkSize);
    while (true) {
      filled += in.readNBytes(chunk.bytes, filled, size - filled);
      chunk.last = filled < size;
      chunk.length = chunk.last ? filled : cut(chunk.bytes, filled);
      if (chunk.last || chunk.length > 0) {
        remainder = Arrays.copyOfRange(chunk.bytes, chunk.length, filled);
        return;
      }
      if (size >= LONGEST) {
        chunk.tooLong = true;
        chunk.last = true;
        return;
      }
      size = Math.min(4 * size, LONGEST);
      chunk.bytes = Arrays.copyOf(chunk.bytes, size + Chunk.SPARE);
    }
  }

  private int cut(byte[] bytes, int filled) {
    // A last CR may be the first half of a line ending.
    int usable = bytes[filled - 1] == '\r' ? filled - 1 : filled;
    int wholeLines = usable;
    while (wholeLines > 0 && !ByteSearch.isLineEnding(bytes[wholeLines - 1])) {
      wholeLines--;
    }
    if (lines) {
      return wholeLines;
    }
    for (int at = wholeLines; at > filled / 2; at--) {
      if (bytes[at - 1] == '\n' && endsTriple(bytes, at - 1)) {
        return at;
      }
    }
    return wholeLines > 0 ? wholeLines : usable;
  }

  /** Tells a line of Turtle from most lines of prose in a long string. */
  private static boolean endsTriple(byte[] bytes, int lineFeed) {
    int last = lineFeed > 0 && bytes[lineFeed - 1] == '\r' ? lineFeed - 2 : lineFeed - 1;
    return last > 0
        && (bytes[last] == ';' || (bytes[last] == '.' && " \t\">".indexOf(bytes[last - 1]) >= 0));
  }
}
