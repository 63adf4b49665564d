package io.github.rdfsummarizer.rdf4j.read.internal;

import static io.github.rdfsummarizer.rdf4j.read.internal.Collected.refusal;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.internal.io.Compression;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String OPEN = "<rdf:RDF xmlns:rdf=\"" + RDF.NAMESPACE + "\" xmlns=\"urn:\">";

  private static String xml(String doctype, String body) {
    return "<!DOCTYPE rdf:RDF " + doctype + ">\n" + OPEN + body + "</rdf:RDF>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.ttl ~ <urn:s> <urn:p> ~ [ <urn:p> ~ ] ~ .",
        "a.ttl ~ <urn:s> <urn:p> ~ ( ~ ) ~ .",
        "a.ttl ~ <urn:s> <urn:p> ~ << <urn:s> <urn:p> ~ >> ~ .",
        "a.ttl ~ <urn:s> <urn:p> ~ <urn:o> {| <urn:p> ~ |} ~ .",
        "a.nt ~ <urn:s> <urn:p> ~ << <urn:s> <urn:p> ~ >> ~ .",
        "a.jsonld ~ '' ~ {\"urn:p\": ~ } ~ ''"
      })
  void nesting_upToTheLimitOnly(String name, String start, String open, String close, String end) {
    IntFunction<String> nested =
        depth -> start + open.repeat(depth) + "\"x\"" + close.repeat(depth) + end;
    int limit = name.endsWith("jsonld") ? Limits.JSON_NESTING : Limits.NESTING;
    assertThat(Collected.from(name, nested.apply(limit)).model()).isNotEmpty();
    assertThat(refusal(name, nested.apply(limit + 1)))
        .startsWith(name + ":1: ")
        .contains("nesting", limit + " levels");
  }

  @Test
  void nesting_inXml_refused() {
    assertThat(refusal(() -> Collected.from(Sources.of(Samples.endless(OPEN, "<A><p>"), "a.rdf"))))
        .contains("nesting", "10000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.nt ~ <urn:s> <urn:p> \"",
        "a.ttl ~ <urn:s> <urn:p> \"",
        "a.jsonld ~ {\"urn:p\": \"",
        "a.rdf ~ " + OPEN + "<A><p>",
        "a.rdf ~ " + OPEN + "<A p=\""
      })
  void endlessTerm_refused(String name, String start) {
    assertThat(refusal(() -> Collected.from(Sources.of(Samples.endless(start, "a"), name))))
        .startsWith(name)
        .contains(name.endsWith("jsonld") ? "limit of 16 MiB" : "limit of 32 MiB");
  }

  @Test
  void termOfFiveMegabytes_accepted() {
    String text = "word ".repeat(1_000_000);
    for (String name : List.of("a.nt", "a.ttl")) {
      assertThat(Collected.from(name, "<urn:s> <urn:p> \"" + text + "\" .").model().objects())
          .containsExactly(Values.literal(text));
    }
  }

  /** These are the defaults from JDK 24 on. */
  @Test
  void xml_isNotHeldToTheLimitsOfTheJdk() {
    Map<String, String> limits =
        Map.of(
            "jdk.xml.elementAttributeLimit", "200", "jdk.xml.maxParameterEntitySizeLimit", "15000");
    String namespaces =
        IntStream.range(0, 250).mapToObj(i -> " xmlns:n" + i + "='urn:n'").collect(joining());
    String text = xml("[<!ENTITY % p '" + "x".repeat(20_000) + "'>]", "<A" + namespaces + "/>");
    limits.forEach(System::setProperty);
    try {
      assertThat(Collected.from("a.rdf", text).model()).hasSize(1);
    } finally {
      limits.keySet().forEach(System::clearProperty);
    }
  }

  @Test
  void entities_manyHonestOnes_accepted() {
    String namespace = "http://example.org/" + "long/".repeat(20);
    String body = "<A rdf:about='&e;s'/>\n".repeat(100_000);
    assertThat(
            Collected.from("a.rdf", xml("[<!ENTITY e '" + namespace + "'>]", body))
                .model()
                .subjects())
        .containsExactly(Values.iri(namespace + "s"));
  }

  @ParameterizedTest
  @CsvSource({"ha, <A><p>&e9;</p></A>", "'', <A><p>&e9;</p></A>", "ha, <A rdf:value=\"&e9;\"/>"})
  void entities_exponential_refused(String seed, String body) {
    String declarations =
        IntStream.rangeClosed(1, 9)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(joining("", "[<!ENTITY e0 '" + seed + "'>", "]"));
    assertThat(refusal("a.rdf", xml(declarations, body))).contains("entity expansion", "limit");
  }

  @Test
  void entities_oneLargeUsedOften_refused() {
    String text =
        xml(
            "[<!ENTITY e '" + "x".repeat(50_000) + "'>]",
            "<A rdf:value='" + "&e;".repeat(50_000) + "'/>");
    assertThat(refusal("a.rdf", text)).contains("entity expansion", "limit");
  }

  /** One parser reads them all. */
  @Test
  void entities_belongToTheirDocument(@TempDir Path folder) throws IOException {
    ReadOptions options = ReadOptions.DEFAULT.withThreads(1);
    String nearTheLimit =
        xml(
            "[<!ENTITY e '" + "x".repeat(50_000) + "'>]",
            "<A><p>" + "&e;".repeat(100) + "</p></A>");
    Files.writeString(folder.resolve("1.rdf"), nearTheLimit);
    Files.writeString(folder.resolve("2.rdf"), nearTheLimit);
    assertThat(Collected.from(options, Sources.of(folder)).model()).hasSize(4);

    Files.writeString(folder.resolve("3.rdf"), OPEN + "<A rdf:value='&e;'/></rdf:RDF>");
    assertThat(refusal(() -> Collected.from(options, Sources.of(folder)))).contains("3.rdf:1: ");
    Files.writeString(folder.resolve("3.rdf"), nearTheLimit.replace("&e;", "&e;&e;"));
    assertThat(refusal(() -> Collected.from(options, Sources.of(folder))))
        .contains("3.rdf", "entity expansion");
  }

  @Test
  void externalEntitiesAndImports_neverLoaded(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "some text");
    try (StandIn server = new StandIn(request -> request.answer(200, "<!ENTITY e 'urn:'>"))) {
      URI url = server.url("/a.dtd");
      for (String document :
          List.of(
              xml("[<!ENTITY e SYSTEM '" + file.toUri() + "'>]", "<A><p>&e;</p></A>"),
              xml("SYSTEM '" + url + "'", "<A><p>&e;</p></A>"),
              xml("SYSTEM '" + url + "'", "<A rdf:about='&e;s'/>"),
              xml("SYSTEM '" + url + "'", "<A/>".repeat(9000) + "<A rdf:about='&e;s'/>"))) {
        assertThat(refusal("a.rdf", document))
            .startsWith("a.rdf:2: the external entity 'e' was not loaded");
      }
      assertThat(
              refusal(
                  "a.rdf",
                  xml("[<!ENTITY % d SYSTEM '" + url + "'> %d;]", "<A rdf:about='&e;s'/>")))
          .containsPattern("'e'|\"e\"");
      String imports =
          "<A><imports xmlns='http://www.w3.org/2002/07/owl#' rdf:resource='" + url + "'/></A>";
      assertThat(Collected.from("a.rdf", xml("SYSTEM '" + url + "'", imports)).model()).hasSize(2);
      assertThat(server.requests()).isEmpty();
    }
  }

  @Test
  void layers_upToTheLimitOnly() {
    byte[] packed = Samples.bytes(Samples.TURTLE);
    for (int layers = 0; layers < Limits.LAYERS; layers++) {
      packed = Samples.archive(Samples.ArchiveKind.ZIP, Map.of("inner", packed));
    }
    Collected.from("a.zip", packed).isTheSample();
    assertThat(refusal("a.zip", Samples.compress(Compression.GZIP, packed)))
        .contains("nested", "limit of 8");
  }

  @Test
  void smallArchiveThatUnpacksToGigabytes_refused() {
    byte[] zeros = Samples.compress(Compression.ZSTD, new byte[1 << 24]);
    byte[] data =
        Samples.archive(Samples.ArchiveKind.TAR, Map.of("1.nt", Samples.bytes(Samples.NTRIPLES)));
    byte[] zip = Samples.archive(Samples.ArchiveKind.ZIP, Map.of("a.tar", data));
    ByteArrayOutputStream padded = new ByteArrayOutputStream();
    padded.writeBytes(Samples.compress(Compression.ZSTD, zip));
    IntStream.range(0, 200).forEach(i -> padded.writeBytes(zeros));
    assertThat(refusal("a", padded.toByteArray())).contains("unpacks to more than the limit");
  }

  @Test
  void nesting_inJsonLd_needsHalfADefaultStack() throws Exception {
    String nested =
        "{\"urn:p\":".repeat(Limits.JSON_NESTING) + "1" + "}".repeat(Limits.JSON_NESTING);
    FutureTask<Collected> read = new FutureTask<>(() -> Collected.from("a.jsonld", nested));
    new Thread(null, read, "small stack", 512 << 10).start();
    assertThat(read.get().model()).hasSize(Limits.JSON_NESTING);
  }
}
