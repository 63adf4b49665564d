package io.github.rdfsummarizer.benchmarks;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.TripleBuffer;
import io.github.rdfsummarizer.core.quotient.Quotient;
import io.github.rdfsummarizer.core.quotient.Shortcut;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.core.saturation.Saturation;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A million triples: a model to its summary, the ways to a saturated one, and saving it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx4g")
public class InMemoryBenchmark {
  /** N-Triples, of which the first million lines are used; generated if empty. */
  @Param("")
  public String file = "";

  @Param("")
  public String schema = "";

  @Param("strong")
  public String summary = "";

  private final Model model = new LinkedHashModel();
  private final Path saved = DataFiles.scratch("saved.ttl");
  private EquivalenceRelation<Value> relation = Relations.strong();
  private Summarizer withSchema = Summarizer.of(model);
  private Path data = Path.of("");
  private Path schemaFile = Path.of("");

  @Setup
  public void load() throws IOException {
    int size = 1_000_000;
    data =
        file.isEmpty()
            ? DataFiles.generated(DataKind.CAMPUS, size)
            : DataFiles.head(Path.of(file), size);
    schemaFile =
        schema.isEmpty() ? DataFiles.generated(DataKind.CAMPUS_SCHEMA, 0) : Path.of(schema);
    relation = RelationNames.parse(summary);
    RioParse.parse(data, model::add);
    withSchema = Summarizer.of(model).schema(schemaFile).load();
    Summarizer.of(data).by(relation).write(saved);
  }

  @Benchmark
  public void iterateModel(Blackhole sink) {
    for (Statement statement : model) {
      sink.consume(statement.getSubject());
      sink.consume(statement.getPredicate());
      sink.consume(statement.getObject());
    }
  }

  @Benchmark
  public Summary summarizeModel() {
    return Summarizer.of(model).by(relation);
  }

  /** The same triples, cut into graphs of one size. */
  @State(Scope.Benchmark)
  public static class Catalogue {
    @Param({"100", "100000"})
    public int graphs;

    private final Model model = new LinkedHashModel();

    @Setup
    public void cut(InMemoryBenchmark whole) {
      int size = (whole.model.size() + graphs - 1) / graphs;
      for (List<Statement> part : Iterables.partition(whole.model, size)) {
        Resource name = Values.iri("urn:graph:" + model.size());
        part.forEach(s -> model.add(s.getSubject(), s.getPredicate(), s.getObject(), name));
      }
    }
  }

  @Benchmark
  public Summary summarizeAllGraphs(Catalogue catalogue) {
    return Summarizer.of(catalogue.model).by(relation);
  }

  @Benchmark
  public void summarizeEachGraph(Catalogue catalogue, Blackhole sink) {
    Summarizer.of(catalogue.model).eachGraph().values().forEach(one -> sink.consume(one.strong()));
  }

  @Benchmark
  public Quotient<Value> byShortcut() {
    return Shortcut.summarizeSaturated(withSchema.graph(), relation);
  }

  @Benchmark
  public Quotient<Value> onTheSaturatedView() {
    return Quotient.of(Saturation.of(withSchema.graph()), relation);
  }

  @Benchmark
  public Quotient<Value> afterStoringTheSaturation() {
    Graph<Value> graph = withSchema.graph();
    TripleBuffer triples = new TripleBuffer();
    Saturation.of(graph).forEachTriple(triples::add);
    return Quotient.of(
        StandardGraph.cast(graph).withRows(triples.drain(graph.termCount())), relation);
  }

  /** Includes reading both files. */
  @Benchmark
  public Summary savedSummary() {
    return Summary.read(saved).assumingNewTerms().saturated(schemaFile);
  }

  /** Includes reading the data, as does the next. */
  @Benchmark
  public void saveWithBasis() {
    Summarizer.of(data).by(relation).write(OutputStream.nullOutputStream(), "ttl");
  }

  @Benchmark
  public void saveWithoutBasis() {
    Summarizer.of(data)
        .by(relation)
        .write(OutputStream.nullOutputStream(), "ttl", WriteOption.NO_BASIS);
  }

  @Benchmark
  public Summary rdfs() {
    return withSchema.saturated().by(relation);
  }

  @Benchmark
  public Summary rdfsPlus() {
    return withSchema.saturated(Entailment.rdfsPlus()).by(relation);
  }
}
