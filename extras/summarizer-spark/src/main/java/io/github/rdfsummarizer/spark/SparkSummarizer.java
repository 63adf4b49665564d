package io.github.rdfsummarizer.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.SummarizerOptions;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.spark.internal.cluster.Job;
import io.github.rdfsummarizer.spark.internal.cluster.Tuning;
import io.github.rdfsummarizer.spark.internal.graph.ClusterGraph;
import io.github.rdfsummarizer.spark.internal.graph.ClusterSaturation;
import io.github.rdfsummarizer.spark.internal.input.ClusterInput;
import io.github.rdfsummarizer.spark.internal.input.Loader;
import io.github.rdfsummarizer.spark.internal.input.Parsed;
import io.github.rdfsummarizer.spark.internal.quotient.ClusterQuotient;
import io.github.rdfsummarizer.spark.internal.quotient.UnnamedQuotient;
import io.github.rdfsummarizer.spark.internal.relation.Colourings;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Summarizes a graph on Spark, with the same result as {@link Summarizer} on one machine.
 *
 * <pre>{@code
 * try (SparkSummary result = SparkSummarizer.of(spark, "hdfs:///dumps/2026").strong()) {
 *   result.toSummary().write(Path.of("summary.ttl"));
 * }
 * }</pre>
 *
 * <p>It is immutable: each option returns a new summarizer. It reads its input afresh for each
 * summary, and never changes or closes the session.
 *
 * <p>Executors parse the input once, and from then on move only hashes of the terms, which one
 * shuffle has shown to be distinct. The driver closes the schema, and decides the blocks of cliques
 * and types from the distinct signatures; a bisimulation takes a round for each level. Each step
 * stores its result in the work folder, so a lost executor costs only its share of that step.
 */
public final class SparkSummarizer implements SummarizerOptions<SparkSummarizer> {
  private final SparkSession spark;
  private final ClusterInput input;
  private final Request request;
  private final Tuning tuning;
  private final @Nullable String workFolder;

  private SparkSummarizer(
      SparkSession spark,
      ClusterInput input,
      Request request,
      Tuning tuning,
      @Nullable String workFolder) {
    this.spark = spark;
    this.input = input;
    this.request = request;
    this.tuning = tuning;
    this.workFolder = workFolder;
  }

  private SparkSummarizer(SparkSession spark, ClusterInput input) {
    this(requireNonNull(spark, "spark"), input, Request.DEFAULT, Tuning.DEFAULT, null);
  }

  /**
   * Reads N-Triples, N-Quads, Turtle and TriG, compressed or not. One task reads the whole of a
   * Turtle or TriG file. Each path is a file, a folder or a pattern, in any file system that the
   * session can read. Blank nodes stay within their file, unless they are {@linkplain
   * #sharedBlankNodes shared}.
   */
  public static SparkSummarizer of(SparkSession spark, String path, String... morePaths) {
    return new SparkSummarizer(spark, ClusterInput.of(Lists.asList(path, morePaths)));
  }

  /**
   * Reads a table with the string columns {@code subject}, {@code predicate}, {@code object} and
   * perhaps {@code graph}, which hold terms in N-Triples syntax. A blank node label means the same
   * node in all rows.
   *
   * @throws IllegalArgumentException if a column is missing or is not of strings
   */
  public static SparkSummarizer of(Dataset<?> triples) {
    return new SparkSummarizer(triples.sparkSession(), ClusterInput.of(triples));
  }

  /** Adds all triples of a file on the driver, in any format that the library reads. */
  public SparkSummarizer schema(Path file) {
    return with(input.withSchema(file));
  }

  @Override
  public SparkSummarizer graphs(@Nullable Resource... graphs) {
    // A store's own terms would take the store along to the executors.
    return reading(
        input
            .options()
            .withGraphs(
                Stream.of(graphs)
                    .map(
                        graph ->
                            graph == null
                                ? null
                                : (Resource)
                                    ValueSyntax.INSTANCE.parse(ValueSyntax.INSTANCE.format(graph)))
                    .toArray(Resource[]::new)));
  }

  @Override
  public SparkSummarizer rdfVersion(String version) {
    return reading(input.options().withRdfVersion(version));
  }

  @Override
  public SparkSummarizer skipBadLines() {
    return reading(input.options().withSkipBadLines());
  }

  @Override
  public SparkSummarizer lenient() {
    return reading(input.options().withLenient());
  }

  @Override
  public SparkSummarizer base(String iri) {
    return reading(input.options().withBase(iri));
  }

  @Override
  public SparkSummarizer sharedBlankNodes() {
    return reading(input.options().withSharedBlankNodes());
  }

  /** Records the named graphs, or else the files, that the members of each node occur in. */
  public SparkSummarizer withSources() {
    return with(request.withSources());
  }

  /** Lets outputs quote the data, as {@link Summarizer#withSamples} does. */
  public SparkSummarizer withSamples() {
    return with(request.withSamples());
  }

  /** Summarizes the graph with all that RDFS implies. */
  public SparkSummarizer saturated() {
    return with(request.withSaturation(Entailment.rdfs()));
  }

  @Override
  public SparkSummarizer changeOptions(UnaryOperator<GraphOptions> change) {
    return with(request.withOptions(change.apply(request.options())));
  }

  /**
   * Chooses where intermediate tables are kept until the summary is closed. The driver and all
   * executors must reach it. The default is the session's checkpoint directory, and without one, in
   * local mode, the temporary folder.
   */
  public SparkSummarizer workFolder(String path) {
    return new SparkSummarizer(spark, input, request, tuning, requireNonNull(path, "path"));
  }

  /**
   * Limits each of the things that reach the driver: the schema, the distinct signatures, the
   * summary and its statistics. An item is a node, a triple, a type or property in a signature, or
   * a figure. The default is two million.
   *
   * @throws IllegalArgumentException unless it is positive
   */
  public SparkSummarizer driverLimit(long items) {
    checkArgument(items > 0, "the driver's limit must be positive, but got %s", items);
    return tuned(tuning.withDriverLimit(items));
  }

  SparkSummarizer tuned(Tuning other) {
    return new SparkSummarizer(spark, input, request, other, workFolder);
  }

  private SparkSummarizer with(ClusterInput other) {
    return new SparkSummarizer(spark, other, request, tuning, workFolder);
  }

  private SparkSummarizer with(Request other) {
    return new SparkSummarizer(spark, input, other, tuning, workFolder);
  }

  private SparkSummarizer reading(ReadOptions options) {
    return with(input.withOptions(options));
  }

  /** Returns the summary by {@link Relations#weak}. */
  public SparkSummary weak() {
    return by(Relations.weak());
  }

  /** Returns the summary by {@link Relations#strong}. */
  public SparkSummary strong() {
    return by(Relations.strong());
  }

  /** Returns the summary by {@link Relations#typedWeak}. */
  public SparkSummary typedWeak() {
    return by(Relations.typedWeak());
  }

  /** Returns the summary by {@link Relations#typedStrong}. */
  public SparkSummary typedStrong() {
    return by(Relations.typedStrong());
  }

  /**
   * Computes the summary by a relation: one of the four above, {@code sameTypes}, {@code ioat},
   * {@code schemex}, a bisimulation to a depth, {@code byOwnKey}, or {@code allOf} or a complex
   * element of such relations. The caller must close it.
   *
   * @throws IllegalArgumentException for any other relation, before anything is read
   * @throws InputException if the input is bad
   * @throws DriverLimitException if the schema or the signatures exceed the {@link #driverLimit}
   * @throws RelationException if the function of a {@code byOwnKey} fails
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays
   *     set
   */
  public SparkSummary by(EquivalenceRelation<Value> relation) {
    Colourings.checkSupported(relation);
    Job job = new Job(spark, tuning, workFolder);
    try {
      return job.run(() -> summarize(job, relation));
    } catch (RuntimeException | Error e) {
      try (job) {
        throw e;
      }
    }
  }

  private SparkSummary summarize(Job job, EquivalenceRelation<Value> relation) {
    boolean saturated = request.saturated();
    Parsed parsed = Loader.load(job, input, request);
    ClusterGraph asserted = new ClusterGraph(job, parsed, request.options());
    ClusterGraph graph = saturated ? ClusterSaturation.of(asserted) : asserted;
    UnnamedQuotient counts =
        UnnamedQuotient.of(graph, Colourings.blocks(graph, relation), request.sources());
    Derivation derivation =
        new Derivation(
            relation.name(),
            saturated ? Summary.Route.DIRECT : Summary.Route.UNSATURATED,
            saturated
                ? "on Spark the relation is applied to the saturated graph"
                : Derivation.NOT_ASKED,
            parsed.prefixes(),
            parsed.report(),
            Derivation.RDFS,
            /* countsAreBounds= */ false,
            Coverage.chosen(input.options().graphs()));
    return new SparkSummary(job, new ClusterQuotient(graph, counts), derivation, request.samples());
  }
}
