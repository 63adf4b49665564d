package io.github.rdfsummarizer.spark;

/**
 * More was about to be gathered in one JVM than {@link SparkSummarizer#driverLimit} allows. The
 * message says what it was, and what to do.
 */
public final class DriverLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with this message. */
  public DriverLimitException(String message) {
    super(message);
  }
}
