package io.github.rdfsummarizer.rdf4j.live;

import org.eclipse.rdf4j.common.transaction.IsolationLevel;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.UpdateContext;
import org.eclipse.rdf4j.sail.helpers.NotifyingSailConnectionWrapper;
import org.jspecify.annotations.Nullable;

/** Notes what a transaction touches, and hands that to the mirror when it commits. */
final class LiveConnection extends NotifyingSailConnectionWrapper {
  private final Sail store;
  private final StoreMirror mirror;
  private final Touched touched = new Touched();

  /** The mirror's {@link StoreMirror#stamp} from before the transaction began. */
  private long stampAtBegin;

  /** Whether it is this transaction's turn to commit. */
  private boolean hasTurn;

  /** Whether the store keeps what this transaction writes even if it is rolled back. */
  private boolean writesThrough;

  LiveConnection(NotifyingSailConnection connection, Sail store, StoreMirror mirror) {
    super(connection);
    this.store = store;
    this.mirror = mirror;
    connection.addConnectionListener(touched);
  }

  @Override
  public void begin() {
    begin(store.getDefaultIsolationLevel());
  }

  @Override
  public void begin(@Nullable IsolationLevel level) {
    IsolationLevel wanted = level == null ? store.getDefaultIsolationLevel() : level;
    IsolationLevel granted = granted(store, wanted);
    long stamp = mirror.stamp();
    super.begin(granted == null ? wanted : granted);
    stampAtBegin = stamp;
    writesThrough = granted == null;
  }

  /**
   * Returns a store's level that is as strong as the wanted one and can roll back, if it has one.
   */
  static @Nullable IsolationLevel granted(Sail store, IsolationLevel wanted) {
    return IsolationLevels.getCompatibleIsolationLevel(
        wanted.isCompatibleWith(IsolationLevels.READ_COMMITTED)
            ? wanted
            : IsolationLevels.READ_COMMITTED,
        store.getSupportedIsolationLevels());
  }

  @Override
  public void addStatement(Resource subject, IRI property, Value object, Resource... graphs) {
    super.addStatement(subject, property, object, graphs);
    noteAsked(subject, property, object);
  }

  @Override
  public void addStatement(
      UpdateContext update, Resource subject, IRI property, Value object, Resource... graphs) {
    super.addStatement(update, subject, property, object, graphs);
    noteAsked(subject, property, object);
  }

  private void noteAsked(Resource subject, IRI property, Value object) {
    touched.asked.add(SimpleValueFactory.getInstance().createStatement(subject, property, object));
  }

  @Override
  public void removeStatements(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value object,
      Resource... graphs) {
    touched.cleared |= subject == null && property == null && object == null;
    super.removeStatements(subject, property, object, graphs);
  }

  @Override
  public void clear(Resource... graphs) {
    touched.cleared = true;
    super.clear(graphs);
  }

  @Override
  public void setNamespace(String prefix, String name) {
    touched.namespaces = true;
    super.setNamespace(prefix, name);
  }

  @Override
  public void removeNamespace(String prefix) {
    touched.namespaces = true;
    super.removeNamespace(prefix);
  }

  @Override
  public void clearNamespaces() {
    touched.namespaces = true;
    super.clearNamespaces();
  }

  /** A store holds its own locks from here on, so taking the turn any later could deadlock. */
  @Override
  public void prepare() {
    takeTurn();
    boolean prepared = false;
    try {
      super.prepare();
      prepared = true;
    } finally {
      if (!prepared) {
        endTurn();
      }
    }
  }

  @Override
  public void commit() {
    takeTurn();
    try {
      // Changes that the store has buffered are reported only now.
      super.flush();
      if (touched.isEmpty()) {
        super.commit();
      } else {
        mirror.commit(getWrappedConnection(), touched, stampAtBegin);
      }
    } finally {
      endTurn();
    }
  }

  @Override
  public void rollback() {
    try {
      super.rollback();
    } finally {
      abandon();
    }
  }

  @Override
  public void close() {
    try {
      super.close();
    } finally {
      abandon();
    }
  }

  private void abandon() {
    if (writesThrough && !touched.isEmpty()) {
      mirror.invalidate();
    }
    touched.clear();
    endTurn();
  }

  private void takeTurn() {
    if (!hasTurn) {
      mirror.takeTurn();
      hasTurn = true;
    }
  }

  private void endTurn() {
    if (hasTurn) {
      hasTurn = false;
      mirror.endTurn();
    }
  }
}
