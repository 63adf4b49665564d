package io.github.rdfsummarizer.diagram;

import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A box, measured and drawn. The links from a box to itself are its last rows. */
final class BoxShape {
  private static final double PADDING = 9;
  private static final double GAP = 9;
  private static final double ROW = 16;
  private static final double NAME_LINE = 17;
  private static final double INDENT = 15;
  private static final double WIDEST_NAME = 310;
  private static final double CORNER = 6;

  /** The page puts a button at the corner of a box that opens. */
  private static final double HANDLE = 8;

  private static final ImmutableList<String> HEADINGS =
      ImmutableList.of("triples", "distinct", "share");

  private final Box box;
  private final Card card;
  private final List<Card.Row> loops;
  private final List<String> nameLines;
  private final double[] columns = new double[HEADINGS.size()];

  private final double width;
  private final double height;

  BoxShape(Box box, Card card, List<Card.Row> loops) {
    this.box = box;
    this.card = card;
    this.loops = loops;
    List<Card.Row> rows = sections().stream().flatMap(List::stream).toList();
    for (int i = 0; i < columns.length; i++) {
      int column = i;

      double widest = widest(rows, row -> Font.ROW.width(figures(row).get(column)));
      double heading = card.hasStatistics() ? Font.SMALL.width(HEADINGS.get(i)) : 0;
      columns[i] = widest == 0 ? 0 : Math.max(heading, widest) + GAP - 2;
    }

    double figures = Arrays.stream(columns).sum();
    double table = widest(rows, row -> textWidth(row) + (row.triples().isEmpty() ? 0 : figures));
    double caption = Font.SMALL.width(card.caption()) + (card.hasStatistics() ? figures + GAP : 0);
    nameLines = Font.NAME.wrap(card.name(), Math.max(WIDEST_NAME, table));
    width =
        Math.ceil(
            Math.max(
                    Math.max(table, caption),
                    widest(nameLines, Font.NAME::width) + (box.parts().isEmpty() ? 0 : HANDLE))
                + 2 * PADDING);
    height = headHeight() + sections().stream().mapToDouble(some -> some.size() * ROW + 6).sum();
  }

  private double textWidth(Card.Row row) {
    double name = (row.isRemark() ? Font.SMALL : Font.ROW).width(row.name());
    return indent(row)
        + name
        + (row.datatype().isEmpty() ? 0 : Font.SMALL.width(row.datatype()) + GAP);
  }

  private double indent(Card.Row row) {
    return row.nested() || loops.contains(row) ? INDENT : 0;
  }

  private static <T> double widest(List<T> items, ToDoubleFunction<T> width) {
    return items.stream().mapToDouble(width).max().orElse(0);
  }

  private static List<String> figures(Card.Row row) {
    return List.of(row.triples(), row.distinct(), row.share());
  }

  private List<List<Card.Row>> sections() {
    return Stream.of(card.types(), card.attributes(), loops)
        .filter(rows -> !rows.isEmpty())
        .toList();
  }

  Box box() {
    return box;
  }

  Card card() {
    return card;
  }

  boolean hasStatistics() {
    return card.hasStatistics();
  }

  boolean hasRows() {
    return !sections().isEmpty();
  }

  boolean hasLoops() {
    return !loops.isEmpty();
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  private double headHeight() {
    return nameLines.size() * NAME_LINE + 23;
  }

  /** Draws the inside of a group whose origin is the top left corner. */
  void draw(Markup svg) {
    svg.element("title", box.name() + ": " + box.caption());
    svg.empty("rect", "class", "body", "width", width, "height", height, "rx", CORNER);
    drawHead(svg);
    double y = headHeight();
    for (List<Card.Row> rows : sections()) {
      svg.empty("line", "class", "rule", "x2", width, "y1", y, "y2", y);
      y += 3;
      for (Card.Row row : rows) {
        drawRow(svg, row, y);
        y += ROW;
      }
      y += 3;
    }
    svg.empty("rect", "class", "frame", "width", width, "height", height, "rx", CORNER);
  }

  private void drawHead(Markup svg) {
    svg.empty("rect", "class", "head", "width", width, "height", headHeight(), "rx", CORNER);
    if (!sections().isEmpty()) {
      svg.empty(
          "rect", "class", "head", "y", CORNER, "width", width, "height", headHeight() - CORNER);
    }
    for (int i = 0; i < nameLines.size(); i++) {
      svg.name(nameLines.get(i), Font.NAME, "name", PADDING, (i + 1) * NAME_LINE + 1);
    }
    svg.text(card.caption(), Font.SMALL, "caption", PADDING, headHeight() - 7);
    if (card.hasStatistics()) {
      drawFigures(svg, HEADINGS, Font.SMALL, "remark", headHeight() - 7);
    }
  }

  private void drawRow(Markup svg, Card.Row row, double top) {
    double baseline = top + 12.5;
    svg.open("g", "data-iri", PageIris.of(row));
    if (loops.contains(row)) {
      svg.empty(
          "path",
          "class",
          "loop",
          "transform",
          Markup.translate(PADDING, top + 3),
          "d",
          "M9 3A4.2 4.2 0 1 0 9.5 6.5M9.6 0V3.4H6.2");
    }
    double x = PADDING + indent(row);
    if (row.isRemark()) {
      svg.text(row.name(), Font.SMALL, "remark", x, baseline);
    } else {
      svg.name(row.name(), Font.ROW, "row", x, baseline);
    }
    svg.text(
        row.datatype(), Font.SMALL, "remark", x + Font.ROW.width(row.name()) + GAP - 3, baseline);
    drawFigures(svg, figures(row), Font.ROW, "figure", baseline);
    svg.close("g");
  }

  private void drawFigures(
      Markup svg, List<String> texts, Font font, String style, double baseline) {
    double right = width - PADDING;
    for (int i = columns.length - 1; i >= 0; i--) {
      svg.text(
          columns[i] == 0 ? "" : texts.get(i),
          font,
          style,
          right - font.width(texts.get(i)),
          baseline);
      right -= columns[i];
    }
  }
}
