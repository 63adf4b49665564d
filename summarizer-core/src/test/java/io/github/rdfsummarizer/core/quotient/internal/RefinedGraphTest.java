package io.github.rdfsummarizer.core.quotient.internal;

import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static io.github.rdfsummarizer.core.ShortGraphs.id;
import static io.github.rdfsummarizer.core.ShortGraphs.nodeName;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.quotient.CountedGraph;
import io.github.rdfsummarizer.core.quotient.Quotient;
import io.github.rdfsummarizer.core.relation.Relations;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinedGraphTest {
  @Test
  void eachClassGetsANodeWithTheEdgesOfItsInstances() {
    Graph<String> graph = graph("a type C, b type C, b type D, a p b, b p x, C type K");
    Quotient<String> typedWeak = Quotient.of(graph, Relations.typedWeak());
    RefinedGraph<String> refined = new RefinedGraph<>(typedWeak);
    CountedGraph<String> result = refined.graph();
    int c = refined.nodesOf(typedWeak.representative(id(graph, "a"))).getInt(0);
    int x = refined.nodesOf(typedWeak.representative(id(graph, "x"))).getInt(0);
    IntList ofB = refined.nodesOf(typedWeak.representative(id(graph, "b")));
    int d = ofB.getInt(1 - ofB.indexOf(c));
    int p = id(result, "p");

    assertThat(IntStream.of(c, d, x).mapToLong(result::size)).containsExactly(2L, 1L, 1L);
    assertThat(result.term(x)).isEqualTo(nodeName(typedWeak, "x"));
    assertThat(result.tripleCount()).isEqualTo(7);
    assertThat(result.count(c, Vocabulary.TYPE, id(result, "C"))).isEqualTo(2);
    assertThat(
            List.of(
                result.count(d, Vocabulary.TYPE, id(result, "D")),
                result.count(id(result, "C"), Vocabulary.TYPE, id(result, "K")),
                result.count(c, p, c),
                result.count(c, p, d),
                result.count(c, p, x),
                result.count(d, p, x)))
        .containsOnly(1L);
  }

  @Test
  void theNodeOfABlankClassIsNamedAfterWhatSurroundsTheClass() {
    assertThat(nameOfTheLargestNode("a type _:c, _:c subClassOf D"))
        .isEqualTo(nameOfTheLargestNode("a type _:d, _:d subClassOf D"))
        .isNotEqualTo(nameOfTheLargestNode("a type _:c, _:c subClassOf E"));
  }

  private static String nameOfTheLargestNode(String triples) {
    return new RefinedGraph<>(Quotient.of(graph(triples), Relations.typedWeak()))
        .graph()
        .term(StandardCountedGraph.FIRST_NODE);
  }
}
