package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.ProfileFigures;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * Describes a graph in VoID: its class and property partitions, the properties of each class with
 * the datatypes and classes of their values, a linkset for each property between two classes, and
 * the labels and prefixes that editors show.
 */
public final class VoidForm {
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
  private static final String EXTENSION = "http://ldf.fi/void-ext#";
  private static final IRI DATATYPE_PARTITION = VALUES.createIRI(EXTENSION, "datatypePartition");
  private static final IRI DATATYPE = VALUES.createIRI(EXTENSION, "datatype");
  private static final IRI UNNAMED = VALUES.createIRI("urn:rdfsummarizer:dataset");
  private static final Pattern BETWEEN_BREAKS = Pattern.compile("[^\\t\\r\\n]+");
  private static final Comparator<Resource> IRIS_FIRST =
      Comparator.comparing(Resource::isBNode)
          .thenComparing(graph -> graph.isIRI() ? graph.stringValue() : "");
  private static final String ONLY_BOUNDS =
      "Numbers of triples are left out, since the summary has only upper bounds for them.";

  private final Consumer<Statement> out;
  private final @Nullable IRI name;
  private final IRI root;
  private int parts;

  private VoidForm(@Nullable IRI name, Consumer<Statement> out) {
    this.name = name;
    this.root = name == null ? UNNAMED : name;
    this.out = out;
  }

  public static Map<String, String> prefixes(Content content) {
    Map<String, String> prefixes = new TreeMap<>(shownPrefixes(content));
    prefixes.putIfAbsent("rdfs", RDFS.NAMESPACE);
    prefixes.putIfAbsent("sd", SD.NAMESPACE);
    prefixes.putIfAbsent("sh", SHACL.NAMESPACE);
    prefixes.putIfAbsent("void", VOID.NAMESPACE);
    prefixes.putIfAbsent("voidext", EXTENSION);
    prefixes.putIfAbsent("xsd", XSD.NAMESPACE);
    return prefixes;
  }

  private static Map<String, String> shownPrefixes(Content content) {
    return content.counted().withNamespaces(content.dataNamespaces()).shownPrefixes();
  }

  /**
   * Hands over the statements of a description.
   *
   * @param name that of the dataset, if the user chose one
   * @param graphs the data, loaded with its graphs, if each is to be described
   */
  public static void emit(
      Content content, @Nullable IRI name, @Nullable Summarizer graphs, Consumer<Statement> out) {
    VoidForm form = new VoidForm(name, out);
    form.describe(form.root, content);
    if (graphs == null) {
      // Some tools look for partitions only below the graph of a service description.
      form.add(form.newPart(form.root, SD.NAMED_GRAPH_PROPERTY, ""), SD.GRAPH_PROPERTY, form.root);
    } else {
      form.describeGraphs(graphs);
    }
    Statistics statistics = content.counted().statistics();
    if (statistics != null) {
      OutsideLinks.of(statistics.figures().cohorts()).asMap().forEach(form::linkOutside);
      statistics.figures().descriptions().forEach(form::describe);
    }
    form.declare(content);
    if (content.countsAreBounds()) {
      form.add(form.root, RDFS.COMMENT, VALUES.createLiteral(ONLY_BOUNDS));
    }
  }

  private void describeGraphs(Summarizer data) {
    Resource service = newPart(root, SD.SERVICE, "");
    add(service, RDF.TYPE, SD.SERVICE);
    add(service, SD.DEFAULT_DATASET, root);
    add(root, RDF.TYPE, SD.DATASET);
    Map<Resource, Summarizer> each = data.eachGraph();
    if (!each.containsKey(RDF4J.NIL)) {
      // Each sd:Dataset must have one.
      add(part(root, SD.DEFAULT_GRAPH, ""), RDF.TYPE, SD.GRAPH_CLASS);
    }
    List<Resource> names = ImmutableList.sortedCopyOf(IRIS_FIRST, each.keySet());
    List<Resource> ids = new ArrayList<>();
    for (Resource graph : names) {
      Resource id =
          graph(graph, graph.isIRI() ? graph.stringValue() : "_:" + (names.size() - ids.size()));
      describe(id, StandardSummary.contentOf(requireNonNull(each.get(graph)).typedStrong()));
      ids.add(id);
    }
    GraphLinks links = new GraphLinks(requireNonNull(Setup.of(data).graph()), names);
    for (int i = 0; i < ids.size(); i++) {
      Resource source = ids.get(i);
      links
          .from(i)
          .rowMap()
          .forEach(
              (graph, ofProperty) -> {
                Resource target = graph == GraphLinks.MANY ? root : ids.get(graph);
                ofProperty.forEach(
                    (property, count) ->
                        figure(linkset(source, source, property, target), VOID.TRIPLES, count));
              });
    }
  }

  private Resource graph(Resource graph, String key) {
    Resource id = newPart(root, SD.GRAPH_PROPERTY, key);
    add(root, VOID.SUBSET, id);
    if (graph.equals(RDF4J.NIL)) {
      add(root, SD.DEFAULT_GRAPH, id);
    } else {
      Resource named = part(root, SD.NAMED_GRAPH_PROPERTY, key);
      add(named, RDF.TYPE, SD.NAMED_GRAPH_CLASS);
      if (graph.isIRI()) {
        add(named, SD.NAME, graph);
      }
      add(named, SD.GRAPH_PROPERTY, id);
    }
    add(id, RDF.TYPE, SD.GRAPH_CLASS);
    return id;
  }

  private void describe(String iri, ProfileFigures.Description description) {
    IRI term = VALUES.createIRI(iri);
    Optional.ofNullable(description.label())
        .ifPresent(text -> add(term, RDFS.LABEL, printable(text)));
    Optional.ofNullable(description.comment())
        .ifPresent(text -> add(term, RDFS.COMMENT, printable(text)));
  }

  /** Rio writes control characters as they are. Tabs and line ends are harmless. */
  private static Literal printable(Literal literal) {
    String text =
        BETWEEN_BREAKS
            .matcher(literal.getLabel())
            .replaceAll(part -> Matcher.quoteReplacement(PrintableText.of(part.group())));
    return literal
        .getLanguage()
        .map(tag -> VALUES.createLiteral(text, tag))
        .orElseGet(() -> VALUES.createLiteral(text, literal.getDatatype()));
  }

  /**
   * Declares the prefixes of the input that may be shown, and those that its classes and properties
   * need besides.
   */
  private void declare(Content content) {
    StandardCountedGraph<Value> graph = content.graph();
    Prefixes prefixes = Prefixes.of(content.derivation().prefixes(), graph);
    Set<String> names = new TreeSet<>(shownPrefixes(content).keySet());
    for (int node : graph.schemaNodes()) {
      if (graph.term(node) instanceof IRI iri) {
        prefixes.prefixOf(iri.stringValue()).ifPresent(names::add);
      }
    }
    for (String name : names) {
      prefixes.namespace(name).ifPresent(namespace -> declare(name, namespace));
    }
  }

  private void declare(String prefix, String namespace) {
    Resource declaration = part(root, SHACL.DECLARE, prefix);
    add(declaration, SHACL.PREFIX_PROP, VALUES.createLiteral(prefix));
    add(declaration, SHACL.NAMESPACE_PROP, VALUES.createLiteral(namespace, XSD.ANYURI));
  }

  private void describe(Resource dataset, Content content) {
    Statistics statistics = content.counted().statistics();
    add(dataset, RDF.TYPE, VOID.DATASET);
    describe(
        dataset, statistics == null ? Partitions.ofSummary(content) : Partitions.of(statistics));
  }

  private void describe(Resource dataset, Partitions all) {
    figures(dataset, all.totals);
    all.vocabularies().forEach(iri -> add(dataset, VOID.VOCABULARY, VALUES.createIRI(iri)));
    all.properties.forEach(
        (property, figures) ->
            figures(part(dataset, VOID.PROPERTY_PARTITION, VOID.PROPERTY, property), figures));
    Map<String, Resource> classPartitions = new HashMap<>();
    all.classes.forEach(
        (type, partition) -> {
          Interrupts.check();
          Resource id = part(dataset, VOID.CLASS_PARTITION, VOID.CLASS, type);
          classPartitions.put(type, id);
          figures(id, partition.figures);
          partition.properties.forEach((property, use) -> describe(id, property, use));
        });
    all.classes.forEach(
        (type, partition) ->
            partition.properties.forEach(
                (property, use) ->
                    use.objectClasses.forEach(
                        (target, figures) ->
                            figures(
                                linkset(
                                    dataset,
                                    requireNonNull(classPartitions.get(type)),
                                    property,
                                    requireNonNull(classPartitions.get(target))),
                                figures))));
  }

  private void describe(Resource classPartition, String property, Partitions.OfProperty use) {
    Resource id = part(classPartition, VOID.PROPERTY_PARTITION, VOID.PROPERTY, property);
    figures(id, use.figures);
    use.objectClasses.forEach(
        (type, figures) -> figures(part(id, VOID.CLASS_PARTITION, VOID.CLASS, type), figures));
    use.datatypes.forEach(
        (datatype, figures) -> figures(part(id, DATATYPE_PARTITION, DATATYPE, datatype), figures));
  }

  /** The patterns of IRIs are too coarse to count these links. */
  private void linkOutside(String namespace, Collection<String> properties) {
    Resource outside = newPart(root, VOID.URI_SPACE, namespace);
    add(outside, VOID.URI_SPACE, VALUES.createLiteral(namespace));
    properties.forEach(property -> linkset(root, root, property, outside));
  }

  @CanIgnoreReturnValue
  private Resource linkset(Resource whole, Resource subjects, String property, Resource objects) {
    Resource id = part(whole, VOID.SUBSET, subjects + " " + property + " " + objects);
    add(id, VOID.LINK_PREDICATE, VALUES.createIRI(property));
    add(id, RDF.TYPE, VOID.LINKSET);
    add(id, VOID.SUBJECTS_TARGET, subjects);
    add(id, VOID.OBJECTS_TARGET, objects);
    return id;
  }

  private Resource part(Resource whole, IRI kind, IRI key, String iri) {
    Resource part = part(whole, kind, iri);
    add(part, key, VALUES.createIRI(iri));
    return part;
  }

  private Resource part(Resource whole, IRI kind, String key) {
    Resource part = newPart(whole, kind, key);
    add(whole, kind, part);
    return part;
  }

  /** A name tells what the part is, and not its place, so that it outlasts changes to the data. */
  private Resource newPart(Resource whole, IRI kind, String key) {
    Interrupts.checkAt(++parts);
    if (name == null) {
      return VALUES.createBNode("part" + parts);
    }
    String slash = name.stringValue().endsWith("/") || name.stringValue().endsWith("#") ? "" : "/";
    HashCode hash = Hashing.murmur3_128().hashString(whole + " " + key, UTF_8);
    return VALUES.createIRI(name + slash + kind.getLocalName() + "-" + hash);
  }

  private void figures(Resource subject, Partitions.Figures figures) {
    figures.forEach((figure, count) -> figure(subject, figure, count));
  }

  private void figure(Resource subject, IRI figure, long count) {
    add(subject, figure, VALUES.createLiteral(BigInteger.valueOf(count)));
  }

  private void add(Resource subject, IRI property, Value object) {
    out.accept(VALUES.createStatement(subject, property, object));
  }
}
