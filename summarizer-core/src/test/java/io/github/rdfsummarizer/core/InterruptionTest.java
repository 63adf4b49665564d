package io.github.rdfsummarizer.core;

import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.quotient.Quotient;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Partition;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Saturation;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
  private final Graph<String> graph = graph("a p b, b q c, p domain C");

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"weak", "typed-strong", "types", "2fb", "fb"})
  void aRelationStops(String name) {
    assertStops(() -> Partition.of(graph, RelationNames.parse(name)));
  }

  @Test
  void buildingStops() {
    assertStops(() -> graph("a p b"));
  }

  @Test
  void saturationStops() {
    assertStops(() -> Saturation.of(graph));
  }

  @Test
  void countingStops() {
    Partition partition = Partition.of(graph, Relations.strong());

    assertStops(() -> Quotient.of(graph, partition));
  }

  @Test
  void aLongLoopStopsThoughItLooksOnlyNowAndThen() {
    Thread.currentThread().interrupt();
    IntStream.range(1, 1000).forEach(Interrupts::checkAt);
    assertStops(() -> IntStream.range(1, 100_000).forEach(Interrupts::checkAt));
  }

  @Test
  void aKeyFunctionIsNotCalledAgain() {
    AtomicInteger calls = new AtomicInteger();
    EquivalenceRelation<String> interrupting =
        Relations.byKey(
            node -> {
              Thread.currentThread().interrupt();
              return calls.incrementAndGet();
            });

    assertThatThrownBy(() -> Partition.of(graph, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(calls).hasValue(1);
  }

  private static void assertStops(Runnable work) {
    Thread.currentThread().interrupt();
    assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
  }
}
