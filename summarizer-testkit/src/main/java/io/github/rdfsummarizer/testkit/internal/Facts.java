package io.github.rdfsummarizer.testkit.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** A set of triples, and the roles that its terms have under some options. */
public final class Facts {
  private static final ImmutableSet<IRI> SCHEMA_PROPERTIES =
      ImmutableSet.of(RDFS.SUBCLASSOF, RDFS.SUBPROPERTYOF, RDFS.DOMAIN, RDFS.RANGE);
  public static final ImmutableSet<Value> METACLASSES = ImmutableSet.of(RDFS.CLASS, RDF.PROPERTY);

  private final ImmutableSet<Fact> all;
  private final GraphOptions options;
  private final ImmutableSet<Value> dataNodes;

  public Facts(Collection<Fact> facts, GraphOptions options) {
    this.all = ImmutableSet.copyOf(facts);
    this.options = options;
    this.dataNodes =
        all.stream()
            .flatMap(Fact::ends)
            .distinct()
            .filter(node -> !isBuiltIn(node) && all.stream().noneMatch(f -> makesSchema(f, node)))
            .collect(toImmutableSet());
  }

  public static Facts of(Iterable<? extends Statement> statements, GraphOptions options) {
    return new Facts(Streams.stream(statements).map(Fact::of).toList(), options);
  }

  public Set<Fact> all() {
    return all;
  }

  public GraphOptions options() {
    return options;
  }

  public Set<Value> dataNodes() {
    return dataNodes;
  }

  public Stream<Fact> with(IRI property) {
    return all.stream().filter(fact -> fact.property().equals(property));
  }

  public Stream<Fact> schema() {
    return all.stream().filter(fact -> SCHEMA_PROPERTIES.contains(fact.property()));
  }

  public Stream<Fact> data() {
    return all.stream().filter(fact -> !isBuiltIn(fact.property()));
  }

  public Set<Value> types(Value node) {
    return all.stream()
        .filter(fact -> fact.subject().equals(node) && isTypeProperty(fact.property()))
        .map(Fact::object)
        .collect(toImmutableSet());
  }

  /** Returns whether a term is a type property or a schema property. */
  public boolean isBuiltIn(Value term) {
    return isTypeProperty(term) || SCHEMA_PROPERTIES.contains(term);
  }

  private boolean isTypeProperty(Value term) {
    return term.equals(RDF.TYPE)
        || (term.isIRI() && options.typeProperty().equals(Optional.of(term.stringValue())));
  }

  private boolean makesSchema(Fact fact, Value term) {
    if (fact.property().equals(term)) {
      return true;
    }
    if (fact.object().equals(term)) {
      return isBuiltIn(fact.property());
    }
    return fact.subject().equals(term)
        && (SCHEMA_PROPERTIES.contains(fact.property())
            || (isTypeProperty(fact.property()) && METACLASSES.contains(fact.object())));
  }
}
