package io.github.rdfsummarizer.rdf4j.diff.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.SummaryNode;
import io.github.rdfsummarizer.rdf4j.diff.Change;
import io.github.rdfsummarizer.rdf4j.diff.Change.Kind;
import io.github.rdfsummarizer.rdf4j.diff.SummaryDiff;
import io.github.rdfsummarizer.rdf4j.diff.internal.Side.Trait;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts the differences between two summaries into words. */
final class NodeReport {
  private final Describer older;
  private final Describer newer;
  private final StringJoiner lines = new StringJoiner("\n");

  NodeReport(Side older, Side newer) {
    this.older = new Describer(older);
    this.newer = new Describer(newer);
  }

  String of(SummaryDiff diff) {
    boolean bounds = older.hasBounds() || newer.hasBounds();
    String same = bounds ? "Nothing is known to have changed." : "Nothing changed.";
    boolean sameNodes = diff.nodes().isEmpty() && diff.edges().isEmpty();
    boolean onlyFindings = sameNodes && !diff.isEmpty();
    if (sameNodes) {
      lines.add(onlyFindings ? "The nodes and edges are the same, but the data is not." : same);
    } else {
      lines.add(diff.structureChanged() ? "The structure changed." : "Only counts changed.");
    }
    lines.add("  old: " + PrintableText.of(older.side.summary().toString()));
    lines.add("  new: " + PrintableText.of(newer.side.summary().toString()));
    if (bounds) {
      lines.add(
          "  The edge counts of "
              + (!newer.hasBounds() ? "the old one" : older.hasBounds() ? "both" : "the new one")
              + " are upper bounds.");
    }
    section("Nodes (with their sizes)", diff.nodes(), this::nodeChange);
    section("Edges (with their counts)", diff.edges(), this::edgeChange);
    if (onlyFindings) {
      lines.add("").add(diff.findings().toText().stripTrailing());
    }
    return lines.toString();
  }

  private <T> void section(
      String heading, List<Change<T>> changes, Function<Change<T>, String> words) {
    if (!changes.isEmpty()) {
      lines.add("").add(heading);
    }
    for (Change<T> change : changes) {
      String kind = change.kind().name().toLowerCase(Locale.ROOT);
      lines.add(String.format(Locale.ROOT, "  %-9s  %s", kind, words.apply(change)));
    }
  }

  private String nodeChange(Change<SummaryNode> change) {
    if (change.kind() != Kind.RESHAPED && change.kind() != Kind.RECOUNTED) {
      return bothSides(change, Describer::counted) + gainedAndLost(change);
    }
    SummaryNode before = change.older().get(0);
    SummaryNode after = change.newer().get(0);
    String was = before.size() == after.size() ? "" : Words.number(before.size()) + " to ";
    return "%s (%s%s)".formatted(older.names.of(before.id()), was, Words.number(after.size()))
        + (change.kind() == Kind.RESHAPED ? gainedAndLost(change) : "");
  }

  private String edgeChange(Change<SummaryEdge> change) {
    if (change.kind() != Kind.RECOUNTED) {
      return bothSides(change, Describer::counted);
    }
    SummaryEdge after = change.newer().get(0);
    return "%s (%s to %s)"
        .formatted(newer.name(after), older.triples(change.older().get(0)), newer.triples(after));
  }

  private <T> String bothSides(Change<T> change, BiFunction<Describer, T, String> words) {
    return Stream.of(
            change.older().stream().map(each -> words.apply(older, each)).collect(joining(" and ")),
            change.newer().stream().map(each -> words.apply(newer, each)).collect(joining(" and ")))
        .filter(text -> !text.isEmpty())
        .collect(joining(" became "));
  }

  private String gainedAndLost(Change<SummaryNode> change) {
    if (change.older().isEmpty() || change.newer().isEmpty()) {
      return "";
    }
    Set<Trait> before = older.traits(change.older());
    Set<Trait> after = newer.traits(change.newer());
    StringJoiner text = new StringJoiner("; ", ": ", "").setEmptyValue("");
    if (!before.containsAll(after)) {
      text.add("gained " + newer.list(Sets.difference(after, before)));
    }
    if (!after.containsAll(before)) {
      text.add("lost " + older.list(Sets.difference(before, after)));
    }
    return text.toString();
  }

  /** Names the parts of one summary. */
  private static final class Describer {
    private final Side side;
    private final NodeNames names;

    Describer(Side side) {
      this.side = side;
      this.names = new NodeNames(StandardSummary.contentOf(side.summary()));
    }

    String counted(SummaryNode node) {
      return names.of(node.id()) + " (" + Words.number(node.size()) + ")";
    }

    String counted(SummaryEdge edge) {
      return name(edge) + " (" + triples(edge) + ")";
    }

    String triples(SummaryEdge edge) {
      return (hasBounds() ? "at most " : "") + Words.number(edge.count());
    }

    boolean hasBounds() {
      return side.summary().countsAreBounds();
    }

    String name(SummaryEdge edge) {
      return names.of(edge.source())
          + " --["
          + names.of(edge.property())
          + "]--> "
          + names.of(edge.target());
    }

    Set<Trait> traits(List<SummaryNode> nodes) {
      return nodes.stream()
          .flatMap(node -> side.traits(side.graph().idOf(node.id())).stream())
          .collect(toImmutableSet());
    }

    String list(Set<Trait> traits) {
      return traits.stream().map(this::name).collect(joining(", "));
    }

    private String name(Trait trait) {
      String term = names.of(side.idOf(trait.term()));
      return switch (trait.role()) {
        case TYPE -> "class " + term;
        case OUTGOING -> term;
        case INCOMING -> "incoming " + term;
      };
    }
  }
}
