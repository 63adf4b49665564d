package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SummarizeCommandTest {
  private static final String LIBRARY = "../../examples/library.ttl";

  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private InputStream in = InputStream.nullInputStream();

  @BeforeEach
  void copyTheExample() throws IOException {
    Files.copy(Path.of(LIBRARY), folder.resolve("data.ttl"));
  }

  /** Runs a command line in which a word that starts with {@code ./} is in the test's folder. */
  private int run(String line) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Commands.run(
        new Console(in, new PrintWriter(out), new PrintWriter(err)), arguments(line));
  }

  private String[] arguments(String line) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(line)
        .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)).toString() : word)
        .toArray(String[]::new);
  }

  private void succeed(String line) {
    assertThat(run(line)).as("%s", err).isZero();
    assertThat(err.toString()).isEmpty();
  }

  private void fail(int status, String line, String message) {
    assertThat(run(line)).as("%s", err).isEqualTo(status);
    assertThat(err.toString()).startsWith("summarize: ").contains(message).doesNotContain("\tat ");
    assertThat(out.toString()).isEmpty();
  }

  private Summary saved(String name) {
    return Summary.read(folder.resolve(name));
  }

  @Test
  void printsAnOverviewByDefault() {
    succeed("./data.ttl");

    assertThat(out.toString()).contains("typed-strong", "Novel");
  }

  @Test
  void theFourSummariesOfTheExampleDiffer() {
    Set<Set<Set<Value>>> groupings = new HashSet<>();
    for (String name : List.of("weak", "strong", "typed-weak", "typed-strong")) {
      succeed("--summary=" + name + " ./data.ttl --save-members -o ./out.nt");
      assertThat(saved("out.nt").relationName()).isEqualTo(name);
      groupings.add(
          saved("out.nt").nodes().stream().map(n -> Set.copyOf(n.members())).collect(toSet()));
    }

    assertThat(groupings).hasSize(4);
  }

  @Test
  void writesEachFileAsTheLibraryWould() throws IOException {
    succeed("./data.ttl --saturate -o ./a.json -o ./b.nt.gz --members ./members.txt");
    Summary expected = Summarizer.of(Path.of(LIBRARY)).saturated().typedStrong();

    assertThat(out.toString()).isEmpty();
    assertThat(folder.resolve("a.json")).hasContent(expected.toJson());
    assertThat(saved("b.nt.gz").edges()).isEqualTo(expected.edges());
    assertThat(Files.readAllLines(folder.resolve("members.txt")))
        .hasSize(expected.nodes().stream().mapToInt(node -> node.members().size()).sum());
  }

  @Test
  void plainAppliesToTheRdfFilesOnly() {
    succeed("./data.ttl --plain -o ./a.nt -o ./b.json");

    assertThat(folder.resolve("a.nt")).content().contains("Novel").doesNotContain(":vocab:");
    assertThat(folder.resolve("b.json")).content().contains("\"count\"");
  }

  @Test
  void passesTheOptionsOn() {
    succeed(
        "./data.ttl -o ./out.ttl --most-general-types --no-same-as --sources --threads 1"
            + " --generic skos:prefLabel,<urn:x> --type-property wdt:P31");

    assertThat(saved("out.ttl").options())
        .hasToString(
            "generic properties [http://www.w3.org/2004/02/skos/core#prefLabel, urn:x], no sameAs,"
                + " type property http://www.wikidata.org/prop/direct/P31, most general types");
    assertThat(saved("out.ttl").nodes().get(0).sources())
        .singleElement()
        .asString()
        .endsWith("data.ttl");
    succeed("./data.ttl -o ./out.ttl --generic none");
    assertThat(saved("out.ttl").options().genericProperties()).isEmpty();
  }

  @Test
  void readsChosenGraphsOfStandardInputWithASchema() throws IOException {
    in =
        new ByteArrayInputStream(
            "<a:s> <a:p> <a:o> <urn:g> .\n<a:t> <a:q> <a:o> .\n".getBytes(UTF_8));
    Files.writeString(folder.resolve("schema.nt"), "<a:p> <" + RDFS.DOMAIN + "> <a:C> .\n");
    succeed("- --format nquads --graph urn:g --schema ./schema.nt --saturate -o ./out.nt");

    assertThat(saved("out.nt").edges())
        .extracting(SummaryEdge::property)
        .containsExactlyInAnyOrder(Values.iri("a:p"), RDF.TYPE, RDFS.DOMAIN);
  }

  @Test
  void aSavedSummaryIsConvertedAndNotSummarized() {
    succeed("./data.ttl --summary weak --saturate -o ./saved.ttl -o ./first.json");
    succeed("./saved.ttl -o ./second.json");
    succeed("./saved.ttl --summary weak --saturate -o ./third.json");

    assertThat(folder.resolve("second.json")).hasSameTextualContentAs(folder.resolve("first.json"));
    assertThat(folder.resolve("third.json")).hasSameTextualContentAs(folder.resolve("first.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./saved.ttl --summary fb           | save the fb summary instead
          ./saved.ttl --generic none         | conflicts with --generic
          ./saved.ttl --no-same-as           | conflicts with --no-same-as
          ./saved.ttl --most-general-types   | conflicts with --most-general-types
          ./saved.ttl --type-property urn:x  | conflicts with --type-property
          ./saved.ttl --sources              | conflicts with --sources
          ./saved.ttl --members ./m.tsv      | saved without its members
          ./saved.ttl ./saved.ttl            | saved summary
          ./saved.ttl ./data.ttl             | mixed with other triples
          ./saved.ttl --schema ./data.ttl    | needs --saturate
          """)
  void aSavedSummaryIsNeverPassedOffAsAnother(String line, String message) {
    succeed("./data.ttl -o ./saved.ttl");

    fail(Execution.BAD_INPUT, line, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                              | name an input
          ./data.ttl --colour                             | Try 'summarize --help'
          ./missing.ttl                                   | missing.ttl
          @missing.ttl                                    | @missing.ttl
          ./data.ttl --summary best                       | unknown summary 'best': choose weak
          ./data.ttl --summary weak --most-general-types  | weak does not use --most-general-types
          ./data.ttl --summary types --generic none       | types does not use --generic
          ./data.ttl --summary types --no-same-as         | types does not use --no-same-as
          ./data.ttl --generic ex:note                    | --generic needs a full IRI
          ./data.ttl --type-property rdfs:domain          | is a schema property
          ./data.ttl --format yaml                        | unknown --format 'yaml'
          ./data.ttl --threads 0                          | threads
          ./data.ttl -o ./a.json -o ./b.docx              | cannot tell what to write
          ./data.ttl -o ./a.json -o ./missing/b.json      | its folder does not exist
          ./data.ttl --members ./                         | it is a folder
          ./data.ttl -o ./a.json --plain                  | --plain needs an RDF file
          ./data.ttl -o ./a.nt --plain --save-members     | no place for --save-members
          ./data.ttl --save-members                       | --save-members needs
          ./data.ttl -o ./a.nt --members ././a.nt         | is named twice
          ./data.ttl -o ./data.ttl                        | will not overwrite the input
          - --schema ./data.ttl -o ./data.ttl             | will not overwrite the input
          update --state ./s - --schema ./data.ttl -o ./data.ttl | will not overwrite the input
          """)
  void badUsageExitsWith2AndWritesNothing(String line, String message) {
    fail(Execution.BAD_INPUT, line, message);

    assertThat(folder.toFile().list()).containsExactly("data.ttl");
    assertThat(folder.resolve("data.ttl")).hasSameBinaryContentAs(Path.of(LIBRARY));
  }

  @Test
  void badDataNamesTheLineAndLeavesTheOldOutput() throws IOException {
    Files.writeString(folder.resolve("bad.nt"), "<a:s> <a:p> <a:o> .\n<a:s> \u001B[2J .\n");
    Files.writeString(folder.resolve("out.json"), "old");
    fail(Execution.BAD_INPUT, "./bad.nt -o ./out.json", "bad.nt:2: ");

    assertThat(err.toString()).doesNotContain("\u001B");
    assertThat(folder.resolve("out.json")).hasContent("old");
    assertThat(run("./bad.nt --skip-bad-lines")).isZero();
    assertThat(err.toString()).contains("summarize: warning: skipped 1 bad line");
  }

  static Stream<Arguments> failures() {
    return Stream.of(
        Arguments.of(new IOException("the disk is gone"), "the disk is gone"),
        Arguments.of(new OutOfMemoryError(), "JAVA_OPTS=-Xmx"),
        Arguments.of(new NoClassDefFoundError("Missing"), "unexpected failure"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void otherFailuresExitWith3(Throwable failure, String message) {
    in =
        new InputStream() {
          @Override
          public int read() throws IOException {
            Throwables.throwIfUnchecked(failure);
            throw (IOException) failure;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            return read();
          }
        };

    fail(Execution.FAILURE, "-", message);
  }

  @Test
  void aLostOverviewIsAFailure() throws IOException {
    Writer broken = Writer.nullWriter();
    broken.close();

    assertThat(
            Commands.run(new Console(in, new PrintWriter(broken), new PrintWriter(err)), LIBRARY))
        .isEqualTo(Execution.FAILURE);
    assertThat(err.toString()).contains("cannot write to standard output");
  }

  @Test
  void versionNeedsNoInput() {
    succeed("--version");
    assertThat(out.toString()).startsWith("RDF Summarizer ");
  }
}
