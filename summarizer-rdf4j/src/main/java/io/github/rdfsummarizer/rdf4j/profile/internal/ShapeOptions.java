package io.github.rdfsummarizer.rdf4j.profile.internal;

import static com.google.common.collect.ImmutableSortedSet.toImmutableSortedSet;

import com.google.common.collect.ImmutableSortedSet;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What users chose for their shapes.
 *
 * @param counts whether the support of each constraint is written
 */
record ShapeOptions(
    boolean closed, boolean inverse, double minShare, ShapeNames names, boolean counts) {
  static final ShapeOptions DEFAULT = new ShapeOptions(false, false, 1, ShapeNames.DEFAULT, true);

  /** Returns how many of so many instances may break a constraint. */
  long exceptions(long instances) {
    // In binary, 1 - 0.9 is less than a tenth.
    return BigDecimal.ONE
        .subtract(BigDecimal.valueOf(minShare))
        .multiply(BigDecimal.valueOf(instances))
        .longValue();
  }

  /** Returns the properties of some cohorts, less those that are rare enough to be errors. */
  List<String> usualProperties(Extent extent) {
    return new Allowance(exceptions(extent.size()), extent.size())
        .keep(extent.properties(false), each -> extent.holders(each, false));
  }

  /**
   * Returns {@link NodeShape#allowed} for a shape with these usual properties. That of a container
   * stays open, since closing it would bound its length.
   */
  ImmutableSortedSet<String> allowed(Classes classes, Stream<String> usual) {
    if (!closed) {
      return ImmutableSortedSet.of();
    }
    ImmutableSortedSet<String> allowed =
        Stream.concat(classes.typeProperties().stream(), usual)
            .collect(toImmutableSortedSet(Comparator.naturalOrder()));
    return allowed.stream().anyMatch(each -> Positions.of(each) > 0)
        ? ImmutableSortedSet.of()
        : allowed;
  }
}
