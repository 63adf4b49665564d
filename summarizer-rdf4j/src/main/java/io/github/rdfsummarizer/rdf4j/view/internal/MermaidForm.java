package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A picture as a Mermaid flowchart, the kind of diagram whose labels can hold any text. */
final class MermaidForm {
  /**
   * Mermaid reads labels as Markdown and HTML, and looks for icons, addresses and style rules in
   * them. This matches each character that could start any of these.
   */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[^\\p{L}\\p{N} :,._%()+…·/-]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|%(?=%)|^[+-]"
              + "|:(?=//|fa-)|(?<=www)\\.|(?<=\\d)[.)](?= )|s(?=tyle)|c(?=lassDef)|d(?=irection)");

  private MermaidForm() {}

  static String of(Picture picture) {
    StringBuilder chart = new StringBuilder("flowchart " + picture.direction() + "\n");
    for (Box box : picture.boxes()) {
      chart.append("  n" + picture.indexOf(box.id()) + "[\"" + label(box) + "\"]\n");
    }
    for (Link link : picture.links()) {
      String label = lines(picture.label(link).stream().map(MermaidForm::line));
      chart.append("  n" + picture.indexOf(link.source()) + " -->|\"" + label + "\"|");
      chart.append(" n" + picture.indexOf(link.target()) + "\n");
    }
    chart.append("  notes[\"" + lines(picture.caption()) + "\"]\n");
    chart.append("  style notes fill:none,stroke:none\n");
    return chart.append("  classDef default text-align:left,white-space:nowrap\n").toString();
  }

  private static String label(Box box) {
    Card card = Card.of(box, Card.ATTRIBUTES);
    Stream<String> rows =
        Stream.concat(card.types().stream(), card.attributes().stream()).map(MermaidForm::line);
    return "<b>"
        + escape(card.name())
        + "</b><br/>"
        + lines(Stream.concat(Stream.of(card.caption()), rows));
  }

  private static String line(Card.Row row) {
    String text = (row.nested() ? "· " : "") + row.nameAndTriples();
    return row.share().isEmpty()
        ? text
        : text + " (" + row.datatype() + ", " + row.distinct() + " distinct, " + row.share() + ")";
  }

  private static String lines(Stream<String> lines) {
    return lines.map(MermaidForm::escape).collect(joining("<br/>"));
  }

  private static String escape(String text) {
    // Two dollar signs start a formula even when escaped, unless a word joiner parts them.
    return SPECIAL
        .matcher(text.replace("$", "$\u2060"))
        .replaceAll(match -> "#" + match.group().codePointAt(0) + ";");
  }
}
