package io.github.rdfsummarizer.rdf4j;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.quotient.NeedsDataException;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.core.saturation.internal.EntailmentNames;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.saved.SummaryFiles;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/**
 * A small graph with the structure of a large one: a node for each group of equivalent data nodes,
 * and an edge for each group of triples. Classes and properties stand for themselves.
 *
 * <p>It is immutable and thread-safe. Only this library implements the interface; it may gain
 * methods.
 */
public interface Summary {
  /**
   * How a summary accounts for RDFS. Its nodes and edges do not depend on which of the two
   * saturated routes it took.
   */
  enum Route {
    /** It is the summary of the graph as it is. */
    UNSATURATED,
    /** It is that of the saturated graph, found by saturating a summary, with or without data. */
    SHORTCUT,
    /**
     * It is that of the saturated graph, found by applying the relation to that graph, as Spark and
     * an incremental live summary always do.
     */
    DIRECT
  }

  /**
   * Reads a summary that {@link #write} saved in the annotated form.
   *
   * @throws InputException if the file is no such summary, is damaged, or has a newer format
   */
  static Summary read(Path file) {
    return new StandardSummary(SummaryFiles.read(file));
  }

  /**
   * Like {@link #read(Path)}, from a stream, which is left open.
   *
   * @param name what messages call the stream; its extension, if any, hints at the format
   */
  static Summary read(InputStream stream, String name) {
    return new StandardSummary(SummaryFiles.read(stream, name));
  }

  /** Like {@link #read(Path)}, from statements such as those of {@link #toAnnotatedModel}. */
  static Summary read(Iterable<? extends Statement> statements) {
    return new StandardSummary(SummaryFiles.read(statements));
  }

  /**
   * Like {@link #read(Path)}, for a summary by a custom relation, of which a file holds only the
   * name. It can then be {@linkplain #saturated saturated}, if the relation admits the shortcut.
   *
   * @throws IllegalArgumentException if the summary's relation had another name
   */
  static Summary read(Path file, EquivalenceRelation<Value> relation) {
    return StandardSummary.madeBy(SummaryFiles.read(file), relation);
  }

  /** Like {@link #read(Path, EquivalenceRelation)}, from a stream, which is left open. */
  static Summary read(InputStream stream, String name, EquivalenceRelation<Value> relation) {
    return StandardSummary.madeBy(SummaryFiles.read(stream, name), relation);
  }

  /** Returns the groups of data nodes, largest first. The list is a view. */
  List<SummaryNode> nodes();

  /** Returns all edges, type and schema triples included, grouped by source. The list is a view. */
  List<SummaryEdge> edges();

  /** Returns the number of triples that were summarized: the sum of the edges' counts. */
  long tripleCount();

  /**
   * Returns whether the count of each edge, and so the {@link #tripleCount}, is only an upper
   * bound. That is so in a summary that was saturated without its data or a {@linkplain #hasBasis
   * basis}, since two triples can imply the same third. Nodes, their sizes and the edges themselves
   * are always exact.
   */
  boolean countsAreBounds();

  /** Returns the node with this id, such as the end of an edge. A schema node has none. */
  Optional<SummaryNode> node(Value id);

  /**
   * Returns the node that a term of the data belongs to. A schema node, and a term that is not in
   * the data, have none.
   *
   * @throws IllegalStateException unless this summary {@linkplain #hasMembers has members}
   */
  Optional<SummaryNode> nodeOf(Value member);

  /**
   * Returns all nodes that a term belongs to. Only a {@linkplain Summarizer#refined refined}
   * summary has more than one, of which {@link #nodeOf} gives the largest.
   *
   * @throws IllegalStateException unless this summary {@linkplain #hasMembers has members}
   */
  List<SummaryNode> nodesOf(Value member);

  /** Returns the number of triples for each edge, or 1 if there are none. */
  default double compression() {
    return edges().isEmpty() ? 1 : (double) tripleCount() / edges().size();
  }

  /**
   * Returns the precision loss PL2, from 0 to 1: of the pairs of incoming or outgoing data
   * properties that meet at a node, the share that no one member has. It takes a pass over the
   * data.
   *
   * @throws IllegalStateException unless this summary {@linkplain #hasGraph has its graph}
   */
  double precisionLoss();

  /**
   * Returns whether this summary knows the members of its nodes. A new one does, except from Spark;
   * a saved one only with {@link WriteOption#MEMBERS}.
   */
  boolean hasMembers();

  /**
   * Returns whether this summary holds the graph that it was made from. One from a {@link
   * Summarizer} does, until {@link #withoutMembers}. It counts whatever is asked of it, when that
   * is asked.
   */
  boolean hasGraph();

  /**
   * Returns whether this summary has the figures for pictures, VoID and profiles, or {@linkplain
   * #hasGraph can count them}: each attribute's distinct values, datatypes and share of members,
   * and what the instances of each class have.
   */
  boolean hasStatistics();

  /**
   * Returns whether this summary has its {@linkplain io.github.rdfsummarizer.core.quotient.Basis
   * basis}, or can count it. It can then be saturated with exact counts, and gives each clique
   * summary, {@code types} and {@code ioat}. The two typed summaries, {@code types} and {@code
   * ioat} have one while they have their graph, and pass it on to their annotated form and to the
   * summaries that are made from them.
   */
  boolean hasBasis();

  /**
   * Returns whether it has a basis that is small enough to be saved without {@link
   * WriteOption#BASIS}.
   */
  boolean savesBasis();

  /** Returns whether its nodes know their {@linkplain SummaryNode#sources sources}. */
  boolean hasSources();

  /** Returns whether its outputs may quote the data. By default they do not. */
  boolean hasSamples();

  /**
   * Returns this summary with leave for its outputs to quote the data, as far as it knows them:
   * members, their labels, ranges, enumerations, and the places of bad input. Without that they
   * hold only classes and properties with their labels and comments, and counts.
   */
  Summary withSamples();

  /**
   * Returns this summary without its members, so that the graph can be garbage collected. It keeps
   * statistics only if it was made {@linkplain Summarizer#withStatistics with them}.
   */
  Summary withoutMembers();

  /**
   * Returns this summary with the caller's word that no term of a schema which it is {@linkplain
   * #saturated(Entailment, Summarizer) saturated} with is a data node of its graph. That is not
   * saved, and a summary with members goes by those.
   */
  Summary assumingNewTerms();

  /**
   * Returns the summary of the saturated graph, from this summary alone. One that is saturated
   * already returns itself.
   *
   * @throws NeedsDataException as {@link #saturated(Entailment, Summarizer)} does
   */
  default Summary saturated() {
    return isSaturated() ? this : saturated(List.of());
  }

  /**
   * Like {@link #saturated(Entailment, Summarizer)}, with these statements as the schema. The rules
   * are the built-in ones that this summary is saturated by, or else RDFS.
   */
  default Summary saturated(Iterable<? extends Statement> schema) {
    return saturated(EntailmentNames.orRdfs(entailmentName()), Summarizer.of(schema));
  }

  /** Like {@link #saturated(Iterable)}, with the triples of a file. */
  default Summary saturated(Path schema) {
    return saturated(EntailmentNames.orRdfs(entailmentName()), Summarizer.of(schema));
  }

  /** Like {@link #saturated(Entailment, Summarizer)}, with no further schema. */
  default Summary saturated(Entailment<Value> entailment) {
    return saturated(entailment, Summarizer.of(List.of()));
  }

  /**
   * Returns the summary of the graph with a further schema and all that follows from the two, from
   * this summary alone. Its nodes, their IRIs and sizes, and its edges are those that the data
   * would give. Its counts are exact if this summary {@linkplain #hasBasis has a basis}, and else
   * {@linkplain #countsAreBounds upper bounds}. It has no statistics.
   *
   * <p>No term of the schema may be a data node of the graph. Members prove that. Without them, an
   * IRI is new if no data node had its namespace, and the schema's triples that end in a literal
   * are left out, as the {@link #inputReport} then says.
   *
   * @param schema what to read the schema from, and how
   * @throws NeedsDataException if the result might not be exact, as for a typed summary without its
   *     basis, or a term that is not proved or {@linkplain #assumingNewTerms assumed} to be new
   */
  Summary saturated(Entailment<Value> entailment, Summarizer schema);

  /**
   * Returns the summary of the same graph by a coarser relation, from this summary alone: weak from
   * strong, for instance, or a lesser depth from a greater; or by any that its {@linkplain
   * #hasBasis basis} gives. It has the nodes, IRIs, sizes and counts that the data would give, and
   * no statistics. Bounds stay bounds.
   *
   * @throws NeedsDataException if this summary does not determine that one
   */
  Summary by(EquivalenceRelation<Value> coarser);

  /** Returns the name of the relation that grouped the nodes, such as {@code typed-strong}. */
  String relationName();

  /** Returns the options under which the relation was applied. */
  GraphOptions options();

  /**
   * Returns the graphs that this summary is known to cover, with {@link RDF4J#NIL} for the default
   * graph: those that were {@linkplain Summarizer#graphs chosen}, or else the first 10,000 that had
   * statements. Only chosen ones are saved, and known to a live summary and on Spark.
   */
  Set<Resource> graphs();

  /** Returns whether this is the summary of the saturated graph. */
  default boolean isSaturated() {
    return route() != Route.UNSATURATED;
  }

  /** Returns the name of the rules that it was saturated by, such as {@code rdfs}, if it was. */
  Optional<String> entailmentName();

  /** Returns how this summary accounts for RDFS, or for other rules. */
  Route route();

  /** Returns why that route was taken, in words. */
  String routeReason();

  /**
   * Returns the namespace of each prefix that the input declared or was set since, sorted by
   * prefix.
   */
  Map<String, String> prefixes();

  /**
   * Returns this summary with further prefixes for its names, pictures, shapes and files. Each
   * replaces any earlier use of its prefix or its namespace.
   *
   * @param prefixes the namespace of each prefix, which is written without its colon
   * @throws IllegalArgumentException if a prefix is malformed, or a namespace is no absolute IRI
   */
  Summary withPrefixes(Map<String, String> prefixes);

  /** Returns what was skipped or tolerated while the input was read. */
  InputReport inputReport();

  /**
   * Returns a new model with the plain quotient: a statement for each edge that RDF can express. It
   * has no sizes or counts, so use {@link #by} or {@link #saturated} to summarize it again.
   */
  Model toModel();

  /** Returns a new model with the annotated form: the quotient with sizes, counts and options. */
  Model toAnnotatedModel();

  /** Returns the nodes, edges and options as JSON. */
  String toJson();

  /**
   * Writes a file that appears whole or not at all. Its extension chooses JSON ({@code json}), the
   * table of members ({@code tsv}), or the annotated form in an RDF format ({@code ttl}, {@code
   * nt}, {@code nq}, {@code trig}, {@code rdf}, {@code jsonld}). A further {@code gz}, {@code bz2}
   * or {@code xz} compresses it. Pictures and VoID come from a {@link
   * io.github.rdfsummarizer.rdf4j.view.View}.
   *
   * @throws IllegalArgumentException if the extension is unknown, or the options do not suit it
   * @throws IllegalStateException if members or a basis are asked for and this summary has none
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  void write(Path file, WriteOption... options);

  /**
   * Like {@link #write(Path, WriteOption...)}, to a stream, which is flushed and left open. After a
   * failure it may hold a part.
   *
   * @param name the name that the file would have, or only its extensions, such as {@code json} or
   *     {@code ttl.gz}
   */
  void write(OutputStream stream, String name, WriteOption... options);
}
