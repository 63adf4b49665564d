package io.github.rdfsummarizer.rdf4j.live;

import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Prover;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.query.Dataset;
import org.jspecify.annotations.Nullable;

/** Decides when a store's summary can speak for a query, and keeps the verdicts of that summary. */
final class Pruning {
  private record Current(Summary summary, Prover prover) {}

  private final StoreMirror mirror;
  private final Set<Resource> graphs;
  private volatile @Nullable Current current;

  /** Takes the graphs that are summarized; none stands for all. */
  Pruning(StoreMirror mirror, Set<Resource> graphs) {
    this.mirror = mirror;
    this.graphs = graphs;
  }

  /** Returns whether the summary covers all graphs that a query with this dataset can see. */
  boolean covers(@Nullable Dataset dataset) {
    if (graphs.isEmpty()) {
      return true;
    }
    Set<IRI> visible =
        dataset == null
            ? Set.of()
            : Sets.union(dataset.getDefaultGraphs(), dataset.getNamedGraphs());
    return !visible.isEmpty()
        && visible.stream().allMatch(graph -> graph != null && graphs.contains(graph));
  }

  /** Returns the prover for the latest summary. The verdicts of an older one go with its prover. */
  @SuppressWarnings("ReferenceEquality") // Each change makes a new summary.
  Prover prover() {
    Summary summary = mirror.engines().whole().plainSummary();
    Current known = current;
    if (known == null || known.summary() != summary) {
      known = new Current(summary, new Prover(summary));
      current = known;
    }
    return known.prover();
  }
}
