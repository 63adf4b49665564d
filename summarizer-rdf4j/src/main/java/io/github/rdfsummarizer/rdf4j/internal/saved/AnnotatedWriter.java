package io.github.rdfsummarizer.rdf4j.internal.saved;

import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ANNOTATIONS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.BLANK_LABEL;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.COUNT;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.COUNTS_ARE_BOUNDS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.FORMAT_VERSION;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.GENERIC_PROPERTY;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.HAS_MEMBERS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.HAS_SOURCES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.KEY_NAME;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.MEMBER;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.MOST_GENERAL_TYPES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.NODE_NAMESPACES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.OCCURS_IN;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.PREFIX;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.PROPERTY;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.RELATION;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ROUTE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ROUTE_REASON;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.RULES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SAME_AS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SIZE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SOURCE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SUMMARY;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.TARGET;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.THIS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.TYPE_PROPERTY;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.SetMultimap;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import io.github.rdfsummarizer.rdf4j.internal.naming.KeyNames;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.summary.BasisSource;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.DataNamespaces;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.internal.summary.SummaryBasis;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes the annotated form: the marker, the options, the plain quotient, then nodes and edges. */
public final class AnnotatedWriter {
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  private final Content content;
  private final StandardCountedGraph<Value> graph;
  private final IntFunction<Value> terms;
  private final boolean withMembers;
  private final AnnotationWriter annotations;

  private AnnotatedWriter(Content content, boolean withMembers, Consumer<Statement> out) {
    this.content = content;
    this.graph = content.graph();
    this.terms = PlainForm.stableTerms(graph);
    this.withMembers = withMembers;
    this.annotations = new AnnotationWriter(out);
  }

  /** Returns a summary with just what is saved of it, counted if that is done only on demand. */
  public static Content complete(Content content, Set<WriteOption> options) {
    long mostEdges = options.contains(WriteOption.BASIS) ? Long.MAX_VALUE : BasisSource.MOST_EDGES;
    Content counted = content.counted();
    AtomicReference<SummaryBasis> basis = new AtomicReference<>();
    AtomicReference<DataNamespaces> namespaces = new AtomicReference<>();
    List<Runnable> passes =
        List.of(
            () ->
                Optional.ofNullable(content.basis())
                    .filter(source -> !options.contains(WriteOption.NO_BASIS))
                    .flatMap(source -> source.upTo(mostEdges))
                    .ifPresent(basis::set),
            () -> namespaces.set(content.dataNamespaces()));
    content.sideBySide(passes);
    return counted.withNamespaces(requireNonNull(namespaces.get())).withBasis(basis.get());
  }

  /** Leaves out the values that a profile quotes from the data. */
  public static void emit(Content content, boolean withMembers, Consumer<Statement> out) {
    emit(content, withMembers, /* withValues= */ false, out);
  }

  static void emit(
      Content content, boolean withMembers, boolean withValues, Consumer<Statement> out) {
    AnnotatedWriter writer = new AnnotatedWriter(content, withMembers, out);
    out.accept(VALUES.createStatement(THIS, RDF.TYPE, SUMMARY));
    out.accept(
        VALUES.createStatement(
            THIS, VOID.TRIPLES, VALUES.createLiteral(BigInteger.valueOf(content.tripleCount()))));
    writer.header();
    PlainForm.emit(
        content.graph(),
        writer.terms,
        statement -> {
          // Such an edge would be taken for an annotation. Its description below still holds it.
          if (!SummaryVocabulary.contains(statement.getPredicate())) {
            out.accept(statement);
          }
        });
    writer.nodes();
    writer.edges();
    Statistics statistics = content.statistics();
    if (statistics != null) {
      SavedStatistics.write(statistics, content.graph(), withValues, writer.annotations);
    }
    BasisSource basis = content.basis();
    if (basis != null) {
      SavedBasis.write(basis.get(), content, withMembers, writer.annotations);
    }
    // A file that was cut at the end of a line would otherwise pass for a smaller summary.
    writer.annotations.number(THIS, ANNOTATIONS, writer.annotations.written() + 1);
  }

  /** Returns the input's prefixes and those of the annotations. */
  public static Map<String, String> prefixes(Content content) {
    Map<String, String> prefixes = new TreeMap<>(content.shownPrefixes());
    prefixes.putIfAbsent("rs", SummaryVocabulary.NAMESPACE);
    prefixes.putIfAbsent("void", VOID.NAMESPACE);
    prefixes.putIfAbsent("xsd", XSD.NAMESPACE);
    return prefixes;
  }

  private void header() {
    Derivation derivation = content.derivation();
    GraphOptions options = graph.options();
    annotations.number(
        THIS,
        FORMAT_VERSION,
        content.statistics() == null
            ? SummaryVocabulary.formatFor(derivation)
            : SummaryVocabulary.FORMAT);
    annotations.text(THIS, RELATION, derivation.relationName());
    annotations.text(THIS, ROUTE, derivation.route().name().toLowerCase(Locale.ROOT));
    annotations.text(THIS, ROUTE_REASON, derivation.routeReason());
    if (derivation.hasOtherRules()) {
      annotations.text(THIS, RULES, derivation.rules());
    }
    if (derivation.countsAreBounds()) {
      annotations.flag(THIS, COUNTS_ARE_BOUNDS, true);
    }
    options
        .genericProperties()
        .forEach(iri -> annotations.term(THIS, GENERIC_PROPERTY, VALUES.createIRI(iri)));
    annotations.flag(THIS, SAME_AS, options.sameAs());
    options
        .typeProperty()
        .ifPresent(iri -> annotations.term(THIS, TYPE_PROPERTY, VALUES.createIRI(iri)));
    annotations.flag(THIS, MOST_GENERAL_TYPES, options.mostGeneralTypes());
    annotations.flag(THIS, HAS_MEMBERS, withMembers);
    annotations.flag(THIS, HAS_SOURCES, content.sources() != null);
    content
        .shownPrefixes()
        .forEach((prefix, namespace) -> annotations.text(THIS, PREFIX, prefix + " " + namespace));
    Set<Integer> hashes = content.dataNamespaces().hashes();
    if (hashes != null) {
      annotations.text(
          THIS,
          NODE_NAMESPACES,
          hashes.stream().map(HexFormat.of()::toHexDigits).collect(joining(" ")));
    }
    SavedReport.write(derivation.coverage(), annotations);
    SavedReport.write(content.shownReport(), annotations);
  }

  private void nodes() {
    SetMultimap<Integer, String> sources = content.sources();
    Supplier<TermNames> names = Suppliers.memoize(() -> new TermNames(content));
    for (int node : content.nodeIds().toArray()) {
      Interrupts.check();
      IRI id = (IRI) graph.term(node);
      annotations.number(id, SIZE, graph.size(node));
      Object key = graph.key(node);
      if (key != null) {
        annotations.text(id, KEY_NAME, KeyNames.of(key, names.get()));
      }
      if (sources != null) {
        sources.get(node).forEach(source -> annotations.text(id, OCCURS_IN, source));
      }
      if (withMembers) {
        content
            .memberTexts(node)
            .forEach(text -> annotations.term(id, MEMBER, ValueSyntax.INSTANCE.parse(text)));
      }
    }
    for (int id = 0; id < graph.termCount(); id++) {
      if (graph.kind(id) == TermKind.BLANK && terms.apply(id) instanceof BNode blank) {
        annotations.text(blank, BLANK_LABEL, blank.getID());
      }
    }
  }

  private void edges() {
    Adjacency edges = graph.edges();
    for (int edge = 0; edge < content.edgeCount(); edge++) {
      Interrupts.checkAt(edge);
      IRI id = SummaryVocabulary.numbered("edge", edge);
      end(id, SOURCE, edges.node(edge));
      end(id, PROPERTY, edges.property(edge));
      end(id, TARGET, edges.neighbour(edge));
      annotations.number(id, COUNT, graph.count(edge));
    }
  }

  private void end(IRI edge, IRI role, int id) {
    if (graph.kind(id) == TermKind.BLANK) {
      annotations.raw(edge, role, terms.apply(id));
    } else {
      annotations.term(edge, role, terms.apply(id));
    }
  }
}
