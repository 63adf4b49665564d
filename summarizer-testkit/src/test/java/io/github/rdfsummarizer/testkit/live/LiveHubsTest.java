package io.github.rdfsummarizer.testkit.live;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.live.ChangeBatch;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated graphs are too small to have hubs, whose edges are stored and counted differently. */
class LiveHubsTest {
  private static final int NODES = 300;

  static Stream<Kind> kinds() {
    return Kind.incremental().stream()
        .flatMap(
            relation ->
                Stream.of(false, true)
                    .map(both -> new Kind(relation, GraphOptions.DEFAULT, both, both)));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void equalsBatchWhileHubsGrowAndShrink(Kind kind) {
    Random random = new Random(1);
    Model model = new LinkedHashModel();
    model.add(Kind.P, RDFS.RANGE, iri("C", 0));
    model.add(iri("p", 1), RDFS.SUBPROPERTYOF, Kind.P);
    model.add(iri("C", 1), RDFS.SUBCLASSOF, iri("C", 2));
    LiveSummary live = kind.configure(Summarizer.of(model)).live(kind.relation());
    for (int added : new int[] {300, 300, 3, 3, 30, 0, 0, 300}) {
      List<Statement> gone =
          model.stream()
              .filter(statement -> !statement.getPredicate().getNamespace().equals(RDFS.NAMESPACE))
              .filter(any -> random.nextDouble() < (added == 0 ? 0.7 : 0.01))
              .toList();
      List<Statement> come = Stream.generate(() -> statement(random)).limit(added).toList();
      gone.forEach(model::remove);
      model.addAll(come);
      live.apply(ChangeBatch.create().removeAll(gone).addAll(come));
      kind.assertSummarizes(live.summary(), Summarizer.of(model));
    }
  }

  /** The first batch is large enough for threads to share. */
  @ParameterizedTest
  @MethodSource("kinds")
  void equalsBatchWhileGiantsChangeKindAndGo(Kind kind) {
    IRI giant = iri("n", 0);
    IRI twin = iri("n", 1);
    List<Statement> spokes =
        IntStream.range(2, 2100)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        triple(iri("n", i), Kind.P, giant), triple(twin, Kind.P, iri("n", i))))
            .toList();
    List<Statement> details =
        List.of(
            triple(giant, RDF.TYPE, iri("C", 0)),
            triple(giant, iri("p", 1), giant),
            triple(giant, OWL.SAMEAS, twin),
            triple(iri("n", 2), RDF.TYPE, twin));
    Model model = new LinkedHashModel(spokes.subList(0, 2));
    LiveSummary live = kind.configure(Summarizer.of(model).threads(3)).live(kind.relation());
    List<List<Statement>> toggles = new ArrayList<>(List.of(spokes.subList(2, spokes.size())));
    details.forEach(detail -> toggles.add(List.of(detail)));
    toggles.addAll(List.of(details.subList(2, 4), spokes.subList(0, 4000), details));
    toggles.forEach(toggled -> toggle(toggled, model, live, kind));
  }

  /** Each group of edges is in turn the last that a hub has, and the first when it comes back. */
  @ParameterizedTest
  @MethodSource("kinds")
  void equalsBatchWhileLinkedHubsEmptyAndRefill(Kind kind) {
    IRI hub = iri("n", 0);
    IRI twin = iri("n", 1);
    List<List<Statement>> groups =
        List.of(
            spokes(i -> triple(hub, Kind.P, iri("n", i))),
            spokes(i -> triple(iri("n", i), Kind.P, hub)),
            spokes(i -> triple(hub, iri("p", i), twin)),
            spokes(i -> triple(twin, iri("p", i), hub)));
    List<Statement> twinType = List.of(triple(twin, RDF.TYPE, iri("C", 0)));
    Model model = new LinkedHashModel(spokes(i -> triple(twin, Kind.P, iri("n", i))));
    LiveSummary live = kind.configure(Summarizer.of(model)).live(kind.relation());
    for (int first = 0; first < groups.size(); first++) {
      for (int step = 0; step < 2 * groups.size(); step++) {
        toggle(groups.get((first + step) % groups.size()), model, live, kind);
        toggle(twinType, model, live, kind);
      }
    }
  }

  private static List<Statement> spokes(IntFunction<Statement> spoke) {
    return IntStream.range(2, 72).mapToObj(spoke).toList();
  }

  private static void toggle(List<Statement> toggled, Model model, LiveSummary live, Kind kind) {
    if (model.removeAll(toggled)) {
      live.apply(ChangeBatch.create().removeAll(toggled));
    } else {
      model.addAll(toggled);
      live.apply(ChangeBatch.create().addAll(toggled));
    }
    kind.assertSummarizes(live.summary(), Summarizer.of(model));
  }

  private static Statement triple(IRI subject, IRI property, Value object) {
    return Values.getValueFactory().createStatement(subject, property, object);
  }

  private static Statement statement(Random random) {
    ValueFactory values = Values.getValueFactory();
    IRI node = iri("n", random.nextInt(NODES));
    IRI hub = iri("n", random.nextInt(2));
    IRI property = random.nextInt(40) == 0 ? iri("p", random.nextInt(4)) : Kind.P;
    return switch (random.nextInt(10)) {
      case 0, 1 -> values.createStatement(node, RDF.TYPE, iri("C", random.nextInt(3)));
      case 2, 3, 4 -> values.createStatement(node, property, hub);
      case 5, 6, 7 -> values.createStatement(hub, property, node);
      case 8 -> values.createStatement(node, property, Values.literal("shared"));
      default -> values.createStatement(node, OWL.SAMEAS, iri("n", random.nextInt(NODES)));
    };
  }

  private static IRI iri(String kind, int number) {
    return Values.iri("http://example.org/" + kind + number);
  }
}
