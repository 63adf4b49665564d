package io.github.rdfsummarizer.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.Quantiles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** A command whose whole process is timed. */
record Run(List<String> command, String javaOptions) {
  static final String SUMMARIZE = System.getProperty("project.root", ".") + "/summarize";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Returns {@code ./summarize}, writing JSON. */
  static Run summarize(String heap, Object... arguments) {
    return new Run(
        words(List.of(SUMMARIZE, "-o", DataFiles.scratch("summary.json")), arguments),
        "-Xmx" + heap);
  }

  /** Returns {@code ./summarize}, printing its overview. */
  static Run overview(String heap, Object... arguments) {
    return new Run(words(List.of(SUMMARIZE), arguments), "-Xmx" + heap);
  }

  static Run java(Class<?> main, Object... arguments) {
    return new Run(
        words(
            List.of(
                JAVA,
                "-XX:MaxRAMPercentage=75",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()),
            arguments),
        "");
  }

  static Run of(Object... words) {
    return new Run(words(List.of(), words), "");
  }

  private static List<String> words(List<?> first, Object... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).map(Object::toString).toList();
  }

  /** Runs the commands in turn, several times over, and returns the median seconds of each. */
  static double[] medians(int rounds, List<Run> runs) {
    double[][] seconds = new double[runs.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int run = 0; run < runs.size(); run++) {
        seconds[run][round] = runs.get(run).seconds();
      }
    }
    return Stream.of(seconds).mapToDouble(Quantiles.median()::compute).toArray();
  }

  @CanIgnoreReturnValue
  double seconds() {
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    process.environment().put("JAVA_OPTS", javaOptions);
    try {
      long start = System.nanoTime();
      int status = process.start().waitFor();
      checkState(status == 0, "%s exited with %s", command, status);
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Returns the median time of some work in this process. */
  static double medianMillis(int rounds, Runnable work) {
    double[] millis = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      work.run();
      millis[round] = (System.nanoTime() - start) / 1e6;
    }
    return Quantiles.median().compute(millis);
  }
}
