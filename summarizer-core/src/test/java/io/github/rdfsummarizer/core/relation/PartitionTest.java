package io.github.rdfsummarizer.core.relation;

import static io.github.rdfsummarizer.core.ShortGraphs.blocks;
import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static io.github.rdfsummarizer.core.ShortGraphs.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.quotient.Quotient;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionTest {
  private final Graph<String> graph = graph("a p b, b type C, c p a");

  private int[] labels(IntUnaryOperator label) {
    return IntStream.range(0, graph.termCount()).map(label).toArray();
  }

  @Test
  void blocksAreNumberedDenselyAndLeaveOutSchemaNodes() {
    Partition partition =
        Partition.of(graph, labels(node -> node == id(graph, "b") ? Integer.MAX_VALUE : 0));

    assertThat(blocks(graph, partition)).isEqualTo("a c | b");
    assertThat(partition.blockOf(id(graph, "C"))).isEqualTo(-1);
    assertThat(partition.blockOf(id(graph, "p"))).isEqualTo(-1);
  }

  @Test
  void theLabelsCanBeChangedAfterwards() {
    int[] labels = labels(node -> 5);
    Partition partition = Partition.of(graph, labels, label -> label + 1);
    Arrays.setAll(labels, node -> node);

    assertThat(blocks(graph, partition)).isEqualTo("a b c");
    assertThat(partition.hasKeys()).isTrue();
    assertThat(partition.key(0)).isEqualTo(6);
  }

  @Test
  void aPartitionWithoutKeysSaysSo() {
    Partition partition = Partition.of(graph, labels(node -> graph.isDataNode(node) ? 0 : -1));

    assertThat(partition.hasKeys()).isFalse();

    assertThatThrownBy(() -> partition.key(0)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aMalformedAnswerNamesTheRelation() {
    assertRefused(any -> null, "returned null");
    assertRefused(any -> Partition.of(graph, new int[2]), "a label for each", "got 2");
    assertRefused(any -> Partition.of(graph, labels(node -> -3)), "<ex:a>", "negative label -3");
    assertRefused(any -> Partition.of(graph, labels(node -> 0), label -> null), "but got null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a p b", "a p b, b p C, c p a"})
  void aPartitionOfAnotherGraphIsRefused(String other) {
    Partition foreign = Partition.of(graph(other), Relations.weak());

    assertRefused(any -> foreign, "returned a partition of another graph");
    assertThatThrownBy(() -> Quotient.of(graph, foreign))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void whatARelationThrowsIsTheCause() {
    RuntimeException thrown = new ArithmeticException("oops");
    EquivalenceRelation<String> throwing =
        any -> {
          throw thrown;
        };

    assertThatThrownBy(() -> Partition.of(graph, throwing))
        .isInstanceOf(RelationException.class)
        .hasMessageContaining(PartitionTest.class.getName() + " (lambda)\" failed")
        .cause()
        .isSameAs(thrown);
  }

  @Test
  void errorsInARelationAreCaughtToo() {
    assertRefused(
        any -> {
          throw new AssertionError("surprise");
        },
        "surprise");
    assertRefused(
        any -> {
          throw new StackOverflowError();
        },
        "StackOverflowError");
  }

  @Test
  void aCombinationNamesThePartThatFailed() {
    EquivalenceRelation<String> broken = any -> null;

    assertThatThrownBy(
            () -> Partition.of(graph, Relations.allOf(Relations.weak(), broken.named("part"))))
        .hasMessage("the relation \"part\" returned null");
  }

  @Test
  void aNameKeepsTheShortcutClaim() {
    assertThat(Relations.weak().named("mine").admitsShortcut()).isTrue();
    assertThat(Relations.typedWeak().named("mine").admitsShortcut()).isFalse();
  }

  private void assertRefused(EquivalenceRelation<String> relation, String... words) {
    assertThatThrownBy(() -> Partition.of(graph, relation.named("mine")))
        .isInstanceOf(RelationException.class)
        .hasMessageStartingWith("the relation \"mine\" ")
        .hasMessageContainingAll(words);
  }
}
