package io.github.rdfsummarizer.rdf4j.query.internal.algebra;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static io.github.rdfsummarizer.rdf4j.query.internal.estimate.Conjunction.MOST_ALTERNATIVES;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Comparators;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import io.github.rdfsummarizer.rdf4j.query.internal.estimate.Conjunction;
import io.github.rdfsummarizer.rdf4j.query.internal.estimate.Estimator;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Condition.Edge;
import io.github.rdfsummarizer.rdf4j.query.internal.match.PatternTerm;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.And;
import org.eclipse.rdf4j.query.algebra.BindingSetAssignment;
import org.eclipse.rdf4j.query.algebra.DescribeOperator;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Distinct;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.Extension;
import org.eclipse.rdf4j.query.algebra.ExtensionElem;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Group;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.MultiProjection;
import org.eclipse.rdf4j.query.algebra.Not;
import org.eclipse.rdf4j.query.algebra.Order;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.Reduced;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TripleRef;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;

/**
 * Estimates the rows of one query. Each part becomes a union of conjunctions; one that drops or
 * merges rows keeps the patterns below it, with the share of their solutions that it leaves.
 */
public final class RowCounter {

  private static final String FILTER_GUESS = "the share that a filter leaves is a guess";

  /**
   * An expected number of rows.
   *
   * @param guesses what the summary could not tell, in words
   */
  public record Rows(double number, Estimator.Basis basis, Set<String> guesses) {}

  /** The message says why there is no estimate. */
  public static final class Unsupported extends RuntimeException {
    private Unsupported(String reason) {
      super(reason, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private final Estimator estimator;
  private final Set<String> guesses = new TreeSet<>();
  private Estimator.Basis basis = Estimator.Basis.EXACT;
  private int helpers;

  private RowCounter(Estimator estimator) {
    this.estimator = estimator;
  }

  /**
   * Takes a query whose patterns all read the summarized triples, and the pattern of an ASK for its
   * rows. Throws {@link Unsupported} if it cannot tell.
   */
  public static Rows of(TupleExpr query, boolean isAsk, Estimator estimator) {
    RowCounter counter = new RowCounter(estimator);
    TupleExpr top = ((QueryRoot) query).getArg();
    TupleExpr pattern = top instanceof Slice slice ? slice.getArg() : top;
    double all =
        counter.count(counter.union(pattern, new VariableScope(EmptyBindingSet.getInstance())));
    double rows =
        top instanceof Slice slice && !isAsk ? sliced(Math.rint(all), slice) : Math.rint(all);
    return new Rows(rows, counter.basis, counter.guesses);
  }

  private static double sliced(double rows, Slice slice) {
    double rest = Math.max(0, rows - (double) Math.max(0, slice.getOffset()));
    return slice.hasLimit() ? Math.min(rest, (double) slice.getLimit()) : rest;
  }

  private List<Conjunction> union(TupleExpr part, VariableScope scope) {
    if (part instanceof StatementPattern triple) {
      return List.of(Conjunction.of(scope.edge(triple)));
    } else if (part instanceof Join join) {
      return Translator.operands(join).stream()
          .map(operand -> union(operand, scope))
          .reduce(List.of(Conjunction.UNIT), this::join);
    } else if (part instanceof Union union) {
      return limited(
          Stream.of(union.getLeftArg(), union.getRightArg())
              .flatMap(branch -> union(branch, scope).stream()));
    } else if (part instanceof LeftJoin optional) {
      List<Conjunction> left = union(optional.getLeftArg(), scope);
      List<Conjunction> right = union(optional.getRightArg(), scope);
      return join(
          left,
          List.of(
              Conjunction.optional(
                  optional.hasCondition()
                      ? filtered(right, optional.getCondition(), scope)
                      : right)));
    } else if (part instanceof Difference minus) {
      return matching(
          union(minus.getLeftArg(), scope), union(minus.getRightArg(), scope), /* negated= */ true);
    } else if (part instanceof BindingSetAssignment table) {
      return limited(Streams.stream(table.getBindingSets()).map(row -> row(row, scope)));
    } else if (part instanceof SingletonSet) {
      return List.of(Conjunction.UNIT);
    }
    return Span.of(part).map(span -> path(span, scope)).orElseGet(() -> modifier(part, scope));
  }

  private List<Conjunction> modifier(TupleExpr part, VariableScope scope) {
    if (part instanceof Filter filter) {
      return Translator.scopeOfLoop(filter, scope)
          .map(loop -> union(filter.getArg(), loop))
          .orElseGet(() -> filtered(union(filter.getArg(), scope), filter.getCondition(), scope));
    } else if (part instanceof Extension extension) {
      return Translator.aggregatesWithoutGroup(extension)
          ? List.of(Conjunction.UNIT)
          : join(union(extension.getArg(), scope), List.of(bind(extension, scope)));
    } else if (part instanceof Projection projection) {
      return union(projection.getArg(), scope.sharing(Translator.keptBy(projection)::contains));
    } else if (part instanceof Group group) {
      Set<String> keys = group.getGroupBindingNames();
      return keys.isEmpty()
          ? List.of(Conjunction.UNIT)
          : merged(union(group.getArg(), scope.sharing(keys::contains)), keys, scope);
    } else if (part instanceof Distinct distinct) {
      return merged(union(distinct.getArg(), scope), distinct.getBindingNames(), scope);
    } else if (part instanceof Slice slice) {
      List<Conjunction> all = union(slice.getArg(), scope);
      return times(all, ratio(sliced(count(all), slice), count(all)));
    } else if (part instanceof Reduced reduced) {
      return times(union(reduced.getArg(), scope), 1);

    } else if (part instanceof Order
        || part instanceof MultiProjection
        || part instanceof DescribeOperator) {
      return union(((UnaryTupleOperator) part).getArg(), scope);
    }
    String name =
        part instanceof TripleRef
            ? "a quoted triple"
            : part.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    throw new Unsupported("the query has " + name);
  }

  private List<Conjunction> path(Span span, VariableScope scope) {
    guesses.add("a path with *, +, ? or ! is only roughly followed");
    Supplier<PatternTerm> helper = () -> scope.term(Translation.UNNAMED + "step" + helpers++);
    return limited(
        Conjunction.along(scope.term(span.start()), span.path(), scope.term(span.end()), helper));
  }

  private List<Conjunction> filtered(List<Conjunction> union, ValueExpr test, VariableScope scope) {
    if (test instanceof And and) {
      return filtered(filtered(union, and.getLeftArg(), scope), and.getRightArg(), scope);
    } else if ((test instanceof Not not ? not.getArg() : test) instanceof Exists exists) {
      return matching(union, union(exists.getSubQuery(), scope), test instanceof Not);
    }
    // To ask for some values of a pattern's variable is to join with them.
    List<Conjunction> listed =
        FilterShares.alternatives(test).stream()
            .map(
                each ->
                    Conjunction.giving(
                        Map.of(
                            scope.term(each.getKey()), new PatternTerm.Constant(each.getValue()))))
            .toList();
    boolean joins =
        !listed.isEmpty()
            && listed.size() * union.size() <= MOST_ALTERNATIVES
            && listed.stream()
                .allMatch(
                    value ->
                        union.stream()
                            .allMatch(each -> each.terms().containsAll(value.given().keySet())));
    if (joins) {
      return times(join(union, listed), 1);
    }
    guesses.add(FILTER_GUESS);
    return times(union, FilterShares.guess(test));
  }

  /** Keeps the solutions whose shared values another pattern has too, or those that it lacks. */
  private List<Conjunction> matching(
      List<Conjunction> union, List<Conjunction> other, boolean negated) {
    guesses.add(FILTER_GUESS);
    Set<PatternTerm> shared = Sets.intersection(variables(union), variables(other));
    double share =
        shared.isEmpty()
            ? 0.5
            : ratio(distinct(join(union, other), shared), distinct(union, shared));
    // Who asks for what is missing seldom finds nothing.
    return times(union, negated ? Math.max(FilterShares.FEW, 1 - share) : share);
  }

  private static Set<PatternTerm> variables(List<Conjunction> union) {
    return union.stream()
        .flatMap(each -> each.terms().stream())
        .filter(PatternTerm.Variable.class::isInstance)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** Leaves one solution for each combination of the values of some variables. */
  private List<Conjunction> merged(List<Conjunction> union, Set<String> keys, VariableScope scope) {
    Set<PatternTerm> terms = keys.stream().map(scope::term).collect(toImmutableSet());
    return times(union, ratio(distinct(union, terms), count(union)));
  }

  private double distinct(List<Conjunction> union, Set<PatternTerm> keys) {
    double product = 1;
    Set<PatternTerm> open = new HashSet<>(keys);
    for (PatternTerm key : keys) {
      // A value of something, such as its name, adds only as many as each of its owners has.
      Optional<Edge> owner =
          union.stream()
              .flatMap(Conjunction::allEdges)
              .filter(edge -> edge.object().equals(key) && !edge.subject().equals(key))
              .filter(edge -> edge.subject() instanceof PatternTerm.Variable)
              .max(Comparator.comparing(edge -> open.contains(edge.subject())));
      double values = number(estimator.distinct(union, key));
      if (owner.isPresent()) {
        PatternTerm subject = owner.get().subject();
        List<Conjunction> alone = List.of(Conjunction.of(owner.get()));
        double each = count(alone) / Math.max(1, number(estimator.distinct(alone, subject)));
        boolean counted = open.contains(subject) && open.remove(key);
        values =
            Math.min(values, counted ? each : each * number(estimator.distinct(union, subject)));
      }

      product *= Math.max(1, values);
    }
    return Math.min(product, count(union));
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? Math.min(1, part / whole) : 1;
  }

  private List<Conjunction> times(List<Conjunction> union, double share) {
    lower(Estimator.Basis.SUMMARY);
    return union.stream().map(each -> each.times(share)).toList();
  }

  private double count(List<Conjunction> union) {
    return number(estimator.estimate(union));
  }

  private double number(Optional<Estimator.Result> estimate) {
    Estimator.Result result = estimate.orElseThrow(() -> new Unsupported("the query is too large"));
    lower(result.basis());
    return result.solutions();
  }

  private void lower(Estimator.Basis other) {
    basis = Comparators.max(basis, other);
  }

  private static Conjunction row(BindingSet row, VariableScope scope) {
    Map<PatternTerm, PatternTerm> values = new HashMap<>();
    for (String name : row.getBindingNames()) {
      if (row.getValue(name) != null) {
        values.put(scope.term(name), new PatternTerm.Constant(row.getValue(name)));
      }
    }
    return Conjunction.giving(values);
  }

  private static Conjunction bind(Extension extension, VariableScope scope) {
    Map<PatternTerm, PatternTerm> values = new HashMap<>();
    for (ExtensionElem element : extension.getElements()) {
      PatternTerm target = scope.term(element.getName());
      values.put(
          target,
          element.getExpr() instanceof ValueConstant constant
              ? new PatternTerm.Constant(constant.getValue())
              : target);
    }
    return Conjunction.giving(values);
  }

  private List<Conjunction> join(List<Conjunction> left, List<Conjunction> right) {
    return limited(
        left.stream().flatMap(one -> right.stream().flatMap(other -> join(one, other).stream())));
  }

  private Optional<Conjunction> join(Conjunction one, Conjunction other) {
    // A value that is computed may not be the one that the other side gives.
    if (!Collections.disjoint(one.given().keySet(), other.given().keySet())) {
      lower(Estimator.Basis.SUMMARY);
    }
    return one.and(other);
  }

  private static List<Conjunction> limited(Stream<Conjunction> alternatives) {
    List<Conjunction> union = alternatives.limit(MOST_ALTERNATIVES + 1).toList();
    if (union.size() > MOST_ALTERNATIVES) {
      throw new Unsupported("the query has more than " + MOST_ALTERNATIVES + " alternatives");
    }
    return union;
  }
}
