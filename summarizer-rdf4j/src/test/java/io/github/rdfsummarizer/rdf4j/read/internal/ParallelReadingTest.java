package io.github.rdfsummarizer.rdf4j.read.internal;

import static io.github.rdfsummarizer.rdf4j.read.internal.Samples.bytes;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several threads give the sink the very calls that one gives it, and end in the same way. */
class ParallelReadingTest {

  private static final ReadOptions TOLERANT = ReadOptions.DEFAULT.withLenient().withSkipBadLines();
  private static final String LARGE =
      xml("<A><p>%s</p></A>\n".formatted("x".repeat(600)).repeat(1000));

  /** Each has blank nodes, and most give cause for a warning. */
  private static final List<Map.Entry<String, String>> RECORDS =
      List.of(
          Map.entry(
              ".rdf", xml("<A rdf:ID='x'><p rdf:nodeID='n'/><p rdf:resource='urn:a b'/></A>")),
          Map.entry(
              ".ttl",
              "@prefix p: <urn:p> . _:n a <C> ; p: [], 'a'^^<%s> .".formatted(RDF.LANGSTRING)),
          Map.entry(".nt", "_:n <urn:p> <urn:o> .\n".repeat(9) + "no statement\n".repeat(7)),
          Map.entry(".jsonld", "{\"@id\": \"_:n\", \"urn:p\": {\"lost\": 1}}"),
          Map.entry(".txt", "no RDF"));

  @TempDir Path folder;

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Collected.ourThreads()).isEmpty();
  }

  private static String xml(String body) {
    return "<rdf:RDF xmlns:rdf='" + RDF.NAMESPACE + "' xmlns='urn:'>\n" + body + "</rdf:RDF>";
  }

  private static Map<String, byte[]> records() {
    Random random = new Random(1);
    Map<String, byte[]> files = new TreeMap<>();
    for (int i = 100; i < 180; i++) {
      Map.Entry<String, String> record = RECORDS.get(random.nextInt(RECORDS.size()));
      files.put(i + record.getKey(), bytes(record.getValue() + " ".repeat(random.nextInt(20_000))));
    }
    files.put("120-chunks.nt", Samples.manyLines(4000).getBytes(UTF_16));
    files.put("140-large.rdf", bytes(LARGE));
    String entity = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(1000) + "'>]>";
    files.put("160-swells.rdf", bytes(entity + xml("<A><p>&e;</p></A>".repeat(100))));
    return files;
  }

  private Source[] save(Map<String, byte[]> files, String as) throws IOException {
    if (as.equals("tar")) {
      byte[] tar = Samples.archive(Samples.ArchiveKind.TAR, files);
      return new Source[] {Sources.of(Files.write(folder.resolve("a.tar"), tar))};
    }
    List<Source> each = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = Files.write(folder.resolve(file.getKey()), file.getValue());
      if (!file.getKey().endsWith(".txt")) {
        each.add(Sources.of(path));
      }
    }
    return as.equals("files") ? each.toArray(Source[]::new) : new Source[] {Sources.of(folder)};
  }

  /** Returns the last of the events, which is the report or the error. */
  private static String sameAsOnOneThread(Source... sources) {
    List<String> events = events(1, sources);
    assertThat(events(3, sources)).hasSizeGreaterThan(100).isEqualTo(events);
    return events.get(events.size() - 1);
  }

  private static List<String> events(int threads, Source... sources) {
    List<String> events = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Reading reading =
        new Reading(
            new StatementSink() {
              @Override
              public void startDocument(String name) {
                events.add(name);
              }

              @Override
              public void prefix(String prefix, String namespace) {
                events.add(prefix + " " + namespace);
              }

              @Override
              public void statement(Resource s, IRI p, Value o, Resource graph) {
                events.add(s + " " + p + " " + o + " " + caller.equals(Thread.currentThread()));
              }
            });
    try {
      reading.read(List.of(sources), TOLERANT.withThreads(threads));
      events.add(reading.report().toString());
    } catch (InputException e) {
      events.add(e.getMessage());
    }
    return events;
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "tar", "files"})
  void records_sameCallsAndReport(String as) throws IOException {
    assertThat(sameAsOnOneThread(save(records(), as))).contains("urn:a b", "lost", "#x", "file:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "tar", "files"})
  void records_sameFirstError(String as) throws IOException {
    Map<String, byte[]> files = records();
    files.put("170-bad.rdf", bytes(xml("<A/>\n<B>")));
    files.put("171-bad.jsonld", bytes("{\"@id\": "));
    files.put("172-refused-unparsed.ttl", bytes("%PDF-"));

    assertThat(sameAsOnOneThread(save(files, as))).contains("170-bad.rdf:3: ");
  }

  @Test
  void records_inATruncatedArchive_allBeforeTheCutArrive() throws IOException {
    byte[] tar = Samples.archive(Samples.ArchiveKind.TAR, records());
    Path cut = Files.write(folder.resolve("a.tar"), Arrays.copyOf(tar, tar.length - 30_000));

    assertThat(sameAsOnOneThread(Sources.of(cut))).contains("truncated");
  }

  @Test
  void largeXml_sameError() throws IOException {
    Path file = Files.writeString(folder.resolve("a.rdf"), LARGE.replace("</rdf:RDF>", "<p:q/>"));

    assertThat(sameAsOnOneThread(Sources.of(file))).contains("a.rdf:1002: ");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sinkThatFailsOrInterrupts_endsTheRead(boolean oneDocument) throws IOException {
    List<Source> sources =
        List.of(save(oneDocument ? Map.of("a.rdf", bytes(LARGE)) : records(), "folder"));
    ReadOptions options = TOLERANT.withThreads(3);
    RuntimeException failure = new IllegalStateException("full");
    Reading failing =
        new Reading(
            (s, p, o, graph) -> {
              throw failure;
            });
    Reading interrupted = new Reading((s, p, o, graph) -> Thread.currentThread().interrupt());

    assertThatThrownBy(() -> failing.read(sources, options)).isSameAs(failure);
    try {
      assertThatThrownBy(() -> interrupted.read(sources, options))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
