package io.github.rdfsummarizer.rdf4j.diff;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.diff.internal.GraphChanges;
import io.github.rdfsummarizer.rdf4j.diff.internal.Tolerance;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;

/** The differences between two releases of data with named graphs. Immutable and thread-safe. */
public final class DatasetDiff {
  private final Summarizer older;
  private final Summarizer newer;

  private DatasetDiff(Summarizer older, Summarizer newer) {
    this.older = older;
    this.newer = newer;
  }

  /**
   * Reads both releases now, unless they were loaded after {@link Summarizer#keepGraphs}.
   *
   * @throws IllegalStateException if one was loaded without that
   */
  public static DatasetDiff between(Summarizer older, Summarizer newer) {
    return new DatasetDiff(Setup.loadedByGraph(older), Setup.loadedByGraph(newer));
  }

  /** Returns the {@linkplain #findings(double) findings} with a tolerance of a tenth. */
  public Findings findings() {
    return findings(Tolerance.DEFAULT);
  }

  /**
   * Finds the graphs that are new, gone or renamed, and the triples that moved between graphs. Adds
   * {@linkplain SummaryDiff#findings(double) what changed} in the typed-strong summary of each
   * graph, and then what only that of the union shows. The findings name graphs.
   *
   * @param tolerance also the share of a graph's triples that may move to another before that is an
   *     error
   * @throws IllegalArgumentException unless the tolerance is from 0 to 1
   */
  public Findings findings(double tolerance) {
    return new GraphChanges(older, newer, Tolerance.chosen(tolerance)).findings();
  }
}
