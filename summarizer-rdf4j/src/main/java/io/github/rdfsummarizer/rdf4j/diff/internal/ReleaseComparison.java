package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.NOTE;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.diff.internal.Release.Detail;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Finds what a consumer of the older release would notice in the newer one.
 *
 * <p>Terms that were renamed are {@linkplain Renames paired} first. Then the resources of both
 * releases are divided into {@linkplain Segment segments}, which add up to the {@linkplain
 * Population population} of each class. Each of those is compared, and what it shows is {@linkplain
 * Symptom#causes traced} to the class where it happens. No member is read but to see whether it
 * kept its IRI, so a loss is the least that the counts prove.
 */
public final class ReleaseComparison {
  static final Comparator<Finding> LARGEST_FIRST =
      Comparator.comparingLong(Finding::count).reversed().thenComparing(Finding::message);

  private final Release older;
  private final Release newer;
  private final Detail detail;
  private final boolean bounds;
  private final Renames renames;
  private final List<Population> populations;
  private final Population all;
  private final List<String> unchecked = new ArrayList<>();
  private final SortedSet<String> omitted = new TreeSet<>();

  public ReleaseComparison(Summary olderSummary, Summary newerSummary) {
    Content before = StandardSummary.contentOf(olderSummary).counted();
    Content after = StandardSummary.contentOf(newerSummary).counted();
    Stream.of(olderSummary, newerSummary)
        .flatMap(summary -> summary.inputReport().incompleteProperties().stream())
        .forEach(property -> omitted.add(property.stringValue()));
    bounds = before.countsAreBounds() || after.countsAreBounds();
    detail = bounds ? Detail.TOTALS : Comparators.min(Detail.of(before), Detail.of(after));
    boolean datatypes = before.statistics() != null && after.statistics() != null;
    older = new Release(before, detail, datatypes, omitted);
    newer = new Release(after, detail, datatypes, omitted);
    renames = new Renames(older, newer);
    Segments segments = new Segments(older, newer, renames);
    if (detail != Detail.TOTALS) {
      readMembers(before, after, segments);
    }
    populations = segments.populations();
    all = new Population("", 0, false, segments.all());
    noteLimits(Detail.of(before).compareTo(Detail.of(after)) <= 0 ? "older" : "newer", datatypes);
  }

  private void readMembers(Content before, Content after, Segments segments) {
    MemberIris ofOlder = new MemberIris(before, segments::ofOlder);
    if (before.members() != null && after.members() != null) {
      ofOlder.countKept(after);
    }
    // Where most IRIs are known to be kept, no pattern can say more.
    if (detail == Detail.PATTERNS
        && segments.all().stream().mapToLong(each -> each.keptIris() - each.lostIris()).sum()
            <= 0) {
      if (before.members() != null) {
        ofOlder.countPatterns(Segment::older);
      }
      if (after.members() != null) {
        new MemberIris(after, segments::ofNewer).countPatterns(Segment::newer);
      }
    }
  }

  private void noteLimits(String side, boolean datatypes) {
    if (detail == Detail.PROFILE) {
      unchecked.add("IRI patterns: the " + side + " summary was saved without them");
    } else if (!detail.hasProfile()) {
      unchecked.add(
          (detail == Detail.TOTALS ? "the properties of each class, " : "")
              + (datatypes ? "" : "datatypes, ")
              + "languages, classes of values, ill-typed values, single values and IRI patterns: the "
              + side
              + " summary has no profile");
    }
    if (bounds) {
      unchecked.add("counts: they are only upper bounds");
    }
  }

  Phrases phrases() {
    return new Phrases(older, newer, detail);
  }

  /** One call at a time, as the populations make and free their sums. */
  public synchronized Findings findings(Tolerance chosen) {
    Tolerance tolerance = bounds ? Tolerance.ANY : chosen;
    Phrases phrases = phrases();
    ClassChanges classes = new ClassChanges(populations, all, tolerance, phrases);
    PropertyChanges properties =
        new PropertyChanges(all, detail.hasProfile(), tolerance, phrases, classes::isReported);
    IriChanges iris = new IriChanges(all, tolerance, phrases);
    for (Population population : populations) {
      properties.compare(population);
      iris.compare(population);
      population.forget();
    }
    Set<String> newOrGone =
        populations.stream()
            .filter(each -> !each.isUntyped() && each.survivors() == 0)
            .map(Population::type)
            .collect(toSet());

    List<Finding> found = new ArrayList<>(classes.findings());
    found.addAll(renames.findings(tolerance, phrases));
    found.addAll(properties.findings());
    found.addAll(iris.findings());
    found.addAll(new SchemaChanges(older, newer, renames, phrases).findings(newOrGone::contains));
    found.sort(LARGEST_FIRST);
    if (bounds) {
      found.removeIf(finding -> finding.severity() == NOTE);
    } else {
      counts(classes, phrases, found.isEmpty()).ifPresent(note -> found.add(0, note));
    }
    List<String> skipped = new ArrayList<>(unchecked);
    if (!omitted.isEmpty()) {
      skipped.add(phrases.terms(omitted) + ": triples were left out when a summary was made");
    }
    return Findings.of(found, skipped);
  }

  /** Returns the one note on growth, and on the classes that shrank within the tolerance. */
  private Optional<Finding> counts(ClassChanges classes, Phrases phrases, boolean nothingElse) {
    ToLongFunction<Population> growth = each -> each.newerSize() - each.olderSize();
    List<Population> resized =
        populations.stream()
            .filter(
                each ->
                    !each.isInherited() && !each.isUntyped() && !classes.isReported(each.type()))
            .filter(each -> growth.applyAsLong(each) != 0)
            .sorted(Comparator.comparingLong(each -> -Math.abs(growth.applyAsLong(each))))
            .toList();
    long more = newer.triples() - older.triples();
    if (more == 0 && resized.isEmpty() && (!nothingElse || populations.isEmpty())) {
      return Optional.empty();
    }
    String message =
        more == 0
            ? "counts changed, but the data still has " + Words.count(newer.triples(), "triple")
            : "the data %s from %s to %s"
                .formatted(
                    more > 0 ? "grew" : "shrank",
                    Words.number(older.triples()),
                    Words.count(newer.triples(), "triple"));
    if (!resized.isEmpty()) {
      Function<Population, String> words =
          each ->
              String.format(
                  Locale.ROOT, "%s (%+,d)", phrases.population(each), growth.applyAsLong(each));
      message += "; instances of " + Phrases.list(resized, words);
    }
    List<String> terms = Lists.transform(resized, Population::type);
    return Optional.of(phrases.finding(NOTE, "counts-changed", terms, Math.abs(more), message));
  }
}
