package io.github.rdfsummarizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the manual's page on the Java API. */
class JavaPageTest {
  private static final String LIBRARY = "http://example.org/library/";
  private final Path file = Path.of("../../examples/library.ttl");

  @Test
  void followsTheEdgesOfANode() {
    IRI book = Values.iri(LIBRARY, "book1");
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    // snippet: java-reading
    Summary summary = Summarizer.of(file).typedStrong();
    SummaryNode node = summary.nodeOf(book).orElseThrow();
    for (SummaryEdge edge : node.outgoing()) {
      Optional<SummaryNode> target = summary.node(edge.target()); // empty for a class
      out.println(edge.count() + " " + edge.property() + " " + target.map(SummaryNode::size));
    }
    // end snippet
    assertThat(printed.toString().lines())
        .contains("3 " + RDF.TYPE + " Optional.empty", "4 " + LIBRARY + "author Optional[3]");
  }

  @Test
  void summarizesOneReadingTwice() {
    // snippet: java-loading
    Summarizer loaded = Summarizer.of(file).skipBadLines().load();
    Summary asserted = loaded.strong();
    Summary implied = loaded.saturated().strong();
    // end snippet
    assertThat(asserted.tripleCount()).isEqualTo(60).isLessThan(implied.tripleCount());
  }

  @Test
  void readsBackWhatItWrote(@TempDir Path folder) {
    // snippet: java-keeping
    Summary small = Summarizer.of(file).typedStrong().withoutMembers();
    small.write(folder.resolve("summary.ttl"));
    Summary again = Summary.read(folder.resolve("summary.ttl"));
    // end snippet
    assertThat(again.toJson()).isEqualTo(small.toJson());
  }
}
