package io.github.rdfsummarizer.core.live.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Summaries would still be right with too many colours, but slow, and memory would not return. */
class CliqueColoursTest {
  private final LiveTerms<String> terms = new LiveTerms<>(TermSyntax.strings());
  private final LiveGraph graph = new LiveGraph(new LiveRoles(terms, GraphOptions.DEFAULT));
  private final CliqueColours colours = graph.follow(new CliqueColours(graph, /* typed= */ false));

  private int id(String name) {
    return terms.intern("<urn:" + name + ">");
  }

  @Test
  void nodesWithTheSamePropertiesShareAColour() {
    graph.support(id("a"), id("p"), id("x"), 1);
    graph.support(id("b"), id("p"), id("y"), 1);
    graph.settle();

    assertThat(colours.of(id("a")))
        .isEqualTo(colours.of(id("b")))
        .isNotEqualTo(colours.of(id("x")));
  }

  @Test
  void coloursThatGoAreUsedAgain() {
    Set<Integer> seen = new HashSet<>();
    for (int round = 0; round < 100; round++) {
      graph.support(id("a"), id("p" + round), id("x"), 1);
      graph.settle();
      seen.add(colours.of(id("a")));
      graph.support(id("a"), id("p" + round), id("x"), -1);
      graph.settle();
    }

    assertThat(seen).hasSizeLessThanOrEqualTo(2);
  }
}
