package io.github.rdfsummarizer.testkit;

import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.testkit.internal.Summaries;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;

/** Small graphs in Turtle, with the prefixes that tests use. */
public final class Turtle {
  private static final String EX = "http://example.org/";

  private Turtle() {}

  public static Model parse(String triples) {
    String prefixes =
        Stream.of(Values.namespace("", EX), RDF.NS, RDFS.NS, OWL.NS)
            .map(ns -> "@prefix " + ns.getPrefix() + ": <" + ns.getName() + "> .\n")
            .collect(joining());
    try {
      return Rio.parse(new StringReader(prefixes + triples), RDFFormat.TURTLE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static IRI ex(String name) {
    return Values.iri(EX, name);
  }

  /** Returns each group as the sorted short names of its members. */
  static List<String> names(Set<Set<Value>> blocks) {
    return blocks.stream()
        .map(
            b ->
                b.stream().map(n -> n.stringValue().replace(EX, "")).sorted().collect(joining(" ")))
        .toList();
  }

  static List<String> groups(Summary summary) {
    return names(Summaries.blocks(summary));
  }
}
