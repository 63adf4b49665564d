package io.github.rdfsummarizer.rdf4j.internal.libraries;

import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.ALGEBRA;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.CAFFEINE;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.COMMONS_IO;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.COMMONS_LOGGING;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.COMMON_XML;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.HTTP_CLIENT;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.HTTP_CORE;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.JSONLD_PROCESSOR;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.JSON_API;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.JSON_PROVIDER;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.NQUADS;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.NTRIPLES;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.QUERY;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.QUERY_PARSER;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.RDFXML;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.RIO;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.SPARQL;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.TRIG;
import static io.github.rdfsummarizer.rdf4j.internal.libraries.Library.TURTLE;
import static java.util.function.Predicate.not;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What needs more than the core and RDF4J's model. A class can fail to link as soon as it is
 * touched, so {@link #require} must be called from one that uses none of the feature's libraries.
 */
public enum Feature {
  READING("reading RDF", RIO, TURTLE),
  READING_RDFXML("reading RDF/XML", RDFXML, COMMON_XML, COMMONS_IO),
  READING_JSONLD("reading JSON-LD", JSONLD_PROCESSOR, JSON_API, JSON_PROVIDER),
  DOWNLOADING("reading a URL", RIO, TURTLE, HTTP_CLIENT, HTTP_CORE, COMMONS_LOGGING),
  READING_ENDPOINTS("reading an endpoint", RIO, HTTP_CLIENT, HTTP_CORE, COMMONS_LOGGING),
  WRITING_TURTLE("writing Turtle", RIO, TURTLE),
  WRITING_TRIG("writing TriG", RIO, TURTLE, TRIG),
  WRITING_NTRIPLES("writing N-Triples", RIO, NTRIPLES),
  WRITING_NQUADS("writing N-Quads", RIO, NTRIPLES, NQUADS),
  WRITING_RDFXML("writing RDF/XML", RIO, RDFXML, COMMON_XML),
  WRITING_JSONLD("writing JSON-LD", RIO),
  QUERIES("analyzing queries", SPARQL, QUERY_PARSER, ALGEBRA, QUERY, RIO, CAFFEINE),
  PRUNING("pruning queries", ALGEBRA, QUERY, CAFFEINE);

  /** A folder asks for each of its files, and a class is slow to look up. */
  private static final Set<Feature> FOUND = ConcurrentHashMap.newKeySet();

  private final String description;
  private final ImmutableList<Library> libraries;

  Feature(String description, Library... libraries) {
    this.description = description;
    this.libraries = ImmutableList.copyOf(libraries);
  }

  /** Throws an {@link IllegalStateException} that names each artifact that this lacks. */
  public void require() {
    if (FOUND.contains(this)) {
      return;
    }
    List<String> missing =
        libraries.stream().filter(not(Library::isPresent)).map(Library::artifact).toList();
    if (!missing.isEmpty()) {
      throw new IllegalStateException(
          description + " needs " + String.join(" and ", missing) + " on the class path");
    }
    FOUND.add(this);
  }
}
