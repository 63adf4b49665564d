package io.github.rdfsummarizer.rdf4j.live;

import java.util.Collections;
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

  /** Whether the store keeps what this transaction writes even if it is rolled back. */
  private boolean writesThrough;

  private boolean readsSnapshot;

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
    readsSnapshot = granted != null && granted.isCompatibleWith(IsolationLevels.SNAPSHOT);
  }

  /**
   * A snapshot may be older than the last commit. It is also fixed by the first read, and a
   * serializable transaction's reads are checked for conflicts, so the store must see them all.
   * With an inferencer below, a removal can add statements too.
   */
  boolean readsWhatWasCommitted() {
    boolean hasOwnView =
        writesThrough || readsSnapshot || touched.removing || !touched.asked.isEmpty();
    return isOpen()
        && !(isActive() && hasOwnView)
        && granted(store, IsolationLevels.READ_COMMITTED) != null;
  }

  /**
   * Returns a store's level that is as strong as the wanted one and can roll back, if it has one.
   */
  private static @Nullable IsolationLevel granted(Sail store, IsolationLevel wanted) {
    return IsolationLevels.getCompatibleIsolationLevel(
        wanted.isCompatibleWith(IsolationLevels.READ_COMMITTED)
            ? wanted
            : IsolationLevels.READ_COMMITTED,
        store.getSupportedIsolationLevels());
  }

  @Override
  public void addStatement(Resource subject, IRI property, Value object, Resource... graphs) {
    noteAddition(subject, property, object, graphs);
    super.addStatement(subject, property, object, graphs);
  }

  @Override
  public void addStatement(
      UpdateContext update, Resource subject, IRI property, Value object, Resource... graphs) {
    noteAddition(subject, property, object, graphs);
    super.addStatement(update, subject, property, object, graphs);
  }

  /** Not every store reports its changes. One real change of each kind is enough to tell. */
  private void noteAddition(Resource subject, IRI property, Value object, Resource[] graphs) {
    if (!isActive()) {
      return; // The store refuses it.
    }
    for (int i = 0; i < Math.max(graphs.length, 1); i++) {
      Resource graph = graphs.length == 0 ? null : graphs[i];
      touched.asked.add(
          SimpleValueFactory.getInstance().createStatement(subject, property, object, graph));
      touched.owesAddition =
          touched.owesAddition || !super.hasStatement(subject, property, object, false, graph);
    }
  }

  @Override
  public void removeStatements(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value object,
      Resource... graphs) {
    noteRemoval(subject, property, object, graphs);
    super.removeStatements(subject, property, object, graphs);
  }

  @Override
  public void removeStatement(
      UpdateContext update, Resource subject, IRI property, Value object, Resource... graphs) {
    noteRemoval(subject, property, object, graphs);
    super.removeStatement(update, subject, property, object, graphs);
  }

  @Override
  public void clear(Resource... graphs) {
    noteRemoval(null, null, null, graphs);
    super.clear(graphs);
  }

  private void noteRemoval(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value object,
      Resource[] graphs) {
    if (isActive()) {
      touched.removing = true;
      if (subject == null && property == null && object == null) {
        touched.clearedAll |= graphs.length == 0;
        Collections.addAll(touched.clearedGraphs, graphs);
      }
      touched.owesRemoval =
          touched.owesRemoval || super.hasStatement(subject, property, object, false, graphs);
    }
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
    if (writes()) {
      mirror.turn().take(this);
    }
    boolean prepared = false;
    try {
      super.prepare();
      prepared = true;
    } finally {
      if (!prepared) {
        mirror.turn().end(this);
      }
    }
  }

  @Override
  public void commit() {
    if (writes()) {
      mirror.turn().use(this, this::commitInTurn);
      return;
    }
    super.commit();
    if (!touched.isEmpty()) {
      // A Sail beneath wrote of its own accord.
      touched.clear();
      mirror.invalidate();
    }
  }

  private void commitInTurn() {
    super.flush();
    mirror.commit(getWrappedConnection(), touched, stampAtBegin);
  }

  private boolean writes() {
    if (touched.isEmpty()) {
      // Changes that a Sail beneath has buffered are reported only now.
      super.flush();
    }
    return !touched.isEmpty();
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
    mirror.turn().end(this);
  }
}
