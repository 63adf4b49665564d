package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/** Finds what a consumer of single graphs of the older release would notice in the newer one. */
public final class GraphChanges {
  private final Map<Resource, Summarizer> older;
  private final Map<Resource, Summarizer> newer;
  private final Tolerance tolerance;
  private final ReleaseComparison unions;
  private final Prefixes prefixes;
  private final Phrases phrases;
  private final Moves moves;
  private final Set<Resource> renamed = new HashSet<>();
  private final List<Finding> ofGraphs = new ArrayList<>();
  private final List<Finding> withinGraphs = new ArrayList<>();

  /** Takes summarizers that were loaded with their graphs. */
  public GraphChanges(Summarizer olderData, Summarizer newerData, Tolerance tolerance) {
    this.tolerance = tolerance;
    older = olderData.eachGraph();
    newer = newerData.eachGraph();
    Summary next = newerData.typedStrong();
    unions = new ReleaseComparison(olderData.typedStrong(), next);
    prefixes = Prefixes.of(next.prefixes());
    phrases = unions.phrases();
    moves = new Moves(olderData, newerData);
    moves
        .moved
        .rowMap()
        .forEach((from, row) -> row.forEach((to, terms) -> onMove(from, to, terms)));
    moves.changed.forEach(this::onChange);
  }

  /** Returns those on whole graphs, then those in single graphs, and last those of the union. */
  public Findings findings() {
    Set<List<Object>> said = new HashSet<>(Lists.transform(withinGraphs, GraphChanges::topic));
    Findings ofUnion = unions.findings(tolerance);
    List<Finding> found = new ArrayList<>();
    ofGraphs.stream().sorted(ReleaseComparison.LARGEST_FIRST).forEach(found::add);
    withinGraphs.stream().sorted(ReleaseComparison.LARGEST_FIRST).forEach(found::add);
    ofUnion.list().stream().filter(each -> !said.contains(topic(each))).forEach(found::add);
    List<String> unchecked = new ArrayList<>(ofUnion.unchecked());
    if (moves.changed.containsKey(Moves.BLANK)) {
      unchecked.add("each graph with a blank name: such names differ from one release to the next");
    }
    return Findings.of(found, unchecked);
  }

  private static List<Object> topic(Finding finding) {
    return List.of(finding.severity(), finding.kind(), Set.copyOf(finding.terms()));
  }

  private void onMove(Resource from, Resource to, Multiset<Integer> triples) {
    long count = triples.size();
    if (from.isIRI()
        && to.isIRI()
        && !newer.containsKey(from)
        && !older.containsKey(to)
        && 2 * count > Math.max(sizes(from).older(), sizes(to).newer())
        && !renamed.contains(from)) {
      renamed.addAll(List.of(from, to));
      String kept =
          " (with "
              + Words.number(count)
              + " of its "
              + Words.count(sizes(from).older(), "triple")
              + ")";
      add(
          ERROR,
          "graph-renamed",
          List.of(),
          count,
          name(from) + " is now " + name(to) + kept,
          from,
          to);
      compare(from, to);
    } else if (!from.equals(Moves.SEVERAL) || older.containsKey(to)) {
      // What many graphs repeat would otherwise seem to move to each new one.
      List<String> terms = commonest(triples);
      String message =
          "%s moved from %s to %s, with %s"
              .formatted(Words.count(count, "triple"), name(from), name(to), phrases.terms(terms));
      Severity severity =
          from.equals(Moves.SEVERAL) ? WARNING : tolerance.of(count, sizes(from).older(), WARNING);
      add(severity, "data-moved", terms, count, message, from, to);
    }
  }

  private List<String> commonest(Multiset<Integer> terms) {
    return terms.elementSet().stream()
        .sorted(Comparator.<Integer>comparingInt(terms::count).reversed().thenComparing(moves::iri))
        .map(moves::iri)
        .toList();
  }

  private void onChange(Resource graph, Moves.Sizes sizes) {
    if (renamed.contains(graph) || !graph.isIRI()) {
      return;
    }
    if (sizes.newer() == 0) {
      String message = name(graph) + " is gone (" + Words.count(sizes.older(), "triple") + ")";
      add(ERROR, "graph-gone", List.of(), sizes.older(), message, graph);
    } else if (sizes.older() == 0) {
      String message = name(graph) + " is new (" + Words.count(sizes.newer(), "triple") + ")";
      add(WARNING, "graph-new", List.of(), sizes.newer(), message, graph);
    } else {
      compare(graph, graph);
    }
  }

  private void compare(Resource was, Resource is) {
    Summary before = requireNonNull(older.get(was)).typedStrong();
    Summary after = requireNonNull(newer.get(is)).typedStrong();
    for (Finding own : new ReleaseComparison(before, after).findings(tolerance).list()) {
      String message = "in " + name(is) + ": " + own.message();
      withinGraphs.add(
          in(
              List.of((IRI) is),
              Finding.of(own.severity(), own.kind(), own.terms(), own.count(), message)));
    }
  }

  private void add(
      Severity severity,
      String kind,
      List<String> terms,
      long count,
      String message,
      Resource... graphs) {
    List<IRI> named = Stream.of(graphs).filter(Resource::isIRI).map(IRI.class::cast).toList();
    ofGraphs.add(in(named, phrases.finding(severity, kind, terms, count, message)));
  }

  private static Finding in(List<IRI> graphs, Finding found) {
    return new Finding(
        found.severity(),
        found.kind(),
        found.terms(),
        graphs,
        found.count(),
        found.message(),
        found.mend(),
        found.examples());
  }

  private Moves.Sizes sizes(Resource graph) {
    return requireNonNull(moves.changed.get(graph));
  }

  private String name(Resource graph) {
    if (!graph.isIRI()) {
      return graph.equals(Moves.SEVERAL) ? "several graphs" : "graphs with blank names";
    }
    return graph.equals(RDF4J.NIL) ? "the default graph" : "graph " + prefixes.shorten(graph);
  }
}
