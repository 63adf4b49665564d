package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.TermFactory;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Turns expanded JSON-LD into statements, in document order. The standard algorithm drops a
 * statement with a malformed IRI or language tag; here it is refused or kept as in other formats.
 */
final class ExpandedJsonLd {
  private final JsonTerms terms;
  private final DocumentSyntax.Output output;
  private String currentNode = "";

  ExpandedJsonLd(JsonTerms terms, DocumentSyntax.Output output) {
    this.terms = terms;
    this.output = output;
  }

  /** Returns the {@code @id} of the innermost node under way that has one, or the empty string. */
  String currentNode() {
    return currentNode;
  }

  /** Returns the last of the nodes, if there are any. */
  @Nullable Resource nodes(JsonValue nodes, @Nullable Resource graph) {
    Resource last = null;
    for (JsonValue item : items(nodes)) {
      if (item instanceof JsonObject node
          && !node.containsKey("@value")
          && !node.containsKey("@list")) {
        last = node(node, graph);
      }
    }
    return last;
  }

  private Resource node(JsonObject node, @Nullable Resource graph) {
    Resource subject =
        node.containsKey("@id") ? terms.resource(node.get("@id")) : terms.anonymousNode();
    String outer = currentNode;
    currentNode = node.getString("@id", outer);
    for (JsonValue type : items(node.get("@type"))) {
      emit(subject, RDF.TYPE, terms.resource(type), graph);
    }
    for (Map.Entry<String, JsonValue> entry : node.entrySet()) {
      switch (entry.getKey()) {
        case "@graph" -> nodes(entry.getValue(), subject);
        case "@included" -> nodes(entry.getValue(), graph);
        case "@reverse" -> reverse(entry.getValue().asJsonObject(), subject, graph);
        default -> {
          if (isProperty(entry.getKey())) {
            for (JsonValue item : items(entry.getValue())) {
              emit(subject, terms.iri(entry.getKey()), object(item.asJsonObject(), graph), graph);
            }
          }
        }
      }
    }
    currentNode = outer;
    return subject;
  }

  private void reverse(JsonObject properties, Resource object, @Nullable Resource graph) {
    properties.forEach(
        (property, subjects) -> {
          if (isProperty(property)) {
            for (JsonValue subject : items(subjects)) {
              emit(node(subject.asJsonObject(), graph), terms.iri(property), object, graph);
            }
          }
        });
  }

  /** A context maps a key to a blank node in order to keep it out of the RDF. */
  private static boolean isProperty(String key) {
    return !key.startsWith("@") && !key.startsWith("_:");
  }

  private Value object(JsonObject item, @Nullable Resource graph) {
    if (item.containsKey("@value")) {
      return terms.literal(item);
    }
    if (!item.containsKey("@list")) {
      return node(item, graph);
    }
    List<JsonValue> members = items(item.get("@list"));
    Resource rest = RDF.NIL;
    for (int i = members.size() - 1; i >= 0; i--) {
      Resource cell = terms.anonymousNode();
      emit(cell, RDF.FIRST, object(members.get(i).asJsonObject(), graph), graph);
      emit(cell, RDF.REST, rest, graph);
      rest = cell;
    }
    return rest;
  }

  private static List<JsonValue> items(@Nullable JsonValue value) {
    return value instanceof JsonArray array ? array : value == null ? List.of() : List.of(value);
  }

  private void emit(Resource subject, IRI property, Value object, @Nullable Resource graph) {
    Interrupts.check();
    if (!Arrays.<@Nullable Value>asList(subject, property, object, graph)
        .contains(JsonTerms.UNRESOLVED)) {
      output.statement(TermFactory.VALUES.createStatement(subject, property, object, graph));
    }
  }
}
