package io.github.rdfsummarizer.testkit.live;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.Direction;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Node;
import io.github.rdfsummarizer.core.relation.OwnNode;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import io.github.rdfsummarizer.testkit.GraphGenerator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A relation with the options under which it is summarized. */
record Kind(
    EquivalenceRelation<Value> relation, GraphOptions options, boolean saturated, boolean sources) {
  static final IRI P = Values.iri("http://example.org/chosen");
  static final IRI N = Values.iri("http://example.org/allowed");
  static final GraphGenerator GENERATOR = GraphGenerator.standard().withProperties(P).withNodes(N);

  /** Returns each relation that is kept incrementally, in each shape that has code of its own. */
  static List<EquivalenceRelation<Value>> incremental() {
    EquivalenceRelation<Value> types = Relations.sameTypes();
    EquivalenceRelation<Value> identity = Relations.identity();
    EquivalenceRelation<Value> ownKey =
        Relations.<Value>byOwnKey(
                node ->
                    List.of(
                        node.types(), node.objects(P), node.subjects(P), node.incomingProperties()))
            .named("neighbours");
    EquivalenceRelation<Value> properties =
        Relations.<Value>byOwnKey(OwnNode::properties).named("properties");
    List<EquivalenceRelation<Value>> all = new ArrayList<>();
    Stream.of(
            "weak",
            "strong",
            "typed-weak",
            "typed-strong",
            "types",
            "ioat",
            "schemex",
            "0fw",
            "1fw",
            "2bw",
            "3fb")
        .forEach(name -> all.add(RelationNames.parse(name)));
    all.addAll(
        List.of(
            ownKey,
            identity,
            Relations.objectCluster(),
            Relations.<Value>predicateObjectCluster()
                .direction(Direction.BOTH)
                .within(Set.of(P, N))
                .chained(2),
            Relations.complexElement(types, types, types)
                .overProperties(Set.of(P, RDF.TYPE, OWL.SAMEAS)),
            Relations.complexElement(
                properties, Relations.ioat(), Relations.allOf(types, properties)),
            Relations.bisimulation(Direction.BOTH, 2, types),
            Relations.mergingSameAs(Relations.schemex()),
            Relations.mergingSameAs(Relations.bisimulation(Direction.BOTH, 2)),
            Relations.mergingSameAs(Relations.predicateObjectCluster()),
            Relations.mergingSameAs(properties)));
    return all;
  }

  static List<EquivalenceRelation<Value>> recomputed() {
    return List.of(
        Relations.bisimulation(Direction.BOTH),
        Relations.allOf(Relations.sameTypes(), Relations.strong()),
        Relations.byKey(node -> node.successors(P).stream().map(Node::types).collect(toSet())));
  }

  static Arbitrary<Kind> of(EquivalenceRelation<Value> relation) {
    return Combinators.combine(
            GENERATOR.options(), Arbitraries.of(false, true), Arbitraries.of(false, true))
        .as((options, saturated, sources) -> new Kind(relation, options, saturated, sources));
  }

  Summarizer configure(Summarizer summarizer) {
    Summarizer result = summarizer.options(options);
    result = saturated ? result.saturated() : result;
    return sources ? result.withSources() : result;
  }

  /** Checks that a live summary is the one that is computed from scratch for some data. */
  void assertSummarizes(Summary live, Summarizer data) {
    Summary batch = configure(data).by(relation);
    assertThat(contentOf(live)).as(toString()).isEqualTo(contentOf(batch));
    assertThat(idsOf(live)).as("ids of " + this).isEqualTo(idsOf(batch));
  }

  /**
   * Names nodes by their members, since only ids tell apart nodes whose blank members are alike.
   */
  Set<List<Object>> contentOf(Summary summary) {
    Map<Value, Object> members = new HashMap<>();
    Function<Value, Object> end = id -> members.getOrDefault(id, id);
    Set<List<Object>> content = new HashSet<>();
    for (SummaryNode node : summary.nodes()) {
      ImmutableSet<Value> own = ImmutableSet.copyOf(node.members());
      members.put(node.id(), own);
      content.add(List.of(own, node.size(), sources ? node.sources() : Set.of()));
      own.forEach(member -> assertThat(summary.nodeOf(member)).contains(node));
    }
    for (SummaryEdge edge : summary.edges()) {
      content.add(
          List.of(
              end.apply(edge.source()), edge.property(), end.apply(edge.target()), edge.count()));
    }
    return content;
  }

  private static Set<List<Object>> idsOf(Summary summary) {
    return summary.nodes().stream()
        .map(node -> List.<Object>of(node.id(), node.size()))
        .collect(toSet());
  }

  @Override
  public String toString() {
    return relation.name()
        + ", "
        + options
        + (saturated ? ", saturated" : "")
        + (sources ? ", sources" : "");
  }
}
