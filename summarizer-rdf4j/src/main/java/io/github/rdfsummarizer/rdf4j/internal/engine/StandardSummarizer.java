package io.github.rdfsummarizer.rdf4j.internal.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.core.storage.internal.WorkFolder;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Progress;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.saved.PlainForm;
import io.github.rdfsummarizer.rdf4j.internal.saved.SavedAsData;
import io.github.rdfsummarizer.rdf4j.internal.saved.SummaryFiles;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.http.Credentials;
import io.github.rdfsummarizer.rdf4j.read.internal.load.GraphLoader;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import io.github.rdfsummarizer.rdf4j.read.internal.load.WorkNotices;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Formats;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Summarizer}: it collects the options, and starts an engine. */
public final class StandardSummarizer implements Summarizer {
  private final Input input;
  private final Request request;

  /** One graph of many is put together when it is used, so that none holds a copy of the schema. */
  private final @Nullable Supplier<LoadedGraph> loaded;

  StandardSummarizer(Input input, Request request, @Nullable Supplier<LoadedGraph> loaded) {
    this.input = input;
    this.request = request;
    this.loaded = loaded;
  }

  public static Summarizer of(Input.Kind kind, Source... sources) {
    return new StandardSummarizer(Input.of(List.of(sources), kind), Request.DEFAULT, null);
  }

  static StandardSummarizer cast(Summarizer summarizer) {
    checkArgument(
        summarizer instanceof StandardSummarizer, "use Summarizer.of; got %s", summarizer);
    return (StandardSummarizer) summarizer;
  }

  /** Like {@link #workFolder}, with a budget and a listener of the caller's choice. */
  public static Summarizer withWorkFolder(Summarizer summarizer, WorkFolder folder) {
    StandardSummarizer standard = cast(summarizer);
    return standard.reading(standard.input.withWorkFolder(folder));
  }

  Setup setup() {
    return new Setup(input, request, loaded == null ? null : loaded.get());
  }

  @Override
  public Summarizer and(Summarizer other) {
    checkArgument(
        cast(other).input.options().graphs().isEmpty(),
        "a choice of graphs holds for all sources: set options after combining the two");
    return reading(input.withData(cast(other).bareSources()));
  }

  @Override
  public Summarizer schema(Summarizer other) {
    return reading(input.withSchemas(cast(other).bareSources()));
  }

  private List<Input.Part> bareSources() {
    checkArgument(
        loaded == null
            && request.equals(Request.DEFAULT)
            && !input.options().setsMoreThanGraphs()
            && input.workFolder() == null
            && input.schemas().isEmpty(),
        "only the sources of the other summarizer are used: set options and load after combining the two");
    Set<Resource> graphs = input.options().graphs();
    return Lists.transform(
        input.data(), part -> new Input.Part(part.source(), part.kind(), graphs));
  }

  @Override
  public Summarizer graphs(@Nullable Resource... graphs) {
    return reading(input.options().withGraphs(graphs));
  }

  @Override
  public Summarizer ignoreProperty(IRI property) {
    return reading(input.options().withIgnored(input.options().ignored().withProperty(property)));
  }

  @Override
  public Summarizer ignore(Predicate<? super Statement> test) {
    return reading(input.options().withIgnored(input.options().ignored().withTest(test)));
  }

  @Override
  public Summarizer format(RDFFormat format) {
    return reading(input.options().withFormat(format));
  }

  @Override
  public Summarizer format(String name) {
    RDFFormat format = Formats.named(name);
    checkArgument(
        format != null,
        "unknown %s: choose among %s",
        WayOut.of("--format '" + name + "'", "format(name)"),
        Formats.names());
    return format(format);
  }

  @Override
  public Summarizer encoding(Charset encoding) {
    return reading(input.options().withEncoding(encoding));
  }

  @Override
  public Summarizer base(String iri) {
    return reading(input.options().withBase(iri));
  }

  @Override
  public Summarizer context(String url, Path file) {
    return reading(input.options().withContext(url, file));
  }

  @Override
  public Summarizer rdfVersion(String version) {
    return reading(input.options().withRdfVersion(version));
  }

  @Override
  public Summarizer skipBadLines() {
    return reading(input.options().withSkipBadLines());
  }

  @Override
  public Summarizer lenient() {
    return reading(input.options().withLenient());
  }

  @Override
  public Summarizer sharedBlankNodes() {
    return reading(input.options().withSharedBlankNodes());
  }

  @Override
  public Summarizer credentials(String user, String password) {
    return reading(input.options().withCredentials(Credentials.basic(user, password)));
  }

  @Override
  public Summarizer bearerToken(String token) {
    return reading(input.options().withCredentials(Credentials.bearer(token)));
  }

  @Override
  public Summarizer contact(String address) {
    return reading(input.options().withContact(address));
  }

  @Override
  public Summarizer timeout(Duration timeout) {
    return reading(input.options().withTimeout(timeout));
  }

  private Summarizer reading(ReadOptions options) {
    return reading(input.withOptions(options));
  }

  private Summarizer reading(Input other) {
    checkState(loaded == null, "the input has been read: say what to read, and how, before load()");
    return new StandardSummarizer(other, request, null);
  }

  @Override
  public Summarizer threads(int threads) {
    return new StandardSummarizer(
        input.withOptions(input.options().withThreads(threads)), request, loaded);
  }

  @Override
  public Summarizer progress(Consumer<Progress> listener) {
    return new StandardSummarizer(
        input.withOptions(input.options().withProgress(listener)), request, loaded);
  }

  @Override
  public Summarizer workFolder(Path folder) {
    return withWorkFolder(this, WorkFolder.of(folder, WorkNotices.LOGGED));
  }

  @Override
  public Summarizer workFolder(Path folder, Consumer<String> notices) {
    return withWorkFolder(
        this,
        WorkFolder.of(
            folder, new WorkNotices(notices, text -> notices.accept("warning: " + text))));
  }

  @Override
  public Summarizer load() {
    LoadedGraph graph = read();
    return new StandardSummarizer(input, request, () -> graph);
  }

  @Override
  public Summarizer keepGraphs() {
    return reading(input.options().withKeptGraphs());
  }

  @Override
  public Map<Resource, Summarizer> eachGraph() {
    LoadedGraph union = cast(Setup.loadedByGraph(this)).read();
    return Maps.toMap(
        requireNonNull(union.split()).names(),
        name -> new StandardSummarizer(input, request, () -> union.only(name, input.workFolder())));
  }

  @Override
  public Summarizer saturated(Entailment<Value> entailment) {
    return requesting(request.withSaturation(requireNonNull(entailment, "entailment")));
  }

  @Override
  public Summarizer withSources() {
    checkState(
        loaded == null || loaded.get().provenance() != null, "call withSources() before load()");
    return requesting(request.withSources());
  }

  @Override
  public Summarizer withStatistics() {
    return requesting(request.withStatistics());
  }

  @Override
  public Summarizer withSamples() {
    return requesting(request.withSamples());
  }

  @Override
  public Summarizer changeOptions(UnaryOperator<GraphOptions> change) {
    return requesting(request.withOptions(change.apply(request.options())));
  }

  private Summarizer requesting(Request other) {
    return new StandardSummarizer(input, other, loaded);
  }

  @Override
  public Summary by(EquivalenceRelation<Value> relation) {
    RelationNames.checkFree(relation.name(), relation);
    return summarize(
        graph -> new StandardSummary(BatchEngine.summarize(graph, request, relation), relation));
  }

  @Override
  public Summary refined() {
    return summarize(graph -> new StandardSummary(BatchEngine.refine(graph, request)));
  }

  @Override
  public LiveSummary live(EquivalenceRelation<Value> relation) {
    RelationNames.checkFree(relation.name(), relation);
    return LiveSummary.of(this, relation);
  }

  @Override
  public Optional<Summary> savedSummary() {
    String name = input.data().stream().map(part -> part.source().name()).collect(joining(", "));
    Graph<Value> graph = read().graph();
    if (SavedAsData.isIn(graph) && !input.options().ignored().isNothing()) {
      throw new InputException(
          name,
          "ignoring statements cannot apply to a saved summary, whose nodes were made with all its triples; start from the data");
    }
    Optional<Content> saved = SummaryFiles.savedIn(graph, name);
    if (saved.isPresent() && input.data().size() + input.schemas().size() > 1) {
      throw new InputException(
          name, "a saved summary has to be the one input, and a file if there is a schema");
    }
    return saved.map(StandardSummary::new);
  }

  @Override
  public Optional<Summarizer> schemas() {
    Input alone = new Input(input.schemas(), ImmutableList.of(), input.options().forSchema(), null);
    return input.schemas().isEmpty()
        ? Optional.empty()
        : Optional.of(new StandardSummarizer(alone, Request.DEFAULT, null));
  }

  @Override
  public Graph<Value> graph() {
    return graph(read());
  }

  @Override
  public Model toModel() {
    LoadedGraph graph = read();
    return PlainForm.toModel(graph(graph), graph.prefixes());
  }

  private Graph<Value> graph(LoadedGraph source) {
    Graph<Value> graph = source.graph().withOptions(request.options());
    return request.saturate(graph);
  }

  private Summary summarize(Function<LoadedGraph, Summary> engine) {
    LoadedGraph graph = read();
    report(Progress.Stage.SUMMARIZING, graph);
    Summary summary = engine.apply(graph);
    report(Progress.Stage.DONE, graph);
    return summary;
  }

  private LoadedGraph read() {
    LoadedGraph graph = loaded != null ? loaded.get() : GraphLoader.load(input, request.sources());
    return graph.withThreads(input.options().threads());
  }

  private void report(Progress.Stage stage, LoadedGraph graph) {
    Consumer<Progress> listener = input.options().progress();
    if (listener != null) {
      listener.accept(
          new Progress(stage, graph.statements(), 0, OptionalLong.empty(), OptionalLong.empty()));
    }
  }
}
