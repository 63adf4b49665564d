package io.github.rdfsummarizer.diagram;

import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import io.github.rdfsummarizer.rdf4j.view.internal.Picture;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import java.util.Optional;

/**
 * One view in a page: its drawing, the boxes that can be added to it, and what the script knows.
 */
final class Scene {
  /** A class is only a name and a caption, so a page can hold so many. */
  static final int MOST_CLASSES = 20_000;

  private final Markup template = new Markup();
  private final String title;
  private final PageJson data;

  Scene(StandardView view, Optional<Profile> profile, boolean withSamples) {
    Samples samples = new Samples(view.summary(), withSamples);
    Drawing drawing = Fitting.draw(view, samples::examples);
    int drawn = drawing.sketch().picture().boxes().size();
    int most = view.selection().scope() == View.Scope.CLASSES ? MOST_CLASSES : Fitting.MOST_BOXES;
    Picture catalogue = view.selection().around(drawn, most - drawn);
    BoxColours colours = new BoxColours(drawing.sketch());
    draw(drawing, catalogue, colours);
    title = drawing.sketch().picture().title();
    data = new PageData(view, catalogue, profile, samples, colours).toJson(drawing);
  }

  private void draw(Drawing drawing, Picture catalogue, BoxColours colours) {
    template.open("template");
    template.open("svg");
    template.open("g", "class", "overview");
    SvgForm.draw(drawing, colours, template);
    template.close("g");
    Sketch.shapes(catalogue, box -> Card.of(box, Card.ATTRIBUTES)).stream()
        .filter(BoxShape::hasRows)
        .forEach(shape -> addShape(shape, catalogue.indexOf(shape.box().id()), colours));
    template.close("svg");
    template.close("template");
  }

  private void addShape(BoxShape shape, int index, BoxColours colours) {
    template.open(
        "g",
        "class",
        "whole box " + colours.of(shape.box()),
        "data-index",
        index,
        "data-width",
        shape.width(),
        "data-height",
        shape.height());
    shape.draw(template);
    template.close("g");
  }

  String title() {
    return title;
  }

  /** Returns the HTML element that holds its SVG. */
  String template() {
    return template.toString();
  }

  PageJson data() {
    return data;
  }
}
