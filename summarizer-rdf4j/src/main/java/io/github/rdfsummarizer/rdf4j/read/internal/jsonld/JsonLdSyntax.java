package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import io.github.rdfsummarizer.rdf4j.internal.terms.Iris;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonTokens;
import io.github.rdfsummarizer.rdf4j.read.internal.jsonld.KeyWatch.Expanded;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Formats;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.RecordLabels;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** Parses one JSON-LD document, or one after another as NDJSON-LD has them. */
public final class JsonLdSyntax implements DocumentSyntax {
  private final TermFactory terms;
  private final RecordLabels labels;
  private final Map<String, Path> contextFiles;
  private final boolean several;
  private final int threads;
  private final Doubts doubts;
  private LongSupplier line = () -> 0;
  private boolean empty = true;

  /**
   * Reads a remote context from the file that {@code contextFiles} gives for its URL.
   *
   * @param several whether more documents may follow the first
   */
  public JsonLdSyntax(
      TermFactory terms,
      RecordLabels labels,
      Map<String, Path> contextFiles,
      boolean several,
      int threads) {
    this.terms = terms;
    this.labels = labels;
    this.contextFiles = contextFiles;
    this.several = several;
    this.threads = threads;
    this.doubts = new Doubts(terms);
  }

  @Override
  public void read(Reader text, String base, Output output) throws IOException {
    JsonTokens json = new JsonTokens(text);
    JsonContexts contexts = new JsonContexts(base, contextFiles, terms);
    line = json::line;
    json.next();
    boolean plainJson = false;
    boolean alone = true;
    do {
      line = json::line;
      long start = json.line();
      JsonTree tree = new JsonTree(terms, contexts);
      JsonStructure document = tree.read(json);
      alone &= json.next() == null;
      if (!alone && !several) {
        throw new SyntaxError(
            "more follows the end of the JSON value",
            Formats.option(RDFFormat.NDJSONLD) + " reads several documents");
      }
      setLine(alone ? 0 : start);
      labels.nextRecord();
      convert(tree, document, contexts, output);
      plainJson |= hasDataButNoContext(document);
    } while (json.token() != null);
    if (empty && plainJson) {
      setLine(0);
      throw new SyntaxError(
          "this is JSON but not JSON-LD: it has no @context, and no key is an IRI",
          "add an @context that maps its keys to IRIs");
    }
    doubts.reportKeys(this::setLine);
  }

  @Override
  public long line() {
    return line.getAsLong();
  }

  private void setLine(long number) {
    line = () -> number;
  }

  private void convert(JsonTree tree, JsonStructure head, JsonContexts contexts, Output output)
      throws IOException {
    long start = line();
    Consumer<LongSupplier> place = at -> line = at;
    Expanded expanded = expand(tree, head, contexts);
    Batches batches = new Batches(tree, head, contexts);
    Batches.Role role = tree.rest().isEmpty() ? Batches.Role.DEFAULT_GRAPH : batches.role();
    if (role == Batches.Role.OTHER) {
      JsonStructure whole = tree.readRest(head, place);
      setLine(start);
      expanded = expand(tree, whole, contexts);
    }
    Resource outermost = emit(expanded, null, output);
    Resource graph = role == Batches.Role.NAMED_GRAPH ? outermost : null;
    batches.expand(
        threads,
        terms,
        place,
        batch -> {
          setLine(start);
          emit(batch, graph, output);
        });
    if (head instanceof JsonObject object) {
      declarePrefixes(object.getOrDefault("@context", JsonValue.NULL), output);
    }
  }

  private Expanded expand(JsonTree tree, JsonStructure json, JsonContexts contexts) {
    return tree.keys()
        .run(
            new Expansion(contexts)::document, json, contexts, at -> setLine(Math.max(at, line())));
  }

  /** Returns the last of the nodes, if there are any. */
  private @Nullable Resource emit(Expanded expanded, @Nullable Resource graph, Output output) {
    JsonContexts contexts = expanded.contexts();
    expanded.dropped().forEach(doubts::droppedKey);
    empty &= expanded.nodes().isEmpty();
    String fallback = contexts.mapsToNull("@base") ? null : contexts.base();
    ExpandedJsonLd statements =
        new ExpandedJsonLd(new JsonTerms(terms, labels, doubts, fallback), output);
    try {
      return statements.nodes(expanded.nodes(), graph);
    } catch (SyntaxError error) {
      throw KeyWatch.inNode(statements.currentNode(), error);
    }
  }

  private static boolean hasDataButNoContext(JsonValue json) {
    if (json instanceof JsonArray array) {
      return array.stream().anyMatch(JsonLdSyntax::hasDataButNoContext);
    }
    return !(json instanceof JsonObject object)
        || (!object.containsKey("@context")
            && object.keySet().stream().anyMatch(key -> !key.startsWith("@")));
  }

  private static void declarePrefixes(JsonValue context, Output output) {
    if (context instanceof JsonArray array) {
      array.forEach(item -> declarePrefixes(item, output));
    } else if (context instanceof JsonObject object) {
      object.forEach(
          (key, value) -> {
            String namespace = value instanceof JsonString text ? Shield.off(text.getString()) : "";
            String prefix = key.equals("@vocab") ? "" : Shield.off(key);
            if (!prefix.startsWith("@")
                && namespace.matches(".*[/#:]")
                && Iris.isAbsolute(namespace)) {
              output.prefix(prefix, namespace);
            }
          });
    }
  }
}
