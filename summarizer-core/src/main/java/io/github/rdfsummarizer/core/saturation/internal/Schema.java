package io.github.rdfsummarizer.core.saturation.internal;

import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The schema triples of a graph, and whether they are of the ordinary kind. */
public final class Schema {
  private record Axiom(int subject, int property, int object) {}

  private final StandardGraph<?> graph;
  private final List<Axiom> axioms = new ArrayList<>();

  public Schema(StandardGraph<?> graph) {
    this.graph = graph;
    graph.forEachSchemaTriple(
        (subject, property, object) -> axioms.add(new Axiom(subject, property, object)));
  }

  public boolean isEmpty() {
    return axioms.isEmpty();
  }

  /** Computes what the schema implies for each class and property. */
  public SchemaClosure closure() {
    return new SchemaClosure(graph);
  }

  /** Returns a type or schema property that is the subject or object of a schema triple. */
  public Optional<String> builtInAtAnEnd() {
    return first(
        IntStream.concat(
                axioms.stream().mapToInt(Axiom::subject), axioms.stream().mapToInt(Axiom::object))
            .filter(end -> !graph.isDataProperty(end)));
  }

  /** Returns {@code rdfs:Class} or {@code rdf:Property} if it is the object of a schema triple. */
  public Optional<String> metaclassAsObject() {
    return first(axioms.stream().mapToInt(Axiom::object).filter(Vocabulary::isMetaclass));
  }

  /** Returns a generic property, or {@code owl:sameAs}, that has an ordinary super-property. */
  public Optional<String> genericBelowOrdinary() {
    return first(
        subPropertyAxioms()
            .filter(axiom -> !graph.isGenericProperty(axiom.object()))
            .mapToInt(Axiom::subject)
            .filter(graph::isGenericProperty));
  }

  /** Returns whether another property implies {@code owl:sameAs}, and that is special. */
  public boolean sameAsHasSubProperty() {
    return subPropertyAxioms()
        .anyMatch(axiom -> graph.isSameAs(axiom.object()) && !graph.isSameAs(axiom.subject()));
  }

  private Stream<Axiom> subPropertyAxioms() {
    return axioms.stream().filter(axiom -> axiom.property() == Vocabulary.SUB_PROPERTY_OF);
  }

  /** Chooses by text, so that the answer does not depend on the order of the triples. */
  private Optional<String> first(IntStream terms) {
    return terms.mapToObj(graph.terms()::text).min(Comparator.naturalOrder());
  }
}
