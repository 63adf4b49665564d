package io.github.rdfsummarizer.rdf4j.finding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.rdf4j.internal.io.Json;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;

/** All that a check found, worst first, and what it could not look at. Immutable. */
public final class Findings {
  private static final int DEFAULT_LINES = 50;

  private final ImmutableList<Finding> list;
  private final ImmutableList<String> unchecked;

  private Findings(List<Finding> found, List<String> unchecked) {
    list = ImmutableList.sortedCopyOf(Comparator.comparing(Finding::severity).reversed(), found);
    this.unchecked = ImmutableList.copyOf(unchecked);
  }

  /**
   * Ranks findings by their severity. Those of one severity keep their order.
   *
   * @param unchecked what could not be checked and why, a phrase for each
   */
  public static Findings of(List<Finding> found, List<String> unchecked) {
    return new Findings(found, unchecked);
  }

  /** Returns the findings, worst first, and within a severity the most telling first. */
  public List<Finding> list() {
    return list;
  }

  /** Returns what could not be checked and why, a phrase for each. */
  public List<String> unchecked() {
    return unchecked;
  }

  /** Returns whether any finding is of this severity or a worse one. */
  public boolean reaches(Severity severity) {
    return !list.isEmpty() && list.get(0).severity().compareTo(severity) >= 0;
  }

  /** Returns at most 50 lines for a terminal. */
  public String toText() {
    return toText(DEFAULT_LINES);
  }

  /**
   * Returns a text for a terminal with the findings that fit into so many lines. It ends by
   * counting the others, and always says what was not checked.
   */
  public String toText(int maxLines) {
    return Layout.TEXT.of(this, maxLines);
  }

  /** Returns at most 50 lines of Markdown, as for a pull request. */
  public String toMarkdown() {
    return toMarkdown(DEFAULT_LINES);
  }

  /** Like {@link #toText(int)}, in Markdown. Nothing from the data acts as markup. */
  public String toMarkdown(int maxLines) {
    return Layout.MARKDOWN.of(this, maxLines);
  }

  /** Returns every finding as JSON. */
  public String toJson() {
    return Json.text(
        2,
        json -> {
          json.writeStartObject();
          json.writeNumberField("format", 1);
          json.writeArrayFieldStart("findings");
          for (Finding finding : list) {
            write(finding, json);
          }
          json.writeEndArray();
          Json.strings(json, "unchecked", unchecked);
          json.writeEndObject();
        });
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("severity", finding.severity().toString());
    json.writeStringField("kind", finding.kind());
    Json.strings(json, "terms", finding.terms().stream().map(IRI::stringValue).toList());
    if (!finding.graphs().isEmpty()) {
      Json.strings(json, "graphs", finding.graphs().stream().map(IRI::stringValue).toList());
    }
    json.writeNumberField("count", finding.count());
    json.writeStringField("message", finding.message());
    if (finding.mend().isPresent()) {
      json.writeStringField("mend", finding.mend().get());
    }
    if (!finding.examples().isEmpty()) {
      Json.strings(json, "examples", finding.examples());
    }
    json.writeEndObject();
  }

  /** Returns {@link #toText()}. */
  @Override
  public String toString() {
    return toText();
  }
}
