package io.github.rdfsummarizer.diagram;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A {@link View} with a layout: an SVG picture, or an HTML page that works offline.
 *
 * <pre>{@code
 * Summary summary = Summarizer.of(model).typedStrong();
 * Diagram.of(View.of(summary)).write(Path.of("structure.html"));
 * }</pre>
 *
 * <p>Unless the view has a {@linkplain View#maxNodes limit}, the picture has as many boxes as can
 * be read on one screen. No picture has more than 500. Instances are immutable and thread-safe.
 */
public final class Diagram {
  private final StandardView view;

  private final boolean samples;
  private final String dataset;

  private Diagram(StandardView view, boolean samples, String dataset) {
    this.dataset = dataset;
    this.view = view;

    this.samples = samples;
  }

  /** Returns the diagram of a view. */
  public static Diagram of(View view) {
    StandardView standard = StandardView.cast(view);
    return new Diagram(standard, standard.summary().hasSamples(), "");
  }

  /**
   * Keeps members and values out of the page, even if the summary was made {@code withSamples()}.
   */
  public Diagram withoutSamples() {
    return new Diagram(view, false, dataset);
  }

  /** Names the dataset in the title of the page, unless it is an ontology that has a title. */
  public Diagram named(String name) {
    return new Diagram(view, samples, requireNonNull(name, "name"));
  }

  /** Returns the picture. It has no script, no members, and light and dark colours. */
  public String toSvg() {
    return SvgForm.document(Fitting.draw(view.counted(), box -> List.of()));
  }

  /**
   * Returns the page. It loads nothing from anywhere, and quotes the data only if the summary
   * {@linkplain io.github.rdfsummarizer.rdf4j.Summary#hasSamples has samples}.
   */
  public String toHtml() {
    return HtmlForm.page(view.counted(), dataset, samples);
  }

  /**
   * Writes a file that appears whole or not at all. Its extension chooses {@code svg} or {@code
   * html}.
   *
   * @throws IllegalArgumentException if the extension is neither
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public void write(Path file) {
    write(OutputName.of(file));
  }

  /**
   * Like {@link #write(Path)}, to a stream, which is flushed and left open. After a failure it may
   * hold a part.
   *
   * @param name the name that the file would have, or only its extensions, such as {@code svg}
   */
  public void write(OutputStream stream, String name) {
    write(OutputName.of(stream, name));
  }

  private void write(OutputName name) {
    boolean svg = name.extension().equals("svg");
    checkArgument(
        svg || name.extension().equals("html"),
        "cannot tell what to write to %s: end its name in svg or html",
        name);
    String text = svg ? toSvg() : toHtml();
    name.writeText(out -> out.write(text));
  }
}
