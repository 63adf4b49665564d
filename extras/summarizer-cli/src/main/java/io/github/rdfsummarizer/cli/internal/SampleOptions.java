package io.github.rdfsummarizer.cli.internal;

import io.github.rdfsummarizer.rdf4j.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says whether outputs may quote the data. */
final class SampleOptions {
  @Option(
      names = "--samples",
      negatable = true,
      description = "Let outputs quote members, ranges and enumerations. Default: no.")
  private @Nullable Boolean samples;

  /** Returns whether {@code --no-samples} was given. */
  boolean areRefused() {
    return Boolean.FALSE.equals(samples);
  }

  Summary apply(Summary summary) {
    return Boolean.TRUE.equals(samples) ? summary.withSamples() : summary;
  }
}
