package io.github.rdfsummarizer.rdf4j.live;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.live.internal.DatasetLoader;
import io.github.rdfsummarizer.rdf4j.live.internal.LiveEngine;
import io.github.rdfsummarizer.rdf4j.live.internal.Settings;
import io.github.rdfsummarizer.rdf4j.live.internal.StateFormat;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A summary that follows changes to its data. After any of them, {@link #summary} has the nodes,
 * edges, counts and sources that summarizing the changed data would give. Under saturation its
 * route is {@code DIRECT}, also where one from scratch takes the shortcut.
 *
 * <pre>{@code
 * LiveSummary live = Summarizer.of(model).live(Relations.typedStrong());
 * live.apply(ChangeBatch.create().remove(old).add(corrected));
 * Summary summary = live.summary();
 * }</pre>
 *
 * <p>It holds its own copy of the statements, and neither changes nor watches the source. It is
 * thread-safe: each change is atomic, and one that throws leaves nothing behind.
 */
public final class LiveSummary {
  final LiveEngine engine;

  private LiveSummary(LiveEngine engine) {
    this.engine = engine;
    engine.prepare();
  }

  /** Does the same as {@link Summarizer#live}. */
  public static LiveSummary of(Summarizer data, EquivalenceRelation<Value> relation) {
    Setup setup = unread(data);
    Settings settings = Settings.of(setup, relation);
    return new LiveSummary(
        new LiveEngine(settings, DatasetLoader.load(setup.input(), setup.request().sources())));
  }

  private static Setup unread(Summarizer summarizer) {
    Setup setup = Setup.of(summarizer);
    checkState(
        !setup.loaded(),
        "a live summary reads the sources itself, as it needs their graph names: leave out load()");
    return setup;
  }

  /**
   * Loads a state that was saved for a relation with a name on the command line. It takes no lock;
   * to load, change and save while others might, use a {@link StateFile}.
   *
   * @throws InputException if the file is no state, is damaged, has a newer format, or is of a
   *     custom relation
   */
  public static LiveSummary load(Path file) {
    return new LiveSummary(StateFormat.read(file, null));
  }

  /**
   * Like {@link #load(Path)}, for any relation.
   *
   * @throws InputException also if the state was saved for a relation of another name
   */
  public static LiveSummary load(Path file, EquivalenceRelation<Value> relation) {
    return new LiveSummary(StateFormat.read(file, requireNonNull(relation, "relation")));
  }

  /**
   * Returns the summary of the data as it is now. Later changes do not affect it, and until the
   * next one each call returns the same object. If it is asked for statistics, as by a profile, it
   * counts those of this state, by a pass over the data during which changes wait.
   *
   * @throws RelationException if a relation that is not {@linkplain #isIncremental incremental}
   *     fails on the data
   */
  public Summary summary() {
    return engine.summary();
  }

  /**
   * Returns the summary with {@linkplain Summarizer#withStatistics attribute statistics}, by one
   * pass over each state of the data. It holds a copy of the graph, so it also answers {@link
   * Summary#precisionLoss} and {@link SummaryNode#collect}.
   */
  public Summary summaryWithStatistics() {
    return engine.portrait().summary();
  }

  /**
   * Returns whether a change costs time in proportion to its neighbourhood. If not, the next {@link
   * #summary} after it takes a pass over all the data. The neighbourhood is the edges of each node
   * whose signature really changes, and its {@code owl:sameAs} group. A summary then takes time for
   * its own size, or under cliques for the number of distinct sets of properties.
   */
  public boolean isIncremental() {
    return engine.isIncremental();
  }

  /** Applies {@link ChangeBatch#add(Statement)} alone. */
  public void add(Statement statement) {
    apply(ChangeBatch.create().add(statement));
  }

  /** Applies {@link ChangeBatch#add(Resource, IRI, Value, Resource...)} alone. */
  public void add(Resource subject, IRI property, Value object, @Nullable Resource... graphs) {
    apply(ChangeBatch.create().add(subject, property, object, graphs));
  }

  /** Applies {@link ChangeBatch#remove(Statement)} alone. */
  public void remove(Statement statement) {
    apply(ChangeBatch.create().remove(statement));
  }

  /** Applies {@link ChangeBatch#remove(Resource, IRI, Value, Resource...)} alone. */
  public void remove(Resource subject, IRI property, Value object, @Nullable Resource... graphs) {
    apply(ChangeBatch.create().remove(subject, property, object, graphs));
  }

  /**
   * Applies all of a batch or none of it. Statements outside the {@linkplain Summarizer#graphs
   * chosen graphs} are ignored, and those of a separate {@linkplain Summarizer#schema(Path) schema}
   * stay. Of a patch with the id of the {@linkplain #lastPatchId last one}, only rows that are new
   * at its end are applied. For a patch, the {@linkplain ChangeReport#warnings warnings} are
   * logged.
   *
   * @throws InputException if there is a last patch, and this one has another {@code prev}, an
   *     {@code id} and no {@code prev}, or its id and other rows; unless it was read with {@link
   *     PatchOption#ANY_ORDER}
   * @throws RelationException if the relation fails on the changed data
   */
  public void apply(ChangeBatch batch) {
    ChangeReport report = applyAndReport(batch);
    if (batch.file != null) {
      report.warnings().forEach(LoggerFactory.getLogger(LiveSummary.class)::warn);
    }
  }

  /** Like {@link #apply}, but returns what was skipped or matched nothing, and logs nothing. */
  public ChangeReport applyAndReport(ChangeBatch batch) {
    return engine.apply(batch.file, batch.edits);
  }

  /** Returns the {@code H id} of the last patch that had one, unless a snapshot has come since. */
  public Optional<String> lastPatchId() {
    return engine.lastPatchId();
  }

  /**
   * Replaces the data with a new snapshot of it, and applies the differences as one batch. A
   * separate schema stays unless the snapshot has one. Any patch may follow.
   *
   * @param snapshot what to read and how; it needs none of this summary's options
   * @throws IllegalArgumentException if it has options, or chooses graphs, that differ from these
   * @throws InputException if it cannot be read, or has no statements, as after a failed export
   */
  public void replace(Summarizer snapshot) {
    engine.replace(unread(snapshot), /* allowEmpty= */ false);
  }

  /** Like {@link #replace}, but a snapshot without statements removes all the data. */
  public void replaceEvenIfEmpty(Summarizer snapshot) {
    engine.replace(unread(snapshot), /* allowEmpty= */ true);
  }

  /** Returns whether there is no statement beside those of a separate schema. */
  public boolean isEmpty() {
    return !engine.hasData();
  }

  /**
   * Tells a listener how each later change altered the summary, unless it did not. Listeners are
   * called in the order of the changes, on the changing thread, while other changes wait. What one
   * throws is logged.
   */
  public void addListener(Consumer<? super SummaryDiff> listener) {
    engine.addListener(listener);
  }

  /** Stops telling a listener. */
  public void removeListener(Consumer<? super SummaryDiff> listener) {
    engine.removeListener(listener);
  }

  /**
   * Saves the statements and options in a file that is replaced whole or not at all. It locks the
   * file meanwhile, so whoever holds its {@link StateFile} saves through that instead.
   *
   * @throws java.io.UncheckedIOException if another writer has the file, or it cannot be written
   */
  public void save(Path file) {
    try (StateFile state = StateFile.lock(file)) {
      state.save(this);
    }
  }
}
