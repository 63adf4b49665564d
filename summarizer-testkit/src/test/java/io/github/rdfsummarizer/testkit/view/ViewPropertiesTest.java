package io.github.rdfsummarizer.testkit.view;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.profile.VoidDescription;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Count;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.testkit.GraphGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** The figures of views and of VoID, against counting in the graph itself. */
class ViewPropertiesTest {
  /** Each query on the description, and the query on the data that must give the same rows. */
  private static final ImmutableMap<String, String> VOID_AND_DATA =
      ImmutableMap.of(
          "SELECT ?t ?s ?o ?p { [] a void:Dataset; void:triples ?t; void:distinctSubjects ?s; void:distinctObjects ?o; void:properties ?p }",
          "SELECT (COUNT(?a) AS ?t) (COUNT(DISTINCT ?a) AS ?s) (COUNT(DISTINCT ?c) AS ?o) (COUNT(DISTINCT ?b) AS ?p) { ?a ?b ?c }",
          "SELECT ?n { [] void:classes ?n }",
          "SELECT (COUNT(DISTINCT ?c) AS ?n) { ?s a ?c }",
          "SELECT ?c ?n { [] void:classPartition [ void:class ?c; void:entities ?n ] }",
          "SELECT ?c (COUNT(DISTINCT ?s) AS ?n) { ?s a ?c FILTER isIRI(?c) } GROUP BY ?c",
          "SELECT ?p ?n ?ss ?os { [] a void:Dataset; void:propertyPartition [ void:property ?p; void:triples ?n; void:distinctSubjects ?ss; void:distinctObjects ?os ] }",
          "SELECT ?p (COUNT(*) AS ?n) (COUNT(DISTINCT ?s) AS ?ss) (COUNT(DISTINCT ?o) AS ?os) { ?s ?p ?o } GROUP BY ?p",
          "SELECT ?c ?p ?n { [] void:class ?c; void:propertyPartition [ void:property ?p; void:triples ?n ] }",
          "SELECT ?c ?p (COUNT(*) AS ?n) { ?s a ?c; ?p ?o FILTER isIRI(?c) } GROUP BY ?c ?p",
          "SELECT ?c ?p ?d ?n { [] void:class ?c; void:propertyPartition [ void:property ?p; ext:datatypePartition [ ext:datatype ?d; void:triples ?n ] ] }",
          "SELECT ?c ?p ?d (COUNT(*) AS ?n) { ?s a ?c; ?p ?o FILTER (isIRI(?c) && isLiteral(?o)) BIND (DATATYPE(?o) AS ?d) } GROUP BY ?c ?p ?d",
          "SELECT ?c ?p ?d ?n { [] void:class ?c; void:propertyPartition [ void:property ?p; void:classPartition [ void:class ?d; void:triples ?n ] ] }",
          "SELECT ?c ?p ?d (COUNT(*) AS ?n) { ?s a ?c; ?p ?o . ?o a ?d FILTER (isIRI(?c) && isIRI(?d)) } GROUP BY ?c ?p ?d",
          "SELECT ?c ?p ?d ?n { [] void:subjectsTarget [ void:class ?c ]; void:linkPredicate ?p; void:objectsTarget [ void:class ?d ]; void:triples ?n }",
          "SELECT ?c ?p ?d (COUNT(*) AS ?n) { ?s a ?c; ?p ?o . ?o a ?d FILTER (isIRI(?c) && isIRI(?d)) } GROUP BY ?c ?p ?d");

  private static final ImmutableMap<String, String> GRAPHS_AND_DATA =
      ImmutableMap.of(
          "SELECT ?g ?t ?s ?o { [] sd:defaultDataset/sd:namedGraph [ sd:name ?g; sd:graph [ void:triples ?t; void:distinctSubjects ?s; void:distinctObjects ?o ] ] }",
          "SELECT ?g (COUNT(?a) AS ?t) (COUNT(DISTINCT ?a) AS ?s) (COUNT(DISTINCT ?c) AS ?o) { GRAPH ?g { ?a ?b ?c } } GROUP BY ?g",
          "SELECT ?g ?c ?p ?n { [] sd:name ?g; sd:graph/void:classPartition [ void:class ?c; void:propertyPartition [ void:property ?p; void:triples ?n ] ] }",
          "SELECT ?g ?c ?p (COUNT(*) AS ?n) { GRAPH ?g { ?s a ?c; ?p ?o } FILTER isIRI(?c) } GROUP BY ?g ?c ?p",
          "SELECT ?g ?h ?p ?n { [] void:subjectsTarget/^sd:graph/sd:name ?g; void:objectsTarget/^sd:graph/sd:name ?h; void:linkPredicate ?p; void:triples ?n }",
          "SELECT ?g ?h ?p (COUNT(*) AS ?n) { { SELECT DISTINCT ?g ?h ?s ?p ?o { GRAPH ?g { ?s ?p ?o } GRAPH ?h { ?o ?q ?v } FILTER (?g != ?h) } } } GROUP BY ?g ?h ?p");

  @Provide
  Arbitrary<Model> graphs() {
    return GraphGenerator.standard().graphs();
  }

  @Provide
  Arbitrary<String> kinds() {
    return Arbitraries.of(
        "weak", "strong", "typed-weak", "typed-strong", "types", "1fw", "fb", "refined");
  }

  private static Summarizer summarizer(Iterable<Statement> graph, boolean saturated) {
    return saturated ? Summarizer.of(graph).saturated() : Summarizer.of(graph);
  }

  private static Summary summarize(Summarizer summarizer, String kind) {
    return kind.equals("refined") ? summarizer.refined() : summarizer.by(RelationNames.parse(kind));
  }

  @Property(seed = "1", tries = 600)
  void boxesHaveTheFiguresOfTheirMembers(
      @ForAll("graphs") Model data, @ForAll("kinds") String kind, @ForAll boolean saturated) {
    Model graph = summarizer(data, saturated).toModel();
    Summary summary = summarize(summarizer(data, saturated).withStatistics(), kind);
    View view = View.of(summary).show(View.Scope.DATA).maxNodes(1000);
    Map<Value, Set<Value>> members =
        view.boxes().stream().collect(toMap(Box::id, box -> resourcesIn(summary, box)));
    Set<Value> inBoxes = members.values().stream().flatMap(Set::stream).collect(toSet());

    for (Box box : view.boxes()) {
      List<Statement> triples =
          graph.stream()
              .filter(triple -> members.get(box.id()).contains(triple.getSubject()))
              .toList();
      Map<IRI, List<Statement>> attributes =
          triples.stream()
              .filter(
                  triple ->
                      !triple.getPredicate().equals(RDF.TYPE)
                          && !inBoxes.contains(triple.getObject()))
              .collect(groupingBy(Statement::getPredicate));

      assertThat(box.size()).isEqualTo(members.get(box.id()).size());
      assertThat(box.attributes()).hasSize(attributes.size());
      box.attributes()
          .forEach(
              attribute -> assertCounts(attribute, attributes.get(attribute.property().value())));
      assertThat(box.types())
          .allSatisfy(
              type ->
                  assertThat(type.members())
                      .isEqualTo(count(triples, RDF.TYPE, Set.of(type.term().value()))));
      for (Link link :
          view.links().stream().filter(link -> link.source().equals(box.id())).toList()) {
        assertThat(link.properties())
            .allSatisfy(
                edge ->
                    assertThat(edge.triples())
                        .isEqualTo(
                            count(triples, edge.term().value(), members.get(link.target()))));
      }
    }
    if (!kind.equals("refined")) {
      assertThat(view.links().stream().mapToLong(Link::triples).sum())
          .isEqualTo(
              graph.stream()
                  .filter(
                      triple ->
                          inBoxes.contains(triple.getSubject())
                              && inBoxes.contains(triple.getObject()))
                  .count());
    }
  }

  private static Set<Value> resourcesIn(Summary summary, Box box) {
    return summary.node(box.id()).orElseThrow().members().stream()
        .filter(member -> !member.isLiteral())
        .collect(toSet());
  }

  private static long count(List<Statement> triples, Value property, Set<Value> objects) {
    return triples.stream()
        .filter(
            triple ->
                triple.getPredicate().equals(property) && objects.contains(triple.getObject()))
        .count();
  }

  private static void assertCounts(Box.Attribute attribute, List<Statement> triples) {
    assertThat(attribute.triples()).isEqualTo(triples.size());
    assertThat(attribute.members())
        .hasValue(triples.stream().map(Statement::getSubject).distinct().count());
    assertThat(attribute.distinctValues())
        .hasValue(triples.stream().map(Statement::getObject).distinct().count());
    assertThat(
            attribute.datatypes().stream()
                .collect(toMap(count -> count.term().value(), Count::triples)))
        .isEqualTo(
            triples.stream()
                .collect(groupingBy(triple -> datatype(triple.getObject()), counting())));
  }

  private static Value datatype(Value value) {
    if (value instanceof Literal literal) {
      return literal.getDatatype();
    }
    return value.isIRI() ? SHACL.IRI : value.isBNode() ? SHACL.BLANK_NODE : RDF.STATEMENT;
  }

  @Property(seed = "2", tries = 150)
  void voidAgreesWithSparqlOnTheData(
      @ForAll("graphs") Model data, @ForAll("kinds") String kind, @ForAll boolean saturated) {
    Summarizer summarizer = summarizer(data, saturated);
    Repository graph = store(summarizer.toModel());
    Repository description = store(View.of(summarize(summarizer.withStatistics(), kind)).toVoid());
    Repository withoutStatistics =
        store(View.of(summarize(summarizer, kind).withoutMembers()).toVoid());

    VOID_AND_DATA.forEach(
        (onVoid, onData) -> {
          Set<Map<String, String>> expected = rows(graph, onData);
          assertThat(rows(description, onVoid)).as(onVoid).isEqualTo(expected);
          assertThat(rows(withoutStatistics, onVoid)).as(onVoid).isSubsetOf(expected);
        });
    assertThat(
            rows(
                withoutStatistics,
                "SELECT ?p ?n { [] a void:Dataset; void:propertyPartition [ void:property ?p; void:triples ?n ] }"))
        .isSubsetOf(rows(graph, "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p"));
    List.of(graph, description, withoutStatistics).forEach(Repository::shutDown);
  }

  @Property(seed = "30", tries = 40)
  void eachGraphsVoidAgreesWithSparqlOnTheData(
      @ForAll("graphs") Model data, @ForAll Random random) {
    List<Statement> quads = new ArrayList<>();
    for (Statement each : Iterables.concat(data, Iterables.limit(data, 10))) {
      IRI name = Values.iri("urn:graph:" + random.nextInt(3));
      quads.add(
          Statements.statement(each.getSubject(), each.getPredicate(), each.getObject(), name));
    }
    Summarizer all = Summarizer.of(quads);
    Repository graphs = store(new LinkedHashModel(quads));
    Repository description = store(VoidDescription.of(all.weak()).eachGraph(all).toModel());

    GRAPHS_AND_DATA.forEach(
        (onVoid, onData) ->
            assertThat(rows(description, onVoid)).as(onVoid).isEqualTo(rows(graphs, onData)));
    List.of(graphs, description).forEach(Repository::shutDown);
  }

  private static Repository store(Model model) {
    Repository store = new SailRepository(new MemoryStore());
    Repositories.consume(store, connection -> connection.add(model));
    return store;
  }

  /**
   * Leaves out rows of zeros, which RDF4J gives for some groupings of nothing and not for others.
   */
  private static Set<Map<String, String>> rows(Repository store, String query) {
    String prefixes =
        "PREFIX void: <http://rdfs.org/ns/void#> PREFIX ext: <http://ldf.fi/void-ext#> "
            + "PREFIX sd: <http://www.w3.org/ns/sparql-service-description#> ";
    List<BindingSet> rows = Repositories.tupleQuery(store, prefixes + query, QueryResults::asList);
    return rows.stream()
        .map(
            row ->
                row.getBindingNames().stream()
                    .filter(row::hasBinding)
                    .collect(toMap(name -> name, name -> row.getValue(name).stringValue())))
        .filter(row -> !row.values().stream().allMatch("0"::equals))
        .collect(toSet());
  }

  @Property(seed = "3", tries = 100)
  void savedOrShuffledSummaryLooksTheSame(
      @ForAll("graphs") Model data,
      @ForAll("kinds") String kind,
      @ForAll boolean saturated,
      @ForAll Random random)
      throws IOException {
    Summary summary = summarize(summarizer(data, saturated).withStatistics(), kind);
    List<Statement> shuffled = new ArrayList<>(data);
    Collections.shuffle(shuffled, random);
    Path file = Files.createTempFile("summary", ".ttl");
    try {
      summary.write(file);

      assertThat(looks(Summary.read(file))).isEqualTo(looks(summary));
      assertThat(looks(summarize(summarizer(shuffled, saturated).withStatistics(), kind)))
          .isEqualTo(looks(summary));
    } finally {
      Files.delete(file);
    }
  }

  private static List<Object> looks(Summary summary) {
    List<Object> looks = new ArrayList<>(View.of(summary).toVoid());
    for (View.Scope scope : View.Scope.values()) {
      View view = View.of(summary).show(scope);
      looks.addAll(List.of(view.toText(), view.toDot(), view.toMermaid(), view.unfolded().toDot()));
    }
    return looks;
  }

  @Property(seed = "4", tries = 300)
  void unfoldedViewHasEveryEdgeAndDistinctNames(
      @ForAll("graphs") Model data, @ForAll("kinds") String kind, @ForAll boolean saturated) {
    Summary summary = summarize(summarizer(data, saturated), kind);
    View view = View.of(summary.withoutMembers()).show(View.Scope.ALL).unfolded().maxNodes(1000);

    assertThat(view.links().stream().mapToLong(Link::triples).sum())
        .isEqualTo(summary.tripleCount());
    assertThat(
            view.boxes().stream().filter(box -> summary.node(box.id()).isPresent()).map(Box::name))
        .hasSize(summary.nodes().size())
        .doesNotHaveDuplicates();
  }
}
