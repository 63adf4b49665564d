package io.github.rdfsummarizer.rdf4j.query;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkPositionIndex;
import static com.google.common.base.Preconditions.checkState;
import static io.github.rdfsummarizer.rdf4j.query.internal.match.Condition.All.TRUE;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.ASK;

import com.google.common.base.Suppliers;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.libraries.Feature;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import io.github.rdfsummarizer.rdf4j.query.internal.Completer;
import io.github.rdfsummarizer.rdf4j.query.internal.Diagnosis;
import io.github.rdfsummarizer.rdf4j.query.internal.Explainer;
import io.github.rdfsummarizer.rdf4j.query.internal.QueryGraphs;
import io.github.rdfsummarizer.rdf4j.query.internal.ValidQuery;
import io.github.rdfsummarizer.rdf4j.query.internal.WarningText;
import io.github.rdfsummarizer.rdf4j.query.internal.advice.Inspector;
import io.github.rdfsummarizer.rdf4j.query.internal.advice.UnboundVariables;
import io.github.rdfsummarizer.rdf4j.query.internal.advice.UnknownTerms;
import io.github.rdfsummarizer.rdf4j.query.internal.algebra.Deep;
import io.github.rdfsummarizer.rdf4j.query.internal.algebra.RowCounter;
import io.github.rdfsummarizer.rdf4j.query.internal.algebra.Translation;
import io.github.rdfsummarizer.rdf4j.query.internal.estimate.Estimator;
import io.github.rdfsummarizer.rdf4j.query.internal.locate.Locator;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Budget;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Condition;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Prover;
import io.github.rdfsummarizer.rdf4j.query.internal.match.Search;
import io.github.rdfsummarizer.rdf4j.query.internal.match.SummaryIndex;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Draft;
import io.github.rdfsummarizer.rdf4j.query.internal.text.ParserGaps;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Prologue;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Tokens;
import io.github.rdfsummarizer.rdf4j.query.internal.unfold.QueryUnfolder;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Tells from a summary alone whether a SPARQL 1.1 query or a part of it is empty, how many answers
 * to expect and where they are, and unfolds its property paths.
 *
 * <p>The default graph of a query is taken to hold the summarized triples, or some of them. For a
 * saturated summary these include all that its RDFS rules imply. In a query with FROM or GRAPH, the
 * patterns that read only {@linkplain Summary#graphs its graphs} are judged, and others may match.
 *
 * <p>It is thread-safe, and caches verdicts. It speaks of one summary for good: make another for a
 * newer summary.
 */
public final class QueryAnalyzer {
  private static final String TOO_DEEP = "the query is too deeply nested";

  private final Summary summary;
  private final Prover prover;
  private final Estimator estimator;
  private final boolean allGraphs;
  private final List<String> computed;
  private final Supplier<Map<String, String>> shownPrefixes;

  private QueryAnalyzer(Summary summary, boolean allGraphs, List<String> computed) {
    this.summary = summary;
    this.allGraphs = allGraphs;
    this.computed = computed;
    prover = new Prover(summary, computed);
    estimator = new Estimator(prover.index());
    shownPrefixes = Suppliers.memoize(prover.index().content()::shownPrefixes);
  }

  /**
   * Returns an analyzer for the data behind a summary. It is sharper if the summary has members.
   *
   * <p>The refined summary speaks only of patterns with a constant for each property and class,
   * variables elsewhere, and at most one class for each subject. Others may match.
   */
  public static QueryAnalyzer of(Summary summary) {
    Feature.QUERIES.require();
    return new QueryAnalyzer(summary, /* allGraphs= */ false, List.of());
  }

  /**
   * Checks a query before there is a summary. A prefix that it does not declare passes, since the
   * data may declare it.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public static void checkSyntax(String sparql) {
    Feature.QUERIES.require();
    ValidQuery.parse(sparql, prefix -> Optional.of("urn:rdfsummarizer:prefix:"));
  }

  /**
   * Returns an analyzer that takes the store to have no graph that was not summarized, so that it
   * judges any GRAPH.
   *
   * @throws IllegalStateException if the summary is of {@linkplain Summarizer#graphs chosen} graphs
   */
  public QueryAnalyzer coveringAllGraphs() {
    checkState(
        !coverage().isChoice(),
        "this summary is of chosen graphs, not of all; FROM and GRAPH of those are judged without coveringAllGraphs()");
    return new QueryAnalyzer(summary, /* allGraphs= */ true, computed);
  }

  /**
   * Returns an analyzer for an engine that computes the triples of further predicates, so that
   * their patterns may match whatever the data holds. Those of the common stores, such as their
   * full-text search, are known already.
   *
   * @param start the IRI of a predicate, or any start of the IRIs of several, such as a namespace
   * @throws IllegalArgumentException if that has no scheme
   */
  public QueryAnalyzer withComputed(String start) {
    checkArgument(Iris.hasScheme(start), "'%s' is no start of an absolute IRI", start);
    return new QueryAnalyzer(
        summary, allGraphs, Stream.concat(computed.stream(), Stream.of(start)).toList());
  }

  /**
   * Returns whether a query is sure to have no answer. One that has an answer is never called
   * empty.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public Verdict verdict(String sparql) {
    return verdict(parse(sparql));
  }

  private Verdict verdict(ValidQuery query) {
    Optional<String> obstacle = obstacle(query.tokens());
    if (obstacle.isPresent()) {
      return Deep.orElse(() -> emptyInSeenGraphs(query), Optional.<Verdict>empty())
          .orElseGet(() -> mayMatch(query, obstacle.get()));
    }
    Translation translation = Translation.of(query.algebra(), prover.index().blindSpots());
    if (translation.condition().equals(TRUE)) {
      return mayMatch(query, "no pattern that the summary can check is needed for an answer");
    }
    return switch (prover.decide(translation.condition())) {
      case NO_MATCH -> empty(query, query, translation);
      case MATCH ->
          mayMatch(query, "the patterns that an answer needs have a match on the summary");
      case GAVE_UP -> mayMatch(query, "the search for a match on the summary reached its bound");
      case NOT_REPRESENTED ->
          mayMatch(
              query,
              "the refined summary speaks only of patterns with constant properties and classes,"
                  + " variables elsewhere, and one class for a subject; use typed-weak");
    };
  }

  /** What patterns of other graphs match is open, but the rest may rule out an answer alone. */
  private Optional<Verdict> emptyInSeenGraphs(ValidQuery query) {
    Optional<String> text = graphs(query.tokens()).seenPart();
    if (text.isEmpty() || ParserGaps.invertsAWildcard(query.tokens())) {
      return Optional.empty();
    }
    ValidQuery seen;
    try {
      seen = parse(text.get());
    } catch (QuerySyntaxException e) {
      // A form that takes its terms from the patterns, as DESCRIBE * does, may need them all.
      return Optional.empty();
    }
    Translation translation = Translation.of(seen.algebra(), prover.index().blindSpots());
    return prover.refutes(translation.condition())
        ? Optional.of(empty(query, seen, translation))
        : Optional.empty();
  }

  /**
   * Returns the expected number of rows, and says what in it is a guess, or else why there is no
   * number.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public Estimate estimate(String sparql) {
    return estimate(parse(sparql));
  }

  private Estimate estimate(ValidQuery query) {
    return obstacle(query.tokens())
        .map(Estimate::none)
        .orElseGet(() -> Deep.orElse(() -> expected(query), Estimate.none(TOO_DEEP)));
  }

  private Estimate expected(ValidQuery query) {
    Content content = prover.index().content();
    Condition condition = Translation.of(query.algebra(), prover.index().blindSpots()).condition();
    // A whole search can take far longer than an estimate may.
    Search quick = new Search(prover.index(), new Budget(Estimator.STEPS));
    if (quick.run(condition) == Search.Outcome.NO_MATCH) {
      return Estimate.EMPTY;
    }
    Optional<String> unseen = unseen(query);
    if (unseen.isPresent()) {
      return Estimate.none(unseen.get());
    }
    if (!graphs(query.tokens()).readsAll()) {
      return Estimate.none(
          "FROM or GRAPH does not select just the triples that the summary counts");
    }
    if (content.derivation().isRefined()) {
      return Estimate.none("the refined summary counts a member once for each of its classes");
    }
    try {
      RowCounter.Rows rows = RowCounter.of(query.algebra(), query.tokens().has(ASK), estimator);
      return rows.number() == 0 && prover.refutes(condition)
          ? Estimate.EMPTY
          : Estimate.of(rows, content.countsAreBounds());
    } catch (RowCounter.Unsupported e) {
      return Estimate.none(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns the summary nodes that each variable can match, and their graphs and files.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public Matches matches(String sparql) {
    ValidQuery query = parse(sparql);
    return matches(query, verdict(query));
  }

  private Matches matches(ValidQuery query, Verdict verdict) {
    SummaryIndex index = prover.index();
    Tokens tokens = query.tokens();
    Locator.Locations locations =
        Locator.Locations.uniform(tokens, verdict.isEmpty() ? new BitSet() : index.everything());
    if (!verdict.isEmpty() && obstacle(tokens).isEmpty()) {
      locations = Deep.orElse(() -> Locator.locate(index, tokens), locations);
    }
    return new Matches(summary, index, locations);
  }

  /**
   * Returns the verdict, the estimate and the matches together.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public QueryReport report(String sparql) {
    ValidQuery query = parse(sparql);
    Verdict verdict = verdict(query);
    Estimate estimate = verdict.isEmpty() ? Estimate.EMPTY : estimate(query);
    return new QueryReport(verdict, estimate, matches(query, verdict), explainer(query).prefixes());
  }

  /**
   * Returns a query with the same solutions, each as often, whose property paths name only what the
   * data can have. A repetition that can run in a cycle stays, with fewer properties. A path that
   * cannot match, has over 100 alternatives, or that RDF4J is known to get wrong when it is
   * rewritten, stays as it was, as does all other text. The refined summary unfolds nothing.
   *
   * @throws QuerySyntaxException if the text is no SPARQL query
   */
  public String unfold(String sparql) {
    ValidQuery query = parse(sparql);
    return obstacle(query.tokens()).or(() -> unseen(query)).isPresent()
            || prover.index().content().derivation().isRefined()
        ? sparql
        : Deep.orElse(
            () -> QueryUnfolder.unfold(prover.index(), query.tokens(), query.algebra()), sparql);
  }

  /**
   * Returns the properties, or the classes, that can stand at a cursor given the other patterns:
   * the 50 most used of those that start with the word before the cursor. There are none where
   * neither can stand, or if the text before the cursor is no start of a query.
   *
   * @param unfinished a query, which may end anywhere after the cursor
   * @param cursor an offset in it, from 0 to its length
   */
  public List<Completion> complete(String unfinished, int cursor) {
    checkPositionIndex(cursor, unfinished.length(), "the cursor");
    return Draft.of(unfinished, cursor, this::namespace)
        .map(
            draft ->
                Deep.orElse(() -> Completer.complete(draft, prover.index()), List.<Completion>of()))
        .orElse(List.of());
  }

  private ValidQuery parse(String sparql) {
    return ValidQuery.parse(sparql, this::namespace);
  }

  private Optional<String> namespace(String prefix) {
    return Optional.ofNullable(summary.prefixes().get(prefix));
  }

  private Optional<String> obstacle(Tokens query) {
    return ParserGaps.invertsAWildcard(query)
        ? Optional.of("engines disagree on what ^! means; write !^ instead")
        : Deep.orElse(() -> graphs(query).obstacle(), Optional.of(TOO_DEEP));
  }

  private QueryGraphs graphs(Tokens query) {
    return new QueryGraphs(query, coverage(), allGraphs);
  }

  private Coverage coverage() {
    return prover.index().content().derivation().coverage();
  }

  /** Says which pattern can match triples that the summary has not seen, if one can. */
  private Optional<String> unseen(ValidQuery query) {
    return Deep.orElse(() -> explainer(query).blindSpot(), Optional.of(TOO_DEEP));
  }

  private Verdict empty(ValidQuery query, ValidQuery judged, Translation translation) {
    Supplier<Explainer.Explanation> explanation =
        () -> {
          Explainer explainer = explainer(judged);
          return explainer.explanation(explainer.whyEmpty(translation));
        };
    return new Verdict(true, explanation, () -> warnings(query, /* judged= */ false));
  }

  private Verdict mayMatch(ValidQuery query, String reason) {
    return new Verdict(
        false,
        () ->
            explainer(query)
                .explanation(
                    Diagnosis.of(reason + unseen(query).map(why -> "; " + why).orElse(""))),
        () -> warnings(query, obstacle(query.tokens()).isEmpty()));
  }

  /** Those of variables and prefixes hold on any data, and the others only if it is judged. */
  private List<Warning> warnings(ValidQuery query, boolean judged) {
    Tokens tokens = query.tokens();
    return Deep.orElse(
        () -> {
          List<Inspector.Flaw> flaws = new ArrayList<>(UnboundVariables.in(tokens));
          if (judged) {
            flaws.addAll(Inspector.inspect(prover, tokens));
            new UnknownTerms(query.algebra(), prover.index())
                .flaws(new Prologue(tokens))
                .forEach(flaws::add);
          }
          return WarningText.of(flaws, explainer(query), tokens);
        },
        List.of());
  }

  private Explainer explainer(ValidQuery query) {
    return new Explainer(prover.index(), query, shownPrefixes.get());
  }
}
