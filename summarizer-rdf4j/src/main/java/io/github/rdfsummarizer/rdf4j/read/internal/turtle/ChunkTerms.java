package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdfsummarizer.core.graph.internal.TextTerms;
import io.github.rdfsummarizer.core.internal.IdTable;
import io.github.rdfsummarizer.core.internal.SeededHash;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The distinct terms of one chunk. It is small enough to stay in a core's cache, so that a term is
 * checked, and looked up in the graph's dictionary, only once for each chunk.
 */
public final class ChunkTerms {
  static final int NONE = -1;

  // The fields of a term's record. As written: its range, and the length of a literal's label.
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int LABEL_LENGTH = 2;

  // The term with its canonical text, which may be itself, and the scope for which that holds.
  private static final int MEANING = 3;
  private static final int SCOPE = 4;

  // The canonical text and its hash. In the chunk's own bytes, the start is stored as ~start.
  private static final int TEXT_FROM = 5;
  private static final int TEXT_TO = 6;
  private static final int HASH = 7;
  private static final int FIELDS = 8;

  private static final int ANY_SCOPE = -1;

  private final CommonTerms checker;
  private final IdTable table = new IdTable();
  private final TextBuffer texts = new TextBuffer();
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int[] records = new int[8 * FIELDS];
  private int size;

  ChunkTerms(CommonTerms checker) {
    this.checker = checker;
  }

  void reset(byte[] chunk) {
    bytes = chunk;
    size = 0;
    table.clear();
    texts.truncate(0);
  }

  /** Returns a copy from which the terms can be read. */
  ChunkTerms copy() {
    ChunkTerms copy = new ChunkTerms(checker);
    copy.bytes = bytes.clone();
    copy.texts.add(texts.bytes(), 0, texts.size());
    copy.records = Arrays.copyOf(records, size * FIELDS);
    copy.size = size;
    return copy;
  }

  /** Returns about how many bytes of the heap it takes. */
  public long footprint() {
    return (long) bytes.length + texts.size() + (long) Integer.BYTES * records.length;
  }

  /** Returns the number of the term that a lexer has just read from this position. */
  int intern(Token token, int from, Lexer lexer, PrefixScope scope) {
    int to = lexer.end();
    int hash = SeededHash.of(bytes, from, to);
    int slot = table.first(hash);
    for (int term; (term = table.idAt(slot)) >= 0; slot = table.next(slot, hash)) {
      int at = term * FIELDS;
      if (records[at + TO] - records[at + FROM] == to - from
          && ByteSearch.repeats(bytes, records[at + FROM], from, to - from)) {
        return term;
      }
    }
    int term = newTerm();
    table.put(slot, hash, term);
    int at = term * FIELDS;
    records[at + FROM] = from;
    records[at + TO] = to;
    records[at + LABEL_LENGTH] = lexer.labelEnd() - from;
    int version = scope.version();
    int start = texts.size();
    CommonTerms.Verdict verdict =
        checker.check(
            token, bytes, from, lexer.labelEnd(), to, lexer.hasCanonicalLabel(), scope, texts);
    if (verdict == CommonTerms.Verdict.AS_WRITTEN) {
      setText(term, ~from, to, hash);
    } else if (verdict == CommonTerms.Verdict.REWRITTEN) {
      setText(term, start);
    }
    records[at + MEANING] = verdict == CommonTerms.Verdict.DECLINED ? NONE : term;
    records[at + SCOPE] = verdict == CommonTerms.Verdict.AS_WRITTEN ? ANY_SCOPE : version;
    return term;
  }

  /** Returns whether a written term got a text of its own when it was scanned. */
  boolean isCommon(int term) {
    return records[term * FIELDS + MEANING] == term;
  }

  /**
   * Returns where a written term ends if it stands again at a later position, with a blank behind
   * it, or else {@link #NONE}.
   */
  int endIfRepeatedAt(int term, int position) {
    int from = records[term * FIELDS + FROM];
    int length = records[term * FIELDS + TO] - from;
    int end = position + length;
    return end < bytes.length - Chunk.SPARE
            && ByteSearch.isBlank(bytes[end])
            && ByteSearch.repeats(bytes, from, position, length)
        ? end
        : NONE;
  }

  /**
   * Returns the term that has the text of a written one in a scope, or {@link #NONE} if in doubt.
   */
  int meaning(int term, Token token, PrefixScope scope) {
    int at = term * FIELDS;
    boolean stale = records[at + SCOPE] != ANY_SCOPE && records[at + SCOPE] != scope.version();
    if (stale || records[at + MEANING] == NONE) {
      int from = records[at + FROM];
      int start = texts.size();
      CommonTerms.Verdict verdict =
          checker.check(
              token,
              bytes,
              from,
              from + labelLength(term),
              records[at + TO],
              /* canonicalLabel= */ false,
              scope,
              texts);
      setMeaning(term, verdict == CommonTerms.Verdict.REWRITTEN ? addFrom(start) : NONE, scope);
    }
    return records[at + MEANING];
  }

  void setMeaning(int term, int meaning, PrefixScope scope) {
    records[term * FIELDS + MEANING] = meaning;
    records[term * FIELDS + SCOPE] = scope.version();
  }

  int labelLength(int term) {
    return records[term * FIELDS + LABEL_LENGTH];
  }

  /** Returns the buffer to which the text for {@link #addFrom} is appended. */
  TextBuffer texts() {
    return texts;
  }

  /** Adds a term whose canonical text is the end of the buffer. */
  int addFrom(int start) {
    int term = newTerm();
    setText(term, start);
    return term;
  }

  /** Adds a term with the canonical text at the start of an array. */
  int add(byte[] text, int length) {
    int start = texts.size();
    texts.add(text, 0, length);
    return addFrom(start);
  }

  private int newTerm() {
    records = IntArrays.grow(records, (size + 1) * FIELDS);
    return size++;
  }

  private void setText(int term, int start) {
    setText(term, start, texts.size(), SeededHash.of(texts.bytes(), start, texts.size()));
  }

  private void setText(int term, int from, int to, int hash) {
    records[term * FIELDS + TEXT_FROM] = from;
    records[term * FIELDS + TEXT_TO] = to;
    records[term * FIELDS + HASH] = hash;
  }

  /**
   * Returns a bound on the numbers of terms. Two spellings of one term have two numbers, and only
   * the numbers that a statement uses are sure to have a text.
   */
  public int size() {
    return size;
  }

  /** Returns the {@link SeededHash} of a term's canonical text. */
  public int hash(int term) {
    return records[term * FIELDS + HASH];
  }

  /** Returns a term's id in a dictionary, adding it if need be. */
  public int internIn(TextTerms<?> dictionary, int term) {
    return dictionary.internText(textBytes(term), textFrom(term), textTo(term), hash(term));
  }

  /** Returns a term's canonical text. */
  public String text(int term) {
    return new String(textBytes(term), textFrom(term), textTo(term) - textFrom(term), UTF_8);
  }

  /** Returns whether a term's canonical text starts with these bytes, two or more. */
  public boolean startsWith(int term, byte[] start) {
    int from = textFrom(term);
    int to = Math.min(textTo(term), from + start.length);
    byte[] text = textBytes(term);
    return text[from + 1] == start[1] && Arrays.equals(text, from, to, start, 0, start.length);
  }

  void appendText(int term, TextBuffer out) {
    out.add(textBytes(term), textFrom(term), textTo(term));
  }

  private byte[] textBytes(int term) {
    return records[term * FIELDS + TEXT_FROM] < 0 ? bytes : texts.bytes();
  }

  private int textFrom(int term) {
    int from = records[term * FIELDS + TEXT_FROM];
    return from < 0 ? ~from : from;
  }

  private int textTo(int term) {
    return records[term * FIELDS + TEXT_TO];
  }
}
