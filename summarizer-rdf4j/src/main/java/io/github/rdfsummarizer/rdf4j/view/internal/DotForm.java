package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import java.util.stream.Stream;

/** A picture in Graphviz's language. Text from the data occurs only inside HTML-like labels. */
final class DotForm {
  private static final String HEAD =
      """
      digraph summary {
        graph [rankdir=%s, nodesep=0.35,  fontname="Helvetica", fontsize=11, label=<%s>];
        node [shape=plain, fontname="Helvetica", fontsize=11];
        edge [fontname="Helvetica", fontsize=10, color="#6b7686"];
      """;

  private DotForm() {}

  static String of(Picture picture) {
    StringBuilder dot =
        new StringBuilder(HEAD.formatted(picture.direction(), lines(picture.caption())));
    for (Box box : picture.boxes()) {
      dot.append("  n" + picture.indexOf(box.id()) + " [label=<" + table(box) + ">];\n");
    }
    for (Link link : picture.links()) {
      String label = lines(picture.label(link).stream().map(Card.Row::nameAndTriples));
      dot.append("  n" + picture.indexOf(link.source()) + " -> n" + picture.indexOf(link.target()));
      dot.append(" [label=<" + label + ">];\n");
    }
    return dot.append("}\n").toString();
  }

  private static String lines(Stream<String> lines) {
    return lines.map(DotForm::escape).collect(joining("<br/>"));
  }

  private static String table(Box box) {
    Card card = Card.of(box, Card.ATTRIBUTES);
    String fill = Card.isData(box) ? "#dbe9fb" : "#fdeecd";
    StringBuilder table =
        new StringBuilder(
            "\n    <table border=\"1\" cellborder=\"0\" cellspacing=\"0\" color=\"#6b7686\" bgcolor=\"white\">\n");
    table.append("      <tr><td colspan=\"5\" bgcolor=\"" + fill + "\"><b>" + escape(card.name()));
    table.append("</b><br/>" + escape(card.caption()) + "</td></tr>\n");
    card.types().forEach(row -> table.append(row(row)));
    if (card.hasStatistics()) {
      table.append(row(new Card.Row(null, "", false, "", "triples", "distinct", "share")));
    }
    card.attributes().forEach(row -> table.append(row(row)));
    return table.append("    </table>").toString();
  }

  private static String row(Card.Row row) {
    return "      <tr>"
        + cell("left", (row.nested() ? "   " : "") + row.name())
        + cell("left", row.datatype())
        + cell("right", row.triples())
        + cell("right", row.distinct())
        + cell("right", row.share())
        + "</tr>\n";
  }

  private static String cell(String align, String text) {
    return text.isEmpty() ? "<td></td>" : "<td align=\"" + align + "\">" + escape(text) + "</td>";
  }

  /** Graphviz replaces sequences such as backslash-N even in these labels. */
  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text).replace("\\", "\\\\");
  }
}
