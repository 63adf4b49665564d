package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.Rows;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.statistics.EdgeRuns;
import io.github.rdfsummarizer.rdf4j.internal.statistics.TermSorts;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.profile.Outlier;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Checks the graph against the shapes that were drawn from it, as a SHACL validator would. */
final class OutlierFinder {
  private static final Rule.Path ALWAYS = new Rule.Path("", false);

  private final Graph<Value> graph;
  private final TermSorts sorts;
  private final Classes classes;
  private final StandardProfile profile;
  private final Edges outgoing;
  private final Supplier<Edges> incoming;
  private final Edges cells;
  private final Map<String, Integer> ids = new HashMap<>();
  private final Int2ObjectMap<int[]> classesOfCohort = new Int2ObjectOpenHashMap<>();
  private final IdentityHashMap<Set<String>, IntSet> listedIds = new IdentityHashMap<>();
  private final IdentityHashMap<NodeShape, ListMultimap<Rule.Path, Rule>> rules =
      new IdentityHashMap<>();
  private final Int2ObjectMap<String> properties = new Int2ObjectOpenHashMap<>();
  private final List<Outlier> found = new ArrayList<>();

  private OutlierFinder(StandardProfile profile) {
    GraphMembers members = GraphMembers.of(profile.content());
    graph = members.source();
    sorts = new TermSorts(members);
    classes = profile.index();
    this.profile = profile;
    outgoing = graph.outgoing();
    incoming = Suppliers.memoize(graph::incoming);
    cells = graph.outgoing();
  }

  static List<Outlier> find(List<NodeShape> shapes, StandardProfile profile) {
    OutlierFinder finder = new OutlierFinder(profile);
    finder.check(shapes);
    return finder.found.stream()
        .map(outlier -> Map.entry(outlier.toString(), outlier))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private void check(List<NodeShape> shapes) {
    ListMultimap<String, NodeShape> ofClass = Multimaps.index(shapes, NodeShape::type);
    Map<String, NodeShape> ofProperty = new HashMap<>();
    shapes.forEach(shape -> shape.subjectsOf().forEach(each -> ofProperty.put(each, shape)));
    Int2ObjectMap<List<NodeShape>> ofCohort = new Int2ObjectOpenHashMap<>();
    boolean inverse =
        shapes.stream()
            .flatMap(shape -> shape.rules().stream())
            .anyMatch(rule -> rule.path().inverse());
    for (int node = 0; node < graph.termCount(); node++) {
      int cohort = sorts.cohortOf(node);
      if (cohort == Sort.NO_COHORT) {
        continue;
      }
      Set<NodeShape> applying = Sets.newIdentityHashSet();
      applying.addAll(
          ofCohort.computeIfAbsent(
              cohort,
              (int key) ->
                  Arrays.stream(classesOf(key))
                      .mapToObj(classes.order().types()::get)
                      .flatMap(type -> ofClass.get(type).stream())
                      .toList()));
      List<Rule.Path> used = paths(node, /* inverse= */ false);
      used.stream()
          .map(path -> ofProperty.get(path.property()))
          .filter(Objects::nonNull)
          .forEach(applying::add);
      if (inverse) {
        used.addAll(paths(node, /* inverse= */ true));
      }
      for (NodeShape shape : applying) {
        check(node, shape, used);
      }
    }
  }

  private List<Rule.Path> paths(int node, boolean inverse) {
    Edges edges = inverse ? incoming.get() : outgoing;
    List<Rule.Path> paths = new ArrayList<>();
    for (int i = 0, degree = edges.moveTo(node); i < degree; i = EdgeRuns.end(edges, i, degree)) {
      String property =
          properties.computeIfAbsent(edges.property(i), (int id) -> graph.term(id).stringValue());
      paths.add(new Rule.Path(property, inverse));
    }
    return paths;
  }

  /** A shape may have thousands of rules, but a node can break only the required and the used. */
  private void check(int node, NodeShape shape, List<Rule.Path> used) {
    ListMultimap<Rule.Path, Rule> ofPath =
        rules.computeIfAbsent(
            shape,
            absent ->
                Multimaps.index(shape.rules(), rule -> rule.required() ? ALWAYS : rule.path()));
    ofPath.get(ALWAYS).forEach(rule -> check(node, shape, rule));
    for (Rule.Path path : used) {
      if (shape.isClosed() && !path.inverse() && !shape.allowed().contains(path.property())) {
        report(node, shape, path, -1, "has an unexpected property");
      }
      ofPath.get(path).forEach(rule -> check(node, shape, rule));
    }
  }

  private void check(int node, NodeShape shape, Rule rule) {
    Edges edges = rule.path().inverse() ? incoming.get() : outgoing;
    int degree = edges.moveTo(node);
    int property = idOf(rule.path().property());
    int count = 0;
    Set<String> languages = new HashSet<>();
    for (int i = Rows.search(edges, degree, property, 0);
        i < degree && edges.property(i) == property;
        i++) {
      int value = edges.neighbour(i);
      // What saturation says about literals is no RDF.
      if (rule.path().inverse() && !sorts.isResource(value)) {
        continue;
      }
      count++;
      String language = sorts.of(value).language();
      if (rule.uniqueLanguages() && !language.isEmpty() && !languages.add(language)) {
        report(node, shape, rule.path(), value, "has a second value in one language");
      }
      if (!admits(rule.alternatives().keySet(), value)) {
        report(node, shape, rule.path(), value, "has a value that is not " + inWords(rule));
      } else if (!rule.listed().isEmpty() && !isAmong(rule.listed().keySet(), value)) {
        report(node, shape, rule.path(), value, "has a value that is not in the list");
      }
    }
    if (rule.required() && count == 0) {
      report(node, shape, rule.path(), -1, "has no value");
    } else if (rule.single() && count > 1) {
      report(
          node, shape, rule.path(), -1, "has " + Words.count(count, "value") + " rather than one");
    }
  }

  private boolean admits(Set<Alternative> alternatives, int value) {
    for (Alternative alternative : alternatives) {
      if (admits(alternative, value)) {
        return true;
      }
    }
    return alternatives.isEmpty();
  }

  private boolean admits(Alternative alternative, int value) {
    Sort sort = sorts.of(value);
    return switch (alternative.kind()) {
      case DATATYPE ->
          sort.form() == Sort.Form.LITERAL && sort.datatype().equals(alternative.iri());
      case CLASS ->
          !sort.isLiteral()
              && Arrays.binarySearch(
                      classesOf(sort.cohort()), classes.order().placeOf(alternative.iri()))
                  >= 0;
      case LIST -> !sort.isLiteral() && isList(value);
      case IRI, BLANK, TRIPLE ->
          !sort.isLiteral() && Alternative.ofForm(sort.form()).equals(alternative);
      case ILL_TYPED -> isAmong(alternative.literals(), value);
      case UNTAGGED -> sort.datatype().equals(XSD.STRING.stringValue());
      case UNCHECKED ->
          sort.form() == Sort.Form.ILL_TYPED
              || sort.disputed()
              || (sort.isLiteral()
                  && !alternative.excluded().contains(classes.iri(sort.datatype())));
    };
  }

  private boolean isList(int value) {
    int first = idOf(Vocabulary.RDF + "first");
    return value == idOf(Vocabulary.RDF + "nil")
        || IntStream.range(0, cells.moveTo(value)).anyMatch(i -> cells.property(i) == first);
  }

  private boolean isAmong(Set<String> texts, int value) {
    return listedIds
        .computeIfAbsent(
            texts,
            absent ->
                IntOpenHashSet.toSet(
                    texts.stream().map(ValueSyntax.INSTANCE::parse).mapToInt(graph::idOf)))
        .contains(value);
  }

  private String inWords(Rule rule) {
    return rule.alternatives().keySet().stream()
        .map(each -> each.inWords(profile))
        .collect(joining(" or "));
  }

  /** Returns their places in the order of classes, sorted. */
  private int[] classesOf(int cohort) {
    return classesOfCohort.computeIfAbsent(
        cohort, (int key) -> classes.order().classesOf(key).intStream().sorted().toArray());
  }

  private int idOf(String iri) {
    return ids.computeIfAbsent(iri, absent -> graph.idOf(classes.iri(iri)));
  }

  private void report(int node, NodeShape shape, Rule.Path path, int value, String reason) {
    found.add(
        new Outlier(
            (Resource) graph.term(node),
            shape.name(),
            classes.iri(path.property()),
            path.inverse(),
            profile.mayQuoteOutliers() && value >= 0
                ? Optional.of(graph.term(value))
                : Optional.empty(),
            reason));
  }
}
