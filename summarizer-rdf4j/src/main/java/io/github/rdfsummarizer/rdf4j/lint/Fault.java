package io.github.rdfsummarizer.rdf4j.lint;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;

/** A finding in the making, and how to know its triples if the graph is at hand. */
final class Fault {
  static final Comparator<Fault> ORDER =
      Comparator.<Fault, Kind>comparing(fault -> fault.kind)
          .thenComparingLong(fault -> -fault.count)
          .thenComparing(fault -> fault.message);

  private static final int NAMES_IN_A_LIST = 3;

  /** The most telling first. */
  enum Kind {
    UNEXPANDED_PREFIX,
    WRONG_NAMESPACE,
    MISSPELT_TERM,
    WRONG_ROLE,
    ILL_TYPED,
    AGAINST_RANGE,
    DISJOINT_CLASSES,
    NOT_FUNCTIONAL,
    UNKNOWN_TERM,
    UNDEFINED_TERM,
    DEPRECATED_TERM,
    ODD_VALUE,
    MISSING_LANGUAGE,
    WRITTEN_AS_STRING,
    EMPTY_STRING,
    DANGLING_LINK,
    MISSING_VALUE,
    SECOND_VALUE,
    IMPLIED_TYPE;

    @Override
    public String toString() {
      return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, name());
    }
  }

  final Severity severity;
  final Kind kind;
  final Set<IRI> terms = new LinkedHashSet<>();
  final NavigableSet<String> examples = new TreeSet<>();

  /** Each triple of the fault has one of these, if only as a datatype, and passes the test. */
  Collection<IRI> anchors = List.of();

  Predicate<Culprits.Suspect> test = any -> true;

  private final TermNames names;
  private final long count;
  private String message = "";
  private String tally;
  private Optional<String> mend = Optional.empty();

  Fault(TermNames names, Severity severity, Kind kind, long triples) {
    this.names = names;
    this.severity = severity;
    this.kind = kind;
    count = triples;
    tally = Words.count(triples, "triple");
  }

  /** Takes the message. The terms among the parts become those of the finding. */
  @CanIgnoreReturnValue
  Fault says(String format, Object... parts) {
    message = fill(format, parts);
    return this;
  }

  @CanIgnoreReturnValue
  Fault mend(String format, Object... parts) {
    mend = Optional.of(fill(format, parts));
    return this;
  }

  /** Says what the count is a part of. */
  @CanIgnoreReturnValue
  Fault outOf(long whole, String noun) {
    return counting(Words.number(count) + " of " + Words.count(whole, noun));
  }

  @CanIgnoreReturnValue
  Fault counting(String words) {
    tally = words;
    return this;
  }

  /** Means those triples of a property that pass a test. */
  void at(IRI property, Predicate<Culprits.Suspect> which) {
    at(List.of(property), triple -> triple.hasProperty(property) && which.test(triple));
  }

  void at(Collection<IRI> among, Predicate<Culprits.Suspect> which) {
    anchors = among;
    test = which;
  }

  private String fill(String format, Object[] parts) {
    return String.format(format, Stream.of(parts).map(this::show).toArray());
  }

  private String show(Object part) {
    if (part instanceof IRI term) {
      terms.add(term);
      return names.of(term);
    }
    if (part instanceof ObjectKind values) {
      return values.inWords(show(values.iri()));
    }
    if (part instanceof Collection<?> several) {
      List<String> all = several.stream().map(this::show).toList();
      int more = all.size() - NAMES_IN_A_LIST;
      return String.join(", ", Iterables.limit(all, NAMES_IN_A_LIST))
          + (more > 0 ? " and " + Words.number(more) + " more" : "");
    }
    return Excerpts.of(part.toString());
  }

  Finding toFinding() {
    String text = message + " (" + tally + ")";
    return new Finding(
        severity,
        kind.toString(),
        List.copyOf(terms),
        List.of(),
        count,
        text,
        mend,
        List.copyOf(examples));
  }
}
