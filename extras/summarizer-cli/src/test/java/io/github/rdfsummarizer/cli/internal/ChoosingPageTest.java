package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;

/** The pictures in docs/choosing.md are those of its own graph. -Ddocs.update=true redraws them. */
class ChoosingPageTest {
  private static final Path PAGE = Path.of("../../docs/choosing.md");
  private static final Pattern GRAPH = Pattern.compile("(?s)```turtle\n(.*?)```");
  private static final Pattern PICTURE = Pattern.compile("(?s)```mermaid\n%% (\\S+)\n.*?```");

  @Test
  void eachPictureIsCurrentAndDiffersFromTheOthers() throws IOException {
    String page = Files.readString(PAGE);
    String turtle = GRAPH.matcher(page).results().findFirst().orElseThrow().group(1);
    Summarizer graph =
        Summarizer.of(new ByteArrayInputStream(turtle.getBytes(UTF_8)), "graph.ttl").load();
    List<String> pictures = new ArrayList<>();
    String redrawn =
        PICTURE
            .matcher(page)
            .replaceAll(
                block -> {
                  pictures.add(draw(SummaryOptions.summarize(block.group(1), graph)));
                  return "```mermaid\n%% "
                      + block.group(1)
                      + "\n"
                      + Iterables.getLast(pictures)
                      + "```";
                });
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(PAGE, redrawn);
    }
    assertThat(Files.readString(PAGE)).isEqualTo(redrawn);
    assertThat(pictures).hasSizeGreaterThan(8).doesNotHaveDuplicates();
  }

  /** Labels each node with its members, which is what shows how two summaries differ. */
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
