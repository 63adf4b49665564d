package io.github.rdfsummarizer.core.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedSet;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which properties and types are special. The options travel with a graph, so that every relation
 * sees them. Instances are immutable, and properties are named by their bare IRIs.
 *
 * <p>They are serializable so that they can be sent to a cluster that runs the same release.
 */
public final class GraphOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** {@code rdfs:label} and {@code rdfs:comment} are generic, and {@code owl:sameAs} counts. */
  public static final GraphOptions DEFAULT =
      new GraphOptions(
          ImmutableSortedSet.of(Vocabulary.RDFS + "label", Vocabulary.RDFS + "comment"),
          true,
          null,
          false);

  private final ImmutableSortedSet<String> genericProperties;
  private final boolean sameAs;
  private final @Nullable String typeProperty;
  private final boolean mostGeneralTypes;

  private GraphOptions(
      ImmutableSortedSet<String> genericProperties,
      boolean sameAs,
      @Nullable String typeProperty,
      boolean mostGeneralTypes) {
    this.genericProperties = genericProperties;
    this.sameAs = sameAs;
    this.typeProperty = typeProperty;
    this.mostGeneralTypes = mostGeneralTypes;
  }

  /** Returns the properties that are in no clique, sorted. */
  public Set<String> genericProperties() {
    return genericProperties;
  }

  /** Returns whether nodes linked by {@code owl:sameAs} pool their properties. */
  public boolean sameAs() {
    return sameAs;
  }

  /** Returns the property that types nodes beside {@code rdf:type}, if there is one. */
  public Optional<String> typeProperty() {
    return Optional.ofNullable(typeProperty);
  }

  /** Returns whether types are compared by their topmost named superclasses. */
  public boolean mostGeneralTypes() {
    return mostGeneralTypes;
  }

  /**
   * Returns these options with other generic properties.
   *
   * @throws IllegalArgumentException if one is no bare IRI
   */
  public GraphOptions withGenericProperties(Collection<String> properties) {
    properties.forEach(GraphOptions::checkBareIri);
    return new GraphOptions(
        ImmutableSortedSet.copyOf(properties), sameAs, typeProperty, mostGeneralTypes);
  }

  /** Returns these options with {@code owl:sameAs} as a special or an ordinary property. */
  public GraphOptions withSameAs(boolean special) {
    return new GraphOptions(genericProperties, special, typeProperty, mostGeneralTypes);
  }

  /**
   * Returns these options with a property that types nodes beside {@code rdf:type}.
   *
   * @throws IllegalArgumentException if it is no bare IRI, or one of the four schema properties
   */
  public GraphOptions withTypeProperty(String property) {
    checkBareIri(property);
    int builtIn = Vocabulary.TEXTS.indexOf("<" + property + ">");
    checkArgument(
        !Vocabulary.isSchemaProperty(builtIn),
        "%s is a schema property, so it cannot be the type property",
        property);
    return new GraphOptions(
        genericProperties, sameAs, builtIn == Vocabulary.TYPE ? null : property, mostGeneralTypes);
  }

  /** Returns these options with types compared by their topmost superclasses, or as they are. */
  public GraphOptions withMostGeneralTypes(boolean mostGeneral) {
    return new GraphOptions(genericProperties, sameAs, typeProperty, mostGeneral);
  }

  /** Anything else would silently match no property. */
  private static void checkBareIri(String property) {
    checkArgument(
        property.contains(":") && !property.startsWith("<"),
        "name a property by its full IRI, without angle brackets, but got %s",
        property);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GraphOptions that
        && genericProperties.equals(that.genericProperties)
        && sameAs == that.sameAs
        && Objects.equals(typeProperty, that.typeProperty)
        && mostGeneralTypes == that.mostGeneralTypes;
  }

  @Override
  public int hashCode() {
    return Objects.hash(genericProperties, sameAs, typeProperty, mostGeneralTypes);
  }

  @Override
  public String toString() {
    return "generic properties "
        + genericProperties
        + (sameAs ? "" : ", no sameAs")
        + (typeProperty == null ? "" : ", type property " + typeProperty)
        + (mostGeneralTypes ? ", most general types" : "");
  }
}
