package io.github.rdfsummarizer.rdf4j.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.sail.SailConnectionListener;
import org.jspecify.annotations.Nullable;

/** What one transaction may have changed. These are hints, which {@link StoreMirror} checks. */
final class Touched implements SailConnectionListener {
  /** What the store said that it adds. */
  List<Statement> added = new ArrayList<>();

  /** What the store said that it removes. */
  List<Statement> removed = new ArrayList<>();

  /** What the user added. The store is silent on what it has, which another may then remove. */
  List<Statement> asked = new ArrayList<>();

  /** The graphs that were cleared, which also takes what others have committed to them since. */
  Set<@Nullable Resource> clearedGraphs = new HashSet<>();

  boolean clearedAll;

  /** Whether the user removed anything, be it there or not. */
  boolean removing;

  /** Whether a statement was seen to be new, so that the store owes a report of an addition. */
  boolean owesAddition;

  /** Likewise for a removal. */
  boolean owesRemoval;

  boolean inferred;
  boolean namespaces;

  @Override
  public synchronized void statementAdded(Statement statement, boolean inferred) {
    added.add(statement);
    this.inferred |= inferred;
  }

  @Override
  public synchronized void statementRemoved(Statement statement, boolean inferred) {
    removed.add(statement);
    this.inferred |= inferred;
  }

  @Override
  @SuppressWarnings("removal") // Still abstract, and called by older stores.
  public void statementAdded(Statement statement) {
    statementAdded(statement, false);
  }

  @Override
  @SuppressWarnings("removal")
  public void statementRemoved(Statement statement) {
    statementRemoved(statement, false);
  }

  boolean cleared() {
    return clearedAll || !clearedGraphs.isEmpty();
  }

  boolean wentUnreported() {
    // COPY and MOVE clear a graph, and stores are silent on what they then put back into it.
    boolean mayHavePutBack = cleared() && !removed.isEmpty();
    return (owesAddition && added.isEmpty() && !mayHavePutBack)
        || (owesRemoval && removed.isEmpty());
  }

  boolean isEmpty() {
    return added.isEmpty() && removed.isEmpty() && asked.isEmpty() && !removing && !namespaces;
  }

  void clear() {
    added = new ArrayList<>();
    removed = new ArrayList<>();
    asked = new ArrayList<>();
    clearedGraphs = new HashSet<>();
    clearedAll = false;
    removing = false;
    owesAddition = false;
    owesRemoval = false;
    inferred = false;
    namespaces = false;
  }
}
