package io.github.rdfsummarizer.rdf4j.view.internal;

import io.github.rdfsummarizer.rdf4j.internal.naming.Words;
import io.github.rdfsummarizer.rdf4j.internal.terms.PrintableText;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says in plain words what a picture leaves out. */
final class Notes {
  private final Structure structure;
  private final List<String> notes = new ArrayList<>();

  private Notes(Structure structure) {
    this.structure = structure;
  }

  static List<String> on(Structure structure, IntList shown, List<Link> links) {
    Notes notes = new Notes(structure);
    if (structure.scope == View.Scope.CLASSES) {
      notes.onClasses(shown.size());
    } else {
      notes.onBoxesAndLinks(shown, links);
    }
    notes.onFilters();
    notes.onInput();
    return List.copyOf(notes.notes);
  }

  private void onClasses(int shown) {
    long classes = structure.boxes().count();
    notes.add(
        shown == classes
            ? "The class hierarchy: " + Words.count(classes, "class", "classes") + "."
            : "The top of the class hierarchy: "
                + Words.number(shown)
                + " of "
                + Words.number(classes)
                + " classes.");
    long data = structure.content.tripleCount() - structure.ontology.triples();
    notes.add(
        "Not shown: properties and annotations"
            + (data == 0 ? "." : ", and " + Words.count(data, "triple") + " about other things."));
  }

  private void onBoxesAndLinks(IntList shown, List<Link> links) {
    IntSet isShown = new IntOpenHashSet(shown);
    int[] missing = structure.boxes().filter(node -> !isShown.contains(node)).toArray();
    long kinds = Arrays.stream(missing).filter(structure.graph::isDataNode).count();
    List<String> parts = new ArrayList<>();
    if (kinds > 0) {
      long members = Arrays.stream(missing).mapToLong(structure.folding::size).sum();
      long all = structure.boxes().mapToLong(structure.folding::size).sum();
      parts.add(
          Words.number(kinds)
              + " of "
              + Words.number(structure.boxes().filter(structure.graph::isDataNode).count())
              + " kinds of node, with "
              + Words.count(members, "member")
              + " ("
              + Words.share(members, all)
              + ")");
    }
    if (missing.length > kinds) {
      parts.add(Words.count(missing.length - kinds, "class or property", "classes and properties"));
    }
    long[] triples = {0};
    structure.forEachLink((source, edge, count) -> triples[0] += count);
    long missingTriples = triples[0] - links.stream().mapToLong(Link::triples).sum();
    if (missingTriples > 0) {
      parts.add(
          "links with "
              + Words.count(missingTriples, "triple")
              + " ("
              + Words.share(missingTriples, triples[0])
              + ")");
    }
    if (!parts.isEmpty()) {
      notes.add("Left out: " + String.join("; ", parts) + ".");
    }
    if (structure.scope == View.Scope.DATA && structure.ontology.triples() > 0) {
      notes.add(
          "Schema not shown: "
              + Words.count(structure.ontology.triples(), "triple")
              + " about classes and properties.");
    }
  }

  private void onFilters() {
    if (structure.filteredCount() > 0) {
      notes.add("The filters hide " + Words.count(structure.filteredCount(), "node") + ".");
    } else if (structure.filter.isOn()) {
      notes.add("The filters hide no node, but may hide links and attributes.");
    }
    for (String unmatched : structure.filter.unmatched()) {
      notes.add("A filter names " + PrintableText.of(unmatched) + ", which does not occur.");
    }
  }

  private void onInput() {
    long skipped = structure.content.derivation().inputReport().skippedLines().count();
    if (skipped > 0) {
      notes.add("Skipped while reading: " + Words.count(skipped, "bad line") + ".");
    }
    if (structure.content.edgeCount() == 0) {
      notes.add("The graph is empty.");
    }
  }
}
