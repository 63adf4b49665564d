package io.github.rdfsummarizer.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import io.github.rdfsummarizer.rdf4j.view.internal.Picture;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The explorer page: one file with its pictures, data, styles and scripts. */
final class HtmlForm {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final ImmutableList<String> SCRIPTS =
      ImmutableList.of(
          "scene.js",
          "canvas.js",
          "focus.js",
          "opened.js",
          "search.js",
          "panel.js",
          "details.js",
          "address.js",
          "keys.js",
          "explorer.js");

  /** A class is only a name and a caption, so a page can hold so many. */
  static final int MOST_CLASSES = 20_000;

  private static final int MOST_FINDINGS = 300;

  private final Markup templates = new Markup();
  private final List<PageJson> scenes = new ArrayList<>();
  private final Samples samples;
  private final Optional<Profile> profile;

  private HtmlForm(Summary summary, Samples samples) {
    this.samples = samples;
    profile =
        Profile.find(summary).map(found -> samples.areWanted() ? found : found.withoutValues());
  }

  static String page(StandardView view, String dataset, Samples samples) {
    HtmlForm form = new HtmlForm(view.summary(), samples);
    Drawing drawing = Fitting.draw(view, samples::examples);
    form.addScene(view, drawing);
    otherView(view)
        .ifPresent(other -> form.addScene(other, Fitting.draw(other, samples::examples)));
    String library = Assets.d3();
    String script = "\n'use strict';\n" + SCRIPTS.stream().map(Assets::read).collect(joining("\n"));
    String name = dataset.isEmpty() || view.selection().isNamed() ? "" : dataset + " – ";
    Map<String, String> slots =
        Map.of(
            "title", Markup.escape(name + drawing.sketch().picture().title()),
            "scriptHashes", hash(library) + " " + hash(script),
            "pageStyle", Assets.read("page.css"),
            "pictureStyle", Assets.read("picture.css"),
            "darkStyle", Assets.read("picture-dark.css"),
            "templates", form.templates.toString(),
            "data", form.findings(view.summary()).with("scenes", form.scenes).toString(),
            "library", library,
            "script", script);
    return SLOT.matcher(Assets.read("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  /** Beside the data a page offers the classes, and beside the classes the data. */
  private static Optional<StandardView> otherView(StandardView view) {
    boolean classes = view.selection().scope() == View.Scope.CLASSES;
    if (!classes && !view.selection().linksClasses()) {
      return Optional.empty();
    }
    return Optional.of(StandardView.cast(view.show(classes ? View.Scope.DATA : View.Scope.CLASSES)))
        .filter(other -> other.selection().boxCount() > 0);
  }

  private void addScene(StandardView view, Drawing drawing) {
    List<Box> drawn = drawing.sketch().picture().boxes();
    int most = view.selection().scope() == View.Scope.CLASSES ? MOST_CLASSES : Fitting.MOST_BOXES;
    Picture catalogue = view.selection().around(drawn.size(), most - drawn.size());
    BoxColours colours = new BoxColours(drawing.sketch());
    templates.open("template");
    templates.open("svg");
    templates.open("g", "class", "overview");
    SvgForm.draw(drawing, colours, templates);
    templates.close("g");
    Sketch.shapes(catalogue, box -> Card.of(box, Card.ATTRIBUTES)).stream()
        .filter(BoxShape::hasRows)
        .forEach(shape -> addShape(shape, catalogue.indexOf(shape.box().id()), colours));
    templates.close("svg");
    templates.close("template");
    scenes.add(new PageData(view, catalogue, profile, samples, colours).toJson(drawing));
  }

  private PageJson findings(Summary summary) {
    Findings findings = Lint.of(summary);
    return new PageJson()
        .with("unchecked", findings.unchecked())
        .table(
            "findings",
            findings.list(),
            MOST_FINDINGS,
            finding ->
                new PageJson()
                    .with("severity", finding.severity().name().toLowerCase(Locale.ROOT))
                    .with("message", PrintableText.of(finding.message()))
                    .with("mend", PrintableText.of(finding.mend().orElse("")))
                    .with(
                        "terms",
                        finding.terms().stream()
                            .map(term -> PageIris.shown(term.stringValue()))
                            .toList())
                    .with(
                        "examples",
                        samples.areWanted()
                            ? Lists.transform(finding.examples(), PrintableText::of)
                            : List.of()));
  }

  private void addShape(BoxShape shape, int index, BoxColours colours) {
    templates.open(
        "g",
        "class",
        "whole box " + colours.of(shape.box()),
        "data-index",
        index,
        "data-width",
        shape.width(),
        "data-height",
        shape.height());
    shape.draw(templates);
    templates.close("g");
  }

  /** The page's policy lets only scripts with these hashes run. */
  private static String hash(String script) {
    return "'sha256-"
        + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes())
        + "'";
  }
}
