package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import io.github.rdfsummarizer.rdf4j.diff.internal.Release.Part;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Pairs the terms that are gone with those that took their place, so that all else is compared
 * under one name. The same local name pairs two terms. So does being used alike, if each is the
 * other's one best match.
 */
final class Renames implements UnaryOperator<String> {
  /** The least share of their figures that two terms must have in common. */
  private static final double ALIKE = 0.6;

  /** So little that names only decide between terms with the same figures. */
  private static final double WEIGHT_OF_NAMES = 0.001;

  /** With more pairs to try, the releases have too little in common to guess. */
  private static final long MAX_PAIRS = 100_000;

  private final Release older;
  private final Map<String, String> newNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  Renames(Release older, Release newer) {
    this.older = older;
    Set<String> before = vocabulary(older);
    Set<String> after = vocabulary(newer);
    // Files that were read in two folders differ only before the last slash.
    pairByName(before, after, iri -> iri.substring(iri.lastIndexOf('/') + 1));
    pairByName(before, after, Renames::localName);
    Set<String> lasting = Sets.intersection(older.classes(), newer.classes());
    Set<String> stillUsed = newer.properties();
    pairByUse(classUses(older, this, lasting), classUses(newer, UnaryOperator.identity(), lasting));
    long gone =
        older.properties().stream().map(this).filter(each -> !stillUsed.contains(each)).count();
    if (gone > 0 && gone * gone <= MAX_PAIRS) {
      pairByUse(propertyUses(older, this), propertyUses(newer, UnaryOperator.identity()));
    }
  }

  @Override
  public String apply(String term) {
    return newNames.getOrDefault(term, term);
  }

  private static Set<String> vocabulary(Release release) {
    Set<String> terms = new HashSet<>(Sets.union(release.classes(), release.properties()));
    release.axioms().forEach(axiom -> Collections.addAll(terms, axiom.subject(), axiom.object()));
    for (Part part : release.parts()) {
      for (String property : part.stock().properties()) {
        part.stock().holding(property).kinds().stream()
            .map(ValueKind::term)
            .filter(Renames::isOfAFile)
            .forEach(terms::add);
      }
    }
    return terms;
  }

  private void pairByName(Set<String> before, Set<String> after, UnaryOperator<String> name) {
    ListMultimap<String, String> gone =
        Multimaps.index(
            Sets.difference(Sets.difference(before, after), newNames.keySet()), name::apply);
    ListMultimap<String, String> added =
        Multimaps.index(Sets.difference(Sets.difference(after, before), taken), name::apply);
    for (String shared : gone.keySet()) {
      if (!shared.isEmpty() && gone.get(shared).size() == 1 && added.get(shared).size() == 1) {
        pair(gone.get(shared).get(0), added.get(shared).get(0));
      }
    }
  }

  private void pair(String before, String after) {
    newNames.put(before, after);
    taken.add(after);
  }

  /** Counts for each class its instances, their properties and other classes. */
  private static Table<String, Object, Long> classUses(
      Release release, UnaryOperator<String> names, Set<String> lasting) {
    Table<String, Object, Long> uses = HashBasedTable.create();
    for (Part part : release.parts()) {
      Stock stock = part.stock();
      for (String type : Sets.difference(part.classes(), lasting)) {
        count(uses, names.apply(type), "", stock.size());
        Sets.intersection(part.classes(), lasting)
            .forEach(other -> count(uses, names.apply(type), other, stock.size()));
        stock
            .properties()
            .forEach(
                each ->
                    count(
                        uses, names.apply(type), names.apply(each), stock.holding(each).holders()));
      }
    }
    return uses;
  }

  /**
   * Counts for each property its triples, by the class of their subject and their kind of value.
   */
  private static Table<String, Object, Long> propertyUses(
      Release release, UnaryOperator<String> names) {
    Table<String, Object, Long> uses = HashBasedTable.create();
    for (Part part : release.parts()) {
      for (String property : part.stock().properties()) {
        Holding holding = part.stock().holding(property);
        for (String type : part.classes().isEmpty() ? Set.of("") : part.classes()) {
          count(uses, names.apply(property), names.apply(type), holding.holders());
          for (ValueKind kind : holding.kinds()) {
            count(
                uses,
                names.apply(property),
                List.of(names.apply(type), kind.renamed(names)),
                holding.triples(kind));
          }
        }
      }
    }
    return uses;
  }

  private static void count(Table<String, Object, Long> uses, String term, Object use, long count) {
    uses.row(term).merge(use, count, Long::sum);
  }

  private void pairByUse(Table<String, Object, Long> before, Table<String, Object, Long> after) {
    List<String> gone =
        List.copyOf(Sets.difference(Sets.difference(before.rowKeySet(), after.rowKeySet()), taken));
    // A property may also be replaced by one that only other classes had.
    Map<String, Map<Object, Long>> added = new HashMap<>();
    for (String term : Sets.difference(after.rowKeySet(), taken)) {
      Map<Object, Long> uses =
          Map.copyOf(Maps.filterKeys(after.row(term), use -> !before.contains(term, use)));
      if (!uses.isEmpty()) {
        added.put(term, uses);
      }
    }
    if ((long) gone.size() * added.size() > MAX_PAIRS) {
      return;
    }
    Table<String, String, Double> scores = HashBasedTable.create();
    for (String from : gone) {
      added.forEach(
          (to, uses) -> {
            double likeness = likeness(before.row(from), uses);
            if (likeness >= ALIKE) {
              scores.put(
                  from,
                  to,
                  likeness + WEIGHT_OF_NAMES * likeness(letterPairs(from), letterPairs(to)));
            }
          });
    }
    Map<String, Optional<String>> bestOlder =
        Maps.toMap(scores.columnKeySet(), to -> best(scores.column(to)));
    for (String from : scores.rowKeySet()) {
      best(scores.row(from))
          .filter(to -> Optional.of(from).equals(bestOlder.get(to)))
          .ifPresent(to -> pair(from, to));
    }
  }

  private static Optional<String> best(Map<String, Double> scores) {
    double top = Collections.max(scores.values());
    Set<String> best = Maps.filterValues(scores, score -> score == top).keySet();
    return best.size() == 1 ? best.stream().findAny() : Optional.empty();
  }

  /** Returns the weighted Jaccard index. */
  private static double likeness(Map<Object, Long> a, Map<Object, Long> b) {
    long shared = 0;
    long either = 0;
    for (Object use : Sets.union(a.keySet(), b.keySet())) {
      shared += Math.min(a.getOrDefault(use, 0L), b.getOrDefault(use, 0L));
      either += Math.max(a.getOrDefault(use, 0L), b.getOrDefault(use, 0L));
    }
    return (double) shared / either;
  }

  private static Map<Object, Long> letterPairs(String iri) {
    String name = " " + localName(iri).toLowerCase(Locale.ROOT) + " ";
    Map<Object, Long> pairs = new HashMap<>();
    for (int i = 0; i + 2 <= name.length(); i++) {
      pairs.merge(name.substring(i, i + 2), 1L, Long::sum);
    }
    return pairs;
  }

  private static String localName(String iri) {
    return iri.substring(Prefixes.localNameStart(iri));
  }

  private static String namespace(String iri) {
    return iri.substring(0, Prefixes.localNameStart(iri));
  }

  private static boolean isOfAFile(String iri) {
    return iri.startsWith("file:");
  }

  /** Returns a finding for each renamed term, or one for all that moved to the same namespace. */
  List<Finding> findings(Tolerance tolerance, Phrases phrases) {
    Map<String, Long> uses = new HashMap<>();
    Set<String> classes = older.classes();
    Set<String> breaking = new HashSet<>(classes);
    for (Part part : older.parts()) {
      part.classes().forEach(type -> uses.merge(type, part.stock().size(), Long::sum));
    }
    Table<String, String, Long> holders = HashBasedTable.create();
    for (Part part : older.parts()) {
      for (String property : Sets.intersection(part.stock().properties(), newNames.keySet())) {
        Holding holding = part.stock().holding(property);
        uses.merge(property, holding.triples(), Long::sum);
        for (String type : part.classes()) {
          long count = holders.row(property).merge(type, holding.holders(), Long::sum);
          if (tolerance.isExceeded(count, uses.getOrDefault(type, 0L))) {
            breaking.add(property);
          }
        }
        if (part.classes().isEmpty()
            && tolerance.isExceeded(holding.holders(), part.stock().size())) {
          breaking.add(property);
        }
      }
    }

    ListMultimap<List<String>, String> groups =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    new TreeMap<>(newNames)
        .forEach(
            (from, to) -> {
              if (!localName(from).equals(localName(to))) {
                groups.put(List.of(from), from);
              } else if (!isOfAFile(from) || !isOfAFile(to)) {
                groups.put(List.of(namespace(from), namespace(to)), from);
              }
            });
    List<Finding> findings = new ArrayList<>();
    for (List<String> group : Multimaps.asMap(groups).values()) {
      group.sort(Comparator.comparing(term -> -uses.getOrDefault(term, 0L)));
      List<String> now = Lists.transform(group, this::apply);
      Severity severity = Collections.disjoint(breaking, group) ? WARNING : ERROR;
      Iterable<String> terms = Iterables.concat(group, now);
      long count = group.stream().mapToLong(term -> uses.getOrDefault(term, 0L)).sum();
      String from = group.get(0);
      String to = apply(from);
      if (localName(from).equals(localName(to))) {
        String names = Phrases.list(group, Renames::localName);
        String message = names + " moved from " + shown(from) + " to " + shown(to);
        findings.add(phrases.finding(severity, "namespace-moved", terms, count, message));
      } else {
        String kind = classes.contains(from) ? "class-renamed" : "property-renamed";
        String size = Words.count(count, classes.contains(from) ? "instance" : "triple");
        String message =
            "%s is no longer used, and %s seems to take its place (%s)"
                .formatted(phrases.term(from), phrases.term(to), size);
        findings.add(phrases.finding(severity, kind, terms, count, message));
      }
    }
    return findings;
  }

  private static String shown(String iri) {
    return isOfAFile(iri) ? "the address of the file" : "<" + namespace(iri) + ">";
  }
}
