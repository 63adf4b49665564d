package io.github.rdfsummarizer.rdf4j.read.internal.jsonld;

import com.google.common.collect.Maps;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An object that knows the lines of its keys, and tells a {@link KeyWatch} what is asked of it. */
@SuppressWarnings("NullAway") // As in any JsonObject, an absent key is null or an exception.
final class WatchedObject extends AbstractMap<String, JsonValue> implements JsonObject {
  static final class Member {
    final JsonValue value;
    final int line;
    boolean asked;

    Member(JsonValue value, int line) {
      this.value = value;
      this.line = line;
    }
  }

  final Map<String, Member> members = new LinkedHashMap<>();
  private final @Nullable KeyWatch watch;
  boolean listed;

  WatchedObject(@Nullable KeyWatch watch) {
    this.watch = watch;
  }

  WatchedObject map(UnaryOperator<String> keys, UnaryOperator<JsonValue> values) {
    WatchedObject copy = new WatchedObject(watch);
    members.forEach(
        (key, old) ->
            copy.members.put(keys.apply(key), new Member(values.apply(old.value), old.line)));
    return copy;
  }

  @Override
  public Set<String> keySet() {
    if (watch != null) {
      watch.listed(this);
    }
    return members.keySet();
  }

  @Override
  public JsonValue get(Object key) {
    Member member = members.get(key);
    if (member != null && watch != null) {
      watch.asked(this, member);
    }
    return member == null ? null : member.value;
  }

  @Override
  public boolean containsKey(Object key) {
    return members.containsKey(key);
  }

  @Override
  public Set<Entry<String, JsonValue>> entrySet() {
    return Maps.transformValues(members, member -> member.value).entrySet();
  }

  @Override
  public ValueType getValueType() {
    return ValueType.OBJECT;
  }

  @Override
  public String toString() {
    return JsonTree.BUILDERS.createObjectBuilder(this).build().toString();
  }

  @Override
  public JsonArray getJsonArray(String key) {
    return (JsonArray) get(key);
  }

  @Override
  public JsonObject getJsonObject(String key) {
    return (JsonObject) get(key);
  }

  @Override
  public JsonNumber getJsonNumber(String key) {
    return (JsonNumber) get(key);
  }

  @Override
  public JsonString getJsonString(String key) {
    return (JsonString) get(key);
  }

  @Override
  public String getString(String key) {
    return getJsonString(key).getString();
  }

  @Override
  public String getString(String key, String fallback) {
    return get(key) instanceof JsonString text ? text.getString() : fallback;
  }

  @Override
  public int getInt(String key) {
    return getJsonNumber(key).intValue();
  }

  @Override
  public int getInt(String key, int fallback) {
    return get(key) instanceof JsonNumber number ? number.intValue() : fallback;
  }

  @Override
  public boolean getBoolean(String key) {
    return get(key).equals(TRUE);
  }

  @Override
  public boolean getBoolean(String key, boolean fallback) {
    return TRUE.equals(get(key)) || (fallback && !FALSE.equals(get(key)));
  }

  @Override
  public boolean isNull(String key) {
    return get(key).equals(NULL);
  }
}
