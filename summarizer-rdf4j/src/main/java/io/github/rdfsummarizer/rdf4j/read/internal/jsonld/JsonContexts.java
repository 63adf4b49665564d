package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import static java.util.function.Predicate.not;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.internal.io.Peeked;
import io.github.rdfsummarizer.rdf4j.internal.io.Text;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonTokens;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.lang.Keywords;
import org.eclipse.rdf4j.common.net.ParsedIRI;

/** The contexts of one JSON-LD file: its own, and the copies of remote ones that were given. */
final class JsonContexts {
  private final String base;
  private final Map<String, JsonStructure> copies = new HashMap<>();

  /** Why a copy cannot be read, which matters only if the document refers to it. */
  private final Map<String, String> problems = new HashMap<>();

  private final Set<String> definedTerms = new HashSet<>();

  /** What stands before a colon in some string, if it could not be the scheme of an IRI. */
  private final Set<String> oddPrefixes = new HashSet<>();

  /** The terms that a context maps to null, so as to leave them out. */
  private final Set<String> nullTerms = new HashSet<>();

  JsonContexts(String base, Map<String, Path> files, TermFactory terms) {
    this.base = base;
    files.forEach((url, file) -> read(spelling(ParsedIRI.create(base).resolve(url)), file, terms));
  }

  /** Returns a copy, which takes notes of its own. */
  JsonContexts(JsonContexts other) {
    base = other.base;
    copies.putAll(other.copies);
    problems.putAll(other.problems);
    definedTerms.addAll(other.definedTerms);
    oddPrefixes.addAll(other.oddPrefixes);
    nullTerms.addAll(other.nullTerms);
  }

  String base() {
    return base;
  }

  /** Takes note of the value of a {@code @context} as it is read. */
  void note(JsonValue context) {
    if (context instanceof JsonArray array) {
      array.forEach(this::note);
    } else if (context instanceof JsonObject object) {
      object.keySet().stream().filter(not(Keywords::matchForm)).forEach(definedTerms::add);
      Maps.filterValues(object, JsonContexts::isNull)
          .keySet()
          .forEach(key -> nullTerms.add(Shield.off(key)));
    }
  }

  /** Takes note of a key or string as it is read, and returns it shielded. */
  String shield(String text) {
    return Shield.onPrefix(Shield.on(text), oddPrefixes::add);
  }

  /** Returns whether some context maps {@code key}, which may be {@code @base}, to null. */
  boolean mapsToNull(String key) {
    return nullTerms.contains(key);
  }

  private void read(String url, Path file, TermFactory terms) {
    try (InputStream in = Files.newInputStream(file)) {
      JsonTokens json = new JsonTokens(new Text(new Peeked(in), null).reader());
      json.next();
      JsonStructure copy = new JsonTree(terms, this).readContext(json);
      if (json.next() != null) {
        throw new SyntaxError("more follows the end of the JSON value");
      }
      copies.put(url, copy);
    } catch (IOException | SyntaxError e) {
      String problem = e instanceof NoSuchFileException ? "no such file" : e.getMessage();
      problems.put(url, Excerpts.of("cannot read the context file " + file + ": " + problem));
    }
  }

  /** Evens out what people and resolvers write either way: a last slash, and file:/ or file:///. */
  private static String spelling(String url) {
    return url.replaceFirst("^file:/+", "file:/").replaceFirst("/$", "");
  }

  private static boolean isNull(JsonValue definition) {
    return JsonValue.NULL.equals(
        definition instanceof JsonObject object ? object.get("@id") : definition);
  }

  /** Returns the terms that {@link #prepare} renames. */
  Set<String> renamedTerms() {
    return Sets.intersection(oddPrefixes, definedTerms);
  }

  /** Returns a value as the processor must be given it. */
  JsonValue prepare(JsonValue json) {
    Set<String> terms = Set.copyOf(renamedTerms());
    return terms.isEmpty() ? json : JsonTree.mapStrings(json, text -> Shield.onTerms(text, terms));
  }

  /** Returns the copy of a remote context. Nothing is ever fetched. */
  JsonDocument load(URI shielded) {
    String url = Shield.off(shielded.toString());
    JsonStructure copy = copies.get(spelling(url));
    if (copy == null) {
      String problem = problems.get(spelling(url));
      throw problem != null ? new SyntaxError(problem) : notFetched(Excerpts.of(url));
    }
    JsonDocument document = JsonDocument.of((JsonStructure) prepare(copy));
    document.setDocumentUrl(shielded);
    return document;
  }

  private static SyntaxError notFetched(String url) {
    return new SyntaxError(
        "the JSON-LD context " + url + " is not fetched, as reading reaches nothing but the input",
        "save a copy and pass " + WayOut.of("--context " + url + "=FILE", "context(url, file)"));
  }
}
