package io.github.rdfsummarizer.rdf4j.view.internal;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Labels;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.grouping.Group;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Makes the pictures of a view. Each has all groups of a grouped view, and then as many single
 * nodes, classes and properties as there is room for. Thread-safe.
 */
public final class Selection {
  /** The most boxes of a grouped view that has no limit of its own. */
  static final int MOST_GROUPED = 20;

  /** Beyond so many groups a picture is crowded. */
  private static final int ROOM = 12;

  /** A picture with more lines than this for each box is a tangle. */
  private static final int LINES_PER_BOX = 2;

  private static final int LINES_IN_ANY_PICTURE = 16;
  private static final int MOST_LINES = 34;
  private static final int LONGEST_TITLE = 200;
  private static final int LONGEST_NAME = 80;

  private final Structure structure;
  private final Optional<String> name;
  private final String title;
  private final GroupedNodes nodes;
  private final Boxes boxes;

  /** What is in no group, by rank. */
  private final IntList singles;

  Selection(String described, Structure structure, OptionalInt limit) {
    this.structure = structure;
    boolean ontology = structure.showsAnOntology();
    String counts =
        ontology && structure.choices.grouped() ? new Inventory(structure).title() : described;
    name =
        Labels.ofOntology(structure.content)
            .filter(any -> ontology)
            .map(text -> Words.clip(PrintableText.of(text), LONGEST_NAME));
    title =
        name.map(text -> text + " – ").orElse("")
            + Words.clip(PrintableText.of(counts), LONGEST_TITLE);
    singles =
        structure.isGrouped() && scope() == View.Scope.DATA
            ? new IntArrayList()
            : Ranking.of(structure);
    singles.removeIf((int node) -> structure.isGrouped() && structure.graph.isDataNode(node));
    int most = limit.orElse(MOST_GROUPED);
    most -= Math.min(singles.size(), most / 2);
    nodes = new GroupedNodes(structure, limit.isPresent() ? most : ROOM, most);
    boxes = new Boxes(structure, nodes);
  }

  /** Returns whether the title starts with that of an ontology. */
  public boolean isNamed() {
    return name.isPresent();
  }

  public View.Scope scope() {
    return structure.scope;
  }

  /** Returns how many boxes there are to choose from. */
  public int boxCount() {
    return nodes.groups().size() + singles.size();
  }

  /** Returns how many boxes a picture may have unless the view has a limit. */
  public int mostBoxes() {
    return structure.choices.grouped() ? MOST_GROUPED : Integer.MAX_VALUE;
  }

  /** Returns whether every picture has all boxes, whatever the limit. */
  public boolean isIndivisible() {
    return singles.isEmpty();
  }

  /** Returns the first boxes, with no more links than can be followed by eye. */
  public Picture picture(int limit) {
    int lines = Math.max(LINES_IN_ANY_PICTURE, LINES_PER_BOX * Math.min(limit, boxCount()));
    return picture(limit, scope() == View.Scope.CLASSES ? lines : Math.min(lines, MOST_LINES));
  }

  /** Returns the first boxes, connected as they are, but otherwise with at most so many lines. */
  public synchronized Picture picture(int limit, int lines) {
    List<Group> shown = withGroups(first(limit));
    List<Link> all = boxes.links(shown, shown);
    return picture(
        limit,
        all,
        nodes.groups().isEmpty()
            ? Thinning.toLines(all, lines)
            : Thinning.toLines(all, lines, Maps.toMap(shown, boxes::of), structure));
  }

  private Picture picture(int limit, List<Link> all, List<Link> drawn) {
    return new Picture(
        title,
        boxesOf(withGroups(first(limit))),
        drawn,
        Notes.on(
            structure, nodes, singles.subList(first(limit).size(), singles.size()), all, drawn),
        structure.terms.prefixes());
  }

  /** Returns the first boxes with every link between them. */
  public Picture complete(int limit) {
    return picture(limit, Integer.MAX_VALUE);
  }

  private IntList first(int limit) {
    return singles.subList(
        0, Ints.constrainToRange(limit - nodes.groups().size(), 0, singles.size()));
  }

  /** Returns the groups, then the data nodes among some singles by size, and then the others. */
  private List<Group> withGroups(IntList some) {
    IntList sorted = new IntArrayList(some);
    sorted.sort((a, b) -> Long.compare(structure.folding.size(b), structure.folding.size(a)));
    return Stream.concat(nodes.groups().stream(), sorted.intStream().mapToObj(Group::ofNode))
        .toList();
  }

  private List<Box> boxesOf(List<Group> groups) {
    return groups.stream().map(boxes::of).toList();
  }

  /**
   * Returns the first boxes and up to so many more: their neighbours, the next in rank, and parts.
   * A part is linked with the whole boxes around it, and not with their parts.
   */
  public synchronized Picture around(int limit, int more) {
    IntList first = first(limit);
    IntList ranked = new IntArrayList(singles);
    BitSet near = structure.neighboursOf(first);
    ranked
        .subList(first.size(), ranked.size())
        .sort((a, b) -> Boolean.compare(near.get(b), near.get(a)));
    ranked.size(
        Math.min(ranked.size(), first.size() + (nodes.groups().isEmpty() ? more : more / 2)));
    List<Group> wholes = withGroups(ranked);
    List<Group> all = new ArrayList<>(wholes);
    List<Link> links = new ArrayList<>(boxes.links(wholes, wholes));
    int most = nodes.groups().size() + first.size() + more;
    for (List<Group> level = parts(wholes, most - all.size());
        !level.isEmpty();
        level = parts(level, most - all.size())) {
      all.addAll(level);
      links.addAll(boxes.links(level, wholes));
      links.addAll(boxes.links(wholes, level));
    }
    return new Picture(title, boxesOf(all), links, List.of(), structure.terms.prefixes());
  }

  /** Gives each group its first part, then its second and so on, while there is room. */
  private List<Group> parts(List<Group> groups, int room) {
    List<List<Group>> open = new ArrayList<>(Lists.transform(groups, boxes::partsOf));
    // Some room stays for the parts of the parts.
    boolean deep = groups.stream().anyMatch(group -> group.kinds().size() > 1);
    int most = deep ? room / 2 : room;
    List<Group> parts = new ArrayList<>();
    for (int turn = 0; !open.isEmpty() && parts.size() < most; turn++) {
      int index = turn;
      open.removeIf(some -> some.size() <= index);
      open.stream().limit(most - parts.size()).forEach(some -> parts.add(some.get(index)));
    }
    return parts;
  }

  /** Returns the overview. One of single nodes lists the links to those that it leaves out too. */
  synchronized String text(int limit) {
    Optional<String> hint =
        structure.choices.grouped() ? Hints.of(structure, nodes.groups()) : Optional.empty();
    if (scope() == View.Scope.CLASSES) {
      return TextForm.hierarchy(complete(limit), hint);
    }
    List<Group> shown = withGroups(first(limit));
    List<Link> links = boxes.links(shown, structure.isGrouped() ? shown : withGroups(singles));
    Picture picture = picture(limit, links, links);
    return TextForm.overview(
        picture,
        id -> picture.hasBox(id) ? picture.box(id).name() : structure.names().of(id),
        hint);
  }
}
