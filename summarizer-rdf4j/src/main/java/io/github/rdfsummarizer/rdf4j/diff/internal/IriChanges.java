package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.NOTE;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.diff.internal.Symptom.Cause;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Finds the instances that lost their IRI, by their members or else by their patterns, and the
 * links to other datasets that changed their pattern.
 */
final class IriChanges {
  private final Population all;
  private final Tolerance tolerance;
  private final Phrases phrases;
  private final List<Symptom<PatternShift>> instances = new ArrayList<>();
  private final ListMultimap<String, Symptom<PatternShift>> values = ArrayListMultimap.create();

  /** Takes the population of all resources. */
  IriChanges(Population all, Tolerance tolerance, Phrases phrases) {
    this.all = all;
    this.tolerance = tolerance;
    this.phrases = phrases;
  }

  void compare(Population population) {
    if (population.survivors() > 0) {
      compareInstances(population);
      population.properties().stream()
          .filter(property -> PatternShift.total(all.older(), property) > 0)
          .forEach(property -> compareValues(population, property));
    }
  }

  private void compareInstances(Population population) {
    PatternShift shift = PatternShift.of(population.older(), population.newer(), Cohort.MEMBERS);
    boolean members = population.sum(Segment::keptIris) + population.sum(Segment::lostIris) > 0;
    long lost = members ? population.sum(Segment::lostIris) : PatternShift.sum(shift.was());
    long replaced = lost - population.shrinkage();
    if (population.isUntyped() && !members) {
      // Their patterns are unknown wherever they share a node with IRIs that are only linked to.
      replaced = Math.min(replaced, PatternShift.sum(shift.now()));
    }
    if (replaced > 0) {
      Map<Segment, Long> parts =
          Symptom.parts(
              population.segments(), members ? Segment::lostIris : part(shift, Cohort.MEMBERS));
      Severity severity = tolerance.of(replaced, population.survivors(), NOTE);
      instances.add(new Symptom<>(shift, severity, population, lost, parts));
    }
  }

  private void compareValues(Population population, String property) {
    long before = PatternShift.total(population.older(), property);
    if (before == 0) {
      return;
    }
    PatternShift shift = PatternShift.of(population.older(), population.newer(), property);
    long fewer = Math.max(0, before - PatternShift.total(population.newer(), property));
    long moved = Math.min(PatternShift.sum(shift.was()) - fewer, PatternShift.sum(shift.now()));
    if (moved > 0) {
      long holders = population.older().holding(property).holders();
      long losers = moved * Math.min(holders, before) / before;
      Severity severity = tolerance.of(losers, population.survivors(), NOTE);
      Map<Segment, Long> parts =
          Symptom.parts(population.segments(property), part(shift, property));
      values.put(property, new Symptom<>(shift, severity, population, moved, parts));
    }
  }

  /** Returns by how many the IRIs with a lost stem fell in a segment. */
  private static ToLongFunction<Segment> part(PatternShift shift, String key) {
    Set<IriPattern> lost = shift.was().keySet();
    return segment -> segment.older().count(key, lost) - segment.newer().count(key, lost);
  }

  List<Finding> findings() {
    if (instances.isEmpty() && values.isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    List<Cause<PatternShift>> causes = Symptom.causes(instances);
    PatternShift overall = PatternShift.of(all.older(), all.newer(), Cohort.MEMBERS);
    Optional<String> from = PatternShift.originOfMost(overall.was(), all.olderSize());
    Optional<String> to = PatternShift.originOfMost(overall.now(), PatternShift.sum(overall.now()));
    List<Cause<PatternShift>> moved = causes.stream().filter(cause -> left(cause, from)).toList();
    boolean datasetMoved = moved.size() > 1 && to.isPresent() && !to.equals(from);
    if (datasetMoved) {
      findings.add(move(moved, from.orElseThrow(), to.orElseThrow()));
    }
    Predicate<Cause<PatternShift>> isNews = cause -> !(datasetMoved && left(cause, from));
    causes.stream().filter(isNews).map(this::ofInstances).forEach(findings::add);
    for (String property : values.keySet()) {
      Symptom.alike(
              Symptom.causes(values.get(property)).stream().filter(isNews).toList(),
              PatternShift::words)
          .forEach(alike -> findings.add(ofValues(property, alike)));
    }
    return findings;
  }

  private static boolean left(Cause<PatternShift> cause, Optional<String> origin) {
    return origin.filter(cause.first().what()::leftOnly).isPresent();
  }

  /** A whole dataset does not get to another host by accident, as it may to another scheme. */
  private Finding move(List<Cause<PatternShift>> causes, String from, String to) {
    boolean sameHost = from.substring(from.indexOf(':')).equals(to.substring(to.indexOf(':')));
    boolean breaks = causes.stream().anyMatch(cause -> cause.first().severity() == ERROR);
    List<Population> where = Lists.transform(causes, cause -> cause.first().population());
    return phrases.finding(
        sameHost && breaks ? ERROR : WARNING,
        "dataset-moved",
        Lists.transform(where, Population::type),
        causes.stream().mapToLong(Cause::count).sum(),
        "the IRIs of %s moved from %s to %s%s"
            .formatted(
                Phrases.list(where, phrases::population),
                shown(from, all.older(), "one host"),
                shown(to, all.newer(), "another host"),
                kept(all)));
  }

  /** An origin is secret if it is the IRI of a member. */
  private static String shown(String origin, Stock stock, String otherwise) {
    return stock.patterns(Cohort.MEMBERS).keySet().stream()
            .anyMatch(each -> each.stem().startsWith(origin))
        ? "<" + origin + ">"
        : otherwise;
  }

  private Finding ofInstances(Cause<PatternShift> cause) {
    Symptom<PatternShift> symptom = cause.first();
    Population population = symptom.population();
    String changed =
        symptom.what().was().isEmpty() ? "" : ", which changed" + symptom.what().words();
    return phrases.finding(
        symptom.severity(),
        "iris-changed",
        phrases.termsOf(population),
        symptom.count(),
        "%s lost the IRIs of %s%s%s"
            .formatted(
                phrases.population(population),
                Words.count(symptom.count(), "instance"),
                changed,
                kept(population)));
  }

  private static String kept(Population population) {
    long kept = population.sum(Segment::keptIris);
    long named = kept + population.sum(Segment::lostIris);
    return named == 0
        ? ""
        : "; " + Words.number(kept) + " of " + Words.number(named) + " kept theirs";
  }

  private Finding ofValues(String property, List<Cause<PatternShift>> causes) {
    List<Population> where = Lists.transform(causes, cause -> cause.first().population());
    long count = causes.stream().mapToLong(Cause::count).sum();
    Symptom<PatternShift> first = causes.get(0).first();
    return phrases.finding(
        first.severity(),
        "value-iris-changed",
        Iterables.concat(List.of(property), Lists.transform(where, Population::type)),
        count,
        "%s of %s changed%s (%s)"
            .formatted(
                phrases.term(property),
                Phrases.list(where, phrases::population),
                first.what().words(),
                Words.count(count, "value")));
  }
}
