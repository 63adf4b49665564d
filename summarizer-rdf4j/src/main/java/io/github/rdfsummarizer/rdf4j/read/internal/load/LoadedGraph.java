package io.github.rdfsummarizer.rdf4j.read.internal.load;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.storage.internal.WorkFolder;
import io.github.rdfsummarizer.core.storage.internal.Workspace;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * A graph as it was read.
 *
 * @param provenance where each node occurs, if that was asked for
 * @param split the triples of each graph, if they were kept apart
 */
public record LoadedGraph(
    StandardGraph<Value> graph,
    ImmutableSortedMap<String, String> prefixes,
    InputReport report,
    long statements,
    @Nullable Provenance provenance,
    Coverage coverage,
    @Nullable GraphSplit split) {

  /** Returns one of the graphs that were kept apart. */
  public LoadedGraph only(Resource name, @Nullable WorkFolder folder) {
    return requireNonNull(split).extract(name, this, Workspace.in(folder));
  }

  public LoadedGraph withThreads(int threads) {
    return new LoadedGraph(
        graph.withThreads(threads), prefixes, report, statements, provenance, coverage, split);
  }
}
