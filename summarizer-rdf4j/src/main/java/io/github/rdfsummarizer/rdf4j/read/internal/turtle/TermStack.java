package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * The terms of the triples that the grammar has begun. The grammar keeps no number of a term
 * itself, as any token may lie in the next chunk, where this stack gets new ones.
 */
final class TermStack {
  /** The terms that the grammar adds of its own. */
  enum Constant {
    TYPE("type"),
    FIRST("first"),
    REST("rest"),
    NIL("nil"),
    REIFIES("reifies");

    private final String text;

    Constant(String localName) {
      text = "<" + RDF.NAMESPACE + localName + ">";
    }
  }

  private static final byte[] OPEN = "<< ".getBytes(UTF_8);
  private static final byte[] CLOSE = ">>".getBytes(UTF_8);

  private final byte[] anonymousPrefix;
  private final Map<Constant, Integer> constants = new EnumMap<>(Constant.class);

  /** The triple term that is being put together, with all that are nested in it. */
  private final TextBuffer triple = new TextBuffer();

  private ChunkTerms terms;
  private StatementBatch batch;
  private int[] stack = new int[8];
  private int size;
  private int graph = ChunkTerms.NONE;
  private int openTriples;
  private long anonymousNodes;

  TermStack(String anonymousPrefix, Chunk chunk) {
    this.anonymousPrefix = CommonTerms.blankText(anonymousPrefix);
    this.terms = chunk.terms();
    this.batch = chunk.statements();
  }

  /** Takes the terms along to another chunk, to which the statements go from now on. */
  void moveTo(Chunk chunk) {
    for (int i = 0; i < size; i++) {
      int moved = copy(stack[i], chunk.terms());
      chunk.statements().keepIfUntagged(moved, batch.knownValue(stack[i]));
      stack[i] = moved;
    }
    graph = graph == ChunkTerms.NONE ? graph : copy(graph, chunk.terms());
    terms = chunk.terms();
    batch = chunk.statements();
    constants.clear();
  }

  private int copy(int term, ChunkTerms target) {
    int start = target.texts().size();
    terms.appendText(term, target.texts());
    return target.addFrom(start);
  }

  void push(int term) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = term;
  }

  void push(Constant constant) {
    Integer term = constants.get(constant);
    if (term == null) {
      term = add(constant.text);
      constants.put(constant, term);
    }
    push(term);
  }

  void push(Value value) {
    push(add(ValueSyntax.INSTANCE.format(value)));
    batch.keepIfUntagged(peek(0), value);
  }

  private int add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return terms.add(bytes, bytes.length);
  }

  void pushAnonymousNode() {
    TextBuffer text = terms.texts();
    int start = text.size();
    text.add(anonymousPrefix);
    text.add(Long.toString(++anonymousNodes).getBytes(UTF_8));
    push(terms.addFrom(start));
  }

  /** Returns the term that has so many above it. */
  int peek(int above) {
    return stack[size - 1 - above];
  }

  void pop(int count) {
    size -= count;
  }

  /** Removes terms from under the top one. */
  void popBelowTop(int count) {
    stack[size - 1 - count] = stack[size - 1];
    size -= count;
  }

  Value popValue() {
    return batch.value(stack[--size]);
  }

  /** Makes the top term the graph of the statements from now on. */
  void popGraph() {
    graph = stack[--size];
  }

  void leaveGraph() {
    graph = ChunkTerms.NONE;
  }

  /** Adds the statement of the top three terms, and leaves them. */
  void state() {
    batch.add(stack[size - 3], stack[size - 2], stack[size - 1], graph);
  }

  /** Pushes the triple term of three terms that have so many above them. */
  void pushTriple(int above) {
    openTriple();
    for (int i = above + 2; i >= above; i--) {
      appendToTriple(peek(i));
    }
    closeTriple();
  }

  /** Starts a triple term, perhaps as the next part of another. */
  void openTriple() {
    openTriples++;
    triple.add(OPEN);
  }

  void popIntoTriple() {
    appendToTriple(stack[--size]);
  }

  private void appendToTriple(int term) {
    terms.appendText(term, triple);
    triple.add(' ');
  }

  /** Ends a triple term, and pushes it unless it is part of another. */
  void closeTriple() {
    triple.add(CLOSE);
    if (--openTriples > 0) {
      triple.add(' ');
    } else {
      push(terms.add(triple.bytes(), triple.size()));
      triple.truncate(0);
    }
  }

  /** Drops what an error has left unfinished. The graph stays. */
  void clear() {
    size = 0;
    openTriples = 0;
    triple.truncate(0);
  }
}
