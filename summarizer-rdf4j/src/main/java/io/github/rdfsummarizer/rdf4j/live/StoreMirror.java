package io.github.rdfsummarizer.rdf4j.live;

import static com.google.common.base.Preconditions.checkState;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.live.internal.GraphEngines;
import io.github.rdfsummarizer.rdf4j.live.internal.Settings;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConflictException;
import org.eclipse.rdf4j.sail.SailConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps live engines equal to a store. Commits take turns, so that between the end of one and the
 * start of the next the store can be asked what it really holds.
 */
final class StoreMirror {
  private static final Logger LOG = LoggerFactory.getLogger(StoreMirror.class);

  private final Supplier<Sail> store;
  private final StoreReader reader;
  private final GraphEngines engines;
  private final Turn turn = new Turn();
  private final AtomicLong stamp = new AtomicLong();

  /** Whether the whole store must be read before the engines can be believed. */
  private volatile boolean stale = true;

  /** Whether the store has been shut down, so that a new connection would start it again. */
  private volatile boolean closed;

  /** Whether a commit has changed inferred statements. It is used only by who has the turn. */
  private boolean infers;

  private boolean warnedOfSilence;

  StoreMirror(Supplier<Sail> store, EquivalenceRelation<Value> relation, Setup setup) {
    this.store = store;
    reader = new StoreReader(setup);
    engines = new GraphEngines(Settings.of(setup, relation), reader.schema);
  }

  /**
   * Returns a number that grows with each commit that writes, and is odd while one is under way. If
   * it is even, and the same before and after, then {@link #engines} matched the store in between.
   */
  long stamp() {
    return stamp.get();
  }

  /** Returns the engines, after reading the store if that is due. */
  GraphEngines engines() {
    refresh();
    return engines;
  }

  /** Returns them as they are, without reading the store. */
  GraphEngines lastEngines() {
    return engines;
  }

  /** Notes that the store may have changed unseen. */
  void invalidate() {
    stale = true;
    stamp.addAndGet(2);
  }

  /** Notes that the store is in use. While it was not, another may have changed it. */
  void open() {
    if (closed) {
      invalidate();
      closed = false;
    }
  }

  /** Shuts the store down, and keeps the last summary. */
  void close(Runnable shutDown) {
    synchronized (this) {
      closed = true;
    }
    try {
      shutDown.run();
    } finally {
      turn.endAll();
    }
  }

  /** Reads the whole store if that is due. */
  void refresh() {
    if (stale) {
      turn.use(new Object(), this::readIfStale);
    }
  }

  private void readIfStale() {
    if (stale) {
      try (SailConnection connection = connect()) {
        engines.restart(reader.readAll(connection));
      }
      stale = false;
      logFailure(engines.whole()::prepare);
      logFailure(engines::announce);
    }
  }

  private synchronized SailConnection connect() {
    checkState(!closed, "the store was shut down before it was summarized; init() opens it again");
    return store.get().getConnection();
  }

  Turn turn() {
    return turn;
  }

  /** Commits a transaction that is using the turn, and follows what it changed. */
  void commit(SailConnection connection, Touched touched, long stampAtBegin) {
    boolean alone = stamp.getAndIncrement() == stampAtBegin;
    boolean accountedFor = false;
    try {
      connection.commit();
      infers |= touched.inferred;
      accountedFor = !stale && follow(connection, touched, alone);
    } catch (SailConflictException e) {
      accountedFor = true;
      throw e;
    } finally {
      if (!accountedFor) {
        stale = true;
      }
      stamp.incrementAndGet();
    }
    touched.clear();
    if (engines.hasListeners()) {
      logFailure(stale ? this::refresh : engines::announce);
    }
  }

  /** Returns false if only reading the whole store can tell what a commit did. */
  private boolean follow(SailConnection connection, Touched touched, boolean alone) {
    if (touched.wentUnreported()) {
      warnOfSilence();
      return false;
    }
    // What clearing and inference do to the statements of an overlapping commit is not reported.
    return (alone || !(touched.clearedAll || infers))
        && logFailure(
            () -> {
              if (!alone) {
                touched.clearedGraphs.forEach(
                    graph -> engines.forEachIn(graph, touched.asked::add));
              }
              engines.mirror(reader.readChanges(connection, touched, alone));
            });
  }

  private void warnOfSilence() {
    if (!warnedOfSilence) {
      warnedOfSilence = true;
      LOG.warn(
          "{} did not report a change, so the whole store is read again. If it wraps another Sail,"
              + " as a ShaclSail does, put the LiveSummarySail beneath it",
          store.get().getClass().getName());
    }
  }

  /** Returns whether the work was done. Its failure must not look like one of the store's. */
  @CanIgnoreReturnValue
  private static boolean logFailure(Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException e) {
      LOG.warn("The summary could not follow the store, and will try again when asked for", e);
      return false;
    }
  }
}
