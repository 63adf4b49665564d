package io.github.rdfsummarizer.diagram;

import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import io.github.rdfsummarizer.rdf4j.view.internal.Picture;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * The links between two boxes, in either direction, as one line with one label.
 *
 * @param source the index of the box that the heavier link leaves
 * @param forward the label's rows for the link from the source
 * @param backward those for the link to the source, if there is one
 */
record Connector(
    int source,
    int target,
    Style style,
    long triples,
    List<Card.Row> forward,
    List<Card.Row> backward) {
  private static final double ROW = 14;
  private static final double PADDING = 4;
  private static final double POINTER = 11;
  private static final double GAP = 5;

  enum Style {
    LINK,
    TYPING,
    SUBCLASS
  }

  static List<Connector> allIn(Picture picture) {

    Map<List<Integer>, Connector> connectors = new LinkedHashMap<>();
    for (Link link : picture.links()) {
      int source = picture.indexOf(link.source());
      int target = picture.indexOf(link.target());
      List<Card.Row> rows = picture.label(link);
      Connector opposite = connectors.get(List.of(target, source));
      if (opposite != null) {
        connectors.put(
            List.of(target, source),
            new Connector(target, source, Style.LINK, opposite.triples, opposite.forward, rows));
      } else if (source != target) {
        connectors.put(
            List.of(source, target),
            new Connector(source, target, styleOf(link), link.triples(), rows, List.of()));
      }
    }
    return List.copyOf(connectors.values());
  }

  private static Style styleOf(Link link) {
    Value property = link.properties().get(0).term().value();
    if (link.properties().size() > 1) {
      return Style.LINK;
    }
    return property.equals(RDFS.SUBCLASSOF)
        ? Style.SUBCLASS
        : property.equals(RDF.TYPE) ? Style.TYPING : Style.LINK;
  }

  boolean isTwoWay() {
    return !backward.isEmpty();
  }

  /** A hollow arrowhead says "subclass" by itself. */
  boolean hasLabel() {
    return style != Style.SUBCLASS;
  }

  double labelWidth() {
    return Stream.concat(forward.stream(), backward.stream())
            .mapToDouble(
                row ->
                    Font.SMALL.width(row.name())
                        + (row.triples().isEmpty() ? 0 : GAP + Font.SMALL.width(row.triples())))
            .max()
            .orElse(0)
        + 2 * PADDING
        + (isTwoWay() ? POINTER : 0);
  }

  double labelHeight() {
    return (forward.size() + backward.size()) * ROW + 3;
  }

  /** Draws the label at the origin. On a two-way line, each row points where its triples go. */
  void drawLabel(Markup svg, int forwardAngle) {
    svg.empty("rect", "class", "plate", "width", labelWidth(), "height", labelHeight(), "rx", 4);
    for (int i = 0; i < forward.size() + backward.size(); i++) {
      boolean isForward = i < forward.size();
      Card.Row row = isForward ? forward.get(i) : backward.get(i - forward.size());
      double baseline = (i + 1) * ROW - 1.5;
      svg.open("g", "data-iri", PageIris.of(row));
      if (isTwoWay()) {
        String turn = " rotate(" + (forwardAngle + (isForward ? 0 : 180)) + ")";
        svg.empty(
            "path",
            "class",
            "tip",
            "d",
            "M3.5 0L-3 3.5V-3.5Z",
            "transform",
            Markup.translate(PADDING + 4, baseline - 4) + turn);
      }
      svg.name(
          row.name(),
          Font.SMALL,
          row.isRemark() ? "remark" : "property",
          PADDING + (isTwoWay() ? POINTER : 0),
          baseline);
      svg.text(
          row.triples(),
          Font.SMALL,
          "remark",
          labelWidth() - PADDING - Font.SMALL.width(row.triples()),
          baseline);
      svg.close("g");
    }
  }
}
