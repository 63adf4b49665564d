package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.quotient.NeedsDataException;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a summary. */
final class SummaryOptions {
  private static final String CUSTOM =
      "the saved summary is %s '%s', which cannot be applied to data here; compare it with another saved summary";

  @Option(
      names = "--summary",
      paramLabel = "NAME",
      description = RelationNames.CHOICES + ". Default: typed-strong.")
  private @Nullable String name;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Option(
      names = "--most-general-types",
      description = "Compare nodes by their types' topmost superclasses.")
  private boolean mostGeneralTypes;

  @Option(
      names = "--generic",
      paramLabel = "IRI,...|none",
      description =
          "The properties that anything may have, and that join no nodes. Default: rdfs:label,rdfs:comment.")
  private @Nullable String generic;

  @Option(names = "--no-same-as", description = "Treat owl:sameAs as any other property.")
  private boolean noSameAs;

  @Option(
      names = "--type-property",
      paramLabel = "IRI",
      description = "A property that types nodes beside rdf:type, such as wdt:P31.")
  private @Nullable String typeProperty;

  @Option(
      names = "--sources",
      description = "Record the graphs and files that each node's members come from.")
  private boolean sources;

  /** Returns the name of the summary, as {@link Summary#relationName} would give it. */
  String name() {
    return Objects.requireNonNullElse(name, "typed-strong");
  }

  EquivalenceRelation<Value> relation() {
    return RelationNames.parse(name());
  }

  boolean saturates() {
    return rules.entailment().isPresent();
  }

  /** Applies the options, and refuses those that the chosen summary would ignore. */
  Summarizer configure(Summarizer summarizer) {
    check();
    return apply(summarizer);
  }

  private void check() {
    RelationNames.check(name());
    checkArgument(
        !mostGeneralTypes || RelationNames.USING_GENERAL_TYPES.contains(name()),
        "%s does not use --most-general-types; these do: %s",
        name(),
        RelationNames.USING_GENERAL_TYPES);
    checkArgument(
        (generic == null && !noSameAs) || RelationNames.USING_CLIQUES.contains(name()),
        "%s does not use %s; these do: %s",
        name(),
        noSameAs ? "--no-same-as" : "--generic",
        RelationNames.USING_CLIQUES);
  }

  /** Returns the summary that was named, or else those of these that can take the options. */
  List<String> among(List<String> names) {
    if (name != null) {
      check();
      return List.of(name);
    }
    return names.stream().filter(each -> !(mostGeneralTypes && each.equals("refined"))).toList();
  }

  /** Applies the options, whichever summary is to follow. */
  Summarizer apply(Summarizer summarizer) {
    Summarizer result = summarizer.options(over(GraphOptions.DEFAULT));
    result = rules.entailment().map(result::saturated).orElse(result);
    return sources ? result.withSources() : result;
  }

  /** Like {@link #configure}, for an engine that has no summarizer. */
  Request request() {
    check();
    return new Request(
        over(GraphOptions.DEFAULT),
        rules.entailment().orElse(null),
        sources,
        /* statistics= */ false,
        /* samples= */ false);
  }

  /** Returns some options, with those that were given in their place. */
  private GraphOptions over(GraphOptions others) {
    GraphOptions result = mostGeneralTypes ? others.withMostGeneralTypes(true) : others;
    result = noSameAs ? result.withSameAs(false) : result;
    result = generic == null ? result : result.withGenericProperties(genericProperties(generic));
    return typeProperty == null
        ? result
        : result.withTypeProperty(
            IriArguments.parse("--type-property", typeProperty).stringValue());
  }

  Summary summarize(Summarizer configured) {
    return summarize(name(), configured);
  }

  static Summary summarize(String name, Summarizer configured) {
    return name.equals("refined") ? configured.refined() : configured.by(RelationNames.parse(name));
  }

  /** Summarizes data as a saved summary was. */
  static Summary like(Summary model, Summarizer data) {
    String name = model.relationName();
    checkArgument(
        name.equals("refined") || RelationNames.find(name).isPresent(),
        CUSTOM,
        "by the custom relation",
        name);
    Optional<String> rules = model.entailmentName();
    Optional<Entailment<Value>> builtIn = rules.flatMap(Entailment::builtIn);
    checkArgument(
        rules.isEmpty() || builtIn.isPresent(),
        CUSTOM,
        "saturated by the custom rules",
        rules.orElse(""));
    Summarizer alike = data.options(model.options());
    return summarize(name, builtIn.map(alike::saturated).orElse(alike));
  }

  /**
   * Returns the summary that the options ask of one that was saved in {@code source}.
   *
   * @param schema the files of {@code --schema}, if there are any
   */
  Summary derive(Summary saved, Optional<Summarizer> schema, String source) {
    Summary result;
    try {
      // A finer summary gives tighter bounds. One that looks at types has a basis, with which the
      // order does not matter, or else is refused less often once it has lost them.
      result =
          RelationNames.find(saved.relationName())
                  .filter(relation -> relation.admitsShortcut() && !RelationNames.isTyped(relation))
                  .isPresent()
              ? coarsen(rules.saturate(saved, schema))
              : rules.saturate(coarsen(saved), schema);
    } catch (NeedsDataException e) {
      throw new IllegalArgumentException(
          "%s holds a %s; %s".formatted(source, saved, e.getMessage()), e);
    }
    checkAgreesWith(result, source);
    return result;
  }

  private Summary coarsen(Summary saved) {
    return name == null || name.equals(saved.relationName())
        ? saved
        : RelationNames.<Value>find(name).map(saved::by).orElse(saved);
  }

  /** Refuses each given option that a summary, saved in {@code source}, was not made with. */
  void checkAgreesWith(Summary saved, String source) {
    GraphOptions made = saved.options();
    GraphOptions given = over(made);
    Map<String, Boolean> agrees = new LinkedHashMap<>();
    agrees.put("--summary", name == null || name.equals(saved.relationName()));
    agrees.put("--saturate", !saturates() || saved.isSaturated());
    agrees.put("--rules", rules.agreesWith(saved));
    agrees.put("--most-general-types", given.mostGeneralTypes() == made.mostGeneralTypes());
    agrees.put("--no-same-as", given.sameAs() == made.sameAs());
    agrees.put("--sources", !sources || saved.hasSources());
    agrees.put("--generic", given.genericProperties().equals(made.genericProperties()));
    agrees.put("--type-property", given.typeProperty().equals(made.typeProperty()));
    agrees.forEach(
        (option, same) ->
            checkArgument(
                same,
                "%s holds a %s, which conflicts with %s; drop the option, or start from the data",
                source,
                saved,
                option));
  }

  private static List<String> genericProperties(String list) {
    return list.equals("none")
        ? List.of()
        : Splitter.on(',')
            .trimResults()
            .splitToStream(list)
            .map(iri -> IriArguments.parse("--generic", iri).stringValue())
            .toList();
  }
}
