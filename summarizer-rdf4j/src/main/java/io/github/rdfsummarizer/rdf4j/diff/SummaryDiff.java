package io.github.rdfsummarizer.rdf4j.diff;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import io.github.rdfsummarizer.rdf4j.diff.internal.NodeChanges;
import io.github.rdfsummarizer.rdf4j.diff.internal.ReleaseComparison;
import io.github.rdfsummarizer.rdf4j.diff.internal.Tolerance;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The differences between two summaries. Immutable and thread-safe; each part is worked out when it
 * is first asked for.
 *
 * <p>{@link #findings} says what a consumer of the data would notice, in classes and properties.
 * {@link #nodes} and {@link #edges} say how the summary itself changed.
 */
public final class SummaryDiff {

  private final Supplier<ReleaseComparison> releases;
  private final Supplier<NodeChanges> structure;
  private final Supplier<List<Change<SummaryNode>>> nodes;
  private final Supplier<List<Change<SummaryEdge>>> edges;

  private SummaryDiff(Summary older, Summary newer) {
    releases = Suppliers.memoize(() -> new ReleaseComparison(older, newer));
    structure = Suppliers.memoize(() -> new NodeChanges(older, newer));
    nodes = Suppliers.memoize(() -> structure.get().nodeChanges());
    edges = Suppliers.memoize(() -> structure.get().edgeChanges());
  }

  /** Compares two summaries. They need not be of the same relation or options. */
  public static SummaryDiff between(Summary older, Summary newer) {
    return new SummaryDiff(requireNonNull(older, "older"), requireNonNull(newer, "newer"));
  }

  /** Returns the {@linkplain #findings(double) findings} with a tolerance of a tenth. */
  public Findings findings() {
    return findings(Tolerance.DEFAULT);
  }

  /**
   * Compares the profiles and the schemas, and says each change once. No finding quotes the data.
   * If a summary has no profile, or lacks triples of some property, the rest is compared and {@link
   * Findings#unchecked} says so. Where both have members, it counts the instances that kept their
   * IRI; otherwise it goes by the patterns of the IRIs.
   *
   * @param tolerance the share of a class's instances that may be gone, or lose a property, a kind
   *     of value, their single value or their IRI, before that is an error
   * @throws IllegalArgumentException unless the tolerance is from 0 to 1
   */
  public Findings findings(double tolerance) {
    Tolerance chosen = Tolerance.chosen(tolerance);
    return releases.get().findings(chosen);
  }

  /**
   * Returns the changes to nodes, ordered by kind. Members are never read.
   *
   * <p>If renaming nodes and blank classes makes the edges equal, only counts can have changed.
   * Otherwise nodes are matched by these steps, each on those that are left:
   *
   * <ol>
   *   <li>They have the same IRI. Blank classes match if the structure around them is the same.
   *   <li>They have the same classes and properties. Their surroundings decide between several.
   *   <li>Each is the other's most similar node, or one has all the classes and properties of the
   *       other. This finds merges and splits. Two typed nodes must share a class; others must
   *       share half of the smaller one's properties, not counting generic ones.
   *   <li>A similar node grew or shrank by exactly the size of the one that vanished or appeared.
   * </ol>
   *
   * <p>These steps infer where members went, so a split may stand for a new kind of node that only
   * looks like part of an old one. That does not affect {@link #structureChanged}, which is checked
   * edge by edge. The search for a renaming is bounded: if many renamed nodes still look alike
   * after some have been paired, as in strongly regular graphs, it can give up and report a change.
   */
  public List<Change<SummaryNode>> nodes() {
    return nodes.get();
  }

  /**
   * Returns the changes to edges, type and schema triples included, ordered by kind. Where one
   * summary's counts are {@linkplain Summary#countsAreBounds bounds}, an edge is recounted only if
   * the other's count exceeds the bound. Where both are, it is if they differ.
   */
  public List<Change<SummaryEdge>> edges() {
    return edges.get();
  }

  /** Returns whether the nodes and edges differ in more than sizes, counts and ids. */
  public boolean structureChanged() {
    return Stream.concat(nodes().stream(), edges().stream())
        .anyMatch(change -> change.kind() != Change.Kind.RECOUNTED);
  }

  /** Returns whether there is no finding, and no change to a node or an edge. */
  public boolean isEmpty() {
    return nodes().isEmpty() && edges().isEmpty() && findings().list().isEmpty();
  }

  /**
   * Writes {@link #toString} in UTF-8 to a stream, which is flushed and left open.
   *
   * @throws java.io.UncheckedIOException if the stream fails
   */
  public void write(OutputStream stream) {
    OutputName.of(stream, "the diff").writeText(out -> out.write(toString()));
  }

  /**
   * Returns the changes to nodes and edges in words, a line for each, or the findings if only those
   * show a change. The wording may change.
   */
  @Override
  public String toString() {
    return structure.get().report(this);
  }
}
