package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code summarize lint [options] INPUT...} */
@Command(
    name = "lint",
    description = {
      "Finds the errors in a dataset.",
      "It looks for misspelt terms, odd values, dangling links, incomplete instances, and what contradicts the ontology.",
      "%nExamples:",
      "  summarize lint data.ttl --schema ontology.ttl   check the data against its ontology too",
      "  summarize lint data.ttl --outliers found.tsv    list the triples to mend"
    },
    footer =
        "%nExit status: 0 if no finding reaches --fail-on, 1 if one does, 2 for bad input or usage,"
            + " 3 for any other failure.")
final class LintCommand extends BaseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "Data, or a saved summary.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private FindingOptions report = new FindingOptions(Severity.ERROR);
  @Mixin private SampleOptions samples = new SampleOptions();

  @Option(
      names = "--outliers",
      paramLabel = "FILE",
      description = "Write each triple that a finding concerns, as TSV.")
  private @Nullable Path outliers;

  @Mixin private OverwriteOptions overwriting = new OverwriteOptions();

  @Option(
      names = "--type-property",
      paramLabel = "IRI",
      description = "A property that types nodes beside rdf:type, such as wdt:P31.")
  private @Nullable String typeProperty;

  @Mixin private InputOptions reading = new InputOptions();

  LintCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    if (outliers != null) {
      checkArgument(
          !outliers.toString().equals("-"), "the findings are printed, so --outliers needs a file");
      checkArgument(!samples.areRefused(), "--outliers quotes the data; drop it or --no-samples");
      overwriting.check(outliers, reading.allFiles(inputs));
    }
    Optional<IRI> typing =
        Optional.ofNullable(typeProperty).map(iri -> IriArguments.parse("--type-property", iri));
    Summarizer opened = reading.open(inputs, console);
    Summarizer data = typing.map(opened::typeProperty).orElse(opened);
    Summary summary =
        samples.apply(
            InputSummaries.of(
                inputs, data, console, saved -> saved, loaded -> loaded.by(Relations.sameTypes())));
    checkArgument(
        typing.isEmpty() || typing.map(IRI::stringValue).equals(summary.options().typeProperty()),
        "the summary was saved without this --type-property; drop the option, or start from the data");
    if (outliers != null) {
      checkArgument(
          summary.hasGraph(),
          "--outliers needs the triples, which a saved summary does not hold; start from the data");
      Lint.writeOutliers(summary, outliers);
    }
    // The data has been read with its schemas, and a saved summary without them.
    Findings findings =
        data.schemas()
            .filter(schemas -> !summary.hasGraph())
            .map(schemas -> Lint.of(summary, schemas))
            .orElseGet(() -> Lint.of(summary));
    return report.print(findings, console);
  }
}
