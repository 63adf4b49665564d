package io.github.rdfsummarizer.rdf4j.read.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.Progress;
import io.github.rdfsummarizer.rdf4j.SummarizerOptions;
import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import io.github.rdfsummarizer.rdf4j.read.internal.http.Credentials;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Formats;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/**
 * How to read. Immutable: each {@code with} method returns a changed copy. It is serializable as
 * long as it has only what {@link SummarizerOptions} can set, so that Spark can send it to its
 * tasks.
 */
public final class ReadOptions implements Serializable {
  /** All graphs, strictly, with format and encoding told from the input, on all cores. */
  public static final ReadOptions DEFAULT = new ReadOptions(new Settings());

  /** Changed only before it is stored in the final field, which publishes it safely. */
  @SuppressWarnings("serial")
  private static final class Settings implements Cloneable, Serializable {
    Set<Resource> graphs = Set.of();
    Ignored ignored = Ignored.NOTHING;
    @Nullable RDFFormat format;
    @Nullable Charset encoding;
    @Nullable String base;
    Map<String, Path> contexts = Map.of();
    boolean skipBadLines;
    boolean lenient;
    boolean sharedBlankNodes;
    boolean rdf12;
    boolean mayBeEmpty;
    boolean moreThanGraphs;
    boolean keepsGraphs;

    int threads = Runtime.getRuntime().availableProcessors();
    @Nullable Consumer<Progress> progress;
    @Nullable Credentials credentials;
    @Nullable String contact;
    Duration timeout = Duration.ofMinutes(5);

    Settings copy() {
      try {
        return (Settings) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Settings settings;

  private ReadOptions(Settings settings) {
    this.settings = settings;
  }

  private ReadOptions with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    copy.moreThanGraphs = true;
    change.accept(copy);
    return new ReadOptions(copy);
  }

  /** Reads only these graphs, or all if there are none. {@link RDF4J#NIL} is the default graph. */
  public ReadOptions withGraphs(Set<Resource> graphs) {
    Settings copy = settings.copy();
    copy.graphs = Collections.unmodifiableSet(new LinkedHashSet<>(graphs));
    return new ReadOptions(copy);
  }

  /** Reads only these graphs, of which there must be one. Null is the default graph too. */
  public ReadOptions withGraphs(@Nullable Resource... graphs) {
    checkArgument(graphs.length > 0, "choose at least one graph");
    return withGraphs(
        Stream.of(graphs)
            .map(graph -> graph == null ? RDF4J.NIL : graph)
            .collect(toImmutableSet()));
  }

  /** Remembers which graph each statement is in. */
  public ReadOptions withKeptGraphs() {
    return with(copy -> copy.keepsGraphs = true);
  }

  /** Accepts an input without any statement, though graphs are chosen. */
  public ReadOptions withMayBeEmpty() {
    return with(copy -> copy.mayBeEmpty = true);
  }

  /** Leaves these statements out, of the data and of any schema. */
  public ReadOptions withIgnored(Ignored ignored) {
    return with(copy -> copy.ignored = ignored);
  }

  /** Parses every document as {@code format}, whatever its name and content suggest. */
  public ReadOptions withFormat(RDFFormat format) {
    return with(copy -> copy.format = Formats.readable(format));
  }

  /** Decodes documents that have no byte-order mark with {@code encoding}. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = requireNonNull(encoding));
  }

  /** Resolves relative IRIs against {@code base}, not against the document's own address. */
  public ReadOptions withBase(String base) {
    checkArgument(Iris.isAbsolute(base), "The base must be an absolute IRI, but is %s", base);
    return with(copy -> copy.base = base);
  }

  /** Reads the JSON-LD context that documents call {@code url} from {@code file}. */
  public ReadOptions withContext(String url, Path file) {
    Map<String, Path> contexts = new HashMap<>(settings.contexts);
    contexts.put(url, file);
    return with(copy -> copy.contexts = Map.copyOf(contexts));
  }

  /** Reads every document as this version of RDF, strictly. */
  public ReadOptions withRdfVersion(String version) {
    checkArgument(
        version.equals("1.2"),
        "The RDF version can only be set to 1.2, but is %s; RDF 1.1 and RDF-star need no option",
        version);
    return with(copy -> copy.rdf12 = true);
  }

  /** Skips and counts the lines, or the statements of Turtle and TriG, that cannot be parsed. */
  public ReadOptions withSkipBadLines() {
    return with(copy -> copy.skipBadLines = true);
  }

  /** Keeps and counts malformed terms. */
  public ReadOptions withLenient() {
    return with(copy -> copy.lenient = true);
  }

  /** Lets a blank node label name one node in all documents. */
  public ReadOptions withSharedBlankNodes() {
    return with(copy -> copy.sharedBlankNodes = true);
  }

  /** Uses this many threads; with one, all parsing is done on the calling thread. */
  public ReadOptions withThreads(int threads) {
    checkArgument(threads > 0, "The number of threads must be at least 1, but is %s", threads);
    return with(copy -> copy.threads = threads);
  }

  /** Reports to {@code listener} now and then, on the thread that reads. */
  public ReadOptions withProgress(Consumer<Progress> listener) {
    return with(copy -> copy.progress = requireNonNull(listener));
  }

  /** Logs in to URLs and endpoints. */
  public ReadOptions withCredentials(Credentials credentials) {
    return with(copy -> copy.credentials = credentials);
  }

  /** Tells servers, in the User-Agent, how to reach the user. */
  public ReadOptions withContact(String contact) {
    checkArgument(
        contact.matches("[ -~]+"), "A contact must be printable ASCII, such as a mail address");
    return with(copy -> copy.contact = contact);
  }

  /** Gives up on a request when the server has sent nothing for this long. */
  public ReadOptions withTimeout(Duration timeout) {
    checkArgument(timeout.toMillis() > 0, "The time-out must be positive, but is %s", timeout);
    return with(copy -> copy.timeout = timeout);
  }

  /**
   * Returns the options for a separate schema: the same, but for the graphs, the format, shared
   * blank nodes, and the credentials, which were meant for the data's server.
   */
  public ReadOptions forSchema() {
    return withGraphs(Set.of())
        .with(copy -> copy.format = null)
        .with(copy -> copy.sharedBlankNodes = false)
        .with(copy -> copy.credentials = null);
  }

  /** Returns the chosen graphs; none means all. */
  public Set<Resource> graphs() {
    return settings.graphs;
  }

  /** Returns whether anything but the choice of graphs has been set. */
  public boolean setsMoreThanGraphs() {
    return settings.moreThanGraphs;
  }

  public boolean keepsGraphs() {
    return settings.keepsGraphs;
  }

  public boolean mayBeEmpty() {
    return settings.mayBeEmpty;
  }

  /** Returns the chosen graphs as a store takes them. */
  public @Nullable Resource[] contextsOfStore() {
    return graphs().stream()
        .map(graph -> graph.equals(RDF4J.NIL) ? null : graph)
        .toArray(Resource[]::new);
  }

  public Ignored ignored() {
    return settings.ignored;
  }

  public @Nullable RDFFormat format() {
    return settings.format;
  }

  public @Nullable Charset encoding() {
    return settings.encoding;
  }

  public @Nullable String base() {
    return settings.base;
  }

  public Map<String, Path> contexts() {
    return settings.contexts;
  }

  public boolean skipBadLines() {
    return settings.skipBadLines;
  }

  public boolean lenient() {
    return settings.lenient;
  }

  /** Returns whether every document is to be read as RDF 1.2. */
  public boolean rdf12() {
    return settings.rdf12;
  }

  public boolean sharedBlankNodes() {
    return settings.sharedBlankNodes;
  }

  public int threads() {
    return settings.threads;
  }

  public @Nullable Consumer<Progress> progress() {
    return settings.progress;
  }

  public @Nullable Credentials credentials() {
    return settings.credentials;
  }

  public @Nullable String contact() {
    return settings.contact;
  }

  public Duration timeout() {
    return settings.timeout;
  }
}
