package io.github.rdfsummarizer.rdf4j.view.internal;

import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.naming.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.terms.PrintableText;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;

/** Makes pictures of the foremost boxes of a view. It is thread-safe. */
public final class Selection {
  /** A picture with more lines than this for each box is a tangle. */
  private static final int LINES_PER_BOX = 2;

  private static final int LINES_IN_ANY_PICTURE = 16;
  private static final int MOST_LINES = 34;
  private static final int LONGEST_TITLE = 200;

  private final String title;
  private final NodeNames names;
  private final Structure structure;
  private final IntList ranked;
  private final Boxes boxes;

  Selection(Summary summary, Choices choices) {
    Content content = StandardSummary.contentOf(summary);
    title = Words.clip(PrintableText.of(summary.toString()), LONGEST_TITLE);
    names = new NodeNames(content);
    structure = new Structure(content, names.types(), choices);
    ranked = Ranking.of(structure);
    boxes = new Boxes(structure, names);
  }

  public View.Scope scope() {
    return structure.scope;
  }

  /** Returns whether some named class is below another. */
  public boolean hasHierarchy() {
    return structure.ontology.hasHierarchy();
  }

  /** Returns how many boxes there are to choose from. */
  public int boxCount() {
    return ranked.size();
  }

  /** Returns the first boxes, with no more links than can be followed by eye. */
  public Picture picture(int limit) {
    int lines = Math.max(LINES_IN_ANY_PICTURE, LINES_PER_BOX * Math.min(limit, boxCount()));
    return picture(limit, scope() == View.Scope.CLASSES ? lines : Math.min(lines, MOST_LINES));
  }

  /** Returns the first boxes, connected as they are, but otherwise with at most so many lines. */
  public synchronized Picture picture(int limit, int lines) {
    IntList nodes = first(limit);
    return picture(nodes, Thinning.toLines(linksAmong(nodes), lines));
  }

  /** Returns the first boxes with every link between them. */
  public synchronized Picture complete(int limit) {
    IntList nodes = first(limit);
    return picture(nodes, linksAmong(nodes));
  }

  /** Returns the first boxes and up to so many more, starting with their neighbours. */
  public synchronized Picture around(int limit, int more) {
    IntSet inner = new IntOpenHashSet(first(limit));
    BitSet near = new BitSet();
    structure.forEachLink(
        (source, edge, triples) -> {
          int target = structure.graph.edges().neighbour(edge);
          if (inner.contains(source) || inner.contains(target)) {
            near.set(source);
            near.set(target);
          }
        });
    IntList rest = new IntArrayList(ranked.subList(inner.size(), ranked.size()));
    rest.sort((a, b) -> Boolean.compare(near.get(b), near.get(a)));
    IntList nodes =
        inOrder(IntStream.concat(first(limit).intStream(), rest.intStream().limit(more)));
    return picture(nodes, linksAmong(nodes));
  }

  /** Returns how many other boxes, shown or not, each of these is linked with. */
  public synchronized Map<Value, Integer> neighbourCounts(List<Box> shown) {
    Int2ObjectMap<IntSet> neighbours = new Int2ObjectOpenHashMap<>();
    shown.forEach(box -> neighbours.put(structure.graph.idOf(box.id()), new IntOpenHashSet()));
    structure.forEachLink(
        (source, edge, triples) -> {
          int target = structure.graph.edges().neighbour(edge);
          if (source != target && neighbours.containsKey(source)) {
            neighbours.get(source).add(target);
          }
          if (source != target && neighbours.containsKey(target)) {
            neighbours.get(target).add(source);
          }
        });
    Map<Value, Integer> counts = new HashMap<>();
    neighbours.forEach((node, others) -> counts.put(structure.graph.term(node), others.size()));
    return counts;
  }

  /** Returns the overview, which lists the links to boxes that it leaves out as well. */
  synchronized String text(int limit) {
    if (scope() == View.Scope.CLASSES) {
      return TextForm.hierarchy(picture(limit));
    }
    IntList nodes = first(limit);
    return TextForm.overview(picture(nodes, linksFrom(nodes, any -> true).toList()), names::of);
  }

  private IntList first(int limit) {
    return inOrder(ranked.intStream().limit(limit));
  }

  /** Puts the data nodes first, by size, and leaves all else in its order. */
  private IntList inOrder(IntStream nodes) {
    IntList sorted = IntArrayList.toList(nodes);
    sorted.sort((a, b) -> Long.compare(structure.folding.size(b), structure.folding.size(a)));
    return sorted;
  }

  private List<Link> linksAmong(IntList nodes) {
    IntSet targets = new IntOpenHashSet(nodes);
    List<Link> links =
        linksFrom(nodes, targets::contains).sorted(Boxes.HEAVIEST_LINK_FIRST).toList();
    return scope() == View.Scope.CLASSES ? Thinning.withoutShortcuts(links) : links;
  }

  private Stream<Link> linksFrom(IntList nodes, IntPredicate targets) {
    return nodes.intStream().boxed().flatMap(node -> boxes.linksFrom(node, targets).stream());
  }

  private Picture picture(IntList nodes, List<Link> links) {
    return new Picture(
        title,
        nodes.intStream().mapToObj(boxes::of).toList(),
        links,
        Notes.on(structure, nodes, links));
  }
}
