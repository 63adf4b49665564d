package io.github.rdfsummarizer.core.quotient;

import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static io.github.rdfsummarizer.core.ShortGraphs.id;
import static io.github.rdfsummarizer.core.ShortGraphs.term;
import static io.github.rdfsummarizer.core.ShortGraphs.triples;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.Relations;
import org.junit.jupiter.api.Test;

class QuotientTest {
  private final Graph<String> graph =
      graph("a p x, b p x, b p y, c p y, a type C, b type C, C subClassOf D, c p C");
  private final Quotient<String> quotient = Quotient.of(graph, Relations.strong());
  private final CountedGraph<String> summary = quotient.graph();

  private int node(String word) {
    return quotient.representative(id(graph, word));
  }

  @Test
  void nodesHaveSizesAndEdgesHaveCounts() {
    assertThat(summary.size(node("a"))).isEqualTo(3);
    assertThat(summary.size(node("x"))).isEqualTo(2);
    assertThat(summary.count(node("a"), node("p"), node("x"))).isEqualTo(4);
    assertThat(summary.count(node("a"), node("p"), node("C"))).isEqualTo(1);
    assertThat(summary.count(node("a"), node("type"), node("C"))).isEqualTo(2);
    assertThat(summary.count(node("C"), node("subClassOf"), node("D"))).isEqualTo(1);
    assertThat(summary.count(node("x"), node("p"), node("a"))).isZero();
    assertThat(summary.tripleCount()).isEqualTo(4);
  }

  @Test
  void aTermWithoutAnIdIsInNoEdge() {
    int absent = summary.idOf(term("absent"));
    assertThat(summary.size(absent)).isZero();
    assertThat(summary.count(absent, node("p"), node("x"))).isZero();
    assertThat(summary.count(node("a"), absent, node("x"))).isZero();
    assertThat(summary.count(node("a"), node("p"), absent)).isZero();
    assertThat(summary.count(summary.termCount(), node("p"), node("x"))).isZero();
  }

  @Test
  void schemaNodesStandForThemselves() {
    assertThat(summary.term(node("C"))).isEqualTo(term("C"));
    assertThat(summary.size(node("C"))).isZero();
    assertThat(summary.size(node("type"))).isZero();
    assertThat(node("Thing")).isEqualTo(-1);
  }

  @Test
  void largerNodesComeFirst() {
    assertThat(node("a")).isLessThan(node("x"));
  }

  @Test
  void theQuotientOfAQuotientAddsUp() {
    Quotient<String> again = Quotient.of(summary, Relations.byKey(node -> 0));
    int all = again.representative(node("a"));

    assertThat(again.graph().size(all)).isEqualTo(5);
    assertThat(again.graph().count(all, again.representative(node("p")), all)).isEqualTo(4);
    assertThat(again.graph().count(all, node("type"), again.representative(node("C"))))
        .isEqualTo(2);
  }

  @Test
  void idsDoNotDependOnTheOrderOfTheSource() {
    Graph<String> reversed = graph(Lists.reverse(triples(graph)));

    assertThat(triples(Quotient.of(reversed, Relations.strong()).graph()))
        .containsExactlyElementsOf(triples(summary));
  }

  @Test
  void keepsTheOptions() {
    GraphOptions options = GraphOptions.DEFAULT.withSameAs(false);

    assertThat(Quotient.of(graph.withOptions(options), Relations.weak()).graph().options())
        .isEqualTo(options);
  }

  @Test
  void anEmptyGraphHasAnEmptyQuotient() {
    assertThat(Quotient.of(graph(""), Relations.typedStrong()).graph().tripleCount()).isZero();
  }
}
