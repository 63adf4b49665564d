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
    Int2ObjectMap<String> properties = new Int2ObjectOpenHashMap<>();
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
      Set<String> used = new HashSet<>();
      int degree = outgoing.moveTo(node);
      for (int i = 0; i < degree; i = EdgeRuns.end(outgoing, i, degree)) {
        used.add(
            properties.computeIfAbsent(
                outgoing.property(i), (int id) -> graph.term(id).stringValue()));
      }
      used.stream().map(ofProperty::get).filter(Objects::nonNull).forEach(applying::add);
      for (NodeShape shape : applying) {
        check(node, degree, shape, used);
      }
    }
  }

  private void check(int node, int degree, NodeShape shape, Set<String> used) {
    for (String property : used) {
      if (shape.isClosed() && !shape.allowed().contains(property)) {
        report(node, shape, new Rule.Path(property, false), -1, "has an unexpected property");
      }
    }
    for (Rule rule : shape.rules()) {
      if (rule.path().inverse()) {
        check(node, shape, rule, incoming.get(), incoming.get().moveTo(node));
      } else {
        check(node, shape, rule, outgoing, degree);
      }
    }
  }

  private void check(int node, NodeShape shape, Rule rule, Edges edges, int degree) {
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
