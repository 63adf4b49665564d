package io.github.rdfsummarizer.rdf4j.internal.summary;

import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.Summary;

/** How a summary came about. */
public record Derivation(
    String relationName,
    Summary.Route route,
    String routeReason,
    ImmutableSortedMap<String, String> prefixes,
    InputReport inputReport) {
  /** The reason for {@link Summary.Route#UNSATURATED}. */
  public static final String NOT_ASKED = "saturation was not asked for";

  /** Returns whether this is the refined summary, in which a member can be in several nodes. */
  public boolean isRefined() {
    return relationName.equals("refined");
  }
}
