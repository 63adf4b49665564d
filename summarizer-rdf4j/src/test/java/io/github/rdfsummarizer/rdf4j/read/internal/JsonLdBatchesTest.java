package io.github.rdfsummarizer.rdf4j.read.internal;

import static io.github.rdfsummarizer.rdf4j.read.internal.Collected.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.read.internal.json.JsonSlice;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde in these documents is nothing, or so many blanks that a batch ends after them. */
class JsonLdBatchesTest {
  private static final String TERMS =
      "'g': '@graph', 'id': '@id', 'my_ns': 'urn:my:', 'off': null, 'in': '@nest',"
          + " 'j': {'@id': 'urn:j', '@type': '@json'}, 'l': {'@id': 'urn:l', '@container': '@list'},"
          + " 'T': {'@id': 'urn:T', '@context': {'g': 'urn:g', 'p': 'urn:scoped'}}";

  private static final List<String> CONTEXTS =
      List.of(
          "{'@vocab': 'urn:v:', " + TERMS + "}",
          "{'@propagate': false, '@vocab': 'urn:v:', " + TERMS + "}",
          "[{'p': 'urn:p', '@base': 'http://other/'}, {'@language': 'de', " + TERMS + "}]");

  private static final List<String> HOLDERS =
      List.of("@graph", "@graph", "@graph", "g", "g", "@included", "urn:p", "j", "l", "unmapped");

  private static final List<String> BESIDE =
      List.of(
          "'@id': 'named'",
          "'id': '_:b'",
          "'in': {'@id': 'urn:nested'}",
          "'@type': 'T'",
          "'urn:q': [{~'@id': '_:b'}, {'@id': '_:c'}]",
          "'@index': 'i'",
          "'off': 1");

  private static final List<String> NODES =
      List.of(
          "{'@id': 'a%20b#', 'p': ['é\\ud800 12:30', 1.5], 'lost': 1}",
          "{'@id': '_:b', 'urn:p': {'@id': '_:c', 'off': 1}}",
          "{'@id': 'my_ns:s', '@type': ['T', 'my_ns'], 'p': {'p': '😀'}}",
          "{'@context': {'x_y': 'urn:xy:'}, '@id': 'x_y:s', 'urn:p': {'@id': 'x_y:o'}}",
          "{'@id': 'x_y:s', 'urn:l': {'@list': [1, {'urn:p': 2}]}}",
          "{'@id': 'urn:inner', '@graph': [{'@id': '_:c', 'urn:p': true}]}",
          "[{'id': 'urn:s', 'j': {'free': [1]}}]",
          "{}");

  private static final List<String> FLAWS =
      List.of(
          "{'@id': 'urn:bad', 'urn:p': 1,\n'urn:p': 2}",
          "{'@id': 'urn:bad',\n'@type': 5}",
          "{'@id': 'urn:bad', 'urn:p': {'@id': 'urn:a b'}}",
          "{'@id': 'urn:bad',\n'urn:p': 1e9999}",
          "{'@id': 'urn:bad',\n'urn:p': '\\x'}",
          "{'@id': 'urn:bad',\n'@context': 'urn:remote'}");

  @Property(tries = 120, seed = "34", shrinking = ShrinkingMode.OFF)
  void batches_giveTheGraphAndTheMessagesOfTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    String text = document(random);
    ReadOptions strict =
        ReadOptions.DEFAULT
            .withFormat(RDFFormat.NDJSONLD)
            .withBase("http://e/")
            .withThreads(random.nextInt(1, 4));
    ReadOptions options = random.nextBoolean() ? strict : strict.withLenient();
    Collected whole;
    try {
      whole = Collected.from(options, "a.jsonld", text.replace("~", ""));
    } catch (InputException refused) {
      assertThat(refusal(() -> Collected.from(options, "a.jsonld", padded(text))))
          .as(text)
          .isEqualTo(refused.getMessage());
      return;
    }
    Collected batched = Collected.from(options, "a.jsonld", padded(text));
    assertThat(Models.isomorphic(batched.model(), whole.model())).as(text).isTrue();
    assertThat(batched.model().getNamespaces()).isEqualTo(whole.model().getNamespaces());
    assertThat(batched.report().toString()).as(text).isEqualTo(whole.report().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NODES",
        "{'@graph': NODES, '@id': 'urn:g', '@context': {'@propagate': false}}",
        "{'@context': [{~}, {'data': '@graph'}], 'urn:p': 1, 'data': NODES}"
      })
  void longGraph_isDeliveredBeforeItsEndIsExpanded(String form) {
    String nodes = "[{~}, {~'urn:p': 'early'}, {~}, {'@id': 5}]";
    byte[] text = padded(form.replace("NODES", nodes).replace('\'', '"')).getBytes(UTF_8);
    List<Value> objects = new ArrayList<>();
    Reading reading = new Reading((subject, property, object, graph) -> objects.add(object));
    Source source = Sources.of(new ByteArrayInputStream(text), "a.jsonld");
    assertThat(refusal(() -> reading.read(List.of(source), ReadOptions.DEFAULT.withThreads(3))))
        .startsWith("a.jsonld:1: invalid JSON-LD");
    assertThat(objects).map(Value::stringValue).contains("early");
  }

  private static String document(Random random) {
    List<String> nodes = new ArrayList<>(List.of("{'@id': 'urn:first', 'urn:p': 0}"));
    for (int i = random.nextInt(8); i > 0; i--) {
      nodes.add(pick(NODES, random));
    }
    List<String> members = new ArrayList<>();
    // With two flaws, it would depend on the batches which is met first.
    if (random.nextInt(3) == 0) {
      nodes.add(random.nextInt(nodes.size() + 1), pick(FLAWS, random));
    } else {
      random.ints(2, 0, BESIDE.size()).distinct().forEach(i -> members.add(BESIDE.get(i)));
      members.removeIf(member -> random.nextBoolean());
    }
    nodes.replaceAll(node -> pick(List.of("", "\r\n", "~", "\n~"), random) + node + "\n");
    String array = nodes.toString();
    members.add("'" + pick(HOLDERS, random) + "': " + array);
    members.add("'@context': " + pick(CONTEXTS, random));
    Collections.shuffle(members, random);
    String document = random.nextInt(6) == 0 ? array : "{" + String.join(",\n", members) + "}";
    return (random.nextInt(4) == 0 ? "{'@id': '_:b', 'urn:p': 3}\n" + document : document)
        .replace('\'', '"');
  }

  private static String padded(String text) {
    return text.replace("~", " ".repeat(JsonSlice.LENGTH));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
