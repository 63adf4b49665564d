package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whether to saturate, and by which rules. */
final class RuleOptions {
  @Option(
      names = "--saturate",
      description = "Account for all that RDFS implies. A saved summary needs no data for that.")
  private boolean saturate;

  @Option(
      names = "--rules",
      paramLabel = "rdfs|rdfs-plus",
      description =
          "What --saturate applies. rdfs-plus adds OWL's inverse, symmetric and equivalent terms."
              + " Default: rdfs.")
  private @Nullable String name;

  @Option(
      names = "--assume-new-terms",
      description = "Vouch that no term of --schema is a data node of the saved summary.")
  private boolean assumeNewTerms;

  /** Returns the rules to apply to data, if any. */
  Optional<Entailment<Value>> entailment() {
    checkArgument(
        name == null || Entailment.builtIn(name).isPresent(),
        "unknown --rules '%s': choose rdfs or rdfs-plus",
        name);
    checkArgument(name == null || saturate, "--rules says what --saturate applies: add --saturate");

    return saturate
        ? Entailment.builtIn(Objects.requireNonNullElse(name, "rdfs"))
        : Optional.empty();
  }

  boolean agreesWith(Summary saved) {
    return name == null || saved.entailmentName().equals(Optional.of(name));
  }

  /** Saturates a saved summary as far as the options ask, by its own rules unless they name any. */
  Summary saturate(Summary saved, Optional<Summarizer> schema) {
    boolean saturated = entailment().isPresent() || saved.isSaturated();
    checkArgument(
        saturated || schema.isEmpty(), "--schema on a saved summary needs --saturate as well");
    if (!saturated || (saved.isSaturated() && agreesWith(saved) && schema.isEmpty())) {
      return saved;
    }
    Entailment<Value> rules =
        Optional.ofNullable(name)
            .or(saved::entailmentName)
            .flatMap(Entailment::<Value>builtIn)
            .orElse(Entailment.rdfs());
    Summary start = assumeNewTerms ? saved.assumingNewTerms() : saved;
    return start.saturated(rules, schema.orElseGet(() -> Summarizer.of(List.of())));
  }
}
