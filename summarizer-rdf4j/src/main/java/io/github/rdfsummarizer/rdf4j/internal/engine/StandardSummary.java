package io.github.rdfsummarizer.rdf4j.internal.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.quotient.internal.PrecisionLoss;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.saved.AnnotatedWriter;
import io.github.rdfsummarizer.rdf4j.internal.saved.JsonForm;
import io.github.rdfsummarizer.rdf4j.internal.saved.PlainForm;
import io.github.rdfsummarizer.rdf4j.internal.saved.SummaryFiles;
import io.github.rdfsummarizer.rdf4j.internal.summary.BasisSource;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.ListView;
import io.github.rdfsummarizer.rdf4j.internal.summary.NodeDefinitions;
import io.github.rdfsummarizer.rdf4j.internal.summary.NodeView;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Summary}: a view of its {@link Content}. */
public final class StandardSummary implements Summary {
  private final Content content;
  private final StandardCountedGraph<Value> graph;
  private final long tripleCount;
  private final boolean assumesNewTerms;
  private final @Nullable EquivalenceRelation<Value> relation;
  private final Supplier<IntFunction<String>> definitions;
  private final Supplier<NodeNames> names;

  public StandardSummary(Content content) {
    this(content, null);
  }

  /** Also takes the relation that made the content, by which its nodes can be defined. */
  public StandardSummary(Content content, @Nullable EquivalenceRelation<Value> relation) {
    this(content, relation, /* assumesNewTerms= */ false);
  }

  private StandardSummary(
      Content content, @Nullable EquivalenceRelation<Value> relation, boolean assumesNewTerms) {
    this.assumesNewTerms = assumesNewTerms;
    this.relation = relation;
    this.definitions = Suppliers.memoize(() -> NodeDefinitions.of(content, relation));
    this.names = Suppliers.memoize(() -> new NodeNames(content));
    this.content = content;
    this.graph = content.graph();
    this.tripleCount = content.tripleCount();
  }

  /** Returns a summary that was read, with the relation of which only the name was saved. */
  public static Summary madeBy(Content saved, EquivalenceRelation<Value> relation) {
    String name = saved.derivation().relationName();
    checkArgument(
        name.equals(relation.name()),
        "the summary was made by the relation \"%s\", and not by \"%s\"",
        PrintableText.of(name),
        relation.name());
    RelationNames.checkFree(name, relation);
    return new StandardSummary(saved, relation);
  }

  /** Returns what is behind a summary, for the library's own use. */
  public static Content contentOf(Summary summary) {
    checkArgument(
        summary instanceof StandardSummary, "not one of this library's summaries: %s", summary);
    return ((StandardSummary) summary).content;
  }

  @Override
  public List<SummaryNode> nodes() {
    return new ListView<>(
        graph.nodeCount(), index -> view(StandardCountedGraph.FIRST_NODE + index));
  }

  @Override
  public List<SummaryEdge> edges() {
    return new ListView<>(content.edgeCount(), edge -> NodeView.edge(graph, edge));
  }

  @Override
  public long tripleCount() {
    return tripleCount;
  }

  @Override
  public boolean countsAreBounds() {
    return content.countsAreBounds();
  }

  @Override
  public Optional<SummaryNode> node(Value id) {
    int node = graph.idOf(id);
    return graph.size(node) > 0 ? Optional.of(view(node)) : Optional.empty();
  }

  @Override
  public Optional<SummaryNode> nodeOf(Value member) {
    return nodesOf(member).stream().findFirst();
  }

  @Override
  public List<SummaryNode> nodesOf(Value member) {
    return content
        .requireMembers()
        .nodesOf(member)
        .intStream()
        .sorted()
        .mapToObj(this::view)
        .toList();
  }

  @Override
  public double precisionLoss() {
    GraphMembers members = GraphMembers.of(content);
    PrecisionLoss loss = new PrecisionLoss(members.source());
    content.nodeIds().forEach(node -> loss.addNode(members.ids(node)));
    return loss.result();
  }

  private SummaryNode view(int node) {
    return new NodeView(content, node, this::name, definitions);
  }

  private String name(int node) {
    synchronized (names) {
      return names.get().of(node);
    }
  }

  @Override
  public boolean hasMembers() {
    return content.members() != null;
  }

  @Override
  public boolean hasGraph() {
    return content.members() instanceof GraphMembers;
  }

  @Override
  public boolean hasStatistics() {
    return content.statistics() != null || content.counter() != null;
  }

  @Override
  public boolean hasBasis() {
    return content.basis() != null;
  }

  @Override
  public boolean savesBasis() {
    BasisSource basis = content.basis();
    return basis != null && basis.upTo(BasisSource.MOST_EDGES).isPresent();
  }

  @Override
  public boolean hasSources() {
    return content.sources() != null;
  }

  @Override
  public boolean hasSamples() {
    return content.samples();
  }

  @Override
  public Summary withSamples() {
    return new StandardSummary(content.withSamples(true), relation, assumesNewTerms);
  }

  @Override
  public Summary withoutMembers() {
    return new StandardSummary(content.withoutMembers(), relation, assumesNewTerms);
  }

  @Override
  public Summary assumingNewTerms() {
    return new StandardSummary(content, relation, /* assumesNewTerms= */ true);
  }

  @Override
  public Summary saturated(Entailment<Value> entailment, Summarizer schema) {
    return new SummaryEngine(content, relation)
        .saturate(requireNonNull(entailment, "entailment"), schema, assumesNewTerms);
  }

  @Override
  public Summary by(EquivalenceRelation<Value> coarser) {
    Summary result =
        new SummaryEngine(content, relation).coarsen(requireNonNull(coarser, "coarser"));
    return assumesNewTerms ? result.assumingNewTerms() : result;
  }

  @Override
  public Optional<String> entailmentName() {
    return isSaturated() ? Optional.of(content.derivation().rules()) : Optional.empty();
  }

  @Override
  public String relationName() {
    return content.derivation().relationName();
  }

  @Override
  public GraphOptions options() {
    return graph.options();
  }

  @Override
  public Route route() {
    return content.derivation().route();
  }

  @Override
  public String routeReason() {
    return content.derivation().routeReason();
  }

  @Override
  public Map<String, String> prefixes() {
    return content.derivation().prefixes();
  }

  @Override
  public Summary withPrefixes(Map<String, String> prefixes) {
    Derivation derivation =
        content.derivation().withPrefixes(Prefixes.overridden(prefixes(), prefixes));
    return new StandardSummary(content.withDerivation(derivation), relation, assumesNewTerms);
  }

  @Override
  public Set<Resource> graphs() {
    return content.derivation().coverage().graphs();
  }

  @Override
  public InputReport inputReport() {
    return content.derivation().inputReport();
  }

  @Override
  public Model toModel() {
    return PlainForm.toModel(graph, content.shownPrefixes());
  }

  @Override
  public Model toAnnotatedModel() {
    Model model = new LinkedHashModel();
    Content saved = AnnotatedWriter.complete(content, ImmutableSet.of());
    AnnotatedWriter.prefixes(saved).forEach(model::setNamespace);
    AnnotatedWriter.emit(saved, /* withMembers= */ false, model::add);
    return model;
  }

  @Override
  public String toJson() {
    return JsonForm.text(content);
  }

  @Override
  public void write(Path file, WriteOption... options) {
    SummaryFiles.write(content, OutputName.of(file), ImmutableSet.copyOf(options));
  }

  @Override
  public void write(OutputStream stream, String name, WriteOption... options) {
    SummaryFiles.write(content, OutputName.of(stream, name), ImmutableSet.copyOf(options));
  }

  @Override
  public String toString() {
    return "%s%s summary of %s%s: %s, %s"
        .formatted(
            content.derivation().hasOtherRules()
                ? content.derivation().rules() + "-saturated "
                : isSaturated() ? "saturated " : "",
            relationName(),
            countsAreBounds() ? "at most " : "",
            Words.count(tripleCount, "triple"),
            Words.count(graph.nodeCount(), "node"),
            Words.count(content.edgeCount(), "edge"));
  }
}
