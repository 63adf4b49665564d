package io.github.rdfsummarizer.rdf4j.live.internal;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.live.internal.Snapshot;
import io.github.rdfsummarizer.core.live.internal.Tracker;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.BatchEngine;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.saved.SavedAsData;
import io.github.rdfsummarizer.rdf4j.internal.statistics.StatisticsCounter;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.read.internal.Omissions;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Provenance;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Derives summaries from a dataset, by a tracker where one can follow. It is not thread-safe. */
final class Maintainer {
  /** Below this many changes, following them is always cheap enough. */
  private static final int FEW_CHANGES = 1 << 12;

  private final Settings settings;
  private final Request request;
  private final boolean incremental;
  private final boolean callsUserCode;

  /** Null until it is next needed. */
  private @Nullable Tracker<Value> tracker;

  Maintainer(Settings settings) {
    this.settings = settings;
    Request asked = settings.request();
    this.request =
        new Request(
            asked.options(),
            asked.entailment(),
            asked.sources(),
            /* statistics= */ false,
            asked.samples());
    this.incremental = Tracker.canFollow(settings.relation());
    this.callsUserCode = Tracker.callsUserCode(settings.relation());
  }

  boolean isIncremental() {
    return incremental;
  }

  boolean callsUserCode() {
    return callsUserCode;
  }

  /** Drops all that was derived, after the dataset changed in a way that was not followed. */
  void reset() {
    tracker = null;
  }

  /** Shows the tracker what the dataset's open transaction has done so far, or gives it up. */
  void keepUp(Dataset dataset) {
    if (dataset.changeCount() > Math.max(FEW_CHANGES, dataset.size() / 2)) {
      reset();
    } else if (tracker != null) {
      dataset.showChanges(tracker);
    }
  }

  /** Follows the transaction to its end. If this throws, the caller must {@link #reset}. */
  void follow(Dataset dataset) {
    keepUp(dataset);
    if (tracker != null && !tracker.settle()) {
      reset();
    }
  }

  /** Builds the tracker if there can be one and is none. */
  void prepare(Dataset dataset) {
    if (incremental && tracker == null) {
      tracker =
          new Tracker<>(
              dataset.statements,
              settings.relation(),
              request.options(),
              request.saturated(),
              request.sources());
    }
  }

  /** Returns the summary, whose statistics are not counted until they are asked for. */
  Summary summarize(Dataset dataset) {
    prepare(dataset);
    Content content =
        tracker == null
            ? BatchEngine.summarize(copy(dataset), request, settings.relation())
            : content(tracker.snapshot(), dataset);
    return new StandardSummary(content, settings.relation());
  }

  /** Copies the graph, and leaves the rest of the work to whoever asks for its results. */
  Portrait portray(Dataset dataset) {
    LoadedGraph graph = copy(dataset);
    Request counting = request.withStatistics();
    EquivalenceRelation<Value> relation = settings.relation();
    return new Portrait(
        () -> new StandardSummary(BatchEngine.summarize(graph, counting, relation), relation));
  }

  private LoadedGraph copy(Dataset dataset) {
    return dataset.toLoadedGraph(
        request.sources(), report(dataset), Coverage.chosen(settings.graphs()));
  }

  private Content content(Snapshot<Value> snapshot, Dataset dataset) {
    Derivation derivation =
        new Derivation(
            settings.relation().name(),
            request.saturated() ? Summary.Route.DIRECT : Summary.Route.UNSATURATED,
            request.saturated() ? "a live summary keeps the saturated graph" : Derivation.NOT_ASKED,
            dataset.prefixes,
            report(dataset),
            Derivation.RDFS,
            /* countsAreBounds= */ false,
            Coverage.chosen(settings.graphs()));
    Content content =
        Content.of(snapshot.graph(), derivation)
            .withGraph(
                new SnapshotMembers(snapshot), counter(snapshot, dataset.history.now(), settings))
            .withSamples(request.samples());
    return request.sources()
        ? content.withSources(Provenance.named(snapshot.places(), dataset.sourceNames()))
        : content;
  }

  /** A state or a store does not say what it ignores. */
  private InputReport report(Dataset dataset) {
    Omissions ignored = Omissions.of(settings.ignored().properties(), Set.of());
    InputReport report = StandardReport.sum(dataset.report, StandardReport.of(List.of(), ignored));
    return dataset.holdsSavedSummary() ? SavedAsData.warned(report) : report;
  }

  /** The graph is made only for counting, so that nothing else about a summary takes a pass. */
  private static Supplier<Statistics> counter(
      Snapshot<Value> snapshot, History.Moment moment, Settings settings) {
    return () -> {
      GraphBuilder<Value> triples = new GraphBuilder<>(snapshot.terms());
      moment.forEachTriple(triples::addIds);
      Request request = settings.request();
      Graph<Value> graph =
          request.saturate(
              triples.build().withThreads(settings.threads()).withOptions(request.options()));
      return StatisticsCounter.count(new SnapshotMembers(snapshot).in(graph), snapshot.graph());
    };
  }
}
