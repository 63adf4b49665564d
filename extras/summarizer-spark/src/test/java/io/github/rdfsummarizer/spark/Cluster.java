package io.github.rdfsummarizer.spark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.sql.SparkSession;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The one session that all tests share, on the loopback address. */
final class Cluster {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          // For tiny tables, compiling and planning again take longer than running.
          .config("spark.sql.codegen.wholeStage", false)
          .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
          .config("spark.sql.codegen.cache.maxEntries", 5000)
          .config("spark.sql.dataFrameQueryContext.enabled", false)
          .config("spark.sql.adaptive.enabled", false)
          .config("spark.sql.constraintPropagation.enabled", false)
          .config("spark.sql.ui.explainMode", "simple")
          .config("spark.sql.shuffle.partitions", 1)
          // Hadoop's own class starts a process to set the permissions of each file.
          .config("spark.hadoop.fs.file.impl", LocalFiles.class.getName())
          .getOrCreate();

  private Cluster() {}

  static final class LocalFiles extends RawLocalFileSystem {
    @Override
    public void setPermission(org.apache.hadoop.fs.Path file, FsPermission permission)
        throws IOException {
      if (file.getName().startsWith("rdf-summarizer-")) {
        super.setPermission(file, permission);
      }
    }
  }

  /** Runs with some shuffle partitions, and with files cut into splits of some bytes. */
  static void partitioned(int shufflePartitions, int splitBytes, Runnable test) {
    SPARK.conf().set("spark.sql.shuffle.partitions", shufflePartitions);
    SPARK.conf().set("spark.sql.files.maxPartitionBytes", splitBytes);
    try {
      test.run();
    } finally {
      SPARK.conf().set("spark.sql.shuffle.partitions", 1);
      SPARK.conf().unset("spark.sql.files.maxPartitionBytes");
    }
  }

  /** Asserts equal names, sizes, counts, sources, options and order. Only the route may differ. */
  static void assertSame(Summary actual, Summary expected) {
    assertThat(linesOf(actual)).containsExactlyElementsOf(linesOf(expected));
  }

  /** Asserts the same of a result, and closes it. */
  static void assertSame(SparkSummary actual, Summary expected) {
    try (actual) {
      assertSame(actual.toSummary(), expected);
    }
  }

  /** Also asserts equal statistics, part by part so that a failure is short. */
  static void assertSameStatistics(Summary actual, Summary expected) {
    assertSame(actual, expected);
    Statistics found = requireNonNull(StandardSummary.contentOf(actual).statistics());
    Statistics wanted = requireNonNull(StandardSummary.contentOf(expected).statistics());
    assertThat(found.attributes().entries())
        .containsExactlyElementsOf(wanted.attributes().entries());
    assertThat(found.figures().cohorts())
        .zipSatisfy(
            wanted.figures().cohorts(), (cohort, other) -> assertThat(cohort).isEqualTo(other));
    assertThat(found).isEqualTo(wanted);
  }

  /** Leaves out the names of nodes, for which Spark has neither labels nor custom keys. */
  private static List<String> linesOf(Summary summary) {
    return summary
        .toJson()
        .lines()
        .filter(line -> !line.startsWith("  \"route"))
        .map(line -> line.replaceFirst(", \"name\": \"(\\\\.|[^\"])*+\"", ""))
        .toList();
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns N-Triples or N-Quads for lines such as {@code a p "x"}. */
  static String lines(String... statements) {
    return Stream.of(statements)
        .map(
            line -> Stream.of(line.split(" ")).map(Cluster::term).collect(joining(" ", "", " .\n")))
        .collect(joining());
  }

  private static String term(String word) {
    return switch (word) {
      case "type" -> "<" + RDF.TYPE + ">";
      case "sameAs" -> "<" + OWL.SAMEAS + ">";
      case "subClassOf", "subPropertyOf", "domain", "range" -> "<" + RDFS.NAMESPACE + word + ">";
      default -> word.matches("[\"_<>].*") ? word : "<http://example.org/" + word + ">";
    };
  }
}
