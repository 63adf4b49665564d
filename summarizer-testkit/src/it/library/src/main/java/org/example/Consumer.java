package org.example;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.FOAF;

/** Uses the library with nothing on the class path but what it brings. */
public final class Consumer {
  private static final List<String> UNWANTED =
      List.of(
          "spark",
          "elk",
          "picocli",
          "logback",
          "log4j",
          "slf4j-simple",
          "slf4j-nop",
          "junit",
          "jqwik",
          "assertj",
          "mapdb");

  private Consumer() {}

  public static void main(String[] args) {
    Model model = new LinkedHashModel();
    model.add(Values.iri("urn:ann"), FOAF.NAME, Values.literal("Ann"));
    model.add(Values.iri("urn:bob"), FOAF.NAME, Values.literal("Bob"));
    expect("strong summary of 2 triples: 2 nodes, 1 edge", Summarizer.of(model).strong());

    Summary summary = Summarizer.of(Path.of("people.ttl")).typedStrong();
    expect("typed-strong summary of 5 triples: 2 nodes, 3 edges", summary);
    for (String extension : List.of("ttl", "nt.gz", "rdf", "jsonld")) {
      Path file = Path.of("target", "summary." + extension);
      summary.write(file);
      expect(summary.toJson(), Summary.read(file).toJson());
    }

    expect(
        "[]",
        Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
            .map(entry -> Path.of(entry).getFileName().toString())
            .filter(jar -> UNWANTED.stream().anyMatch(jar::contains))
            .toList());
  }

  private static void expect(String expected, Object actual) {
    if (!expected.equals(actual.toString())) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
