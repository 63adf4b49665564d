package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SeenNames;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/** What the standard lets JSON-LD lose without a word, over all the documents of one file. */
final class Doubts {
  record Key(String name, int firstLine, long count) {
    Key plus(Key other) {
      return new Key(name, Math.min(firstLine, other.firstLine), count + other.count);
    }
  }

  private final TermFactory terms;
  private final Map<String, Key> droppedKeys = new TreeMap<>();
  private final SeenNames labels = new SeenNames();

  Doubts(TermFactory terms) {
    this.terms = terms;
  }

  void droppedKey(Key key) {
    droppedKeys.merge(key.name, key, Key::plus);
  }

  void relativeIri(String reference) {
    terms.warn(
        "left out the statements with an IRI that is relative under \"@base\": null;"
            + " an IRI as @base keeps them",
        "<" + Excerpts.of(reference) + ">");
  }

  void direction(String direction) {
    terms.warn(
        "left out @direction, as JSON-LD 1.1 does; "
            + WayOut.RDF_12
            + " keeps it beside a language",
        direction);
  }

  /** Some writers mean one node by a label on two lines, and others two. */
  void label(String label, int record) {
    int before = labels.move(label, record);
    if (before != SeenNames.NOWHERE && before != record) {
      terms.warn(
          "kept apart the blank nodes that have one label in several JSON-LD documents of a file;"
              + " "
              + WayOut.SHARED_BLANK_NODES
              + " joins them",
          "_:" + Excerpts.of(label));
    }
  }

  /** Warns once of each key, after telling {@code line} where it came first. */
  void reportKeys(LongConsumer line) {
    for (Key key : droppedKeys.values()) {
      line.accept(key.firstLine);
      String times = key.count == 1 ? "once" : Words.count(key.count, "time");
      terms.warn(
          "left out the JSON-LD keys that no @context maps to an IRI, with their values",
          '"' + Excerpts.of(key.name) + "\", " + times);
    }
  }
}
