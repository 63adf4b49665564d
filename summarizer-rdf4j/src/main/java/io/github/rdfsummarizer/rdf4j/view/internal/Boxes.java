package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.naming.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Count;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.Term;
import io.github.rdfsummarizer.rdf4j.view.View;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** Makes the boxes and links of a structure, each when it is first asked for. Not thread-safe. */
final class Boxes {
  static final Comparator<Count> HEAVIEST_FIRST =
      Comparator.comparingLong(Count::triples).reversed();
  static final Comparator<Link> HEAVIEST_LINK_FIRST =
      Comparator.comparingLong(Link::triples).reversed();
  private static final ImmutableMap<String, String> NOT_DATATYPES =
      ImmutableMap.of(
          Statistics.IRI_VALUES, "IRI",
          Statistics.BLANK_VALUES, "blank node",
          Statistics.QUOTED_VALUES, "triple");

  private final Structure structure;
  private final StandardCountedGraph<Value> graph;
  private final Adjacency edges;
  private final NodeNames names;
  private final Int2ObjectMap<Box> boxes = new Int2ObjectOpenHashMap<>();

  Boxes(Structure structure, NodeNames names) {
    this.structure = structure;
    this.names = names;
    graph = structure.graph;
    edges = graph.edges();
  }

  Box of(int node) {
    return boxes.computeIfAbsent(node, absent -> make(node));
  }

  private Box make(int node) {
    boolean detailed = structure.folding.isFolded() && structure.scope != View.Scope.CLASSES;
    return new StandardBox(
        graph.term(node),
        kind(node),
        names.of(node),
        caption(node),
        structure.size(node),
        detailed ? types(node) : List.of(),
        detailed ? attributes(node) : List.of(),
        structure.ontology.declaredProperties(node).stream().map(this::term).toList());
  }

  private Box.Kind kind(int node) {
    if (graph.isDataNode(node)) {
      return structure.folding.holdsValues(node) ? Box.Kind.VALUES : Box.Kind.DATA;
    }
    return structure.ontology.isProperty(node) ? Box.Kind.PROPERTY : Box.Kind.CLASS;
  }

  private String caption(int node) {
    return switch (kind(node)) {
      case DATA -> Words.count(structure.size(node), "member");
      case VALUES -> Words.count(structure.size(node), "value");
      case PROPERTY -> "property";
      case CLASS -> classCaption(node);
    };
  }

  private String classCaption(int type) {
    Ontology ontology = structure.ontology;
    String caption =
        Stream.of(
                Words.count(ontology.countSubclasses(type), "subclass", "subclasses"),
                Words.count(ontology.declaredProperties(type).size(), "property", "properties"),
                Words.count(ontology.instances(type), "instance"))
            .filter(part -> !part.startsWith("0"))
            .collect(joining(", "));
    return caption.isEmpty() || structure.scope == View.Scope.DATA ? "class" : caption;
  }

  private List<Box.Type> types(int node) {
    Map<Integer, Long> members = new TreeMap<>();
    for (int edge = edges.start(node); edge < edges.start(node + 1); edge++) {
      long count = structure.folding.resourceTriples(edge);
      if (graph.isTypeProperty(edges.property(edge))
          && structure.filter.keepsTerm(edges.neighbour(edge))
          && count > 0) {
        members.merge(edges.neighbour(edge), count, Math::max);
      }
    }
    return members.entrySet().stream()
        .<Box.Type>map(
            type ->
                new StandardBox.TypeRow(
                    term(type.getKey()), type.getValue(), mostGeneral(type.getKey())))
        .sorted(Comparator.comparingLong(type -> -type.members()))
        .toList();
  }

  private List<Term> mostGeneral(int type) {
    return graph.options().mostGeneralTypes()
        ? names.types().mostGeneral(type).intStream().mapToObj(this::term).toList()
        : List.of();
  }

  private List<Box.Attribute> attributes(int node) {
    Map<Integer, Long> triples = new TreeMap<>();
    for (int edge = edges.start(node); edge < edges.start(node + 1); edge++) {
      triples.merge(edges.property(edge), structure.folding.attributeTriples(edge), Long::sum);
    }
    Statistics statistics = structure.content.statistics();
    Map<Integer, Statistics.Attribute> counted =
        statistics == null
            ? Map.of()
            : Maps.uniqueIndex(statistics.attributes().get(node), Statistics.Attribute::property);
    return triples.entrySet().stream()
        .filter(entry -> entry.getValue() > 0 && structure.filter.keepsProperty(entry.getKey()))
        .filter(entry -> graph.isSchemaNode(node) || structure.filter.keepsCount(entry.getValue()))
        .map(
            entry -> attribute(term(entry.getKey()), entry.getValue(), counted.get(entry.getKey())))
        .sorted(
            Comparator.comparingLong((Box.Attribute a) -> -a.members().orElse(a.triples()))
                .thenComparingLong(a -> -a.distinctValues().orElse(0)))
        .toList();
  }

  /** The statistics know the triples best: in a refined summary one triple may be in two edges. */
  private Box.Attribute attribute(
      Term property, long triples, Statistics.@Nullable Attribute counted) {
    if (counted == null) {
      return new StandardBox.AttributeRow(
          property, triples, OptionalLong.empty(), OptionalLong.empty(), List.of());
    }
    List<Count> datatypes =
        counted.datatypes().entrySet().stream()
            .map(entry -> new Count(datatype(entry.getKey()), entry.getValue()))
            .sorted(HEAVIEST_FIRST)
            .toList();
    return new StandardBox.AttributeRow(
        property,
        datatypes.stream().mapToLong(Count::triples).sum(),
        OptionalLong.of(counted.members()),
        OptionalLong.of(counted.distinctValues()),
        datatypes);
  }

  private Term datatype(String text) {
    IRI iri = SimpleValueFactory.getInstance().createIRI(text);
    return new Term(iri, NOT_DATATYPES.getOrDefault(text, names.terms().withoutLabel(iri)));
  }

  /** Returns the links from a box to the boxes that pass a test, heaviest first. */
  List<Link> linksFrom(int node, IntPredicate targets) {
    Map<Integer, List<Count>> properties = new TreeMap<>();
    structure.forEachLinkFrom(
        node,
        (source, edge, triples) -> {
          if (targets.test(edges.neighbour(edge))) {
            properties
                .computeIfAbsent(edges.neighbour(edge), target -> new ArrayList<>())
                .add(new Count(term(edges.property(edge)), triples));
          }
        });
    return properties.entrySet().stream()
        .map(
            entry ->
                new Link(
                    graph.term(node),
                    graph.term(entry.getKey()),
                    entry.getValue().stream().sorted(HEAVIEST_FIRST).toList()))
        .sorted(HEAVIEST_LINK_FIRST)
        .toList();
  }

  private Term term(int id) {
    return new Term(graph.term(id), names.terms().of(id));
  }
}
