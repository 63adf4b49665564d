package io.github.rdfsummarizer.rdf4j.live;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.sail.NotifyingSail;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.helpers.NotifyingSailWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Wraps an RDF4J store, and keeps a summary of what has been committed to it, inferred statements
 * included: of all its graphs together, and of each one that it is asked about.
 *
 * <pre>{@code
 * LiveSummarySail sail = new LiveSummarySail(new MemoryStore(), Relations.typedStrong());
 * Repository repository = new SailRepository(sail);
 * // Use the repository as any other.
 * Summary summary = sail.summary();
 * Profile ofOneDataset = sail.profile(graph);
 * }</pre>
 *
 * <p>It reads the store once when it is initialized. All writes must then go through it, so put it
 * above any inferencer, but beneath a {@code ShaclSail}: that does not report changes, so each
 * would mean reading the whole store again. Commits take turns, and a transaction that asks for
 * less than {@code READ_COMMITTED}, such as {@code NONE}, gets that level, so that it can be rolled
 * back.
 */
public final class LiveSummarySail extends NotifyingSailWrapper {
  private final StoreMirror mirror;
  private final Pruning pruning;
  private final boolean ignoresStatements;
  private volatile boolean prunes;

  /** Summarizes a store with the default options. */
  public LiveSummarySail(NotifyingSail store, EquivalenceRelation<Value> relation) {
    this(store, relation, UnaryOperator.identity());
  }

  /**
   * Summarizes a store with the options that a function sets, such as {@code Summarizer::saturated}
   * or {@code summarizer -> summarizer.schema(ontology).graphs(graph)}.
   *
   * @throws IllegalArgumentException if the function adds other sources than a schema, or loads
   */
  public LiveSummarySail(
      NotifyingSail store, EquivalenceRelation<Value> relation, UnaryOperator<Summarizer> options) {
    super(requireNonNull(store, "store"));
    Summarizer blank = Summarizer.of(List.<Statement>of());
    Setup setup = Setup.of(options.apply(blank));
    checkArgument(
        !setup.loaded() && setup.input().data().equals(Setup.of(blank).input().data()),
        "the data is the store's: set only options and a schema");
    mirror = new StoreMirror(this::getBaseSail, requireNonNull(relation, "relation"), setup);
    ignoresStatements = !setup.input().options().ignored().isNothing();
    pruning = new Pruning(mirror, setup.input().options().graphs());
  }

  @Override
  public void init() {
    super.init();
    mirror.open();
    mirror.refresh();
  }

  @Override
  public void shutDown() {
    mirror.close(super::shutDown);
  }

  @Override
  public NotifyingSailConnection getConnection() {
    mirror.open(); // A store that was shut down starts again here.
    LiveConnection live = new LiveConnection(super.getConnection(), getBaseSail(), mirror);
    return InferencerGuard.around(prunes ? new PruningConnection(live, mirror, pruning) : live);
  }

  /**
   * Says whether connections opened from now on answer provably empty queries, and drop dead UNION
   * branches, without reading the store. They do so only where the summary covers all that a query
   * can see, so answers stay the same. It is off by default; leave it off over a store that matches
   * patterns which it has no statements for, such as a full-text index.
   *
   * @throws IllegalStateException if it is turned on for a summary that {@linkplain
   *     Summarizer#ignore ignores} statements
   */
  public void setPruning(boolean pruning) {
    checkState(
        !pruning || !ignoresStatements,
        "a summary that ignores statements cannot prune queries, which still see them");
    if (pruning) {
      Feature.PRUNING.require();
    }
    prunes = pruning;
  }

  /**
   * Returns the summary of all commits that have returned. Until the next one that changes
   * anything, each call returns the same object. After {@link #shutDown} it is the last summary.
   *
   * @throws IllegalStateException if the store would have to be read, but has been shut down
   * @throws RelationException if the relation fails on the data; the commits stand all the same
   */
  public Summary summary() {
    return mirror.engines().whole().summary();
  }

  /**
   * Like {@link #summary()}, for one graph and the separate schema, as {@link Summarizer#graphs}
   * would give it. A graph that is not there is empty, and {@link RDF4J#NIL} or null is the default
   * graph. The first call copies the graph's statements; the copy then follows commits, for as long
   * as memory allows.
   *
   * @throws IllegalArgumentException if the options chose graphs, and not this one
   */
  public Summary summary(@Nullable Resource graph) {
    return mirror.engines().of(graph).summary();
  }

  /**
   * Returns the profile of all commits that have returned. It is counted on request and once for
   * each state, by a pass that the shapes and findings share.
   */
  public Profile profile() {
    return mirror.engines().whole().portrait().profile();
  }

  /** Like {@link #profile()}, by a pass over {@linkplain #summary(Resource) one graph} alone. */
  public Profile profile(@Nullable Resource graph) {
    return mirror.engines().of(graph).portrait().profile();
  }

  /** Returns the shapes of the current {@link #profile()}. */
  public Shapes shapes() {
    return mirror.engines().whole().portrait().shapes();
  }

  /** Returns the shapes of the current {@linkplain #profile(Resource) profile of one graph}. */
  public Shapes shapes(@Nullable Resource graph) {
    return mirror.engines().of(graph).portrait().shapes();
  }

  /** Returns what {@link Lint} finds in the data of the current {@link #profile()}. */
  public Findings findings() {
    return mirror.engines().whole().portrait().findings();
  }

  /** Like {@link #findings()}, in {@linkplain #summary(Resource) one graph} alone. */
  public Findings findings(@Nullable Resource graph) {
    return mirror.engines().of(graph).portrait().findings();
  }

  /** Tells a listener how each later commit altered the summary, as {@link LiveSummary} does. */
  public void addListener(Consumer<? super SummaryDiff> listener) {
    mirror.engines().whole().addListener(listener);
  }

  /** Stops telling a listener. */
  public void removeListener(Consumer<? super SummaryDiff> listener) {
    mirror.lastEngines().whole().removeListener(listener);
  }

  /**
   * Tells a listener of each graph whose statements a later commit changes, and how that altered
   * {@linkplain #summary(Resource) its summary}, which may be in no way. So each commit summarizes
   * the graphs that it touches. Listeners are called in the order of the commits, while other
   * commits wait. What one throws is logged, as is a graph on which the relation fails.
   */
  public void addGraphListener(BiConsumer<? super Resource, ? super SummaryDiff> listener) {
    mirror.engines().addListener(listener);
  }

  /** Stops telling a listener. */
  public void removeGraphListener(BiConsumer<? super Resource, ? super SummaryDiff> listener) {
    mirror.lastEngines().removeListener(listener);
  }
}
