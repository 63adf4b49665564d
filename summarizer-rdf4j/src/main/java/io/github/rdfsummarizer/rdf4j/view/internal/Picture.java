package io.github.rdfsummarizer.rdf4j.view.internal;

import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;

/** The boxes and links to draw, with a heading and what was left out. Immutable. */
public final class Picture {
  private final String title;
  private final List<Box> boxes;
  private final List<Link> links;
  private final List<String> notes;
  private final Map<Value, Integer> indexes = new HashMap<>();

  Picture(String title, List<Box> boxes, List<Link> links, List<String> notes) {
    this.title = title;
    this.boxes = boxes;
    this.links = links;
    this.notes = notes;
    boxes.forEach(box -> indexes.put(box.id(), indexes.size()));
  }

  public String title() {
    return title;
  }

  public List<Box> boxes() {
    return boxes;
  }

  public List<Link> links() {
    return links;
  }

  public List<String> notes() {
    return notes;
  }

  public boolean hasBox(Value id) {
    return indexes.containsKey(id);
  }

  /** Returns the place of a box in the list. */
  public int indexOf(Value id) {
    return requireNonNull(indexes.get(id));
  }

  Box box(Value id) {
    return boxes.get(indexOf(id));
  }

  /** Returns the lines of a link's label. A lone triple between classes needs no count. */
  public List<Card.Row> label(Link link) {
    return Card.linkRows(link, /* counted= */ Card.isData(box(link.source())));
  }

  /** Returns the title and the notes. */
  Stream<String> caption() {
    return Stream.concat(Stream.of(title), notes.stream());
  }

  /** Returns the way that links run, in DOT and Mermaid: superclasses stand on the left. */
  String direction() {
    return boxes.stream().anyMatch(Card::isData) ? "LR" : "RL";
  }
}
