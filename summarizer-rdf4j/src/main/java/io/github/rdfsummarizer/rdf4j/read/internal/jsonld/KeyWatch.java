package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.SyntaxError;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Tells what the processor does not: which keys it drops, and where it fails. A key is dropped if
 * it lists the keys of a {@link WatchedObject} and never asks for that one.
 */
final class KeyWatch {
  /** The nodes that the processor made of a document or a batch, and the keys that it dropped. */
  record Expanded(JsonArray nodes, List<Doubts.Key> dropped, JsonContexts contexts) {}

  private final List<WatchedObject> listed = new ArrayList<>();
  private JsonObject lastObject = JsonValue.EMPTY_JSON_OBJECT;
  private int lastLine;

  void listed(WatchedObject object) {
    if (!object.listed) {
      object.listed = true;
      listed.add(object);
    }
  }

  void asked(WatchedObject object, WatchedObject.Member member) {
    member.asked = true;
    lastObject = object;
    lastLine = member.line;
  }

  /** Runs {@code processor} on a value that this watches, or says at which line it fails. */
  Expanded run(
      Function<JsonValue, JsonArray> processor,
      JsonValue json,
      JsonContexts contexts,
      IntConsumer failedAt) {
    listed.forEach(object -> object.listed = false);
    listed.clear();
    try {
      return new Expanded(processor.apply(contexts.prepare(json)), dropped(contexts), contexts);
    } catch (RuntimeException error) {
      failedAt.accept(lastLine);
      throw inNode(lastObject.getString("@id", ""), SyntaxError.of(error));
    }
  }

  private List<Doubts.Key> dropped(JsonContexts contexts) {
    List<Doubts.Key> dropped = new ArrayList<>();
    for (WatchedObject object : listed) {
      for (Map.Entry<String, WatchedObject.Member> member : object.members.entrySet()) {
        if (!member.getValue().asked && !member.getKey().equals("@context")) {
          dropped.add(new Doubts.Key(Shield.off(member.getKey()), member.getValue().line, 1));
        }
      }
    }
    dropped.removeIf(key -> contexts.mapsToNull(key.name()));
    return dropped;
  }

  static SyntaxError inNode(String id, SyntaxError error) {
    String node = id.isEmpty() ? "" : "in the node " + Excerpts.of(Shield.off(id)) + ": ";
    return new SyntaxError(node + error.problem(), error.option(), error.advice());
  }
}
