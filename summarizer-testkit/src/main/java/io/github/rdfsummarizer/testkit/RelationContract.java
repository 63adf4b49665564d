package io.github.rdfsummarizer.testkit;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.testkit.internal.RelationChecks;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Reporter;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;

/**
 * What every equivalence relation must do, as seeded jqwik properties. A failure shows the smallest
 * graph found, as Turtle. Later releases may add properties.
 *
 * <pre>{@code
 * class ByPropertiesTest implements RelationContract {
 *   public EquivalenceRelation<Value> relation() {
 *     return Relations.byKey(node -> node.properties());
 *   }
 * }
 * }</pre>
 */
public interface RelationContract extends GraphSource {
  /** Returns the relation to test. */
  EquivalenceRelation<Value> relation();

  /** The relation partitions a graph and its saturation, and answers the same when asked again. */
  @Property(seed = "1", tries = 200)
  default void isValid(@ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new RelationChecks(relation(), graph, options).checkValid();
  }

  /** The groups and their IRIs do not depend on the order of the triples. */
  @Property(seed = "2", tries = 200)
  default void ignoresTripleOrder(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new RelationChecks(relation(), graph, options).checkOrder();
  }

  /** The groups and their IRIs do not depend on the labels of blank nodes. */
  @Property(seed = "3", tries = 200)
  default void ignoresBlankNodeLabels(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new RelationChecks(relation(), graph, options).checkBlankLabels();
  }

  /** If the relation says that it admits the shortcut, both routes group the nodes alike. */
  @Property(seed = "4", tries = 1000)
  default void admitsTheShortcutIfItSaysSo(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new RelationChecks(relation(), graph, options).checkShortcut();
  }

  /**
   * The graph maps homomorphically onto its summary: with the groups that the relation gives, each
   * triple is counted by one edge, and there is no other edge.
   */
  @Property(seed = "5", tries = 200)
  default void mapsTheGraphOntoItsSummary(
      @ForAll("graphs") Model graph, @ForAll("options") GraphOptions options) {
    new RelationChecks(relation(), graph, options).checkHomomorphism();
  }

  /**
   * The relation, and each part of your own in it, tells two nodes apart in some graph. If it does
   * not, the {@link #generator} lacks the terms that it looks for, and the other properties prove
   * nothing. Override this for a relation that is meant to put all nodes in one group.
   */
  @Example
  default void isExercisedByTheGraphs(Reporter reporter) {
    reporter.publishValue("graphs", RelationChecks.checkExercised(relation(), graphs()));
  }
}
