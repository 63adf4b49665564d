package io.github.rdfsummarizer.testkit;

import static io.github.rdfsummarizer.core.relation.Relations.allOf;
import static io.github.rdfsummarizer.core.relation.Relations.anyOf;
import static io.github.rdfsummarizer.core.relation.Relations.bisimulation;
import static io.github.rdfsummarizer.core.relation.Relations.complexElement;
import static io.github.rdfsummarizer.core.relation.Relations.everything;
import static io.github.rdfsummarizer.core.relation.Relations.identity;
import static io.github.rdfsummarizer.core.relation.Relations.mergingSameAs;
import static io.github.rdfsummarizer.core.relation.Relations.objectCluster;
import static io.github.rdfsummarizer.core.relation.Relations.predicateCluster;
import static io.github.rdfsummarizer.core.relation.Relations.predicateObjectCluster;
import static io.github.rdfsummarizer.core.relation.Relations.sameTypes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.relation.Direction;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Node;
import io.github.rdfsummarizer.core.relation.Partition;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;

/** Bisimulation and FLUID's algebra against the reference code and against each other. */
@PropertyDefaults(tries = 200)
class AlgebraTest {
  private static final String NS = "http://example.org/";

  @Provide
  Arbitrary<Model> graphs() {
    return GraphGenerator.standard().graphs();
  }

  /** Few properties and many nodes, so that refinement takes many rounds. */
  @Provide
  Arbitrary<Model> deepGraphs() {
    Arbitrary<Integer> nodes =
        Arbitraries.integers()
            .between(0, 60)
            .withDistribution(net.jqwik.api.RandomDistribution.uniform());
    return Combinators.combine(nodes, Arbitraries.of("p", "p", "p", "q"), nodes)
        .as((s, p, o) -> ":n" + s + " :" + p + " :n" + o + " .")
        .list()
        .ofMinSize(30)
        .ofMaxSize(90)
        .map(triples -> parse(String.join("\n", triples)));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
        "types", "ioat", "schemex", "fw", "bw", "fb", "0fw", "1fw", "1bw", "1fb", "2fw", "3bw",
        "4fb");
  }

  @Property(seed = "1", tries = 1000)
  void namedRelationsMatchTheirDefinitions(
      @ForAll("graphs") Model graph, @ForAll("names") String name, @ForAll boolean saturated) {
    Summarizer summarizer = saturated ? Summarizer.of(graph).saturated() : Summarizer.of(graph);
    Summary summary = summarizer.by(RelationNames.parse(name));
    assertThat(summary.relationName()).isEqualTo(name);
    ReferenceGraph.assertCorrect(summary, graph);
  }

  @Property(seed = "2")
  void theFixedPointIsADeepEnoughBisimulation(
      @ForAll("deepGraphs") Model graph, @ForAll Direction direction) {
    assertSameBlocks(graph, bisimulation(direction), bisimulation(direction, 62));
  }

  @Property(seed = "3")
  void soItIsFromAnInitialRelation(@ForAll("graphs") Model graph, @ForAll Direction direction) {
    assertSameBlocks(
        graph, bisimulation(direction, sameTypes()), bisimulation(direction, 40, sameTypes()));
    assertSameBlocks(
        graph,
        bisimulation(direction, Relations.weak()),
        bisimulation(direction, 40, Relations.weak()));
  }

  @Property(seed = "4")
  void schemexCanBeWrittenInTheAlgebra(@ForAll("graphs") Model graph) {
    // snippet: algebra
    EquivalenceRelation<Value> schemex = complexElement(sameTypes(), identity(), sameTypes());
    // end snippet
    assertThat(blocks(graph, schemex)).isEqualTo(reference(graph, "schemex"));
    assertSameBlocks(graph, schemex, Relations.schemex());
    assertSameBlocks(
        graph, sameTypes(), Relations.<Value>objectCluster().overProperties(Set.of(RDF.TYPE)));
  }

  @Property(seed = "4", tries = 50)
  void aChainedPredicateClusterIsABisimulation(@ForAll("graphs") Model graph) {
    // snippet: chained
    EquivalenceRelation<Value> threeSteps = Relations.<Value>predicateCluster().chained(3);
    // end snippet
    assertThat(blocks(graph, threeSteps)).isEqualTo(reference(graph, "3fw"));
  }

  @Property(seed = "5")
  void bisimulationCanBeWrittenInTheAlgebra(
      @ForAll("graphs") Model graph,
      @ForAll Direction direction,
      @ForAll @IntRange(min = 1, max = 4) int depth) {
    EquivalenceRelation<Value> nested = everything();
    for (int round = 0; round < depth; round++) {
      nested = complexElement(nested, identity(), nested).direction(direction);
    }
    EquivalenceRelation<Value> builtIn = bisimulation(direction, depth);
    assertThat(blocks(graph, nested)).isEqualTo(reference(graph, builtIn.name()));
    assertSameBlocks(
        graph, builtIn, Relations.<Value>predicateCluster().direction(direction).chained(depth));
  }

  @Property(seed = "6")
  void theClustersCompareWhatTheyAreNamedAfter(@ForAll("graphs") Model graph) {
    assertSameBlocks(graph, predicateCluster(), Relations.byKey(Node::properties));
    assertSameBlocks(
        graph,
        objectCluster(),
        Relations.byKey(
            node ->
                node.properties().stream()
                    .flatMap(p -> node.objects(p).stream())
                    .collect(toSet())));
    assertSameBlocks(
        graph,
        predicateObjectCluster(),
        Relations.byKey(
            node ->
                node.properties().stream().map(p -> List.of(p, node.objects(p))).collect(toSet())));
  }

  @Property(seed = "7")
  void finestNeighbourhoodsLoseNoPrecision(@ForAll("graphs") Model graph) {
    for (String name : List.of("1fb", "fb", "ioat")) {
      assertThat(Summarizer.of(graph).by(RelationNames.parse(name)).precisionLoss()).isZero();
    }
  }

  @Property(seed = "8")
  void anyOfIsCoarserAndAllOfFinerThanEachOperand(@ForAll("graphs") Model graph) {
    EquivalenceRelation<Value> types = sameTypes();
    EquivalenceRelation<Value> strong = Relations.strong();
    assertSameBlocks(graph, types, allOf(types, anyOf(types, strong)));
    assertSameBlocks(graph, strong, anyOf(strong, allOf(types, strong)));
  }

  @Test
  void anyOfFollowsChainsAndNoMore() {
    Model graph = parse(":a a :C ; :p :C . :b a :C ; :q :C . :c a :D ; :q :C . :d a :E ; :r :C .");
    assertThat(names(graph, anyOf(sameTypes(), predicateCluster())))
        .containsExactlyInAnyOrder("abc", "d");
  }

  @Test
  void theSetParameterPutsTheRestInOneGroup() {
    Model graph = parse(":a :p :C . :b :p :C ; :q :C . :c :p :C ; :r :C . :d :s :C . :e a :C .");
    assertThat(names(graph, Relations.<Value>predicateCluster().within(Set.of(ex("p"), ex("q")))))
        .containsExactlyInAnyOrder("a", "b", "cd", "e");
    assertThat(
            names(
                graph,
                Relations.<Value>predicateCluster().overProperties(Set.of(ex("p"), ex("q")))))
        .containsExactlyInAnyOrder("ac", "b", "de");
    assertThat(
            names(
                graph,
                Relations.<Value>objectCluster().overProperties(Set.of(RDF.TYPE)).within(Set.of())))
        .containsExactlyInAnyOrder("abcd", "e");
  }

  @Test
  void thePredicateOperandCanCompareTheTypesOfProperties() {
    Model graph = parse(":p a :K . :q a :K . :a :p :K . :b :q :K . :c :r :K .");
    assertThat(names(graph, complexElement(everything(), sameTypes(), everything())))
        .containsExactlyInAnyOrder("ab", "c");
  }

  @Test
  void theInstanceParameterPoolsSameAsGroups() {
    Model graph =
        parse(
            ":a :p :C ; owl:sameAs :b . :c owl:sameAs :b ; :q :C . :d :p :C ; :q :C . :e :p :C ; a :C .");
    assertThat(names(graph, mergingSameAs(predicateCluster())))
        .containsExactlyInAnyOrder("abcd", "e");
  }

  @Test
  void aLongListNeedsNoPassForEachRound() {
    Graph.Builder<String> builder = Graph.builder(TermSyntax.strings());
    int length = 50_000;
    for (int i = 0; i < length; i++) {
      builder.add("_:n" + i, "<a:rest>", "_:n" + (i + 1));
      builder.add("<a:hub1>", "<a:has>", "_:n" + i).add("<a:hub2>", "<a:has>", "_:n" + i);
    }
    assertThat(Partition.of(builder.build(), bisimulation(Direction.BOTH)).blockCount())
        .isEqualTo(length + 2);
  }

  @Test
  void badArgumentsListTheChoices() {
    assertThatThrownBy(() -> bisimulation(Direction.FORWARD, -1))
        .hasMessageContainingAll("-1", "0 or more", "fixed point");
    assertThatThrownBy(() -> RelationNames.parse("-1fw"))
        .hasMessageContainingAll("-1fw", "typed-strong", "0 or more");
    assertThatThrownBy(() -> predicateCluster().chained(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> predicateCluster().chained(2).chained(2))
        .hasMessageContaining("chained already");
    assertThatThrownBy(
            () -> complexElement(everything(), everything(), sameTypes()).within(Set.of()))
        .hasMessageContaining("identity");
  }

  private static void assertSameBlocks(
      Model graph, EquivalenceRelation<Value> first, EquivalenceRelation<Value> second) {
    assertThat(blocks(graph, first)).isEqualTo(blocks(graph, second));
  }

  private static Set<Set<Value>> blocks(Model graph, EquivalenceRelation<Value> relation) {
    return Summarizer.of(graph).by(relation).nodes().stream()
        .map(node -> Set.copyOf(node.members()))
        .collect(toSet());
  }

  private static Set<Set<Value>> reference(Model graph, String name) {
    return ReferenceGraph.of(graph, GraphOptions.DEFAULT).blocks(name);
  }

  private static List<String> names(Model graph, EquivalenceRelation<Value> relation) {
    return blocks(graph, relation).stream()
        .map(
            block ->
                block.stream().map(node -> ((IRI) node).getLocalName()).sorted().collect(joining()))
        .toList();
  }

  private static IRI ex(String name) {
    return Values.iri(NS + name);
  }

  private static Model parse(String turtle) {
    String prefixes = "@prefix : <" + NS + "> . @prefix owl: <" + OWL.NAMESPACE + "> . ";
    return Summarizer.of(new ByteArrayInputStream((prefixes + turtle).getBytes(UTF_8)), "test.ttl")
        .toModel();
  }
}
