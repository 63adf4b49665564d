package io.github.rdfsummarizer.testkit;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.testkit.internal.EntailmentChecks;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Reporter;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;

/**
 * What every entailment must do, as seeded jqwik properties. A failure shows the smallest graph
 * found, as Turtle. Later releases may add properties.
 *
 * <pre>{@code
 * class NarrowerTest implements EntailmentContract {
 *   public Entailment<Value> entailment() {
 *     return Entailment.rule(SKOS.BROADER, (a, b, implied) -> implied.add(b, SKOS.NARROWER, a));
 *   }
 *
 *   public GraphGenerator generator() {
 *     return GraphGenerator.standard().withProperties(SKOS.BROADER, SKOS.NARROWER);
 *   }
 * }
 * }</pre>
 */
public interface EntailmentContract extends GraphSource {
  /** Returns the entailment to test. */
  Entailment<Value> entailment();

  /** The saturation has every triple of the graph. */
  @Property(seed = "1", tries = 200)
  default void onlyAddsTriples(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new EntailmentChecks(entailment(), graph, options).checkOnlyAdds();
  }

  /** Nothing further follows from the saturation. */
  @Property(seed = "2", tries = 200)
  default void addsNothingTheSecondTime(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new EntailmentChecks(entailment(), graph, options).checkFixedPoint();
  }

  /** The saturation does not depend on the order of the triples. */
  @Property(seed = "3", tries = 200)
  default void ignoresTripleOrder(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new EntailmentChecks(entailment(), graph, options).checkOrder();
  }

  /** The saturation does not depend on the labels of blank nodes. */
  @Property(seed = "4", tries = 200)
  default void ignoresBlankNodeLabels(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new EntailmentChecks(entailment(), graph, options).checkBlankLabels();
  }

  /**
   * If the entailment says that it admits the shortcut, a summary that is saturated without its
   * data is either refused, or has the right nodes and edges and counts that are not too low.
   */
  @Property(seed = "5", tries = 400)
  default void admitsTheShortcutIfItSaysSo(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new EntailmentChecks(entailment(), graph, options).checkShortcut();
  }

  /**
   * Each part of the entailment adds a triple to some graph. If it does not, the {@link #generator}
   * lacks the terms that it looks for, and the other properties prove nothing.
   */
  @Example
  default void isExercisedByTheGraphs(Reporter reporter) {
    reporter.publishValue("graphs", EntailmentChecks.checkExercised(entailment(), graphs()));
  }
}
