package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Table;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.internal.terms.LanguageTags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Draws the {@link Rule} for one property from its figures. */
final class RuleFinder {
  private final StandardProfile profile;
  private final Classes classes;
  private final ShapeOptions options;
  private final ClassCover cover;
  private final Map<String, Boolean> open = new HashMap<>();

  /** For each property, the triples of each datatype in the whole graph; resources have none. */
  private final Table<String, String, Long> datatypes = HashBasedTable.create();

  RuleFinder(StandardProfile profile, ShapeOptions options) {
    this.profile = profile;
    this.options = options;
    classes = profile.index();
    cover = new ClassCover(classes);
    for (Cohort cohort : classes.cohorts()) {
      for (Map.Entry<String, Usage> use : cohort.outgoing().entrySet()) {
        Map<String, Long> row = datatypes.row(use.getKey());
        use.getValue()
            .shares()
            .forEach((sort, share) -> row.merge(sort.datatype(), share.triples(), Long::sum));
      }
    }
  }

  /** Returns the rules of some cohorts, by their paths, outgoing ones first. */
  Map<Rule.Path, Rule> rules(Extent extent) {
    Map<Rule.Path, Rule> rules = new LinkedHashMap<>();
    for (boolean inverse : options.inverse() ? List.of(false, true) : List.of(false)) {
      for (String property : new TreeSet<>(extent.properties(inverse))) {
        Rule.Path path = new Rule.Path(property, inverse);
        Usage usage = extent.usage(property, inverse);
        if (!Positions.isLater(property) || usage.holders() >= Rule.LEAST_EVIDENCE) {
          rules.put(path, rule(path, usage, extent.size()));
        }
      }
    }
    return rules;
  }

  private Rule rule(Rule.Path path, Usage usage, long instances) {
    long exceptions = options.exceptions(instances);
    Allowance allowance = new Allowance(exceptions, usage.holders());
    boolean single = allowance.covers(usage.holders() - usage.singles());
    Map<Alternative, List<Sort>> kept =
        alternatives(usage, allowance, profile.mayBeUntagged(path.property()));
    Map<Alternative, Long> triples =
        Maps.toMap(
            kept.keySet(), each -> usage.total(requireNonNull(kept.get(each)), Share::triples));
    boolean nameable = !kept.containsKey(Alternative.of(Alternative.Kind.TRIPLE));
    return new Rule(
        path,
        new Rule.Figures(usage.holders(), usage.singles(), usage.triples()),
        instances - usage.holders() <= exceptions && !Positions.isLater(path.property()),
        // A string that is written in both ways is two values to those parsers.
        single && !kept.containsKey(Alternative.of(Alternative.Kind.UNTAGGED)),
        hasUniqueLanguages(usage, new Allowance(exceptions, usage.holders())),
        nameable ? ImmutableSortedMap.copyOf(triples, Alternative.ORDER) : ImmutableMap.of(),
        open.computeIfAbsent(
                path.property(), each -> ValueLists.isOpen(profile.label(each).orElse(each)))
            ? ImmutableSortedMap.of()
            : ValueLists.of(usage, kept, allowance, classes),
        ImmutableSet.copyOf(
            Maps.filterEntries(
                    kept, each -> isSuspect(each.getKey(), each.getValue(), path, triples))
                .keySet()));
  }

  /** Validators differ on whether a direction makes another language. */
  private static boolean hasUniqueLanguages(Usage usage, Allowance allowance) {
    List<Sort> tagged =
        usage.shares().keySet().stream().filter(sort -> !sort.language().isEmpty()).toList();
    return !tagged.isEmpty()
        && tagged.stream().noneMatch(sort -> LanguageTags.hasDirection(sort.language()))
        && allowance.covers(usage.total(tagged, share -> share.triples() - share.holders()));
  }

  /**
   * Returns whether some values are ill-typed, or {@linkplain Rarity a few} where nearly all are of
   * one other kind: in this class, or in the whole graph. One class more is no other kind.
   */
  private boolean isSuspect(
      Alternative alternative, List<Sort> sorts, Rule.Path path, Map<Alternative, Long> triples) {
    if (alternative.isOdd()) {
      return sorts.stream().anyMatch(sort -> sort.form() == Sort.Form.ILL_TYPED);
    }
    if (path.inverse()) {
      return false;
    }
    return isException(sorts.get(0).datatype(), datatypes.row(path.property()))
        || (alternative.kind() != Alternative.Kind.CLASS && isException(alternative, triples));
  }

  private static <K> boolean isException(K kind, Map<K, Long> triples) {
    long all = triples.values().stream().mapToLong(Long::longValue).sum();
    return Rarity.isFew(requireNonNull(triples.get(kind)), all)
        && Rarity.isNearlyAll(Collections.max(triples.values()), all);
  }

  private Map<Alternative, List<Sort>> alternatives(
      Usage usage, Allowance allowance, boolean mayBeUntagged) {
    Map<Alternative, List<Sort>> all = new LinkedHashMap<>();
    List<Sort> typed = new ArrayList<>();
    usage
        .shares()
        .forEach(
            (sort, share) -> {
              if (classes.isTyped(sort)) {
                typed.add(sort);
              } else {
                all.computeIfAbsent(
                        alternative(sort, share, mayBeUntagged), absent -> new ArrayList<>())
                    .add(sort);
              }
            });
    cover
        .of(typed, usage)
        .forEach(
            (alternative, sorts) ->
                all.computeIfAbsent(alternative, absent -> new ArrayList<>()).addAll(sorts));
    List<Alternative> frequent =
        allowance.keep(
            all.keySet(), each -> usage.total(requireNonNull(all.get(each)), Share::holders));
    all.keySet().retainAll(frequent);
    admitDisputed(all);
    // Without an exception to spare, the cover is as narrow as can be.
    return allowance.covers(1)
            && all.size() == 1
            && frequent.get(0).kind() == Alternative.Kind.CLASS
        ? cover.narrow(frequent.get(0).iri(), List.copyOf(all.values()).get(0), usage, allowance)
        : all;
  }

  /** Valid literals are no outliers, so they get a second way in if a validator may refuse them. */
  private static void admitDisputed(Map<Alternative, List<Sort>> alternatives) {
    for (Sort sort : ImmutableList.copyOf(Iterables.concat(alternatives.values()))) {
      if (sort.disputed()) {
        alternatives
            .computeIfAbsent(
                Alternative.of(Alternative.Kind.UNCHECKED, sort.datatype()),
                absent -> new ArrayList<>())
            .add(sort);
      } else if (LanguageTags.hasDirection(sort.language())) {
        // RDF4J has no rdf:dirLangString.
        alternatives.putIfAbsent(
            Alternative.of(Alternative.Kind.DATATYPE, RDF.LANGSTRING.stringValue()), List.of(sort));
      }
    }
  }

  private Alternative alternative(Sort sort, Share share, boolean mayBeUntagged) {
    if (mayBeUntagged && sort.datatype().equals(XSD.STRING.stringValue())) {
      return Alternative.of(Alternative.Kind.UNTAGGED);
    }
    if (sort.form() == Sort.Form.LITERAL) {
      return Alternative.of(Alternative.Kind.DATATYPE, sort.datatype());
    }
    if (sort.form() == Sort.Form.ILL_TYPED) {
      return ValueLists.canList(share)
          ? new Alternative(Alternative.Kind.ILL_TYPED, sort.datatype(), share.values().keySet())
          : Alternative.of(Alternative.Kind.UNCHECKED, sort.datatype());
    }
    return classes.cohorts().get(sort.cohort()).key().lists()
        ? Alternative.of(Alternative.Kind.LIST)
        : Alternative.ofForm(sort.form());
  }
}
