package io.github.rdfsummarizer.rdf4j.read.internal;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/**
 * The graphs that were read whole. {@link RDF4J#NIL} is the default graph.
 *
 * @param isChoice whether an option chose them. Only then were others left out, and only then may
 *     an output show their names
 */
public record Coverage(ImmutableSet<Resource> graphs, boolean isChoice) {
  /** A crawl has a graph for each page, so only this many are remembered unasked. */
  public static final int MOST_MET = 10_000;

  public static final Coverage UNKNOWN = chosen(Set.of());

  /** Takes the graphs of {@link ReadOptions#graphs}, where none says nothing. */
  public static Coverage chosen(Set<Resource> graphs) {
    return new Coverage(ImmutableSet.copyOf(graphs), !graphs.isEmpty());
  }
}
