package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;

/** The groups and the picture in docs/choosing.md are those of its own graph. */
class ChoosingPageTest {
  private static final Path PAGE = Path.of("../../docs/choosing.md");
  private static final Pattern GRAPH = Pattern.compile("(?s)```turtle\n(.*?)```");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\S+)` \\| (\\{.*}|none) \\|");

  @Test
  void theGroupsAndThePictureAreCurrent() throws IOException {
    String page = Files.readString(PAGE);
    String turtle = GRAPH.matcher(page).results().findFirst().orElseThrow().group(1);
    Summarizer graph =
        Summarizer.of(new ByteArrayInputStream(turtle.getBytes(UTF_8)), "graph.ttl").load();

    assertThat(ROW.matcher(page).results())
        .hasSizeGreaterThan(8)
        .allSatisfy(
            row ->
                assertThat(row.group(2))
                    .isEqualTo(groups(SummaryOptions.summarize(row.group(1), graph))));
    assertThat(page).contains(draw(graph.strong()) + "```");
  }

  private static String groups(Summary summary) {
    String groups =
        summary.nodes().stream()
            .filter(node -> node.size() > 1)
            .map(node -> "{" + names(node.members()) + "}")
            .sorted()
            .collect(joining(" "));
    return groups.isEmpty() ? "none" : groups;
  }

  /** Labels each node with its members and their types. */
  private static String draw(Summary summary) {
    StringBuilder picture = new StringBuilder("flowchart LR\n");
    List<SummaryNode> nodes = summary.nodes();
    for (SummaryNode node : nodes) {
      String types = node.types().isEmpty() ? "" : "<br/><i>" + names(node.types()) + "</i>";
      picture.append("  n" + nodes.indexOf(node) + "[\"" + names(node.members()) + types + "\"]\n");
    }
    for (SummaryNode node : nodes) {
      for (SummaryEdge edge : node.outgoing()) {
        summary
            .node(edge.target())
            .ifPresent(
                target ->
                    picture.append(
                        "  n"
                            + nodes.indexOf(node)
                            + " -->|"
                            + edge.property().getLocalName()
                            + "| n"
                            + nodes.indexOf(target)
                            + "\n"));
      }
    }
    return picture.toString();
  }

  private static String names(Collection<Value> terms) {
    return terms.stream().map(term -> ((IRI) term).getLocalName()).sorted().collect(joining(", "));
  }
}
