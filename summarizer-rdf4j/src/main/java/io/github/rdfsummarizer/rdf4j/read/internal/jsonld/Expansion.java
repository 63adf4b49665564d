package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import static no.hasmac.jsonld.expansion.Expansion.with;

import com.google.common.base.Throwables;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import jakarta.json.JsonArray;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.JsonLdOptions;
import no.hasmac.jsonld.context.ActiveContext;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.processor.ExpansionProcessor;

/** Runs the JSON-LD processor that Rio uses, with no context but those supplied. */
final class Expansion {
  private static final ThreadLocal<Boolean> EXPANDING = new ThreadLocal<>();

  /** The processor would print warnings on matters that {@link ExpandedJsonLd} reports. */
  @SuppressWarnings("UnusedVariable") // A logger that nobody holds forgets its filter.
  private static final List<Logger> MUTED =
      Stream.of(
              "context.ActiveContextBuilder",
              "context.TermDefinitionBuilder",
              "expansion.ObjectExpansion1314",
              "expansion.UriExpansion")
          .map(name -> muteWhileExpanding(Logger.getLogger("no.hasmac.jsonld." + name)))
          .toList();

  private interface Step<T> {
    T run() throws JsonLdError;
  }

  private final JsonContexts contexts;
  private final JsonLdOptions options;
  private final URI base;
  private ActiveContext context;

  Expansion(JsonContexts contexts) {
    this.contexts = contexts;
    base = URI.create(Shield.on(contexts.base()));
    options = new JsonLdOptions((url, unused) -> contexts.load(url));
    options.setBase(base);
    options.setUriValidation(false);
    context = new ActiveContext(base, base, options);
  }

  private static Logger muteWhileExpanding(Logger logger) {
    var previous = logger.getFilter();
    logger.setFilter(
        entry -> EXPANDING.get() == null && (previous == null || previous.isLoggable(entry)));
    return logger;
  }

  JsonArray document(JsonValue json) {
    JsonDocument document = JsonDocument.of((JsonStructure) json);
    return quietly(() -> ExpansionProcessor.expand(document, options, false));
  }

  /** Takes the {@code @context} beside a {@link #graph}. */
  void enter(JsonValue local) {
    context = quietly(() -> context.newContext().create(local, base));
  }

  /** Returns whether this can expand what {@code others} have prepared. */
  boolean suits(JsonContexts others) {
    return contexts.renamedTerms().equals(others.renamedTerms());
  }

  /** Expands an array as the value of {@code @graph}. */
  JsonArray graph(JsonValue nodes) {
    return quietly(() -> with(context, nodes, "@graph", base).compute()).asJsonArray();
  }

  private static <T> T quietly(Step<T> step) {
    EXPANDING.set(true);
    try {
      return step.run();
    } catch (JsonLdError e) {
      Throwable cause = Throwables.getRootCause(e);
      throw new SyntaxError(
          "invalid JSON-LD: " + Excerpts.of(Shield.off(String.valueOf(cause.getMessage()))));
    } finally {
      EXPANDING.remove();
    }
  }
}
