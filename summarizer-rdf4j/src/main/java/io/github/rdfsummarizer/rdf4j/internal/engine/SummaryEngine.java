package io.github.rdfsummarizer.rdf4j.internal.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.SetMultimap;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.quotient.CountedGraph;
import io.github.rdfsummarizer.core.quotient.NeedsDataException;
import io.github.rdfsummarizer.core.quotient.Quotient;
import io.github.rdfsummarizer.core.quotient.internal.SaturatedBasis;
import io.github.rdfsummarizer.core.quotient.internal.SaturatedSummary;
import io.github.rdfsummarizer.core.quotient.internal.StandardBasis;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.core.quotient.internal.SummaryDraft;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.internal.BasisRelation;
import io.github.rdfsummarizer.core.relation.internal.Coarsening;
import io.github.rdfsummarizer.core.relation.internal.Named;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.summary.BasisSource;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.DerivedMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.ListedMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.Members;
import io.github.rdfsummarizer.rdf4j.internal.summary.SummaryBasis;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Makes summaries from a summary, without its data, or refuses with {@link NeedsDataException}. */
final class SummaryEngine {
  private final Content content;
  private final Derivation derivation;
  private final StandardCountedGraph<Value> graph;
  private final EquivalenceRelation<Value> relation;

  /** Takes a summary, and the relation that made it if that is at hand. */
  SummaryEngine(Content content, @Nullable EquivalenceRelation<Value> known) {
    this.content = content;
    this.derivation = content.derivation();
    this.graph = content.graph();
    if (derivation.isRefined()) {
      throw new NeedsDataException(
          "the refined summary is no quotient", "save typed-strong or strong instead");
    }
    this.relation =
        Optional.ofNullable(known)
            .or(() -> RelationNames.find(derivation.relationName()))
            .orElseThrow(
                () ->
                    new NeedsDataException(
                        "only the name of the relation \""
                            + PrintableText.of(derivation.relationName())
                            + "\" was saved",
                        "pass the relation to Summary.read, or save a summary by a built-in relation instead"));
  }

  Summary coarsen(EquivalenceRelation<Value> coarser) {
    Derivation renamed = derivation.withRelationName(coarser.name());
    if (Named.unwrap(coarser).equals(Named.unwrap(relation))) {
      return new StandardSummary(content.withDerivation(renamed), coarser);
    }
    BasisSource basis = content.basis();
    boolean needsBasis =
        basis != null
            && Coarsening.obstacle(graph, relation, coarser).isPresent()
            && Coarsening.obstacle(graph, new BasisRelation<>(), coarser).isEmpty();
    Content result =
        needsBasis
            ? coarsen(
                requireNonNull(basis).get().inPlaceOf(content), new BasisRelation<>(), coarser)
            : coarsen(content, relation, coarser);
    return new StandardSummary(result.withDerivation(renamed).withBasis(basis), coarser);
  }

  private static Content coarsen(
      Content summary, EquivalenceRelation<Value> own, EquivalenceRelation<Value> coarser) {
    return derive(summary, SummaryDraft.coarsen(summary.graph(), own, coarser), Map.of(), null);
  }

  Summary saturate(Entailment<Value> entailment, Summarizer schemaSource, boolean assumesNewTerms) {
    LoadedGraph schema = load(schemaSource);
    Entailment<Value> before = saturatedBy(entailment);
    if (before != null
        && before.name().equals(entailment.name())
        && schema.graph().tripleCount() == 0) {
      return new StandardSummary(content, relation);
    }
    NewTerms newTerms = new NewTerms(content, assumesNewTerms);
    Graph<Value> usable = newTerms.usablePart(schema.graph());
    BasisSource basis = content.basis();
    if (basis != null) {
      SummaryBasis start = basis.get();
      SaturatedBasis<Value> saturated = new SaturatedBasis<>(start.basis(), usable, entailment);
      Derivation result =
          derivation(entailment, schema, newTerms.check(saturated.summary().newTerms()));
      return new StandardSummary(
          summarize(start, saturated, schema).withDerivation(result), relation);
    }
    checkNeedsNoBasis();
    SaturatedSummary<Value> saturated =
        new SaturatedSummary<>(
            new SaturatedSummary.Start<>(graph, relation, before, new LiteralObjects(content)),
            usable,
            entailment);
    Derivation result = derivation(entailment, schema, newTerms.check(saturated.newTerms()));
    return new StandardSummary(
        derive(content, saturated.quotient(), saturated.newNodes(), schema)
            .withDerivation(result.withCountsAsBounds()),
        relation);
  }

  /** The result keeps the saturated basis, for a further schema or another relation. */
  private Content summarize(
      SummaryBasis start, SaturatedBasis<Value> saturated, LoadedGraph schema) {
    StandardBasis<Value> basis = saturated.basis();
    Content fine =
        derive(
            start.inPlaceOf(content),
            basis.graph(),
            basis.graph()::idOf,
            saturated.summary().newNodes(),
            schema);
    return coarsen(fine, new BasisRelation<>(), relation)
        .withBasis(new SummaryBasis(basis, fine.members(), fine.sources()));
  }

  private void checkNeedsNoBasis() {
    if (RelationNames.isTyped(relation) && !relation.admitsShortcut()) {
      throw new NeedsDataException(
          "this summary has no basis, without which " + relation.name() + " has no shortcut",
          "save it from the data with " + WayOut.BASIS + " instead");
    }
  }

  private Derivation derivation(
      Entailment<Value> entailment, LoadedGraph schema, InputReport checked) {
    Map<String, String> prefixes = new HashMap<>(schema.prefixes());
    prefixes.putAll(derivation.prefixes());
    return new Derivation(
        relation.name(),
        Summary.Route.SHORTCUT,
        "a summary was saturated without its data",
        ImmutableSortedMap.copyOf(prefixes),
        StandardReport.sum(StandardReport.sum(derivation.inputReport(), schema.report()), checked),
        entailment.name(),
        /* countsAreBounds= */ false,
        derivation.coverage());
  }

  private LoadedGraph load(Summarizer schema) {
    checkArgument(
        Setup.of(schema).request().equals(Request.DEFAULT),
        "only the triples of the schema are used: set no options on what it computes");
    Summarizer loaded = (content.sources() == null ? schema : schema.withSources()).load();
    return requireNonNull(Setup.of(loaded).graph());
  }

  /** Returns the rules that the summary has been saturated by, which must be among the wanted. */
  private @Nullable Entailment<Value> saturatedBy(Entailment<Value> wanted) {
    if (derivation.route() == Summary.Route.UNSATURATED) {
      return null;
    }
    if (derivation.rules().equals(wanted.name())) {
      return wanted;
    }
    if (derivation.rules().equals(Derivation.RDFS) && wanted.equals(Entailment.rdfsPlus())) {
      return Entailment.rdfs();
    }
    throw new NeedsDataException(
        "the summary is saturated by \"%s\" already, which \"%s\" is not known to include"
            .formatted(PrintableText.of(derivation.rules()), wanted.name()),
        "save the summary without saturation instead");
  }

  private static Content derive(
      Content from,
      Quotient<Value> quotient,
      Map<Value, Value> newNodes,
      @Nullable LoadedGraph schema) {
    return derive(
        from,
        quotient.graph(),
        node -> quotient.representative(quotient.source().idOf(node)),
        newNodes,
        schema);
  }

  /**
   * Carries members and sources over to a graph. Statistics do not add up, and so are dropped.
   *
   * @param nodeOf gives the id in that graph for each earlier node, and for each new one
   */
  private static Content derive(
      Content from,
      CountedGraph<Value> to,
      ToIntFunction<Value> nodeOf,
      Map<Value, Value> newNodes,
      @Nullable LoadedGraph schema) {
    ImmutableListMultimap.Builder<Integer, Value> members = ImmutableListMultimap.builder();
    newNodes.forEach((term, name) -> members.put(nodeOf.applyAsInt(name), term));
    ListedMembers added = new ListedMembers(members.build());
    Content derived =
        Content.of(to, from.derivation())
            .withSources(sources(from, nodeOf, added, schema))
            .withSamples(from.samples());
    return from.members() == null
        ? derived.withNamespaces(from.dataNamespaces().with(newNodes.keySet()))
        : derived.withMembers(new DerivedMembers(from, to, nodeOf, added));
  }

  private static @Nullable ImmutableSetMultimap<Integer, String> sources(
      Content from, ToIntFunction<Value> nodeOf, Members added, @Nullable LoadedGraph schema) {
    SetMultimap<Integer, String> earlier = from.sources();
    if (earlier == null) {
      return null;
    }
    ImmutableSetMultimap.Builder<Integer, String> sources = ImmutableSetMultimap.builder();
    earlier.forEach(
        (node, source) -> sources.put(nodeOf.applyAsInt(from.graph().term(node)), source));
    if (schema != null) {
      sources.putAll(
          requireNonNull(schema.provenance())
              .ofSummary(id -> added.nodesOf(schema.graph().term(id))));
    }
    return sources.orderValuesBy(Comparator.naturalOrder()).build();
  }
}
