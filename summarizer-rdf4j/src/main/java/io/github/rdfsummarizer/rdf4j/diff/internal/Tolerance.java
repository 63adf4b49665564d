package io.github.rdfsummarizer.rdf4j.diff.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;

import io.github.rdfsummarizer.rdf4j.finding.Severity;

/** The share up to which a loss is tolerated. */
public record Tolerance(double share) {
  public static final double DEFAULT = 0.1;

  static final Tolerance ANY = new Tolerance(Double.POSITIVE_INFINITY);

  /** Takes a share that a user chose. */
  public static Tolerance chosen(double share) {
    checkArgument(
        share >= 0 && share <= 1, "the tolerance is a share from 0 to 1, but got %s", share);
    return new Tolerance(share);
  }

  boolean isExceeded(long lost, long whole) {
    return lost > 0 && (double) lost / whole > share;
  }

  /** Returns an error for a loss beyond the tolerance, and otherwise the lesser severity. */
  Severity of(long lost, long whole, Severity tolerated) {
    return isExceeded(lost, whole) ? ERROR : tolerated;
  }
}
