package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What a shape asks of one property, in one direction.
 *
 * @param usage the figures behind it
 * @param required whether there must be a value
 * @param single whether there may be only one
 * @param uniqueLanguages whether there may be only one in each language
 * @param alternatives what a value may be, with the triples of each; empty if it may be anything
 * @param listed the values that are allowed, in N-Triples, with their triples; empty if all are
 * @param suspects the alternatives that are there only for ill-typed or exceptional values
 */
record Rule(
    Path path,
    Figures usage,
    boolean required,
    boolean single,
    boolean uniqueLanguages,
    ImmutableMap<Alternative, Long> alternatives,
    ImmutableSortedMap<String, Long> listed,
    ImmutableSet<Alternative> suspects) {

  /** What fewer instances than this have in common may well be chance. */
  static final int LEAST_EVIDENCE = 5;

  record Path(String property, boolean inverse) {}

  /** The totals of a {@link Usage}, whose shares would not fit in memory for all classes. */
  record Figures(long holders, long singles, long triples) {}

  boolean restsOnFew() {
    return usage.holders() < LEAST_EVIDENCE;
  }

  boolean isEmpty() {
    return !required && !single && !uniqueLanguages && alternatives.isEmpty() && listed.isEmpty();
  }

  /** Returns whether a shape that has these as {@link NodeShape#allowed} has room for this rule. */
  boolean isWithin(Set<String> allowed) {
    return allowed.isEmpty() || path.inverse() || allowed.contains(path.property());
  }

  /** Returns what this says that another rule for the same path does not. */
  Rule without(Rule other) {
    return new Rule(
        path,
        usage,
        required && !other.required,
        single && !other.single,
        uniqueLanguages && !other.uniqueLanguages,
        alternatives.keySet().equals(other.alternatives.keySet())
            ? ImmutableMap.of()
            : alternatives,
        listed.keySet().equals(other.listed.keySet()) ? ImmutableSortedMap.of() : listed,
        suspects);
  }

  /** Returns what this rule may be making lawful by mistake, among so many instances. */
  Optional<String> doubt(long instances, StandardProfile profile) {
    StringJoiner admitted = new StringJoiner(", and ", "Suspect: admits ", ".");
    int empty = admitted.length();
    if (!path.inverse() && Rarity.isFew(usage.holders(), instances)) {
      admitted.add("a property that few instances have");
    }
    for (Alternative each : Sets.intersection(alternatives.keySet(), suspects)) {
      admitted.add(each.inWords(profile) + (each.isOdd() ? "" : ", which few values are"));
    }
    return Optional.of(admitted.toString()).filter(text -> text.length() > empty);
  }

  /** Returns, for a comment, how many of so many instances have the property. */
  String holdersOf(long instances) {
    return Words.number(usage.holders()) + " of " + Words.count(instances, "instance");
  }

  /** Returns, for a comment, how many of those have one value. */
  String singles() {
    return Words.number(usage.singles())
        + " of the "
        + Words.number(usage.holders())
        + " with a value";
  }

  /** Returns, for a comment, how many of the values fit an alternative. */
  String support(Alternative alternative) {
    return valuesOf(requireNonNull(alternatives.get(alternative)))
        + switch (alternative.kind()) {
          case ILL_TYPED -> ", ill-typed";
          case UNCHECKED ->
              suspects.contains(alternative) ? ", ill-typed" : ", which some validators refuse";
          case UNTAGGED -> ", some written as rdf:langString without a tag";
          default -> "";
        };
  }

  /** Returns, for a comment, how many of the values are listed. */
  String listedSupport() {
    return valuesOf(listed.values().stream().mapToLong(Long::longValue).sum());
  }

  private String valuesOf(long triples) {
    return Words.number(triples) + " of " + Words.count(usage.triples(), "value");
  }
}
