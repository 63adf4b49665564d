package io.github.rdfsummarizer.cli.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Marked values, members, bad lines and paths are planted in graphs, and found in no output. */
class LeakTest {
  private static final Pattern MARKS = Pattern.compile("MARK|mark[0-9]|424,?2|4,242|1887-");
  private static final ImmutableList<String> VALUES =
      ImmutableList.of(
          "'MARK%d'",
          "'MARK %d'@en",
          "'MARK%d'@en_US",
          "4242%d",
          "4242.%d",
          "'1887-01-0%d'^^xsd:date",
          "'MARK%d'^^xsd:integer",
          "'MARK%d'^^rdf:langString",
          "<mailto:MARK%d@example.org>",
          "<http://example.org/MARK %d>",
          "<#MARK%d>",
          "few:%d",
          "('MARK' few:%d)",
          "<< few:%d :p 'MARK' >>",
          "[ rdfs:label 'MARK%d' ]");
  private static final ImmutableList<String> PROPERTIES =
      ImmutableList.of(":p", ":q", ":r", "rdfs:label", "rdfs:comment", "owl:sameAs", "rdf:value");
  private static final String OUTPUTS =
      Stream.of("ttl", "rdf", "jsonld", "json", "html", "svg", "dot", "mmd", "txt", "void.ttl")
              .map(extension -> "-o ./out/o." + extension)
              .collect(joining(" "))
          + " --shapes ./out/s.ttl --shapes ./out/s.shex --shapes ./out/s.smap --closed --inverse"
          + " --profile ./out/p.txt --profile ./out/p.json --view ./out/v.json";

  @Property(tries = 4, seed = "26", shrinking = ShrinkingMode.OFF)
  void onlySamplesQuoteTheData(@ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory("MARK");
    try {
      Random random = new Random(seed);
      Files.createDirectory(folder.resolve("out"));
      Files.writeString(folder.resolve("data.trig"), dataset(random));
      Terminal terminal = new Terminal(folder);
      String kind =
          List.of("", "--summary fb", "--saturate", "--summary weak").get(random.nextInt(4));
      String line = "./data.trig --lenient --skip-bad-lines " + kind + " ";

      assertThat(terminal.succeed(line).out()).doesNotContainPattern(MARKS);
      terminal.succeed(line + "--plain -o ./out/plain.ttl");
      terminal.succeed(line + OUTPUTS);
      assertThat(leaks(folder)).isEmpty();

      terminal.succeed(line + "--each-graph -o ./graphs.void.nt");
      assertThat(Files.readString(folder.resolve("graphs.void.nt")))
          .contains("<urn:MARK:0>")
          .satisfies(
              text -> assertThat(text.replaceAll("<urn:MARK:.>", "")).doesNotContainPattern(MARKS));

      terminal.succeed(line + "--save-members --save-values -o ./all.ttl");
      terminal.succeed("./all.ttl " + OUTPUTS);
      assertThat(leaks(folder)).isEmpty();

      terminal.succeed(line + "--samples -o ./out/o.html -o ./out/o.json --profile ./out/p.json");
      assertThat(leaks(folder)).containsKeys("o.html", "o.json", "p.json");
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static String dataset(Random random) {
    StringBuilder text =
        new StringBuilder(
            """
            PREFIX : <http://example.org/terms/>
            PREFIX few: <http://example.org/MARK/>
            PREFIX unused: <http://example.org/other/MARK/>
            """);
    for (Namespace known : List.of(RDF.NS, RDFS.NS, OWL.NS, XSD.NS)) {
      text.append("PREFIX %s: <%s>\n".formatted(known.getPrefix(), known.getName()));
    }
    text.append(":A rdfs:subClassOf :B . :p rdfs:range :C .\n:x :p MARK .\n");
    text.append("<http://example.org/n/MARK> a :Single ; :salary 424242 .\n");
    for (int i = 0; i < 80; i++) {
      String subject = "<http://example.org/n/MARK%d>".formatted(random.nextInt(30));
      int property = random.nextInt(PROPERTIES.size());
      // Few kinds of value for each property, so that there are ranges and enumerations.
      String value = VALUES.get((2 * property + random.nextInt(3)) % VALUES.size());
      text.append(
          "<urn:MARK:%d> { %s %s %s %s }\n"
              .formatted(
                  i % 2,
                  subject,
                  List.of("a :A ;", "a :B ;", "", "").get(random.nextInt(4)),
                  PROPERTIES.get(property),
                  value.formatted(1 + random.nextInt(3))));
    }
    return text.toString();
  }

  /** Returns the first mark in each output that has one, with what surrounds it. */
  private static Map<String, String> leaks(Path folder) throws IOException {
    Map<String, String> leaks = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      for (Path file : files.toList()) {
        // Hashes hold any digits.
        String text = Files.readString(file).replaceAll("[0-9a-f]{8,}", "");
        MARKS
            .matcher(text)
            .results()
            .findFirst()
            .ifPresent(
                mark ->
                    leaks.put(
                        file.getFileName().toString(),
                        text.substring(Math.max(0, mark.start() - 80), mark.end())));
      }
    }
    return leaks;
  }
}
