package io.github.rdfsummarizer.rdf4j.view.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.profile.VoidDescription;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.View;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;

/** The implementation of {@link View}, with what the module that draws it needs besides. */
public final class StandardView implements View {
  private static final int BOXES = 12;
  private static final int CLASSES = 30;

  private final Summary summary;
  private final Content content;
  private final Choices choices;
  private final OptionalInt limit;
  private final Supplier<Structure> structure;
  private final Supplier<Selection> selection;
  private final Supplier<Picture> thinned;
  private final Supplier<Picture> complete;

  private StandardView(Summary summary, Content content, Choices choices, OptionalInt limit) {
    this.content = content;
    this.summary = summary;
    this.choices = choices;
    this.limit = limit;
    structure = Suppliers.memoize(() -> new Structure(content, choices));
    selection = Suppliers.memoize(() -> new Selection(summary.toString(), structure.get(), limit));
    complete = Suppliers.memoize(() -> selection().complete(boxLimit()));
    thinned =
        limit.isPresent() ? complete : Suppliers.memoize(() -> selection().picture(boxLimit()));
  }

  public static View of(Summary summary) {
    return new StandardView(
        summary,
        StandardSummary.contentOf(requireNonNull(summary, "summary")),
        Choices.DEFAULT,
        OptionalInt.empty());
  }

  public static StandardView cast(View view) {
    checkArgument(view instanceof StandardView, "not one of this library's views: %s", view);
    return (StandardView) view;
  }

  /** Returns whether only a view knows a file's extension; JSON is also a summary's. */
  private static boolean canWrite(OutputName name) {
    return name.isVoid() || List.of("dot", "mmd", "txt").contains(name.extension());
  }

  /** Returns this view with statistics, if the summary has them or can count them. */
  public StandardView counted() {
    return content.statistics() == null
        ? new StandardView(summary, content.counted(), choices, limit)
        : this;
  }

  public Summary summary() {
    return summary;
  }

  public Selection selection() {
    return selection.get();
  }

  /** Returns the data beside a view of the classes, and else the classes if they have lines. */
  public Optional<StandardView> counterpart() {
    if (structure.get().scope == Scope.CLASSES) {
      return Optional.of(cast(show(Scope.DATA)));
    }
    return Optional.of(cast(show(Scope.CLASSES)))
        .filter(any -> structure.get().ontology.linksClasses());
  }

  /** Returns the limit on boxes, if one was chosen. */
  public OptionalInt chosenLimit() {
    return limit;
  }

  private int boxLimit() {
    boolean smallBoxes = selection().scope() != Scope.DATA || choices.unfolded();
    return limit.orElse(choices.grouped() ? Selection.MOST_GROUPED : smallBoxes ? CLASSES : BOXES);
  }

  /** The counts of a grouped view add up, so only its drawings leave links out. */
  private Picture picture() {
    return (choices.grouped() ? complete : thinned).get();
  }

  private View with(Choices other) {
    return new StandardView(summary, content, other, limit);
  }

  @Override
  public View grouped() {
    return with(choices.withGrouping());
  }

  @Override
  public View show(Scope scope) {
    return with(choices.withScope(requireNonNull(scope, "scope")));
  }

  @Override
  public View unfolded() {
    return with(choices.withUnfolding());
  }

  @Override
  public View maxNodes(int boxes) {
    checkArgument(boxes > 0, "the limit on boxes must be at least 1, but is %s", boxes);
    return new StandardView(summary, content, choices, OptionalInt.of(boxes));
  }

  @Override
  public View minCount(long count) {
    checkArgument(count >= 0, "the minimum count must not be negative, but is %s", count);
    return with(choices.withMinimumCount(count));
  }

  @Override
  public View onlyType(IRI type) {
    return with(choices.withTypes(choices.types().keeping(type)));
  }

  @Override
  public View hideType(IRI type) {
    return with(choices.withTypes(choices.types().hiding(type)));
  }

  @Override
  public View onlyNamespace(String namespace) {
    return with(choices.withNamespaces(choices.namespaces().keeping(namespace)));
  }

  @Override
  public View hideNamespace(String namespace) {
    return with(choices.withNamespaces(choices.namespaces().hiding(namespace)));
  }

  @Override
  public List<Box> boxes() {
    return picture().boxes();
  }

  @Override
  public List<Link> links() {
    return picture().links();
  }

  @Override
  public Optional<String> expand(String name) {
    Prefixes prefixes = Prefixes.of(content.derivation().prefixes(), content.graph());
    return name.contains(":") ? prefixes.expand(name) : prefixes.namespace(name);
  }

  @Override
  public List<String> notes() {
    return picture().notes();
  }

  @Override
  public String toText() {
    return selection().text(boxLimit());
  }

  @Override
  public String toJson() {
    return ViewJson.of(complete.get(), selection().scope(), content);
  }

  @Override
  public String toDot() {
    return DotForm.of(thinned.get());
  }

  @Override
  public String toMermaid() {
    return MermaidForm.of(thinned.get());
  }

  @Override
  public Model toVoid() {
    return VoidDescription.of(summary).toModel();
  }

  @Override
  public void write(Path file) {
    write(OutputName.of(file));
  }

  @Override
  public void write(OutputStream stream, String name) {
    write(OutputName.of(stream, name));
  }

  @Override
  public void writeJson(Path file) {
    OutputName.of(file).writeText(out -> out.write(toJson()));
  }

  private void write(OutputName name) {
    checkArgument(
        canWrite(name) || name.extension().equals("json"),
        "cannot tell what to write to %s: end its name in dot, mmd, txt, json or void.ttl. A Diagram writes svg and html",
        name);
    if (name.isVoid()) {
      name.write(out -> VoidDescription.of(summary).write(out, name.extension()));
      return;
    }
    String text =
        switch (name.extension()) {
          case "dot" -> toDot();
          case "mmd" -> toMermaid();
          case "json" -> toJson();
          default -> toText();
        };
    name.writeText(out -> out.write(text));
  }

  @Override
  public String toString() {
    return "view of a " + summary;
  }
}
