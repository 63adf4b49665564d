package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import io.github.rdfsummarizer.core.internal.OrderedTasks;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonSlice;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonTokens;
import io.github.rdfsummarizer.rdf4j.read.internal.jsonld.KeyWatch.Expanded;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Expands the nodes that were {@linkplain JsonTree#read cut} from a document, a slice at a time and
 * on several threads. It starts only once the document has ended, since its last key may still give
 * them a context or name their graph.
 */
final class Batches {
  /** What the array that was cut is to its document. */
  enum Role {
    DEFAULT_GRAPH,
    NAMED_GRAPH,
    OTHER
  }

  /** Expands to itself in any context, and is unlike all that has been shielded. */
  private static final JsonArray PROBE =
      JsonTree.BUILDERS
          .createArrayBuilder(List.of(Map.of("@graph", List.of(), "@index", "%")))
          .build();

  private static final TermFactory STRICT =
      new TermFactory("", "", null, TermFactory.Warnings.IGNORED, false);

  private final JsonTree tree;
  private final JsonStructure head;
  private final JsonContexts contexts;

  /** The processor's contexts change as they are used, so threads cannot share one. */
  private final Map<Thread, Expansion> expansions = new ConcurrentHashMap<>();

  Batches(JsonTree tree, JsonStructure head, JsonContexts contexts) {
    this.tree = tree;
    this.head = head;
    this.contexts = contexts;
  }

  /** Asks the processor, since any context may make a key an alias, and any key name a graph. */
  Role role() {
    JsonArray probed;
    try {
      JsonValue probe = contexts.prepare(tree.withItems(head, PROBE));
      probed = new Expansion(contexts).document(probe);
    } catch (RuntimeException noPlaceForNodes) {
      return Role.OTHER;
    }
    boolean named = probed.size() == 1 && PROBE.equals(probed.getJsonObject(0).get("@graph"));
    return named ? Role.NAMED_GRAPH : PROBE.equals(probed) ? Role.DEFAULT_GRAPH : Role.OTHER;
  }

  /**
   * Gives the batches to {@code consumer} in order. One with a flaw is read again in its turn on
   * the calling thread, the only one that uses {@code terms} and tells {@code place} the line.
   */
  void expand(
      int threads, TermFactory terms, Consumer<LongSupplier> place, Consumer<Expanded> consumer) {
    try (OrderedTasks<Supplier<Expanded>> tasks =
        OrderedTasks.forBlocks(threads, batch -> consumer.accept(batch.get()))) {
      while (!tree.rest().isEmpty()) {
        JsonSlice slice = tree.rest().remove();
        tasks.submit(
            () -> {
              try {
                Expanded batch = expand(slice, STRICT, line -> {});
                return () -> batch;
              } catch (RuntimeException flaw) {
                return () -> expand(slice, terms, place);
              }
            });
      }
      tasks.finish();
    }
  }

  private Expanded expand(JsonSlice slice, TermFactory terms, Consumer<LongSupplier> place) {
    JsonContexts noted = new JsonContexts(contexts);
    JsonTree batch = new JsonTree(terms, noted);
    JsonArray nodes;
    try {
      JsonTokens json = slice.tokens();
      place.accept(json::line);
      nodes = batch.readItems(json, head);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return batch
        .keys()
        .run(expansion(noted)::graph, nodes, noted, line -> place.accept(() -> line));
  }

  private Expansion expansion(JsonContexts noted) {
    Expansion expansion = expansions.get(Thread.currentThread());
    if (expansion == null || !expansion.suits(noted)) {
      expansion = new Expansion(noted);
      if (head instanceof JsonObject object && object.get("@context") != null) {
        expansion.enter(noted.prepare(object.get("@context")));
      }
      expansions.put(Thread.currentThread(), expansion);
    }
    return expansion;
  }
}
