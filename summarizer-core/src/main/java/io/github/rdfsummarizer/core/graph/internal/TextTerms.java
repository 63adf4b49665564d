package io.github.rdfsummarizer.core.graph.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.internal.IdTable;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.core.internal.SeededHash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A dictionary that keeps terms as UTF-8 N-Triples text in large pages, and makes a term object
 * only when asked for one.
 */
public final class TextTerms<T> implements Terms<T> {
  private static final int MIN_PAGE = 1 << 12;
  private static final int MAX_PAGE = 1 << 18;

  private final TermSyntax<T> syntax;
  private final IdTable table = new IdTable();
  private final List<byte[]> pages = new ArrayList<>();

  /** The page and the offset of each term. */
  private final LongArrayList places = new LongArrayList();

  private final IntArrayList lengths = new IntArrayList();
  private byte[] lastPage = new byte[0];
  private int used;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads of expect.
  private long touched;

  public TextTerms(TermSyntax<T> syntax) {
    this.syntax = syntax;
    for (String text : Vocabulary.TEXTS) {
      internText(text);
    }
  }

  @Override
  public TermSyntax<T> syntax() {
    return syntax;
  }

  @Override
  public int size() {
    return places.size();
  }

  @Override
  public T term(int id) {
    return syntax.parse(text(id));
  }

  @Override
  public String text(int id) {
    return new String(page(id), offset(id), lengths.getInt(id), UTF_8);
  }

  @Override
  public TermKind kind(int id) {
    return kindAt(page(id), offset(id));
  }

  /** Returns the kind of the term whose text starts at an offset. */
  public static TermKind kindAt(byte[] bytes, int offset) {
    return switch (bytes[offset]) {
      case '<' -> bytes[offset + 1] == '<' ? TermKind.QUOTED : TermKind.IRI;
      case '_' -> TermKind.BLANK;
      default -> TermKind.LITERAL;
    };
  }

  @Override
  public int idOf(T term) {
    byte[] text = syntax.format(term).getBytes(UTF_8);
    return table.idAt(slotOf(text, 0, text.length, SeededHash.of(text, 0, text.length)));
  }

  @Override
  @CanIgnoreReturnValue
  public int intern(T term) {
    return internText(syntax.format(term));
  }

  /** Interns a term given exactly as the syntax would format it. */
  @CanIgnoreReturnValue
  public int internText(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return internText(bytes, 0, bytes.length, SeededHash.of(bytes, 0, bytes.length));
  }

  /** Interns such a text given as a range of UTF-8 bytes with its {@link SeededHash}. */
  public int internText(byte[] bytes, int from, int to, int hash) {
    int slot = slotOf(bytes, from, to, hash);
    int id = table.idAt(slot);
    if (id < 0) {
      id = size();
      append(bytes, from, to - from);
      table.put(slot, hash, id);
    }
    return id;
  }

  /**
   * Says that a text with this hash is about to be interned. Announcing many in a row lets the
   * processor wait for all their cache misses at once.
   */
  public void expect(int hash) {
    touched += table.touch(hash);
  }

  private int slotOf(byte[] bytes, int from, int to, int hash) {
    int slot = table.first(hash);
    for (int id; (id = table.idAt(slot)) >= 0; slot = table.next(slot, hash)) {
      if (Arrays.equals(page(id), offset(id), offset(id) + lengths.getInt(id), bytes, from, to)) {
        break;
      }
    }
    return slot;
  }

  private void append(byte[] bytes, int from, int length) {
    if (length > lastPage.length - used) {
      int pageSize =
          MIN_PAGE << Math.min(pages.size(), Integer.numberOfTrailingZeros(MAX_PAGE / MIN_PAGE));
      // Room for the array's header lets pages fill the collector's regions without a gap.
      lastPage = new byte[Math.max(length, pageSize - 32)];
      pages.add(lastPage);
      used = 0;
    }
    System.arraycopy(bytes, from, lastPage, used, length);
    places.add(Pairs.of(pages.size() - 1, used));
    lengths.add(length);
    used += length;
  }

  private byte[] page(int id) {
    return pages.get(Pairs.first(places.getLong(id)));
  }

  private int offset(int id) {
    return Pairs.second(places.getLong(id));
  }
}
