package io.github.rdfsummarizer.core.saturation;

import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.internal.ClassNames;
import io.github.rdfsummarizer.core.saturation.internal.Both;
import io.github.rdfsummarizer.core.saturation.internal.Described;
import io.github.rdfsummarizer.core.saturation.internal.EntailmentNames;
import io.github.rdfsummarizer.core.saturation.internal.Rdfs;
import io.github.rdfsummarizer.core.saturation.internal.RdfsPlus;
import io.github.rdfsummarizer.core.saturation.internal.Repeated;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Rules that add to a graph what follows from it. {@link #rdfs} is the default.
 *
 * <pre>{@code
 * Entailment<Value> narrower =
 *     Entailment.rule(SKOS.BROADER, (a, b, implied) -> implied.add(b, SKOS.NARROWER, a));
 * Summarizer.of(model).saturated(narrower.and(Entailment.rdfs()).named("skos")).strong();
 * }</pre>
 *
 * <p>An entailment only adds triples, adds none to its own result, and depends on the graph's
 * triples and options alone, not on its ids or on blank node labels. The test kit checks all that.
 *
 * @param <T> the type of terms
 */
@FunctionalInterface
public interface Entailment<T> {
  /** Returns the ten rules of {@link Saturation}, under the name {@code rdfs}. */
  static <T> Entailment<T> rdfs() {
    return new Rdfs<>();
  }

  /**
   * Returns {@code rdfs-plus}: the ten rules, and those for {@code owl:inverseOf}, {@code
   * owl:SymmetricProperty}, {@code owl:equivalentClass} and {@code owl:equivalentProperty}.
   * Equivalent terms are below each other. Triples that these four imply are stored.
   */
  static <T> Entailment<T> rdfsPlus() {
    return new RdfsPlus<>();
  }

  /** Returns the built-in entailment with this {@link #name}, as a summary reports it. */
  static <T> Optional<Entailment<T>> builtIn(String name) {
    return Stream.<Entailment<T>>of(rdfs(), rdfsPlus())
        .filter(entailment -> entailment.name().equals(name))
        .findAny();
  }

  /** Returns the entailment that applies a rule to each triple with a property, implied or not. */
  static <T> Entailment<T> rule(T property, Rule<T> rule) {
    return Repeated.forEachTriple(
        requireNonNull(property, "property"), requireNonNull(rule, "rule"));
  }

  /**
   * Returns the entailment that shows the whole graph to some rules, adds what they conclude, and
   * does so again until nothing is new. Use it for a rule with several premises.
   */
  static <T> Entailment<T> rules(BiConsumer<Graph<T>, Conclusions<T>> rules) {
    return new Repeated<>("custom rules", requireNonNull(rules, "rules"));
  }

  /**
   * Returns a graph with the triples of this one and all that follows from them. It may have other
   * ids; {@link Saturation#of(Graph, Entailment)} restores them.
   */
  Graph<T> saturate(Graph<T> graph);

  /** Returns the name by which summaries and errors refer to this entailment. */
  default String name() {
    return ClassNames.of(this);
  }

  /**
   * Returns whether a summary can be saturated without its data. That takes rules in which at most
   * one premise has a data node, and which treat all data nodes alike. Whether the result is exact
   * for a given summary is then found out, and it is refused if not.
   *
   * <p>The default is no, which is always safe. A false claim gives wrong summaries; the test kit
   * checks it.
   */
  default boolean admitsShortcut() {
    return false;
  }

  /** Returns this entailment with the claim that it {@linkplain #admitsShortcut admits} it. */
  default Entailment<T> admittingShortcut() {
    return new Described<>(name(), /* admitsShortcut= */ true, this);
  }

  /**
   * Returns this entailment under another name. The name is all that a saved summary knows of its
   * rules.
   *
   * @throws IllegalArgumentException if it is that of another entailment, which is built in
   */
  default Entailment<T> named(String name) {
    EntailmentNames.checkFree(name, this);
    return new Described<>(name, admitsShortcut(), this);
  }

  /**
   * Returns the entailment that applies this one and another in turn, until neither adds a triple.
   * It admits the shortcut if both do.
   */
  default Entailment<T> and(Entailment<T> other) {
    return new Both<>(this, requireNonNull(other, "other"));
  }

  /**
   * A rule with one premise.
   *
   * @param <T> the type of terms
   */
  @FunctionalInterface
  interface Rule<T> {
    /** Adds what follows from the triple with these ends. */
    void apply(T subject, T object, Conclusions<T> implied);
  }

  /**
   * Takes implied triples, during the call that receives it. Only this library implements the
   * interface; it may gain methods.
   *
   * @param <T> the type of terms
   */
  interface Conclusions<T> {
    /**
     * Adds a triple, whose terms may be new to the graph. It is left out if its property is no IRI,
     * or if it is a data triple whose subject is a literal.
     */
    void add(T subject, T property, T object);
  }
}
