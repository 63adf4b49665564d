package io.github.rdfsummarizer.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
  private static final String PREFIX = "PREFIX : <http://example.org/>\n";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private String data;

  @BeforeEach
  void writeData() throws IOException {
    String trig = PREFIX + ":g { :book :title 'A' ; :author :ann } :h { :ann :knows :bob }";
    data = Files.writeString(folder.resolve("data.trig"), trig).toString();
  }

  private int run(String input, String... args) {
    out.getBuffer().setLength(0);
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return Commands.run(new Console(in, new PrintWriter(out), new PrintWriter(err)), args);
  }

  private List<String> ask(String query, String... args) {
    String[] all =
        Stream.concat(Stream.of("query", "--query=-"), Stream.of(args)).toArray(String[]::new);
    assertThat(run(PREFIX + query, all)).as("%s", err).isZero();
    return out.toString().lines().toList();
  }

  private String saved(String... options) {
    String saved = folder.resolve("saved.ttl").toString();
    String[] all =
        Stream.concat(Stream.of("-o", saved, data), Stream.of(options)).toArray(String[]::new);
    assertThat(run("", all)).isZero();
    return saved;
  }

  @Test
  void printsTheVerdictAndThenTheReason() {
    for (String input : List.of(data, saved())) {
      assertThat(ask("SELECT * { ?x :title ?t ; :knows ?y }", input))
          .containsExactly(
              "empty", "nothing has both :title and :knows", "  ?x :title ?t", "  ?x :knows ?y");
      assertThat(ask("SELECT * { :book :author/:knows ?y }", input)).startsWith("may match");
    }
  }

  @Test
  void unfoldPrintsTheQueryAlone() {
    assertThat(ask("SELECT * { ?x :author/!:title ?y }", "--unfold", data))
        .containsExactly(PREFIX.strip(), "SELECT * { ?x :author/:knows ?y }");
  }

  @Test
  void judgesGraphPatternsOnlyIfAllGraphsWereRead() {
    assertThat(ask("ASK { GRAPH ?g { ?x :likes ?y } }", data)).startsWith("empty");
    String query = "ASK { GRAPH :h { ?x :knows ?y } }";
    assertThat(ask(query, "--graph=http://example.org/g", data)).startsWith("may match");
    assertThat(ask(query, saved("--graph=http://example.org/g"))).startsWith("may match");
  }

  @Test
  void readsAFileFromWindows() throws IOException {
    Path query = Files.writeString(folder.resolve("q.rq"), "\uFEFFASK {\r\n?s ?p ?o }\r\n");
    assertThat(run("", "query", "--query", query.toString(), data)).isZero();
    assertThat(out.toString()).startsWith("may match");
  }

  @Test
  void syntaxErrorShowsItsPlaceBeforeDataIsRead() throws IOException {
    Path query = Files.writeString(folder.resolve("q.rq"), "SELECT * {\n  ?s ?p }");
    assertThat(run("", "query", "--query", query.toString(), "missing.nt")).isEqualTo(2);
    assertThat(err.toString()).contains("q.rq: line 2, column 9: unexpected '}'");
  }

  @Test
  void refusesBadUsage() {
    assertThat(run("", "query", data)).isEqualTo(2);
    assertThat(run("", "query", "--query=-", "-")).isEqualTo(2);
    assertThat(run("", "query", "--query", folder.resolve("none.rq").toString(), data))
        .isEqualTo(2);
    assertThat(run("ASK {}", "query", "--query=-", "--summary=refined", data)).isEqualTo(2);
    assertThat(err.toString()).contains("no such file", "refined summary cannot answer");
  }
}
