package io.github.rdfsummarizer.rdf4j.diff.internal;

import static java.util.stream.Collectors.toSet;

import io.github.rdfsummarizer.rdf4j.diff.internal.ValueKind.Category;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.IRI;

/** How some resources use one property in one release. It adds up over resources. */
final class Holding {
  private long holders;
  private long singles;
  private long least = Long.MAX_VALUE;
  private long most;
  private long triples;
  private final Map<ValueKind, Long> triplesOfKind = new HashMap<>();
  private final Map<ValueKind, Long> holdersOfKind = new HashMap<>();

  /** The triples by the whole set of classes of their value, if it has any. */
  private final Map<Set<String>, Long> triplesOfClasses = new HashMap<>();

  static Holding of(Usage usage, List<Cohort> cohorts) {
    Holding holding = new Holding();
    holding.count(usage.holders(), usage.singles(), usage.least(), usage.most(), usage.triples());
    usage.shares().forEach((sort, share) -> holding.addValues(sort, share, cohorts));
    return holding;
  }

  /** For a summary without a profile, which counts no holders: each triple stands for one. */
  static Holding ofTriples(long triples, Map<ValueKind, Long> kinds) {
    Holding holding = new Holding();
    holding.count(triples, triples, 1, 1, triples);
    kinds.forEach((kind, count) -> holding.addValues(kind, count, count));
    return holding;
  }

  private void addValues(Sort sort, Share share, List<Cohort> cohorts) {
    if (sort.isLiteral()) {
      Category category = sort.form() == Sort.Form.LITERAL ? Category.LITERAL : Category.ILL_TYPED;
      ValueKind kind = new ValueKind(category, sort.datatype(), sort.language());
      addValues(kind, share.triples(), share.holders());
      return;
    }
    Cohort.Key values = cohorts.get(sort.cohort()).key();
    if (values.isTyped()) {
      triplesOfClasses.merge(values.classes(), share.triples(), Long::sum);
      for (String type : values.classes()) {
        addValues(ValueKind.of(Category.INSTANCE, type), share.triples(), share.holders());
      }
      return;
    }
    Category category =
        switch (sort.form()) {
          case IRI -> Category.UNTYPED_IRI;
          case BLANK -> Category.UNTYPED_BLANK;
          default -> Category.TRIPLE;
        };
    ValueKind kind = ValueKind.of(values.lists() ? Category.LIST : category, "");
    addValues(kind, share.triples(), share.holders());
  }

  private void addValues(ValueKind kind, long moreTriples, long moreHolders) {
    triplesOfKind.merge(kind, moreTriples, Long::sum);
    holdersOfKind.merge(kind, moreHolders, Long::sum);
  }

  private void count(long holders, long singles, long least, long most, long triples) {
    this.holders += holders;
    this.singles += singles;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
    this.triples += triples;
  }

  /** Adds the figures of other resources, under other names for their terms. */
  void add(Holding other, UnaryOperator<String> names) {
    count(other.holders, other.singles, other.least, other.most, other.triples);
    other
        .kinds()
        .forEach(kind -> addValues(kind.renamed(names), other.triples(kind), other.holders(kind)));
    other.triplesOfClasses.forEach(
        (classes, count) -> triplesOfClasses.merge(renamed(classes, names), count, Long::sum));
  }

  void add(Holding other) {
    count(other.holders, other.singles, other.least, other.most, other.triples);
    other.triplesOfKind.forEach((kind, count) -> addValues(kind, count, other.holders(kind)));
    other.triplesOfClasses.forEach(
        (classes, count) -> triplesOfClasses.merge(classes, count, Long::sum));
  }

  static Set<String> renamed(Set<String> terms, UnaryOperator<String> names) {
    return terms.stream().allMatch(term -> names.apply(term).equals(term))
        ? terms
        : terms.stream().map(names).collect(toSet());
  }

  long holders() {
    return holders;
  }

  /** Returns an upper bound for resources, whose holders are counted for each of their cohorts. */
  long holders(ValueKind kind) {
    return Math.min(holders, holdersOfKind.getOrDefault(kind, 0L));
  }

  long holdersOfSeveral() {
    return holders - singles;
  }

  /** Returns whether all values are tagged, and no holder has two in one language. */
  boolean hasOneInEachLanguage() {
    return kinds().stream().allMatch(kind -> kind.isTagged() && triples(kind) == holders(kind));
  }

  long triples() {
    return triples;
  }

  long triples(ValueKind kind) {
    return triplesOfKind.getOrDefault(kind, 0L);
  }

  Set<ValueKind> kinds() {
    return triplesOfKind.keySet();
  }

  Map<Set<String>, Long> triplesOfClasses() {
    return triplesOfClasses;
  }

  /** Compares all figures that do not depend on how the summary groups the values. */
  boolean agreesWith(Holding other) {
    return holders == other.holders
        && singles == other.singles
        && least == other.least
        && most == other.most
        && triples == other.triples
        && triplesOfKind.equals(other.triplesOfKind);
  }
}
