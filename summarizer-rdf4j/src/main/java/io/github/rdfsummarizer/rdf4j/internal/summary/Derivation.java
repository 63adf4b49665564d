package io.github.rdfsummarizer.rdf4j.internal.summary;

import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.core.saturation.internal.Rdfs;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * How a summary came about.
 *
 * @param rules the name of the entailment, which means something only on a saturated route
 * @param countsAreBounds whether edge counts are upper bounds
 */
public record Derivation(
    String relationName,
    Summary.Route route,
    String routeReason,
    ImmutableSortedMap<String, String> prefixes,
    InputReport inputReport,
    String rules,
    boolean countsAreBounds,
    Coverage coverage) {
  /** The name of the default entailment. */
  public static final String RDFS = Rdfs.NAME;

  /** The reason for {@link Summary.Route#UNSATURATED}. */
  public static final String NOT_ASKED = "saturation was not asked for";

  public Derivation withRelationName(String other) {
    return new Derivation(
        other, route, routeReason, prefixes, inputReport, rules, countsAreBounds, coverage);
  }

  public Derivation withPrefixes(ImmutableSortedMap<String, String> other) {
    return new Derivation(
        relationName, route, routeReason, other, inputReport, rules, countsAreBounds, coverage);
  }

  public Derivation withReport(InputReport other) {
    return new Derivation(
        relationName, route, routeReason, prefixes, other, rules, countsAreBounds, coverage);
  }

  public Derivation withCountsAsBounds() {
    return new Derivation(
        relationName, route, routeReason, prefixes, inputReport, rules, true, coverage);
  }

  /** Returns whether the graph was saturated, and not by the default entailment. */
  public boolean hasOtherRules() {
    return route != Summary.Route.UNSATURATED && !rules.equals(RDFS);
  }

  /** Returns whether this is the refined summary, in which a member can be in several nodes. */
  public boolean isRefined() {
    return relationName.equals("refined");
  }
}
