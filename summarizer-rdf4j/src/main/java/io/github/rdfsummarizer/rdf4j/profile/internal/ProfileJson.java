package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.internal.io.Json;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** A profile as JSON, with a line for each property. docs/profiles.md explains the fields. */
final class ProfileJson {
  private static final int FORMAT = 1;
  private static final int DEPTH_OF_A_PROPERTY = 4;

  private final TermNames names;
  private final JsonGenerator json;

  private ProfileJson(TermNames names, JsonGenerator json) {
    this.names = names;
    this.json = json;
  }

  static String of(StandardProfile profile) {
    return Json.text(
        DEPTH_OF_A_PROPERTY, json -> new ProfileJson(profile.names(), json).write(profile));
  }

  static void write(StandardProfile profile, Writer out) throws IOException {
    Json.write(
        out, DEPTH_OF_A_PROPERTY, json -> new ProfileJson(profile.names(), json).write(profile));
  }

  private void write(StandardProfile profile) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeBooleanField("saturated", profile.isSaturated());
    json.writeBooleanField("hasValues", profile.hasValues());
    groups("classes", "class", profile.classGroups());
    groups("untyped", "node", profile.untypedGroups());
    json.writeEndObject();
  }

  private void groups(String field, String idField, List<Describer.Group> groups)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Describer.Group each : groups) {
      ClassProfile group = each.profile().get();
      start(idField, group.id(), group.name(), group.instances());
      json.writeNumberField("directInstances", group.directInstances());
      Json.strings(json, "superclasses", Lists.transform(group.superclasses(), IRI::stringValue));
      counts("patterns", group.patterns(), IriPattern::toString);
      properties("properties", group.properties());
      properties("incoming", group.incoming());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void properties(String field, List<PropertyProfile> properties) throws IOException {
    json.writeArrayFieldStart(field);
    for (PropertyProfile property : properties) {
      start("property", property.property(), property.name(), property.instances());
      json.writeNumberField("triples", property.triples());
      json.writeNumberField("minCount", property.minCount());
      json.writeNumberField("maxCount", property.maxCount());
      values(property.values());
      counts("patterns", property.patterns(), IriPattern::toString);
      counts(
          "enumeration",
          property.enumeration(),
          term -> term.isIRI() ? term.stringValue() : ValueSyntax.INSTANCE.format(term));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void values(List<ValueProfile> kinds) throws IOException {
    json.writeArrayFieldStart("values");
    for (ValueProfile values : kinds) {
      json.writeStartObject();
      json.writeStringField("kind", Ascii.toLowerCase(values.kind().name()).replace('_', '-'));
      optional("id", values.id().map(IRI::stringValue));
      json.writeStringField("name", values.name());
      json.writeNumberField("triples", values.triples());
      counts("languages", values.languages(), tag -> tag);
      optional("min", values.min().map(Literal::getLabel));
      optional("max", values.max().map(Literal::getLabel));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void start(String idField, IRI id, String name, long instances) throws IOException {
    json.writeStartObject();
    json.writeStringField(idField, id.stringValue());
    json.writeStringField("name", name);
    optional("label", names.label(id));
    json.writeNumberField("instances", instances);
  }

  private void optional(String field, Optional<String> text) throws IOException {
    if (text.isPresent()) {
      json.writeStringField(field, text.get());
    }
  }

  private <K> void counts(String field, Map<K, Long> counts, Function<K, String> key)
      throws IOException {
    if (!counts.isEmpty()) {
      json.writeObjectFieldStart(field);
      for (Map.Entry<K, Long> count : counts.entrySet()) {
        json.writeNumberField(key.apply(count.getKey()), count.getValue());
      }
      json.writeEndObject();
    }
  }
}
