package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonSlice;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonTokens;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one JSON value within the limits, with every string {@link Shield shielded}. */
final class JsonTree {
  static final JsonProvider JSON = no.hasmac.jsonld.json.JsonProvider.instance();
  static final JsonBuilderFactory BUILDERS = JSON.createBuilderFactory(Map.of());

  private static final int MAX_DIGITS = 1000;
  private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][-+]?0*+\\d{4}");

  private final KeyWatch keys = new KeyWatch();
  private final TermFactory terms;
  private final JsonContexts contexts;

  /** The first items of the array that was cut, if one was. */
  private @Nullable JsonArray cut;

  private Queue<JsonSlice> rest = new ArrayDeque<>();
  private boolean inContext;

  JsonTree(TermFactory terms, JsonContexts contexts) {
    this.contexts = contexts;
    this.terms = terms;
  }

  /** Reads the value that starts at the current token, as a context that threads may share. */
  JsonStructure readContext(JsonTokens json) throws IOException {
    inContext = true;
    return read(json);
  }

  /**
   * Reads the value that starts at the current token, but leaves most of one long array as text:
   * the value itself, or a member of it.
   */
  JsonStructure read(JsonTokens json) throws IOException {
    if (json.token() == null || !(value(json, 0, true) instanceof JsonStructure structure)) {
      throw new SyntaxError("JSON-LD must be an object or an array");
    }
    return structure;
  }

  KeyWatch keys() {
    return keys;
  }

  /** Returns the items that were left as text, which the caller removes as it reads them. */
  Queue<JsonSlice> rest() {
    return rest;
  }

  /** Reads the items of a slice that was cut from {@code head}. */
  JsonArray readItems(JsonTokens slice, JsonStructure head) throws IOException {
    return array(slice, head instanceof JsonArray ? 1 : 2, false);
  }

  /** Returns {@code head} with all that was cut from it, and tells {@code place} the line. */
  JsonStructure readRest(JsonStructure head, Consumer<LongSupplier> place) throws IOException {
    JsonArrayBuilder items = BUILDERS.createArrayBuilder(requireNonNull(cut));
    while (!rest.isEmpty()) {
      JsonTokens slice = rest.remove().tokens();
      place.accept(slice::line);
      readItems(slice, head).forEach(items::add);
    }
    return withItems(head, items.build());
  }

  /** Returns {@code head} with {@code items} for the array that was cut. */
  @SuppressWarnings("ReferenceEquality") // Another member may have the same items.
  JsonStructure withItems(JsonStructure head, JsonArray items) {
    return head instanceof WatchedObject object
        ? object.map(key -> key, member -> member == cut ? items : member)
        : items;
  }

  /** Returns a copy of a value that was read, with all keys and strings changed. */
  static JsonValue mapStrings(JsonValue value, UnaryOperator<String> change) {
    if (value instanceof WatchedObject object) {
      return object.map(change, member -> mapStrings(member, change));
    }
    if (value instanceof JsonArray array) {
      JsonArrayBuilder copy = BUILDERS.createArrayBuilder();
      array.forEach(item -> copy.add(mapStrings(item, change)));
      return copy.build();
    }
    return value instanceof JsonString text
        ? JSON.createValue(change.apply(text.getString()))
        : value;
  }

  private JsonValue value(JsonTokens json, int depth, boolean mayCut) throws IOException {
    if (depth > Limits.JSON_NESTING) {
      throw new SyntaxError(Limits.tooDeep(Limits.JSON_NESTING));
    }
    return switch (requireNonNull(json.token())) {
      case START_OBJECT -> object(json, depth + 1, mayCut && depth == 0);
      case START_ARRAY -> array(json, depth + 1, mayCut && cut == null && !inContext);
      case VALUE_STRING -> JSON.createValue(contexts.shield(json.text()));
      case VALUE_TRUE -> JsonValue.TRUE;
      case VALUE_FALSE -> JsonValue.FALSE;
      case VALUE_NULL -> JsonValue.NULL;
      default -> JSON.createValue(number(json.text()));
    };
  }

  private static BigDecimal number(String written) {
    if (written.length() > MAX_DIGITS || HUGE_EXPONENT.matcher(written).find()) {
      throw new SyntaxError("a number is longer than the limit of " + MAX_DIGITS + " digits");
    }
    return new BigDecimal(written);
  }

  private JsonValue object(JsonTokens json, int depth, boolean mayCut) throws IOException {
    WatchedObject object = new WatchedObject(inContext ? null : keys);
    while (json.next() != JsonToken.END_OBJECT) {
      String key = contexts.shield(json.text());
      if (object.containsKey(key)) {
        terms.flawed(
            "the key \"" + Excerpts.of(json.text()) + "\" is repeated in one object",
            "keeps only its last value");
      }
      int line = json.line();
      json.next();
      JsonValue value = key.equals("@context") ? context(json, depth) : value(json, depth, mayCut);
      object.members.put(key, new WatchedObject.Member(value, line));
    }
    return object;
  }

  private JsonValue context(JsonTokens json, int depth) throws IOException {
    boolean wasInContext = inContext;
    inContext = true;
    JsonValue context = value(json, depth, false);
    inContext = wasInContext;
    contexts.note(context);
    return context;
  }

  private JsonArray array(JsonTokens json, int depth, boolean mayCut) throws IOException {
    JsonArrayBuilder array = BUILDERS.createArrayBuilder();
    long end = mayCut ? json.offset() + JsonSlice.LENGTH : 0;
    while (json.next() != JsonToken.END_ARRAY) {
      JsonValue item = value(json, depth, false);
      array.add(item);
      if (mayCut && item instanceof JsonStructure && json.offset() > end) {
        rest = JsonSlice.restOfArray(json);
        cut = array.build();
        return cut;
      }
    }
    return array.build();
  }
}
