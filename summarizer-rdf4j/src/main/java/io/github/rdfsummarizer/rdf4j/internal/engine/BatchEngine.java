package io.github.rdfsummarizer.rdf4j.internal.engine;

import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.quotient.Quotient;
import io.github.rdfsummarizer.core.quotient.Shortcut;
import io.github.rdfsummarizer.core.quotient.internal.RefinedGraph;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.relation.internal.Named;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.saved.SavedAsData;
import io.github.rdfsummarizer.rdf4j.internal.statistics.StatisticsCounter;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.QuotientMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.RefinedMembers;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import org.eclipse.rdf4j.model.Value;

/** Summarizes a graph that is in memory, from scratch. */
public final class BatchEngine {
  private BatchEngine() {}

  public static Content summarize(
      LoadedGraph loaded, Request request, EquivalenceRelation<Value> relation) {
    Graph<Value> graph = loaded.graph().withOptions(request.options());
    Quotient<Value> quotient = quotient(graph, request, relation);
    Content content = Content.of(quotient.graph(), derivation(loaded, graph, request, relation));
    if (RelationNames.isTyped(relation)) {
      content =
          content.withBasis(
              new LazyBasis(quotient, request.sources() ? loaded.provenance() : null));
    }
    return withPayloads(content, new QuotientMembers(quotient), loaded, request);
  }

  public static Content refine(LoadedGraph loaded, Request request) {
    Graph<Value> graph = loaded.graph().withOptions(request.options());
    EquivalenceRelation<Value> relation = Named.builtIn("refined", Relations.typedWeak());
    Quotient<Value> typedWeak = quotient(graph, request, relation);
    RefinedGraph<Value> refined = new RefinedGraph<>(typedWeak);
    Content content = Content.of(refined.graph(), derivation(loaded, graph, request, relation));
    return withPayloads(content, new RefinedMembers(typedWeak, refined), loaded, request);
  }

  private static Quotient<Value> quotient(
      Graph<Value> graph, Request request, EquivalenceRelation<Value> relation) {
    return RouteChoice.of(graph, request, relation).route() == Summary.Route.SHORTCUT
        ? Shortcut.summarizeSaturated(graph, relation)
        : Quotient.of(request.saturate(graph), relation);
  }

  private static Content withPayloads(
      Content bare, GraphMembers members, LoadedGraph loaded, Request request) {
    Content lazy =
        bare.withGraph(members, () -> StatisticsCounter.count(members, bare.graph()))
            .withSamples(request.samples());
    Content content = request.statistics() ? lazy.counted() : lazy;
    return request.sources()
        ? content.withSources(requireNonNull(loaded.provenance()).ofSummary(members::nodesOfId))
        : content;
  }

  private static Derivation derivation(
      LoadedGraph loaded,
      Graph<Value> graph,
      Request request,
      EquivalenceRelation<Value> relation) {
    RouteChoice choice = RouteChoice.of(graph, request, relation);
    return new Derivation(
        relation.name(),
        choice.route(),
        choice.reason(),
        loaded.prefixes(),
        SavedAsData.checked(loaded.report(), loaded.graph()),
        choice.rules(),
        /* countsAreBounds= */ false,
        loaded.coverage());
  }
}
