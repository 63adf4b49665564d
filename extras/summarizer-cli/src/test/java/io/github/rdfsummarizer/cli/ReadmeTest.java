package io.github.rdfsummarizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.util.Values;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  @Test
  void theJavaExampleRuns() {
    Model model = Summarizer.of(ROOT.resolve("examples/library.ttl")).toModel();
    IRI publisher = Values.iri("http://example.org/library/publisher");

    // snippet: readme
    Summary summary = Summarizer.of(model).strong();
    Summary byPublisher = Summarizer.of(model).by(Relations.byKey(node -> node.objects(publisher)));
    // end snippet

    IRI book = Values.iri("http://example.org/library/book1");
    assertThat(summary.nodeOf(book).orElseThrow().size()).isEqualTo(3);
    assertThat(byPublisher.nodeOf(book).orElseThrow().size()).isEqualTo(2);
  }

  @Test
  void theFourCliqueSummariesOfTheExampleDiffer() {
    Summarizer example = Summarizer.of(ROOT.resolve("examples/library.ttl")).load();

    assertThat(
            List.of(example.weak(), example.strong(), example.typedWeak(), example.typedStrong()))
        .extracting(summary -> summary.nodes().size())
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPageIsListedAndEveryLinkLeadsToAFileOrAHeading() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      pages = files.filter(Files::isRegularFile).toList();
    }
    Path readme = ROOT.resolve("README.md");

    assertThat(links(readme)).extracting(link -> ROOT.resolve(link.group(1))).containsAll(pages);
    for (Path page : Iterables.concat(pages, List.of(readme, ROOT.resolve("CHANGELOG.md")))) {
      for (MatchResult link : links(page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<MatchResult> links(Path page) throws IOException {
    return LINK.matcher(Files.readString(page)).results().toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> Ascii.toLowerCase(line).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
