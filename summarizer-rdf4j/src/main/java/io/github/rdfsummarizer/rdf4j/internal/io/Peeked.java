package io.github.rdfsummarizer.rdf4j.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * A stream whose first bytes can be looked at before it is read. A read gives all that it was asked
 * for, since some libraries take less for the end. Closing it does nothing.
 */
public final class Peeked extends BlockStream {
  private static final int HEAD_SIZE = 1 << 16;

  private final InputStream rest;
  private byte[] head;
  private boolean whole;
  private int start;
  private int position;

  /** Reads the head of {@code in}. */
  public Peeked(InputStream in) throws IOException {
    this.rest = in;
    this.head = in.readNBytes(HEAD_SIZE);
    this.whole = head.length < HEAD_SIZE;
  }

  /**
   * Lengthens the head to {@code limit} bytes, before any is read, and returns {@link #isWhole}.
   */
  public boolean isShorterThan(int limit) throws IOException {
    if (!whole) {
      head = Bytes.concat(head, rest.readNBytes(limit - head.length));
      whole = head.length < limit;
    }
    return whole;
  }

  /** Returns the length of the head. */
  public int size() {
    return head.length;
  }

  /** Lets a whole stream be read again. */
  public void rewind() {
    position = start;
  }

  public boolean isEmpty() {
    return head.length == 0;
  }

  /** Returns whether the head is all there is. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns whether {@code magic}, one character a byte, stands at {@code offset}. */
  public boolean has(int offset, String magic) {
    byte[] bytes = magic.getBytes(ISO_8859_1);
    int end = offset + bytes.length;
    return end <= head.length && Arrays.equals(head, offset, end, bytes, 0, bytes.length);
  }

  /** Returns the head, which must not be changed. */
  byte[] head() {
    return head;
  }

  InputStream unreadHead() {
    return new ByteArrayInputStream(head, position, head.length - position);
  }

  void drop(int count) {
    start += count;
    rewind();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = Math.min(length, head.length - position);
    System.arraycopy(head, position, buffer, offset, count);
    position += count;
    count += isWhole() ? 0 : rest.readNBytes(buffer, offset + count, length - count);
    return count == 0 && length > 0 ? -1 : count;
  }
}
