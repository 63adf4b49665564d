package io.github.rdfsummarizer.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import com.google.common.graph.Traverser;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import io.github.rdfsummarizer.testkit.GraphGenerator;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DiagramTest {
  @TempDir private Path folder;

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  @Test
  void pictureInTheManualIsCurrent() {
    assertThat(Path.of("../../docs/images/library.svg"))
        .as("to renew it: ./summarize examples/library.ttl -o docs/images/library.svg")
        .content(UTF_8)
        .isEqualToNormalizingNewlines(Diagram.of(Fixtures.library().grouped()).toSvg());
  }

  @Test
  void drawingLeavesNoThreadAndNoSystemProperty() {
    Diagram.of(Fixtures.library()).toSvg();

    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getClass().getName().contains(".emf."));
    assertThat(System.getProperties().stringPropertyNames())
        .noneMatch(name -> name.contains(".emf."));
  }

  @Test
  void snippetInTheManualWorks() {
    Path data = Fixtures.LIBRARY;
    // snippet: diagram
    Summary summary = Summarizer.of(data).withStatistics().typedStrong();
    View view = View.of(summary).grouped().minCount(2);
    String mermaid = view.toMermaid();
    Model description = view.toVoid();
    Diagram.of(view).write(folder.resolve("library.html"));
    // end snippet

    assertThat(mermaid).contains(":Novel");
    assertThat(description.filter(null, VOID.CLASS, null).objects()).hasSize(3);
    assertThat(folder.resolve("library.html"))
        .content(UTF_8)
        .contains("Novel")
        .doesNotContain("book1");
    assertThat(Diagram.of(View.of(summary.withSamples())).toHtml()).contains("book1");
  }

  @Test
  void savedSummaryDrawsTheSamePictureAndPage() {
    Summarizer.of(Fixtures.LIBRARY)
        .withStatistics()
        .typedStrong()
        .write(folder.resolve("saved.ttl"));
    Diagram saved = Diagram.of(View.of(Summary.read(folder.resolve("saved.ttl"))));
    Diagram fresh = Diagram.of(Fixtures.library());

    assertThat(saved.toSvg()).isEqualTo(fresh.toSvg());
    // Only the graph allows all checks of the findings.
    Summary bare = Summarizer.of(Fixtures.LIBRARY).withStatistics().typedStrong().withoutMembers();
    assertThat(saved.toHtml()).isEqualTo(Diagram.of(View.of(bare)).toHtml());
  }

  @Test
  void labelledMembersExplainOpaqueBoxesOnlyInAPageWithSamples() {
    Model model = new LinkedHashModel();
    model.add(Values.iri(Fixtures.EX, "Q7"), RDFS.LABEL, Values.literal("Bergen"));
    Diagram diagram = Diagram.of(Fixtures.view(model));

    assertThat(diagram.toHtml()).contains(">e.g. Bergen<");
    assertThat(diagram.withoutSamples().toHtml() + diagram.toSvg()).doesNotContain("Bergen");
  }

  @Test
  void nothingQuotesTheDataUnlessTheSummaryHasSamples() {
    IRI member = Values.iri("http://secret.example/Q1");
    Model model = new LinkedHashModel();
    model.setNamespace("hidden", member.getNamespace());
    model.add(member, RDFS.LABEL, Values.literal("secret"));
    model.add(member, Values.iri(Fixtures.EX, "salary"), Values.literal(424242));
    model.add(RDFS.LABEL, RDFS.SEEALSO, member);
    Summary summary = Summarizer.of(model).withStatistics().typedStrong();

    for (View view :
        List.of(View.of(summary).grouped(), View.of(summary).unfolded().show(View.Scope.ALL))) {
      Diagram diagram = Diagram.of(view);
      assertThat(diagram.toHtml()).contains("--samples");
      assertThat(
              String.join(
                  "",
                  diagram.toHtml(),
                  diagram.toSvg(),
                  view.toText(),
                  view.toJson(),
                  view.toDot(),
                  view.toMermaid()))
          .doesNotContain("secret", "424242");
    }
    assertThat(Diagram.of(View.of(summary.withSamples())).toHtml()).contains("secret", "424242");
    assertThat(Diagram.of(Fixtures.view(Fixtures.catalogue())).withoutSamples().toHtml())
        .doesNotContain("l999", "work0");
  }

  @Test
  void textFromTheDataStaysTextInSvg() throws Exception {
    Document svg = parse(Diagram.of(Fixtures.view(Fixtures.awkward())).toSvg());

    assertThat(svg.getDocumentElement().getTextContent()).contains(Fixtures.MARKUP);
    assertThat(svg.getElementsByTagName("img").getLength()).isZero();
  }

  @Test
  void graphvizAcceptsTheDotAndShowsItsText() throws Exception {
    String dot = Tools.find("dot").getPath();
    View library = Fixtures.library();
    Map<View, String> expected =
        ImmutableMap.of(
            library,
            ":illustrator 2",
            library.unfolded().show(View.Scope.ALL),
            "rdfs:subClassOf",
            library.show(View.Scope.CLASSES),
            "2 subclasses",
            Fixtures.view(new LinkedHashModel()),
            "The graph is empty.",
            Fixtures.view(Fixtures.awkward()),
            "</script><img src=x>\"'&amp;\\N]]>");
    for (Map.Entry<View, String> entry : expected.entrySet()) {
      Path source = folder.resolve("view.dot");
      Path errors = folder.resolve("errors.txt");
      entry.getKey().write(source);
      Process process =
          new ProcessBuilder(dot, "-Tsvg", source.toString())
              .redirectError(errors.toFile())
              .start();
      String svg = new String(process.getInputStream().readAllBytes(), UTF_8);

      assertThat(process.waitFor()).as("%s", Files.readString(errors)).isZero();
      assertThat(errors).isEmptyFile();
      // Without the document type, the parser fetches nothing.
      assertThat(parse(svg.substring(svg.indexOf("<svg"))).getDocumentElement().getTextContent())
          .contains(entry.getValue());
    }
  }

  @Test
  void largeSummaryGivesALegiblePictureAndABoundedPage() {
    View view = Fixtures.view(Fixtures.star(10_000));
    Drawing drawing = Fitting.draw(StandardView.cast(view), box -> List.of());

    assertThat(drawing.scale()).isGreaterThan(0.8);
    assertThat(drawing.sketch().picture().boxes())
        .extracting(Box::name)
        .startsWith("example:Kind0x")
        .contains("example:Hub");
    assertThat(drawing.sketch().picture().notes().get(0)).contains("of 10,001 kinds of node");
    assertThat(Diagram.of(view).toHtml().length()).isLessThan(3_000_000);
  }

  @Test
  void pageIsTheSameOnOneThreadAsOnSeveral() {
    Model model = new LinkedHashModel();
    IntFunction<IRI> type = i -> Values.iri("http://example.org/Kind" + i + "x");
    IntFunction<IRI> node = i -> Values.iri("http://example.org/node" + i);
    for (int i = 1; i <= 12_000; i++) {
      model.add(type.apply(i % 30 + 1), RDFS.SUBCLASSOF, type.apply(i % 30 / 3));
      model.add(node.apply(i), RDF.TYPE, type.apply(i % 30 + 1));
      model.add(node.apply(i), RDFS.SEEALSO, node.apply(i / 2));
    }
    IntFunction<String> page =
        threads ->
            Diagram.of(View.of(Summarizer.of(model).threads(threads).typedStrong()).grouped())
                .toHtml();

    assertThat(page.apply(3)).contains("\"DATA\"", "\"CLASSES\"").isEqualTo(page.apply(1));
  }

  @Test
  void refusesOtherExtensions() {
    assertThatThrownBy(() -> Diagram.of(Fixtures.library()).write(folder.resolve("a.png")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("svg or html");
  }

  @Provide
  Arbitrary<Model> graphs() {
    return GraphGenerator.standard().graphs();
  }

  @Property(seed = "1", tries = 60)
  void nothingOverlapsOrLeavesThePicture(
      @ForAll("graphs") Model graph,
      @ForAll View.Scope scope,
      @ForAll boolean unfolded,
      @ForAll boolean grouped)
      throws Exception {
    View view =
        unfolded ? Fixtures.view(graph).show(scope).unfolded() : Fixtures.view(graph).show(scope);
    view = grouped ? view.grouped() : view;
    Drawing drawing = Fitting.draw(StandardView.cast(view), box -> List.of());
    List<Rectangle2D> areas = new ArrayList<>();
    for (int i = 0; i < drawing.corners().size(); i++) {
      BoxShape shape = drawing.sketch().shapes().get(i);
      areas.add(area(drawing.corners().get(i), shape.width(), shape.height()));
    }
    for (int i = 0; i < drawing.routes().size(); i++) {
      Connector line = drawing.sketch().connectors().get(i);
      if (line.hasLabel()) {
        areas.add(area(drawing.routes().get(i).label(), line.labelWidth(), line.labelHeight()));
      }
    }

    Rectangle2D whole = area(new Drawing.Point(0, 0), drawing.width(), drawing.height());
    assertThat(areas)
        .allMatch(whole::contains)
        .allMatch(area -> areas.stream().filter(area::intersects).count() == 1);
    assertThat(parse(SvgForm.document(drawing)).getDocumentElement().getTagName()).isEqualTo("svg");
  }

  private static Rectangle2D area(Drawing.Point corner, double width, double height) {
    return new Rectangle2D.Double(corner.x(), corner.y(), width, height);
  }

  @Property(seed = "2", tries = 100)
  void starterQuerySelectsItsBoxOrSaysWhatElse(
      @ForAll("graphs") Model graph,
      @ForAll boolean typed,
      @ForAll boolean unfolded,
      @ForAll boolean grouped,
      @ForAll boolean everything) {
    Summarizer data = Summarizer.of(graph).withStatistics();
    Summary summary = typed ? data.typedStrong() : data.weak();
    View view = View.of(summary).show(everything ? View.Scope.ALL : View.Scope.DATA);
    view = unfolded ? view.unfolded() : view;
    runStarterQueries(graph, summary, grouped ? view.grouped().maxNodes(4) : view.maxNodes(500));
  }

  @Test
  void starterQueriesOfTypedAndUntypedBoxesAreExact() {
    for (Model graph : List.of(Fixtures.zoo(), Summarizer.of(Fixtures.LIBRARY).toModel())) {
      Summary summary = Summarizer.of(graph).typedStrong();

      assertThat(runStarterQueries(graph, summary, View.of(summary).grouped()))
          .isNotEmpty()
          .allMatch(query -> query.startsWith("# Selects the "));
    }
  }

  /** Holds the query of each box and each part to its comment, and returns them. */
  @CanIgnoreReturnValue
  private static List<String> runStarterQueries(Model graph, Summary summary, View view) {
    StarterQueries queries =
        new StarterQueries(
            summary, Profile.find(summary), Prefixes.of(Map.of("", Fixtures.EX)), view.links());
    Repository store = new SailRepository(new MemoryStore());
    Repositories.consume(store, connection -> connection.add(graph));
    List<String> all = new ArrayList<>();
    for (Box box : Traverser.forTree(Box::parts).breadthFirst(view.boxes())) {
      String query = queries.of(box).replace("LIMIT 100", "");
      all.add(query);
      if (!Card.isData(box)) {
        assertThat(!box.id().isIRI() || !answers(store, query).isEmpty()).as(query).isTrue();
      } else if (!query.isEmpty()) {
        Set<Value> members = new HashSet<>(box.classes());
        box.nodes().forEach(node -> members.addAll(summary.node(node).orElseThrow().members()));
        Set<Value> found =
            answers(store, query).stream().map(row -> row.getValue("node")).collect(toSet());
        assertThat(query.contains("some or all") || found.containsAll(members)).as(query).isTrue();
        assertThat(query.contains("other boxes") || members.containsAll(found)).as(query).isTrue();
        assertThat(found).as(query).containsAnyElementsOf(members);
      }
    }
    store.shutDown();
    return all;
  }

  private static List<BindingSet> answers(Repository store, String query) {
    return Repositories.tupleQuery(store, query, QueryResults::asList);
  }
}
