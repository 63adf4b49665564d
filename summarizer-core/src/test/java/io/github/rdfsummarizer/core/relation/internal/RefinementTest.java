package io.github.rdfsummarizer.core.relation.internal;

import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static io.github.rdfsummarizer.core.ShortGraphs.id;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.relation.Direction;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RefinementTest {
  @Test
  void stopsBetweenRoundsWhenInterrupted() {
    Graph<String> graph = graph("a p b, b p c");
    int[] colours = new int[graph.termCount()];
    colours[id(graph, "a")] = 1;
    colours[id(graph, "b")] = 1;
    Refinement refinement = new Refinement(graph, Direction.FORWARD, colours);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(refinement::run).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
