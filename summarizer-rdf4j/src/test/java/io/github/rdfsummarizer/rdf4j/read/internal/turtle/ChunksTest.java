package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import io.github.rdfsummarizer.rdf4j.internal.terms.CommonIris;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Syntax;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.Documents.Version;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read depends neither on where a document is cut nor on which path a term takes. */
class ChunksTest {
  private static Syntax syntaxOf(long seed) {
    return Invariants.FAMILY.get(Math.floorMod(seed, 4));
  }

  @Property(seed = "3", tries = 60)
  void validDocument_cutAtEveryByte_readsTheSame(@ForAll long seed, @ForAll Version version) {
    Parsed.Way way = Parsed.Way.strict(syntaxOf(seed));
    byte[] document = Documents.of(seed, way.syntax(), version, true).getBytes(UTF_8);
    Parsed whole = Parsed.of(document, way);
    assertThat(whole.errors()).isEmpty();
    for (int size = 1; size <= document.length; size++) {
      assertThat(Parsed.of(document, way, size, size % 50 == 7 ? 3 : 1)).isEqualTo(whole);
    }
  }

  @Property(seed = "5", tries = 24)
  void validDocument_truncatedAtEveryByte_keepsTheInvariants(
      @ForAll long seed, @ForAll Version version, @ForAll boolean lenient) {
    Parsed.Way way = new Parsed.Way(syntaxOf(seed), lenient, false);
    byte[] document = Documents.of(seed, way.syntax(), version, true).getBytes(UTF_8);
    for (int length = 0; length < document.length; length++) {
      Invariants.check(Arrays.copyOf(document, length), way, 1 + length / 2);
    }
  }

  @Property(seed = "4", tries = 3000)
  void damagedDocument_keepsTheInvariants(
      @ForAll long seed, @ForAll Version version, @ForAll boolean lenient) {
    Random random = new Random(seed);
    Parsed.Way way = new Parsed.Way(syntaxOf(seed), lenient, false);
    byte[] document = Documents.damaged(Documents.of(seed, way.syntax(), version, true), random);
    Invariants.check(document, way, 1 + random.nextInt(60));
    Statistics.label("valid")
        .collect(Parsed.of(document, way).errors().isEmpty())
        .coverage(
            checker -> {
              checker.check(true).percentage(share -> share > 15);
              checker.check(false).percentage(share -> share > 15);
            });
  }

  @Test
  void eachCharacterInEachPlace_isCommonOnlyIfTheRulesAgree() {
    List<String> places =
        List.of(
            "<a%s:b>",
            "<a://b%sc/>",
            "<a://b/%s>",
            "<a:b?%s>",
            "<a:b#%s>",
            "<a:%s>",
            "<a:/%s>",
            "<a:///%s>",
            "<%s>",
            "<b/%s>",
            "<#%s>",
            ":%s",
            "a:b%sc",
            "a:\\%s",
            "_:%sa",
            "_:a%sa",
            "\"%s\"",
            "'%s'",
            "'''%s'''",
            "\"\\%s\"",
            "\"a\"@e%s",
            "\"a\"@e-%s");
    int[] characters =
        IntStream.concat(
                IntStream.range(0, 0x100),
                IntStream.of(0x7FF, 0x800, 0x2028, 0x3000, 0xD7FF, 0xE000, 0xFFFF, 0x1FFFF))
            .toArray();
    int common = 0;
    for (String place : places) {
      for (int c : characters) {
        byte[] term = place.replace("%s", Character.toString(c)).getBytes(UTF_8);
        common += Invariants.commonTermsAreThoseOfTheRules(term, Parsed.Way.strict(Syntax.TURTLE));
      }
    }
    assertThat(common).isGreaterThan(3000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedAcrossFullChunks_withAnyNumberOfThreads(String ending) {
    // 32 bytes to a line with CR LF, after one more, put a line ending astride a chunk's end.
    StringBuilder text = new StringBuilder(" ");
    for (int line = 0; line < 30_000; line++) {
      String suffix = line == 20_000 ? "x".repeat(1_500_000) : "";
      String digits = Integer.toString(100_000_000 + line);
      text.append("<a:s> <a:p> \"00000")
          .append(digits)
          .append(suffix)
          .append("\" .")
          .append(ending);
    }
    byte[] document = (text + "#" + "é".repeat(700_000) + ending + "<a:s> <a:p> .").getBytes(UTF_8);
    for (Syntax syntax : List.of(Syntax.NTRIPLES, Syntax.TURTLE)) {
      for (int threads : new int[] {1, 4}) {
        Parsed read =
            Parsed.of(document, Parsed.Way.strict(syntax), ChunkReader.FULL_SIZE, threads);
        assertThat(read.statements().size()).isEqualTo(30_000);
        assertThat(read.errors()).containsExactly(30_002L);
      }
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("rdf-summarizer-worker"));
  }

  @Test
  void moreTokensThanAChunkHolds_areAllRead() {
    int objects = ChunkReader.FULL_SIZE / 2 + 1;
    String document = "<a:s> <a:p> '" + "x".repeat(1 << 20) + "'" + ",1".repeat(objects) + ".";
    Parsed read =
        Parsed.of(
            document.getBytes(UTF_8), Parsed.Way.strict(Syntax.TURTLE), ChunkReader.FULL_SIZE, 1);
    assertThat(read.errors()).isEmpty();
    assertThat(read.statements().size()).isEqualTo(objects + 1);
  }

  @Test
  @Tag("fuzz")
  @EnabledIfSystemProperty(named = "fuzz.runs", matches = "\\d+")
  void survivesASeededJazzerRun(@TempDir Path folder) throws Exception {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (int seed = 0; seed < 24; seed++) {
      Syntax syntax = seed % 2 == 0 ? Syntax.NQUADS : Syntax.TRIG;
      Version version = List.of(Version.values()).get(seed % 3);
      String document = Documents.of(seed, syntax, version, true);
      Files.write(
          corpus.resolve("seed" + seed),
          Bytes.concat(new byte[] {(byte) (9 * seed)}, document.getBytes(UTF_8)));
    }
    long runs = Long.getLong("fuzz.runs");
    String reader =
        TurtleParser.class.getPackageName()
            + ".**"
            + File.pathSeparator
            + CommonIris.class.getName();
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djdk.attach.allowAttachSelf=true",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Invariants.class.getName(),
                "--instrumentation_includes=" + reader,
                "--custom_hook_includes=" + reader,
                "-seed=1",
                "-max_len=400",
                "-timeout=60",
                "-runs=" + runs,
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(jazzer.getInputStream().readAllBytes(), UTF_8);
    assertThat(jazzer.waitFor()).as(output.replaceAll("(?m)^(INFO:|#\\d).*\\R", "")).isZero();
    assertThat(output).contains("Done " + runs + " runs");
  }
}
