package io.github.rdfsummarizer.rdf4j;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.RelationException;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummarizer;
import io.github.rdfsummarizer.rdf4j.live.LiveSummary;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.rio.RDFFormat;

/**
 * The data to summarize and the options, from which any kind of {@link Summary} can be had.
 *
 * <pre>{@code
 * Summarizer.of(model).strong();
 * Summarizer.of(Path.of("dump.nt.gz")).schema(ontology).saturated().typedStrong();
 * Summarizer.of(model).by(Relations.byKey(node -> node.objects(DCTERMS.PUBLISHER)));
 * }</pre>
 *
 * <p>It is immutable: each option returns a new summarizer. It reads its source afresh for each
 * summary, unless {@linkplain #load loaded}, and never changes or closes what it was given. By
 * default it reads what a query would see: all graphs, inferred statements included. Only this
 * library implements the interface; it may gain methods.
 *
 * <p>Calls of {@code and}, {@code schema}, {@code ignoreProperty}, {@code ignore}, {@code context}
 * and {@code saturated} add up. Any other option replaces its own earlier value, and no other's.
 *
 * <p>The methods that read throw {@link InputException} for bad input, {@link
 * java.io.UncheckedIOException} if a disk, a store or the network fails, and {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public interface Summarizer extends SummarizerOptions<Summarizer> {
  // Sources

  /** Summarizes a {@link Model} or any other statements. */
  static Summarizer of(Iterable<? extends Statement> statements) {
    return StandardSummarizer.of(Input.Kind.MEMORY, Sources.of(statements));
  }

  /** Summarizes a repository, streamed in one consistent read. */
  static Summarizer of(Repository repository) {
    return StandardSummarizer.of(Input.Kind.STORE, Sources.of(repository));
  }

  /** Summarizes what a connection sees, its uncommitted changes included. */
  static Summarizer of(RepositoryConnection connection) {
    return StandardSummarizer.of(Input.Kind.STORE, Sources.of(connection));
  }

  /** Summarizes files, archives and folders as one graph. Each document has its own blank nodes. */
  static Summarizer of(Path first, Path... others) {
    return StandardSummarizer.of(
        Input.Kind.DOCUMENTS,
        Lists.asList(first, others).stream().map(Sources::of).toArray(Source[]::new));
  }

  /**
   * Summarizes a stream. Reading it a second time throws {@link IllegalStateException}; {@link
   * #load} it to get several summaries.
   *
   * @param name what messages call the stream; its extension, if any, hints at the format
   */
  static Summarizer of(InputStream stream, String name) {
    return StandardSummarizer.of(Input.Kind.DOCUMENTS, Sources.of(stream, name));
  }

  /** Summarizes the dump at an http(s) URL. */
  static Summarizer of(URI url) {
    return StandardSummarizer.of(Input.Kind.DOCUMENTS, Sources.of(url));
  }

  /** Summarizes all data behind a SPARQL endpoint. */
  static Summarizer ofEndpoint(URI url) {
    return StandardSummarizer.of(Input.Kind.STORE, Sources.endpoint(url));
  }

  /**
   * Adds the sources of another summarizer, to be read with the options of this one.
   *
   * @throws IllegalArgumentException if the other has options of its own, or is loaded
   */
  Summarizer and(Summarizer other);

  /** Adds all of these statements, whichever {@link #graphs} are chosen. */
  default Summarizer schema(Iterable<? extends Statement> statements) {
    return schema(of(statements));
  }

  /** Adds all triples of a file, whichever {@link #graphs} and {@link #format} are chosen. */
  default Summarizer schema(Path file) {
    return schema(of(file));
  }

  /**
   * Adds all triples of another summarizer's sources, whichever {@link #graphs} and {@link #format}
   * are chosen here. The other may choose its own graphs: {@code
   * schema(Summarizer.of(repository).graphs(ontology))}.
   *
   * @throws IllegalArgumentException if the other has any further option, or is loaded
   */
  Summarizer schema(Summarizer other);

  // How to read

  /**
   * Leaves out the statements of this property, as {@link #ignore} would, but faster, and so that a
   * {@linkplain #live live} summary can be saved. {@link Summary#inputReport} warns if there are
   * none.
   */
  Summarizer ignoreProperty(IRI property);

  /**
   * Leaves out the statements that pass a test, as if no source, schema or later change to a
   * {@linkplain #live live} summary had them. Saturation may still imply them.
   *
   * <p>The test gets each statement of the chosen graphs, with a null context for the default
   * graph, on the thread that reads. Its answer must depend on the statement alone, and not on the
   * labels of blank nodes. What it throws ends the read and reaches the caller.
   */
  Summarizer ignore(Predicate<? super Statement> test);

  /**
   * Parses documents in this format, whatever their names and content suggest.
   *
   * @throws IllegalArgumentException unless it is N-Triples, N-Quads, Turtle, TriG, RDF/XML,
   *     JSON-LD, NDJSON-LD or RDF/JSON, or a Rio parser for it is on the class path
   */
  Summarizer format(RDFFormat format);

  /**
   * Like {@link #format(RDFFormat)}, by a name or an extension such as {@code turtle} or {@code
   * nt}.
   */
  Summarizer format(String name);

  /** Decodes documents without a byte-order mark in this encoding, rather than UTF-8. */
  Summarizer encoding(Charset encoding);

  /** Reads the JSON-LD context that documents call {@code url} from a file. None is downloaded. */
  Summarizer context(String url, Path file);

  /** Logs in to URLs and endpoints by HTTP basic or digest authentication. */
  Summarizer credentials(String user, String password);

  /** Logs in to URLs and endpoints with a bearer token. */
  Summarizer bearerToken(String token);

  /**
   * Gives up on a request when a server has sent nothing for this long; five minutes by default.
   *
   * @throws IllegalArgumentException if it is less than a millisecond
   */
  Summarizer timeout(Duration timeout);

  /** Adds a mail address or URL to the User-Agent, as the operators of public servers ask. */
  Summarizer contact(String address);

  // How to work

  /**
   * Uses this many threads, rather than one for each core, to parse N-Triples and N-Quads, to count
   * edges, and for large changes to a live summary. The result is the same.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  Summarizer threads(int threads);

  /** Reports to a listener now and then, on the thread that asked for the work. */
  Summarizer progress(Consumer<Progress> listener);

  /**
   * Keeps the terms and triples in files of this folder, if the graph would otherwise take more
   * than half of the heap. The result is the same. A {@linkplain #live live} summary stays on the
   * heap.
   *
   * <p>The files are private and have no names, so none outlives the process. They keep their space
   * until the garbage collector frees all that uses the graph: a loaded summarizer, and a summary
   * with its members, unlike one {@linkplain Summary#withoutMembers without}.
   *
   * @throws IllegalArgumentException if it is no folder that can be written to
   * @throws IllegalStateException if this summarizer is {@linkplain #load loaded}
   */
  Summarizer workFolder(Path folder);

  /**
   * Like {@link #workFolder(Path)}, but tells a listener, and not the log, when the folder is first
   * used.
   */
  Summarizer workFolder(Path folder, Consumer<String> notices);

  /**
   * Reads the sources now, and returns a summarizer that uses that graph from then on. It takes
   * further options on what to compute; those on what to read and how throw {@link
   * IllegalStateException}.
   */
  Summarizer load();

  /**
   * Reads the sources once, and returns a {@linkplain #load loaded} summarizer for each graph that
   * has statements, in the order in which they came. {@link RDF4J#NIL} is the default graph.
   *
   * <p>Each has the options and the schema of this one, and gives the summaries that {@link
   * #graphs} would, but with the {@linkplain Summary#inputReport report} on the whole input. All
   * share one dictionary of terms, which stays in memory while any summary has its members.
   *
   * @throws IllegalStateException if this summarizer was loaded without {@link #keepGraphs}
   */
  Map<Resource, Summarizer> eachGraph();

  /**
   * Remembers which graph each statement is in, so that one {@link #load} serves both the whole and
   * {@link #eachGraph}.
   */
  Summarizer keepGraphs();

  // What to compute

  /** Summarizes the graph with all that RDFS implies, which need not be stored for that. */
  default Summarizer saturated() {
    return saturated(Entailment.rdfs());
  }

  /**
   * Summarizes the graph with all that some rules imply, such as {@link Entailment#rdfsPlus}. A
   * {@link #live} summary follows only RDFS, and refuses others.
   */
  Summarizer saturated(Entailment<Value> entailment);

  /**
   * Records the graphs and files that each node's members come from: {@link SummaryNode#sources}.
   *
   * @throws IllegalStateException if this summarizer was loaded without them
   */
  Summarizer withSources();

  /**
   * Counts a summary's {@linkplain Summary#hasStatistics statistics} at once, so that all its views
   * show them and they outlast {@link Summary#withoutMembers}.
   */
  Summarizer withStatistics();

  /** Lets the outputs of a summary quote the data, as {@link Summary#withSamples} does. */
  Summarizer withSamples();

  // Results

  /** Returns the summary by {@link Relations#weak}, the smallest. */
  default Summary weak() {
    return by(Relations.weak());
  }

  /** Returns the summary by {@link Relations#strong}, which goes by properties and not by types. */
  default Summary strong() {
    return by(Relations.strong());
  }

  /** Returns the summary by {@link Relations#typedWeak}. */
  default Summary typedWeak() {
    return by(Relations.typedWeak());
  }

  /** Returns the summary by {@link Relations#typedStrong}, the best one for a first look. */
  default Summary typedStrong() {
    return by(Relations.typedStrong());
  }

  /**
   * Returns the summary by any relation.
   *
   * @throws RelationException if the relation throws or returns a malformed partition
   */
  Summary by(EquivalenceRelation<Value> relation);

  /**
   * Returns {@link #typedWeak} with a node for each class in place of one for each set of classes.
   * It is no quotient: a member of two classes counts in both nodes, and so do its triples.
   *
   * @throws IllegalArgumentException with {@link #mostGeneralTypes()}, which it does not use
   */
  Summary refined();

  /**
   * Reads the sources, and returns a summary that can then be told of changes to them.
   *
   * @throws IllegalStateException if this summarizer is {@linkplain #load loaded}, and so no longer
   *     knows which graph each statement is in
   */
  LiveSummary live(EquivalenceRelation<Value> relation);

  /**
   * Reads the sources, and returns the summary that was saved in them, or nothing if they are data.
   * {@linkplain #load Load} first to go on with the data without reading it again.
   *
   * @throws InputException if a saved summary is damaged, or comes with other data, a schema or
   *     statements to ignore
   */
  Optional<Summary> savedSummary();

  /**
   * Returns a summarizer that reads the {@linkplain #schema(Path) schemas} alone, if there are any.
   */
  Optional<Summarizer> schemas();

  /** Returns the graph that would be summarized, with its options, for use with the core. */
  Graph<Value> graph();

  /**
   * Returns a new model with the graph that would be summarized. With {@link #saturated} that is
   * its saturation, less the triples that type literals, which RDF cannot express.
   */
  Model toModel();
}
