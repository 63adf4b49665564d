package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to read and how. */
final class InputOptions {
  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      description =
          "Read this SPARQL endpoint, in place of INPUT. Credentials come from"
              + " RDF_SUMMARIZER_USER and RDF_SUMMARIZER_PASSWORD, or RDF_SUMMARIZER_TOKEN.")
  private @Nullable String endpoint;

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      description = "Add all triples of this file, such as an ontology. Repeatable.")
  private List<String> schemas = new ArrayList<>();

  @Option(
      names = "--ignore-property",
      paramLabel = "IRI",
      description = "Leave out the triples of this property, those of --schema too. Repeatable.")
  private List<String> ignoredProperties = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "ntriples, nquads, turtle, trig, rdfxml, jsonld, ndjsonld, rdfjson or geonames."
              + " Default: told from the input.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of files that have no byte-order mark. Default: UTF-8.")
  private @Nullable String encoding;

  @Option(
      names = "--context",
      paramLabel = "URL=FILE",
      description = "Read a JSON-LD context from a file, since none is downloaded. Repeatable.")
  private List<String> contexts = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may stay silent, or ask us to wait. Default: 300.")
  private @Nullable Integer timeout;

  @Option(
      names = "--contact",
      paramLabel = "ADDRESS",
      description =
          "A mail address or URL for the User-Agent, so that a server's operator can reach you.")
  private @Nullable String contact;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Read and count on N threads. Default: one for each core.")
  private @Nullable Integer threads;

  @Mixin private ReadSettingOptions settings = new ReadSettingOptions();
  @Mixin private WorkOptions work = new WorkOptions();

  /** Returns a summarizer for these inputs, each a file, a folder, a URL or {@code -}. */
  Summarizer open(List<String> inputs, Console console) {
    if (!ignoredProperties.isEmpty() && inputs.stream().anyMatch(InputSummaries::isSaved)) {
      checkIgnoresNothing();
    }
    Summarizer summarizer = work.configure(sources(inputs, console), console);
    for (String schema : schemas) {
      summarizer = summarizer.schema(source(schema, console));
    }
    for (String property : ignoredProperties) {
      summarizer = summarizer.ignoreProperty(IriArguments.parse("--ignore-property", property));
    }
    summarizer = contact == null ? summarizer : summarizer.contact(contact);
    if (timeout != null) {
      checkArgument(timeout > 0, "--timeout must be at least 1");
      summarizer = summarizer.timeout(Duration.ofSeconds(timeout));
    }
    return parsing(threads == null ? summarizer : summarizer.threads(threads));
  }

  /** Returns the inputs and the other files that reading them opens. */
  List<String> allFiles(List<String> inputs) {
    List<String> files = new ArrayList<>(inputs);
    files.addAll(schemas);
    contexts.forEach(context -> files.add(context.substring(context.lastIndexOf('=') + 1)));
    return files;
  }

  private Summarizer sources(List<String> inputs, Console console) {
    if (endpoint != null) {
      checkArgument(inputs.isEmpty(), "name either --endpoint or inputs; --schema adds a file");
      return Summarizer.ofEndpoint(url(endpoint));
    }
    checkArgument(
        !inputs.isEmpty(),
        "name an input: a file, a folder, a URL, or - for standard input. Try --help");
    checkArgument(
        Collections.frequency(inputs, "-") + Collections.frequency(schemas, "-") <= 1,
        "standard input can be read only once");
    return inputs.stream()
        .map(input -> source(input, console))
        .reduce(Summarizer::and)
        .orElseThrow();
  }

  private Summarizer parsing(Summarizer sources) {
    Summarizer summarizer = format == null ? sources : sources.format(format);
    for (String context : contexts) {
      int split = context.lastIndexOf('=');
      checkArgument(split > 0, "--context takes URL=FILE, but got '%s'", context);
      summarizer =
          summarizer.context(context.substring(0, split), Path.of(context.substring(split + 1)));
    }
    return settings.apply(encoding == null ? summarizer : summarizer.encoding(charset(encoding)));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.replaceFirst("(?i)^latin[-_]", "latin"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown --encoding '"
              + name
              + "': use a name such as windows-1252, ISO-8859-1 or UTF-16LE",
          e);
    }
  }

  private static URI url(String text) {
    try {
      return new URI(text.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      // Without the URL itself, as its password may be what is malformed.
      throw new IllegalArgumentException(
          "a URL is malformed at character " + (e.getIndex() + 1) + ": " + e.getReason());
    }
  }

  private static Summarizer source(String input, Console console) {
    if (input.equals("-")) {
      return Summarizer.of(console.in(), "standard input");
    }
    return input.matches("(?i)https?://.*")
        ? Summarizer.of(url(input))
        : Summarizer.of(Path.of(input));
  }

  /** Refuses to ignore properties where there is no data to leave them out of. */
  void checkIgnoresNothing() {
    checkArgument(ignoredProperties.isEmpty(), InputSummaries.CANNOT_IGNORE);
  }

  boolean readsAllGraphs() {
    return settings.readsAllGraphs();
  }
}
