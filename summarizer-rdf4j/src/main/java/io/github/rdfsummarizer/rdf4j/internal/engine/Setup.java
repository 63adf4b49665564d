package io.github.rdfsummarizer.rdf4j.internal.engine;

import static com.google.common.base.Preconditions.checkState;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Summarizer} would read and compute, for the library's other packages.
 *
 * @param graph its graph, if it has read its input already
 */
public record Setup(Input input, Request request, @Nullable LoadedGraph graph) {
  public static Setup of(Summarizer summarizer) {
    return StandardSummarizer.cast(summarizer).setup();
  }

  /** Returns a summarizer that has read its input, and refuses one that did so without graphs. */
  public static Summarizer loadedByGraph(Summarizer summarizer) {
    LoadedGraph graph = of(summarizer).graph();
    checkState(graph == null || graph.split() != null, "call keepGraphs() before load()");
    return graph == null ? summarizer.keepGraphs().load() : summarizer;
  }

  /** Returns the summarizer with these options that has read this graph. */
  public Summarizer having(LoadedGraph read) {
    return new StandardSummarizer(input, request, () -> read);
  }

  public boolean loaded() {
    return graph != null;
  }
}
