package io.github.rdfsummarizer.rdf4j.internal.summary;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import org.eclipse.rdf4j.model.Literal;
import org.jspecify.annotations.Nullable;

/**
 * The figures from which the profile of any class adds up, as plain data.
 *
 * <p>Each resource of the graph is in one {@link Cohort}. Each figure is a sum, a minimum, a
 * maximum or a bounded union over single resources, so an engine may count parts of a graph apart
 * and combine them with {@link Usage#sum}. Literals are in no cohort, and the triples that
 * saturation states about them do not count.
 *
 * @param cohorts in the order of their keys; a {@link Sort} refers to one by its place here
 * @param descriptions by the IRIs of the classes and properties that have one
 * @param hasValues whether each {@link Share} has its range and its list of values
 */
public record ProfileFigures(
    ImmutableList<Cohort> cohorts,
    ImmutableSortedMap<String, Description> descriptions,
    boolean hasValues,
    Detail detail) {

  /** How much the cohorts tell, which is less if an earlier release saved them. */
  public enum Detail {
    /** What VoID needs: sizes and triples by {@code rdf:type}, and the holders of all together. */
    OUTLINE,
    /** All but the patterns of IRIs. */
    COUNTS,
    PATTERNS
  }

  /** What the graph says to people about a class or a property, in English if it can. */
  public record Description(@Nullable Literal label, @Nullable Literal comment) {}

  /** Returns these figures without the values that they quote from the data. */
  public ProfileFigures withoutValues() {
    if (!hasValues) {
      return this;
    }
    // Without their values, most usages of small cohorts are alike.
    Interner<Usage> alike = Interners.newStrongInterner();
    return new ProfileFigures(
        cohorts.stream().map(cohort -> cohort.withoutValues(alike)).collect(toImmutableList()),
        descriptions,
        /* hasValues= */ false,
        detail);
  }
}
