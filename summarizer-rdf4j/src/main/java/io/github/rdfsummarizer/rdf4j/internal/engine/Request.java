package io.github.rdfsummarizer.rdf4j.internal.engine;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.core.saturation.Saturation;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * What to compute from a graph, apart from the relation.
 *
 * @param entailment the rules to saturate the graph by, if any
 */
public record Request(
    GraphOptions options,
    @Nullable Entailment<Value> entailment,
    boolean sources,
    boolean statistics,
    boolean samples) {
  public static final Request DEFAULT =
      new Request(GraphOptions.DEFAULT, null, false, false, false);

  public Request withOptions(GraphOptions other) {
    return new Request(other, entailment, sources, statistics, samples);
  }

  public Request withSaturation(Entailment<Value> rules) {
    return new Request(options, together(rules), sources, statistics, samples);
  }

  private Entailment<Value> together(Entailment<Value> more) {
    if (entailment == null || includes(more, entailment)) {
      return more;
    }
    return includes(entailment, more) ? entailment : entailment.and(more);
  }

  /** Returns whether some rules are known to imply all that others do. */
  private static boolean includes(Entailment<Value> rules, Entailment<Value> others) {
    return rules.equals(others)
        || (rules.equals(Entailment.rdfsPlus()) && others.equals(Entailment.rdfs()));
  }

  public boolean saturated() {
    return entailment != null;
  }

  /** Returns the graph that is to be summarized. */
  public Graph<Value> saturate(Graph<Value> asserted) {
    return entailment == null ? asserted : Saturation.of(asserted, entailment);
  }

  /** Refuses, by name, any rules but the default ones, for an engine that has no others. */
  public void checkOnlyRdfs(String engine) {
    if (entailment != null && !entailment.equals(Entailment.rdfs())) {
      throw new IllegalArgumentException(
          "%s can saturate only by rdfs, not by \"%s\"".formatted(engine, entailment.name()));
    }
  }

  public Request withSources() {
    return new Request(options, entailment, true, statistics, samples);
  }

  public Request withStatistics() {
    return new Request(options, entailment, sources, true, samples);
  }

  public Request withSamples() {
    return new Request(options, entailment, sources, statistics, true);
  }
}
