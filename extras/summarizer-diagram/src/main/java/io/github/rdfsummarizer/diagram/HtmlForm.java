package io.github.rdfsummarizer.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.finding.Findings;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.lint.Lint;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

  private static final int MOST_FINDINGS = 300;

  private HtmlForm() {}

  /** The page quotes the data only if there are to be {@code samples}. */
  static String page(StandardView view, String dataset, boolean samples) {
    Summary summary = view.summary();
    Optional<Profile> profile =
        Profile.find(summary).map(found -> samples ? found : found.withoutValues());
    Optional<StandardView> counterpart = view.counterpart();
    Supplier<Scene> first = Suppliers.memoize(() -> new Scene(view, profile, samples));
    Supplier<Optional<Scene>> second =
        Suppliers.memoize(
            () ->
                counterpart
                    .filter(other -> other.selection().boxCount() > 0)
                    .map(other -> new Scene(other, profile, samples)));
    Supplier<PageJson> findings = Suppliers.memoize(() -> findings(summary, samples));
    StandardSummary.contentOf(summary)
        .sideBySide(
            Lists.transform(
                List.of(first, second, findings), part -> () -> requireNonNull(part.get())));
    List<Scene> scenes = Stream.concat(Stream.of(first.get()), second.get().stream()).toList();

    String library = Assets.d3();
    String script = "\n'use strict';\n" + SCRIPTS.stream().map(Assets::read).collect(joining("\n"));
    String name = dataset.isEmpty() || view.selection().isNamed() ? "" : dataset + " – ";
    Map<String, String> slots =
        Map.of(
            "title", Markup.escape(name + first.get().title()),
            "scriptHashes", hash(library) + " " + hash(script),
            "pageStyle", Assets.read("page.css"),
            "pictureStyle", Assets.read("picture.css"),
            "darkStyle", Assets.read("picture-dark.css"),
            "templates", scenes.stream().map(Scene::template).collect(joining()),
            "data", findings.get().with("scenes", Lists.transform(scenes, Scene::data)).toString(),
            "library", library,
            "script", script);
    return SLOT.matcher(Assets.read("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
  }

  private static PageJson findings(Summary summary, boolean samples) {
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
                        samples
                            ? Lists.transform(finding.examples(), PrintableText::of)
                            : List.of()));
  }

  /** The page's policy lets only scripts with these hashes run. */
  private static String hash(String script) {
    return "'sha256-"
        + Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes())
        + "'";
  }
}
