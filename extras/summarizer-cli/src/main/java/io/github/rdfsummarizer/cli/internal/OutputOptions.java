package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.diagram.Diagram;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.VoidDescription;
import io.github.rdfsummarizer.rdf4j.view.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that name output files. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write a file, by its ending: void.ttl, html, svg, dot, mmd, txt; json, ttl, nt, nq, trig, rdf, jsonld, tsv. A further gz, bz2 or xz compresses it. Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--plain",
      description = "Write RDF as the bare quotient, without sizes and counts.")
  private boolean plain;

  @Option(
      names = "--members",
      paramLabel = "FILE",
      description = "Write each data node and its summary node as TSV.")
  private @Nullable Path members;

  @Option(names = "--save-members", description = "Put the members into RDF and JSON output.")
  private boolean saveMembers;

  @Option(
      names = "--save-values",
      description = "Put the ranges and enumerations of the profile into a saved summary.")
  private boolean saveValues;

  @Option(
      names = "--basis",
      negatable = true,
      description =
          "Save with a typed summary what --saturate needs later. Default: up to 100,000 edges.")
  private @Nullable Boolean basis;

  @Mixin private SampleOptions samples = new SampleOptions();

  @Mixin private OverwriteOptions overwriting = new OverwriteOptions();

  @Option(
      names = "--prefix",
      paramLabel = "NAME=IRI",
      description =
          "Shorten this namespace so in every output, whatever the input declares. Repeatable.")
  private Map<String, String> prefixes = new LinkedHashMap<>();

  @Option(
      names = "--dataset",
      paramLabel = "IRI",
      description = "Name the dataset so in VoID, and its partitions under that.")
  private @Nullable String dataset;

  @Option(
      names = "--each-graph",
      description = "Describe each graph in VoID too, and the links between them.")
  private boolean eachGraph;

  @Mixin private ViewOptions viewing = new ViewOptions();
  @Mixin private ProfileOptions profiling = new ProfileOptions();

  /** Asks for statistics if an output shows or saves them. The overview and JSON do without. */
  Summarizer configure(Summarizer summarizer) {
    return needsStatistics() ? summarizer.withStatistics() : summarizer;
  }

  /** Returns whether some output takes the place of the overview. */
  boolean isAsked() {
    return !files.isEmpty() || viewing.isAsked() || profiling.isAsked();
  }

  boolean needsGraphs() {
    return eachGraph;
  }

  boolean needsStatistics() {
    return needsProfile() || names().anyMatch(name -> isView(name) || isAnnotated(name));
  }

  boolean needsProfile() {
    return profiling.isAsked() || saveValues;
  }

  private boolean isAnnotated(OutputName name) {
    return !plain && name.isRdf() && !isView(name);
  }

  /** Returns the files that options other than {@code -o} name. */
  private Stream<Path> otherFiles() {
    return Streams.concat(Stream.ofNullable(members), viewing.files(), profiling.files());
  }

  /** Returns whether a file, which need not exist yet, is one of the outputs. */
  boolean writes(Path file) {
    return Stream.concat(files.stream(), otherFiles())
        .anyMatch(
            each -> each.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()));
  }

  private Stream<OutputName> names() {
    return files.stream().map(OutputName::of);
  }

  private static boolean isView(OutputName name) {
    return isDiagram(name) || name.isVoid() || name.extension().matches("dot|mmd|txt");
  }

  private static boolean isDiagram(OutputName name) {
    return name.extension().equals("html") || name.extension().equals("svg");
  }

  /** Refuses, before any long work, files that could not be written or would replace an input. */
  void check(List<String> inputs) {
    if (!prefixes.isEmpty()) {
      var unused = Summarizer.of(List.<Statement>of()).weak().withPrefixes(prefixes);
    }
    for (Path file : files) {
      OutputName name = OutputName.of(file);
      checkArgument(
          isView(name) || name.isRdf() || name.extension().matches("json|tsv"),
          "cannot tell what to write to %s: end its name in html, svg, dot, mmd, txt, json, tsv or one of %s",
          file,
          OutputName.RDF_EXTENSIONS);
      overwriting.check(file, inputs);
    }
    List<Path> named = new ArrayList<>(files);
    for (Path file : otherFiles().toList()) {
      overwriting.check(file, inputs);
      Path path = file.toAbsolutePath().normalize();
      checkArgument(
          named.stream().noneMatch(other -> other.toAbsolutePath().normalize().equals(path)),
          "%s is named twice: give each output a file of its own",
          file);
      named.add(file);
    }
    if (dataset != null) {
      var unused = IriArguments.parse("--dataset", dataset);
      checkArgument(
          names().anyMatch(OutputName::isVoid),
          "--dataset applies only to VoID: add -o FILE.void.ttl");
    }
    checkArgument(
        !eachGraph || names().anyMatch(OutputName::isVoid),
        "--each-graph applies only to VoID: add -o FILE.void.ttl, or choose one graph with --graph");
    profiling.check();
    checkArgument(
        profiling.printed() + (viewing.isAsked() && viewing.files().findAny().isEmpty() ? 1 : 0)
            <= 1,
        "only one of --view, --profile, --shapes and --outliers can print; give the others files");
    viewing.check(
        (files.isEmpty() && !profiling.isAsked())
            || names().anyMatch(name -> isView(name) && !name.isRdf()));
    checkArgument(
        !plain || names().anyMatch(name -> name.isRdf() && !isView(name)),
        "--plain needs an RDF file to write: add -o FILE.ttl");
    checkArgument(
        !saveMembers || names().anyMatch(name -> !isView(name)),
        "--save-members needs an RDF or JSON file to write: add -o FILE.ttl");
    checkArgument(
        !plain || !saveMembers, "--plain has no place for --save-members; use --members FILE");
    checkArgument(
        !saveValues || names().anyMatch(this::isAnnotated),
        "--save-values needs a summary to save: add -o FILE.ttl, without --plain");
    checkArgument(
        basis == null || names().anyMatch(this::isAnnotated),
        "--basis and --no-basis need a summary to save: add -o FILE.ttl, without --plain");
    checkArgument(
        !saveValues || !samples.areRefused(), "--no-samples keeps out what --save-values asks for");
  }

  /** Writes the files, or an overview if none was named. */
  void write(Summary result, Console console) {
    write(result, null, console);
  }

  /** Takes the data too, if it {@link #needsGraphs}. */
  void write(Summary result, @Nullable Summarizer graphs, Console console) {
    Summary summary = samples.apply(result).withPrefixes(prefixes);
    boolean needsMembers =
        members != null || saveMembers || names().anyMatch(name -> name.extension().equals("tsv"));
    checkArgument(
        !needsMembers || summary.hasMembers(),
        "this summary was saved without its members; start from the data");
    checkArgument(
        !saveValues || Profile.find(summary.withSamples()).filter(Profile::hasValues).isPresent(),
        "this summary has no values to save; start from the data");
    checkArgument(
        !Boolean.TRUE.equals(basis) || summary.hasBasis(),
        "this summary has no basis to save; start from the data, with one of %s",
        RelationNames.USING_GENERAL_TYPES);
    profiling.check(summary);
    View view = viewing.viewOf(summary);
    for (Path file : files) {
      OutputName name = OutputName.of(file);
      if (isDiagram(name)) {
        Diagram.of(view).named(viewing.dataset()).write(file);
      } else if (name.isVoid()) {
        describe(summary, graphs).write(file);
      } else if (isView(name)) {
        view.write(file);
      } else if (plain && name.isRdf()) {
        summary.write(file, WriteOption.PLAIN);
      } else {
        summary.write(file, extras(name));
      }
    }
    if (basis == null
        && names().anyMatch(this::isAnnotated)
        && summary.hasBasis()
        && !summary.savesBasis()) {
      console.warn(
          "left out the basis, which has more than 100,000 edges, so that the saved summary cannot be saturated exactly; --basis keeps it");
    }
    if (members != null) {
      OutputName.of(members).write(out -> summary.write(out, "tsv"));
    }
    viewing.write(view, console);
    profiling.write(summary, !samples.areRefused(), console);
    if (!isAsked()) {
      console.out().print(view.toText());
    }
  }

  private VoidDescription describe(Summary summary, @Nullable Summarizer graphs) {
    VoidDescription description = VoidDescription.of(summary);
    description = graphs == null ? description : description.eachGraph(graphs);
    return dataset == null
        ? description
        : description.dataset(IriArguments.parse("--dataset", dataset));
  }

  private WriteOption[] extras(OutputName name) {
    return Streams.concat(
            Stream.ofNullable(basis)
                .filter(any -> isAnnotated(name))
                .map(keep -> keep ? WriteOption.BASIS : WriteOption.NO_BASIS),
            Stream.of(WriteOption.MEMBERS).filter(option -> saveMembers),
            Stream.of(WriteOption.VALUES).filter(option -> saveValues && isAnnotated(name)))
        .toArray(WriteOption[]::new);
  }
}
