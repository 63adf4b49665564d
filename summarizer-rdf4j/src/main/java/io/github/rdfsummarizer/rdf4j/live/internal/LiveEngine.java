package io.github.rdfsummarizer.rdf4j.live.internal;

import static java.util.Objects.requireNonNullElseGet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.live.ChangeReport;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A dataset with its summary: it takes one change at a time, and hands out summaries between.
 *
 * <p>Each data node has a signature: its types or pooled properties for the clique relations, and
 * one colour for each round of the others. The tracker counts nodes per signature and triples per
 * pair of signatures, and a summary is the quotient of that small graph. Under saturation each
 * implied triple counts the statements that imply it, and goes with the last of them.
 */
public final class LiveEngine {
  private final Settings settings;
  private final Maintainer maintainer;
  private final Listeners<Consumer<? super SummaryDiff>> listeners = new Listeners<>();
  private Dataset dataset;

  /** The summary after the last change that is complete, once someone has asked for it. */
  private volatile @Nullable Summary current;

  /** Likewise. */
  private volatile @Nullable Portrait portrait;

  /** The last summary that the listeners have heard of, while there are any. */
  private @Nullable Summary announced;

  /** Takes over a dataset. */
  public LiveEngine(Settings settings, Dataset dataset) {
    this.settings = settings;
    this.dataset = dataset;
    this.maintainer = new Maintainer(settings);
  }

  public boolean isIncremental() {
    return maintainer.isIncremental() && !settings.request().statistics();
  }

  /** Does now what the next summary would otherwise do first. */
  public synchronized void prepare() {
    if (isIncremental()) {
      maintainer.prepare(dataset);
    }
  }

  /** Returns the summary that the settings ask for. */
  public Summary summary() {
    return settings.request().statistics() ? portrait().summary() : plainSummary();
  }

  /** Returns a summary that has counted no statistics yet, whatever the settings ask for. */
  public Summary plainSummary() {
    Summary known = current;
    return known != null ? known : summarize();
  }

  private synchronized Summary summarize() {
    Summary summary = current;
    if (summary == null) {
      summary = maintainer.summarize(dataset);
      current = summary;
    }
    return summary;
  }

  public Portrait portrait() {
    Portrait known = portrait;
    return known != null ? known : portray();
  }

  private synchronized Portrait portray() {
    Portrait made = requireNonNullElseGet(portrait, () -> maintainer.portray(dataset));
    portrait = made;
    return made;
  }

  public synchronized void addListener(Consumer<? super SummaryDiff> listener) {
    announced = requireNonNullElseGet(announced, this::plainSummary);
    listeners.add(listener);
  }

  public synchronized void removeListener(Consumer<? super SummaryDiff> listener) {
    listeners.remove(listener);
    announced = listeners.isEmpty() ? null : announced;
  }

  boolean hasListeners() {
    return !listeners.isEmpty();
  }

  /** Tells the listeners what has changed since they were last told. */
  synchronized void announce() {
    if (announced == null || announced.equals(plainSummary())) {
      return;
    }
    SummaryDiff diff = SummaryDiff.between(announced, plainSummary());
    try {
      // Not isEmpty(), which would count both profiles.
      if (!diff.nodes().isEmpty() || !diff.edges().isEmpty()) {
        listeners.owe(listener -> listener.accept(diff));
      }
      announced = plainSummary();
    } catch (CancellationException e) {
      // The change stands and the thread's flag stays set. They hear of it with the next one.
    }
    listeners.tell();
  }

  public synchronized Optional<String> lastPatchId() {
    return Optional.ofNullable(dataset.lastPatch).map(LastPatch::id);
  }

  /** Returns whether there is any statement beside those of a separate schema. */
  public synchronized boolean hasData() {
    return dataset.hasData();
  }

  /** Makes the edits of a file and then some more, and announces them, or throws and makes none. */
  public ChangeReport apply(@Nullable PatchFile file, List<Edit> edits) {
    Outcome outcome = new Outcome();
    change(
        () ->
            edit(
                file == null
                    ? edits
                    : ImmutableList.copyOf(Iterables.concat(file.admit(dataset, outcome), edits)),
                outcome));
    return outcome.report(file == null ? null : file.name());
  }

  /** Likewise changes the data into that of a snapshot, and the schema too if that has one. */
  public void replace(Setup snapshot, boolean allowEmpty) {
    Input input = settings.inputOf(snapshot);
    Dataset next = DatasetLoader.load(input, settings.request().sources());
    if (!allowEmpty && !next.hasData()) {
      throw new InputException(
          input.data().isEmpty() ? "the input" : input.data().get(0).source().name(),
          "the snapshot has no statements, and would remove all the data; if that is meant, give "
              + WayOut.of("--allow-empty", "replaceEvenIfEmpty(snapshot)"));
    }
    change(() -> dataset.become(next, /* keepSchema= */ input.schemas().isEmpty()));
  }

  /**
   * Makes edits that have happened in a store, and so stand even if the relation fails on them. The
   * caller announces them.
   */
  synchronized void mirror(List<Edit> edits) {
    transact(
        () -> edit(edits, new Outcome()),
        () -> {
          try {
            maintainer.follow(dataset);
          } catch (RelationException | CancellationException e) {
            // The next summary starts afresh, and reports the failure if it is still there.
            maintainer.reset();
          }
          return Optional.empty();
        });
  }

  /** Takes over another dataset. The caller announces that. */
  synchronized void restart(Dataset other) {
    dataset = other;
    maintainer.reset();
    current = null;
    portrait = null;
  }

  /** Returns the statements, to a caller who keeps changes out. */
  Dataset dataset() {
    return dataset;
  }

  /** Takes the prefixes and the report of another dataset, likewise. */
  void takeNotesOf(Dataset other) {
    if (!dataset.prefixes.equals(other.prefixes) || !dataset.report.equals(other.report)) {
      synchronized (this) {
        dataset.prefixes = other.prefixes;
        dataset.report = other.report;
        current = null;
        portrait = null;
      }
    }
  }

  /** Writes the state between two changes. */
  public synchronized void writeTo(OutputStream out) throws IOException {
    StateFormat.write(settings, dataset, out);
  }

  private void edit(List<Edit> edits, Outcome outcome) {
    new Editor(dataset, settings, outcome, () -> maintainer.keepUp(dataset)).apply(edits);
  }

  private synchronized void change(Runnable edits) {
    transact(
        edits,
        () -> {
          maintainer.follow(dataset);
          if (maintainer.callsUserCode()) {
            // Any other tracker can wait until it is needed, since it cannot refuse a change.
            maintainer.prepare(dataset);
          }
          return listeners.isEmpty()
              ? Optional.empty()
              : Optional.of(maintainer.summarize(dataset));
        });
    announce();
  }

  /** Runs edits and then what follows them, which may return the new summary, as one step. */
  private void transact(Runnable edits, Supplier<Optional<Summary>> following) {
    boolean done = false;
    dataset.history.begin();
    dataset.begin();
    try {
      edits.run();
      if (dataset.hasChanged()) {
        current = following.get().orElse(null);
        portrait = null;
      }
      done = true;
    } finally {
      end(done);
    }
    compact();
  }

  private void end(boolean commit) {
    try {
      if (commit) {
        dataset.commit();
      } else {
        dataset.rollback();
        maintainer.reset();
      }
    } finally {
      dataset.history.end();
    }
  }

  private void compact() {
    if (dataset.isSparse()) {
      try {
        dataset = dataset.compacted();
        maintainer.reset();
      } catch (CancellationException e) {
        // The change stands and the thread's flag stays set. The next change tries again.
      }
    }
  }
}
