package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes that are new or gone, or that shrank too much. */
final class ClassChanges {
  private final Tolerance tolerance;
  private final Phrases phrases;
  private final Population all;
  private final List<Symptom<String>> gains = new ArrayList<>();
  private final List<Symptom<String>> losses = new ArrayList<>();

  private final Set<String> reported = new HashSet<>();

  /** Takes the population of all resources too. */
  ClassChanges(List<Population> populations, Population all, Tolerance tolerance, Phrases phrases) {
    this.tolerance = tolerance;
    this.phrases = phrases;
    this.all = all;
    populations.forEach(this::compareSize);
  }

  private void compareSize(Population population) {
    long before = population.olderSize();
    long after = population.newerSize();
    long lost = before - after;
    if (population.isUntyped()) {
      // Those that gained or lost a class, or joined another segment, are still there.
      lost =
          before == 0
              ? -Math.min(after, mostLost(population, all.newer(), all.older()))
              : Math.min(lost, mostLost(population, all.older(), all.newer()));
    }
    boolean isNew = before == 0 && lost < 0;
    if (!isNew && !(after == 0 ? lost > 0 : tolerance.isExceeded(lost, before))) {
      return;
    }
    int sign = isNew ? -1 : 1;
    Map<Segment, Long> parts =
        Symptom.parts(
            population.segments(), each -> sign * (each.older().size() - each.newer().size()));
    if (isNew) {
      gains.add(new Symptom<>("class-new", WARNING, population, after, parts));
    } else {
      String kind = after == 0 ? "class-gone" : "instances-lost";
      losses.add(new Symptom<>(kind, ERROR, population, before - after, parts));
    }
    if (!population.isInherited()) {
      reported.add(population.type());
    }
  }

  /** Returns the most holders that any property of a population lost in the whole graph. */
  private static long mostLost(Population population, Stock from, Stock to) {
    return population.properties().stream()
        .mapToLong(property -> from.holding(property).holders() - to.holding(property).holders())
        .reduce(0, Math::max);
  }

  /** Returns whether a class is new or gone, or lost too many instances. */
  boolean isReported(String type) {
    return reported.contains(type);
  }

  List<Finding> findings() {
    return Stream.of(losses, gains)
        .flatMap(symptoms -> Symptom.causes(symptoms).stream())
        .map(this::finding)
        .toList();
  }

  private Finding finding(Symptom.Cause<String> cause) {
    Symptom<String> first = cause.first();
    Population population = first.population();
    long before = population.olderSize();
    long after = population.newerSize();
    // A class that is new or gone is always named, if only beside another.
    List<String> others =
        cause.symptoms().stream()
            .skip(1)
            .filter(symptom -> symptom.population().survivors() == 0)
            .map(symptom -> symptom.population().type())
            .toList();
    String name = phrases.population(population);
    String verb = population.isUntyped() ? " are " : " is ";
    String size = " (" + Words.count(first.count(), "instance") + ")";
    String beside = others.isEmpty() ? "" : ", and with it " + phrases.terms(others);
    String message =
        switch (first.what()) {
          case "class-new" -> name + verb + "new" + size + beside;
          case "class-gone" -> name + verb + "gone" + size + beside;
          default ->
              "%s shrank by %s, from %s to %s instances"
                  .formatted(
                      name,
                      Words.share(before - after, before),
                      Words.number(before),
                      Words.number(after));
        };
    Iterable<String> terms = Iterables.concat(phrases.termsOf(population), others);
    return phrases.finding(first.severity(), first.what(), terms, first.count(), message);
  }
}
