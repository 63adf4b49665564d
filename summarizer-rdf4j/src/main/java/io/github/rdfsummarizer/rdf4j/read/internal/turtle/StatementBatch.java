package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.UntaggedLiteral;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** The statements of one chunk, as numbers of its {@link ChunkTerms}. */
public final class StatementBatch {
  private static final int GRAPH = 3;
  private static final int COLUMNS = 4;

  private final ChunkTerms terms;
  private final Int2ObjectMap<Value> values = new Int2ObjectOpenHashMap<>();
  private int[] statements = new int[4 * COLUMNS];
  private int size;
  private boolean hasUntagged;

  StatementBatch(ChunkTerms terms) {
    this.terms = terms;
  }

  void clear() {
    values.clear();
    hasUntagged = false;
    size = 0;
  }

  /** Adds a statement, whose graph may be {@link ChunkTerms#NONE}. */
  void add(int subject, int property, int object, int graph) {
    int row = size++ * COLUMNS;
    statements = IntArrays.grow(statements, row + COLUMNS);
    statements[row] = subject;
    statements[row + 1] = property;
    statements[row + 2] = object;
    statements[row + GRAPH] = graph;
  }

  /** Adds so many statements of a batch over the same terms. */
  void addAll(StatementBatch other, int first, int count) {
    statements = IntArrays.grow(statements, (size + count) * COLUMNS);
    System.arraycopy(
        other.statements, first * COLUMNS, statements, size * COLUMNS, count * COLUMNS);
    size += count;
  }

  /** Returns a copy that stays valid when the chunk is used again. */
  public StatementBatch copy() {
    StatementBatch copy = new StatementBatch(terms.copy());
    copy.addAll(this, 0, size);
    copy.values.putAll(values);
    copy.hasUntagged = hasUntagged;
    return copy;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Drops the statements whose numbers are not wanted, and numbers the rest anew. */
  public void retain(IntPredicate wanted) {
    int kept = 0;
    for (int statement = 0; statement < size; statement++) {
      if (wanted.test(statement)) {
        System.arraycopy(statements, statement * COLUMNS, statements, kept++ * COLUMNS, COLUMNS);
      }
    }
    size = kept;
  }

  /** Returns the number of statements. */
  public int size() {
    return size;
  }

  public ChunkTerms terms() {
    return terms;
  }

  public int subject(int statement) {
    return statements[statement * COLUMNS];
  }

  public int property(int statement) {
    return statements[statement * COLUMNS + 1];
  }

  public int object(int statement) {
    return statements[statement * COLUMNS + 2];
  }

  /** Returns a statement's graph, or null for the default graph. */
  public @Nullable Resource graph(int statement) {
    int graph = statements[statement * COLUMNS + GRAPH];
    return graph == ChunkTerms.NONE ? null : (Resource) value(graph);
  }

  /** Returns a statement as an object, which stays valid after the batch. */
  public Statement statement(int statement) {
    return SimpleValueFactory.getInstance()
        .createStatement(
            (Resource) value(subject(statement)),
            (IRI) value(property(statement)),
            value(object(statement)),
            graph(statement));
  }

  /** Keeps a term's value if it is an {@link UntaggedLiteral}, which its text does not show. */
  void keepIfUntagged(int term, @Nullable Value value) {
    if (value instanceof UntaggedLiteral) {
      values.put(term, value);
      hasUntagged = true;
    }
  }

  /** Returns the value of a term if it has been made or kept. */
  @Nullable Value knownValue(int term) {
    return values.get(term);
  }

  /** Visits the statements whose object is an {@link UntaggedLiteral}. */
  public void forEachUntagged(Consumer<Statement> action) {
    for (int statement = 0; hasUntagged && statement < size; statement++) {
      if (knownValue(object(statement)) instanceof UntaggedLiteral) {
        action.accept(statement(statement));
      }
    }
  }

  /** Returns the value of a term, made when it is first asked for. */
  public Value value(int term) {
    Value value = values.get(term);
    if (value == null) {
      value = ValueSyntax.INSTANCE.parse(terms.text(term));
      values.put(term, value);
    }
    return value;
  }
}
