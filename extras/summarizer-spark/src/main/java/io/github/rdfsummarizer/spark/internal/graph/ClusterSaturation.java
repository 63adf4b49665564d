package io.github.rdfsummarizer.spark.internal.graph;

import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.graph.internal.TextTerms;
import io.github.rdfsummarizer.core.saturation.Saturation;
import io.github.rdfsummarizer.core.saturation.internal.Implications;
import io.github.rdfsummarizer.core.saturation.internal.Schema;
import io.github.rdfsummarizer.spark.internal.cluster.Job;
import io.github.rdfsummarizer.spark.internal.cluster.Tables;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Saturates a graph as {@link Saturation} does: the driver closes the schema, executors apply it.
 */
public final class ClusterSaturation {
  private static final String TRIPLE = "s long, p long, o long";

  private final ClusterGraph graph;
  private final Schema schema;
  private final int[] ids;

  private ClusterSaturation(ClusterGraph graph) {
    this.graph = graph;
    TextTerms<String> terms = new TextTerms<>(TermSyntax.strings());
    GraphBuilder<String> builder = new GraphBuilder<>(terms);
    ids = graph.schema().copyTo(terms, builder);
    schema = new Schema(builder.build().withOptions(graph.options()));
  }

  /** Returns the saturation. It is stored only if the schema speaks of the built-in properties. */
  public static ClusterGraph of(ClusterGraph asserted) {
    ClusterSaturation saturation = new ClusterSaturation(asserted);
    if (saturation.schema.isEmpty()) {
      return asserted;
    }
    return saturation.schema.builtInAtAnEnd().isPresent()
        ? fixedPoint(asserted)
        : asserted.withTriples(saturation.oneStep());
  }

  /** Implied triples can extend such a schema, or be subject to it. */
  private static ClusterGraph fixedPoint(ClusterGraph asserted) {
    ClusterGraph graph = asserted;
    long size = graph.triples().distinct().count();
    while (true) {
      Dataset<Row> more = graph.job().store(new ClusterSaturation(graph).oneStep().distinct());
      long newSize = more.count();
      if (newSize == size) {
        return graph;
      }
      graph = graph.withTriples(more);
      size = newSize;
    }
  }

  private Dataset<Row> oneStep() {
    Job job = graph.job();
    int batchSize = job.tuning().batchSize();
    Broadcast<ImpliedTriples> implied =
        job.share(
            new ImpliedTriples(new Implications(schema), graph.schema().labels().value(), ids));
    Dataset<Row> closedSchema =
        Tables.transform(
            job.spark().range(0, ids.length, 1, 1),
            TRIPLE,
            nodes -> Tables.flatMap(nodes, node -> implied.value().axiomsOf(node.intValue())));
    return Tables.transform(
            graph.triples(), TRIPLE, rows -> implied.value().expand(rows, batchSize))
        .union(closedSchema);
  }
}
