package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.NOTE;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** Compares how the instances of each class use each property. */
final class PropertyChanges {
  /** Fewer instances than this make no rule for added ones, and fewer triples no trend. */
  private static final int ENOUGH = 10;

  private final Population all;
  private final boolean countsHolders;
  private final Tolerance tolerance;
  private final Phrases phrases;
  private final Predicate<String> isReported;
  private final Set<String> changed;
  private final ListMultimap<Topic, Symptom<Optional<ValueShift>>> symptoms =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();

  private enum Sign {
    NEW,
    LOST,
    THINNED,
    SEVERAL,
    FEWER_VALUES,
    KINDS
  }

  private record Topic(String property, Sign sign) {}

  /**
   * Takes the population of all resources.
   *
   * @param countsHolders false if only triples are known
   * @param isReported whether a class has a finding of its own
   */
  PropertyChanges(
      Population all,
      boolean countsHolders,
      Tolerance tolerance,
      Phrases phrases,
      Predicate<String> isReported) {
    this.all = all;
    this.countsHolders = countsHolders;
    this.tolerance = tolerance;
    this.phrases = phrases;
    this.isReported = isReported;
    changed =
        Set.copyOf(
            Sets.filter(
                all.properties(),
                property ->
                    all.segments(property).stream()
                        .anyMatch(
                            each ->
                                !each.older()
                                    .holding(property)
                                    .agreesWith(each.newer().holding(property)))));
  }

  void compare(Population population) {
    if (population.survivors() > 0) {
      boolean sameSize = population.olderSize() == population.newerSize();
      population.properties().stream()
          .filter(property -> !sameSize || changed.contains(property))
          .forEach(property -> new Pair(population, property).compare());
    }
  }

  /** One property of one population, in both releases. */
  private final class Pair {
    private final Population population;
    private final String property;
    private final Holding before;
    private final Holding after;

    Pair(Population population, String property) {
      this.population = population;
      this.property = property;
      before = population.older().holding(property);
      after = population.newer().holding(property);
    }

    void compare() {
      boolean sameSize = population.olderSize() == population.newerSize();
      if ((sameSize && before.agreesWith(after))
          || (population.isUntyped()
              && all.older().holding(property).agreesWith(all.newer().holding(property)))) {
        return;
      }
      if (before.holders() == 0) {
        if (!population.isUntyped() || lostOverall() < 0) {
          add(Sign.NEW, WARNING, after.holders(), (was, now) -> now.holders());
        }
        return;
      }
      boolean broken = compareHolders();
      if (after.holders() == 0) {
        return;
      }
      Optional<ValueShift> shift = ValueShift.of(population, property, tolerance, isReported);
      shift.ifPresent(this::addShift);
      if (countsHolders) {
        compareSingles();
      }
      if (!broken && shift.filter(each -> each.severity() == ERROR).isEmpty()) {
        compareTriples();
      }
    }

    /** Untyped resources may have moved to a class or another segment, and lost nothing. */
    private long lostOverall() {
      return all.older().holding(property).holders() - all.newer().holding(property).holders();
    }

    /** Returns whether too many instances lost the property. */
    private boolean compareHolders() {
      long fewer = before.holders() - after.holders();
      long limit = population.isUntyped() ? lostOverall() : fewer;
      long lost = Math.min(fewer - population.shrinkage(), limit);
      boolean classShrank = tolerance.isExceeded(population.shrinkage(), population.olderSize());
      boolean gone = after.holders() == 0 && (lost > 0 || (limit > 0 && !classShrank));
      Severity severity = tolerance.of(lost, population.survivors(), gone ? WARNING : NOTE);
      if (gone || (countsHolders && lost > 0 && (severity == ERROR || !isThinned()))) {
        add(Sign.LOST, severity, fewer, (was, now) -> was.holders() - now.holders());
        return severity == ERROR;
      }
      if (countsHolders && isThinned()) {
        ToLongFunction<Stock> lacking = stock -> stock.size() - stock.holding(property).holders();
        Map<Segment, Long> parts =
            Symptom.parts(
                population.segments(),
                each -> lacking.applyAsLong(each.newer()) - lacking.applyAsLong(each.older()));
        long count = lacking.applyAsLong(population.newer());
        add(Sign.THINNED, new Symptom<>(Optional.empty(), WARNING, population, count, parts));
      }
      return false;
    }

    /** Returns whether added instances lack what a consumer could rely on. */
    private boolean isThinned() {
      long size = population.newerSize();
      return population.olderSize() >= ENOUGH
          && size > population.olderSize()
          && before.holders() == population.olderSize()
          && tolerance.isExceeded(size - after.holders(), size);
    }

    /** Translations are no second value, and a consumer is ready for several if many had them. */
    private void compareSingles() {
      long more = after.holdersOfSeveral() - before.holdersOfSeveral();
      if (more <= 0
          || after.hasOneInEachLanguage()
          || tolerance.isExceeded(before.holdersOfSeveral(), population.olderSize())) {
        return;
      }
      long lost = more - Math.max(0, after.holders() - before.holders());
      boolean first = before.holdersOfSeveral() == 0;
      boolean ruleBroken =
          first && before.holders() >= ENOUGH && tolerance.isExceeded(more, population.newerSize());
      Severity severity = tolerance.of(lost, population.survivors(), ruleBroken ? WARNING : NOTE);
      if (first || severity != NOTE) {
        add(
            Sign.SEVERAL,
            severity,
            more,
            (was, now) -> now.holdersOfSeveral() - was.holdersOfSeveral());
      }
    }

    /** Finds values that are lost by instances which still have the property. */
    private void compareTriples() {
      double left =
          countsHolders
              ? (double) after.holders() / before.holders()
              : (double) population.newerSize() / population.olderSize();
      long lost = (long) (before.triples() * Math.min(1, left)) - after.triples();
      long losers = countsHolders ? Math.min(lost, before.holdersOfSeveral()) : lost;
      if (tolerance.isExceeded(lost, before.triples())) {
        Severity severity =
            lost < ENOUGH ? NOTE : tolerance.of(losers, population.survivors(), NOTE);
        long fewer = before.triples() - after.triples();
        add(Sign.FEWER_VALUES, severity, fewer, (was, now) -> was.triples() - now.triples());
      }
    }

    private void addShift(ValueShift shift) {
      long count = Math.min(shift.triples(), Math.max(before.triples(), after.triples()));
      add(
          Sign.KINDS,
          new Symptom<>(Optional.of(shift), shift.severity(), population, count, shift.parts()));
    }

    private void add(
        Sign sign, Severity severity, long count, ToLongBiFunction<Holding, Holding> part) {
      Map<Segment, Long> parts =
          Symptom.parts(
              population.segments(property),
              each ->
                  part.applyAsLong(each.older().holding(property), each.newer().holding(property)));
      add(sign, new Symptom<>(Optional.empty(), severity, population, count, parts));
    }

    private void add(Sign sign, Symptom<Optional<ValueShift>> symptom) {
      symptoms.put(new Topic(property, sign), symptom);
    }
  }

  /** Returns one finding for all classes in which a property changed in the same way. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Topic topic : symptoms.keySet()) {
      Symptom.alike(Symptom.causes(symptoms.get(topic)), shift -> shift.map(ValueShift::name))
          .forEach(alike -> findings.add(finding(topic, alike)));
    }
    return findings;
  }

  private Finding finding(Topic topic, List<Symptom.Cause<Optional<ValueShift>>> causes) {
    String property = topic.property();
    List<Population> where = Lists.transform(causes, cause -> cause.first().population());
    Holding before = new Holding();
    Holding after = new Holding();
    for (Segment segment :
        where.stream().flatMap(each -> each.segments(property).stream()).distinct().toList()) {
      before.add(segment.older().holding(property));
      after.add(segment.newer().holding(property));
    }
    List<ValueShift> shifts =
        causes.stream().flatMap(cause -> cause.first().what().stream()).toList();
    Optional<ValueShift> shift =
        shifts.isEmpty() ? Optional.empty() : Optional.of(ValueShift.union(shifts));
    List<String> terms = Lists.newArrayList(property);
    where.forEach(each -> terms.add(each.type()));
    shift.ifPresent(each -> each.kinds().forEach(kind -> terms.add(kind.term())));

    long count = causes.stream().mapToLong(Symptom.Cause::count).sum();
    String holder = countsHolders ? "instance" : "triple";
    Map.Entry<String, String> said =
        switch (topic.sign()) {
          case NEW -> Map.entry("property-new", "is new (" + Words.count(count, holder) + ")");
          case LOST ->
              after.holders() == 0
                  ? Map.entry("property-gone", "is gone (" + Words.count(count, holder) + ")")
                  : Map.entry(
                      "property-lost",
                      "is on " + change(before.holders(), after.holders(), holder));
          case THINNED ->
              Map.entry(
                  "property-optional",
                  "was on every instance, and is missing from " + Words.number(count));
          case SEVERAL ->
              Map.entry(
                  "several-values",
                  "has several values on "
                      + change(before.holdersOfSeveral(), after.holdersOfSeveral(), holder));
          case FEWER_VALUES ->
              Map.entry(
                  "fewer-values", "has " + change(before.triples(), after.triples(), "value"));
          case KINDS ->
              Map.entry(
                  shift.orElseThrow().name(),
                  shift.orElseThrow().text(before.triples(), after.triples(), phrases));
        };
    return phrases.finding(
        causes.get(0).first().severity(),
        said.getKey(),
        terms,
        count,
        phrases.term(property)
            + " of "
            + Phrases.list(where, phrases::population)
            + " "
            + said.getValue());
  }

  private static String change(long before, long after, String noun) {
    return Words.count(after, noun)
        + (after < before ? ", down from " : ", up from ")
        + Words.number(before);
  }
}
