package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.grouping.Group;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says in plain words what a picture leaves out. */
final class Notes {
  private static final Pattern PREFIX = Pattern.compile("(?<![^\\s(\\[])([a-z][\\w-]*):(?=\\w)");
  private static final int MOST_PREFIXES = 6;

  private final Structure structure;
  private final List<String> notes = new ArrayList<>();

  private Notes(Structure structure) {
    this.structure = structure;
  }

  /**
   * Takes the single nodes, classes and properties that were left out, the links between the boxes
   * that were not, and those of the links that are drawn.
   */
  static List<String> on(
      Structure structure, GroupedNodes nodes, IntList missing, List<Link> all, List<Link> drawn) {
    Notes notes = new Notes(structure);
    if (structure.scope == View.Scope.CLASSES) {
      notes.onClasses(missing.size());
    } else {
      notes.onMerging(nodes.groups());
      notes.onLeftOut(missing, all, drawn);
      notes.onSchema();
    }
    notes.onFilters(nodes.hiddenCount());
    notes.onInput();
    return List.copyOf(notes.notes);
  }

  private static long triples(List<Link> links) {
    return links.stream().mapToLong(Link::triples).sum();
  }

  /** Explains the prefixes in a text that neither the input nor custom gave. */
  static Optional<String> onPrefixes(Prefixes prefixes, String text) {
    List<String> derived =
        PREFIX
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .distinct()
            .filter(prefixes::isDerived)
            .toList();
    String first =
        derived.stream()
            .limit(MOST_PREFIXES)
            .map(
                prefix ->
                    prefix
                        + ": <"
                        + Words.elide(prefixes.namespace(prefix).orElseThrow(), 100)
                        + ">")
            .collect(joining(", "));
    int more = derived.size() - MOST_PREFIXES;
    return derived.isEmpty()
        ? Optional.empty()
        : Optional.of("Derived prefixes: " + first + (more > 0 ? ", and " + more + " more." : "."));
  }

  private void onMerging(List<Group> groups) {
    long merged = groups.stream().mapToLong(group -> group.nodes().size()).sum();
    if (merged > groups.size()) {
      notes.add(
          Words.count(groups.size(), "box holds", "boxes hold")
              + " the "
              + Words.count(groups.stream().mapToLong(structure.material::size).sum(), "member")
              + " of "
              + Words.count(merged, "node")
              + ".");
    }
    if (structure.isGrouped() && structure.content.derivation().isRefined()) {
      notes.add("A member of several classes counts once for each.");
    }
  }

  private void onSchema() {
    Ontology ontology = structure.ontology;
    long unseen =
        ontology.triplesBesides(
            structure
                .inScope()
                .filter(structure.graph::isSchemaNode)
                .filter(structure.folding::isMember));
    if (structure.scope == View.Scope.DATA && unseen > 0) {
      notes.add(
          "Schema not shown: " + structure.triples(unseen) + " about classes and properties.");
    }
    if (structure.isGrouped()
        && !structure.showsAnOntology()
        && ontology.hasHierarchy()
        && ontology.outweighsData()) {
      notes.add(new Inventory(structure).noteUnderData());
    }
  }

  private void onClasses(int missing) {
    long classes = structure.boxes().count();
    notes.add(
        missing == 0
            ? "The class hierarchy: " + Words.count(classes, "class", "classes") + "."
            : "The top of the class hierarchy: "
                + Words.number(classes - missing)
                + " of "
                + Words.number(classes)
                + " classes.");
    if (structure.ontology.drawsProperties()) {
      notes.add("A property leads from its domain to its range.");
    }
    new Inventory(structure).note().ifPresent(notes::add);
    long data = structure.ontology.triplesOfIndividuals();
    notes.add(
        "Not shown: "
            + undrawnProperties()
            + "annotations"
            + (data == 0 ? "." : ", and " + structure.triples(data) + " about other things."));
  }

  private String undrawnProperties() {
    long count = structure.ontology.undrawnProperties();
    if (!structure.ontology.drawsProperties()) {
      return "properties and ";
    }
    return count == 0
        ? ""
        : Words.count(count, "property", "properties") + " without a named domain, ";
  }

  private void onLeftOut(IntList missing, List<Link> among, List<Link> drawn) {
    long kinds = missing.intStream().filter(structure.graph::isDataNode).count();
    List<String> parts = new ArrayList<>();
    if (kinds > 0) {
      long members = missing.intStream().mapToLong(structure.folding::size).sum();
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
    long schema = missing.size() - kinds;
    if (schema > 0) {
      parts.add(Words.count(schema, "class or property", "classes and properties"));
    }
    long all = structure.isGrouped() ? triples(among) : structure.linkTriples();
    long triples = all - triples(drawn);
    if (triples > 0) {
      parts.add(
          structure.content.countsAreBounds() || among.stream().anyMatch(Link::isUpperBound)
              ? "links with at most " + Words.count(triples, "triple")
              : "links with "
                  + Words.count(triples, "triple")
                  + " ("
                  + Words.share(triples, all)
                  + ")");
    }
    if (!parts.isEmpty()) {
      notes.add("Left out: " + String.join("; ", parts) + ".");
    }
  }

  private void onFilters(int hidden) {
    if (hidden > 0) {
      notes.add("The filters hide " + Words.count(hidden, "node") + ".");
    } else if (structure.filter.isOn()) {
      notes.add("The filters hide no node, but may hide links and attributes.");
    }
    for (String unmatched : structure.filter.unmatched()) {
      notes.add("A filter names " + PrintableText.of(unmatched) + ", which does not occur.");
    }
  }

  private void onInput() {
    int graphs = structure.content.derivation().coverage().graphs().size();
    if (graphs > 1) {
      String more = graphs == Coverage.MOST_MET ? "at least " : "";
      notes.add("This is the union of " + more + Words.count(graphs, "graph") + ".");
    }
    if (structure.content.countsAreBounds()) {
      notes.add("Counts are upper bounds: the summary was saturated without its data.");
    }
    long skipped = structure.content.derivation().inputReport().skippedLines().count();
    if (skipped > 0) {
      notes.add("Skipped while reading: " + Words.count(skipped, "bad line") + ".");
    }
    if (structure.content.edgeCount() == 0) {
      notes.add("The graph is empty.");
    }
  }
}
