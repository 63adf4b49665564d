package io.github.rdfsummarizer.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * {@code Speed [--file F.nt --schema S] [--large F.nt] [--rounds N] [GROUP...]} times whole
 * processes side by side, and prints rows of a Markdown table. Without a file it generates ten
 * million triples, and a hundred million for {@code growth}.
 */
public final class Speed {
  private static final String HEAP = "768m";
  private static final List<String> CLIQUES =
      List.of("weak", "strong", "typed-weak", "typed-strong");

  private final Map<String, String> options;
  private final int rounds;

  private Speed(Map<String, String> options) {
    this.options = options;
    this.rounds = Integer.parseInt(options.getOrDefault("--rounds", "3"));
  }

  public static void main(String[] args) {
    Map<String, String> options = new HashMap<>();
    Deque<String> rest = new ArrayDeque<>(List.of(args));
    while (rest.size() > 1 && rest.element().matches("--(file|schema|large|rounds)")) {
      options.put(rest.pop(), rest.pop());
    }
    Map<String, Runnable> groups = new Speed(options).groups();
    checkArgument(groups.keySet().containsAll(rest), "choose among the groups %s", groups.keySet());
    Run.summarize(HEAP, "--version").seconds();
    System.out.println("| Work | Seconds | Against | Seconds | Ratio |\n|---|--:|---|--:|--:|");
    (rest.isEmpty() ? groups.keySet() : rest)
        .forEach(name -> requireNonNull(groups.get(name)).run());
  }

  private Map<String, Runnable> groups() {
    return ImmutableMap.<String, Runnable>builder()
        .put("cliques", () -> againstRio(CLIQUES, HEAP))
        .put("saturated", this::saturated)
        .put("quads", () -> againstRio("N-Quads", DataFiles.quads(file()), rounds))
        .put("turtle", () -> againstRio("Turtle", DataFiles.turtle(file()), rounds))
        .put("literals", this::literals)
        .put("rdfxml", () -> againstRio("RDF/XML", DataFiles.rdfXml(articles(4_000_000)), rounds))
        .put("jsonld", this::jsonLd)
        .put("records", () -> againstRio("records", DataFiles.records(articles(700_000)), rounds))
        .put("gzip", this::gzip)
        .put("bzip2", () -> bzip2("bzip2", file()))
        .put("small", this::small)
        .put("bisimulation", this::bisimulation)
        .put("shapes", this::shapes)
        .put("overviews", this::overviews)
        .put("statistics", this::statistics)
        .put("classes", this::classes)
        .put("stores", this::stores)
        .put("growth", this::growth)
        .buildOrThrow();
  }

  private void againstRio(List<String> names, String heap) {
    Map<String, Run> runs = new LinkedHashMap<>();
    names.forEach(
        name -> runs.put("N-Triples to " + name, Run.summarize(heap, "--summary", name, file())));
    compare(rounds, runs, "Rio", Run.java(RioParse.class, file()));
  }

  private static void againstRio(String work, Path file, int rounds) {
    compare(rounds, work + " to strong", strong(file), "Rio", Run.java(RioParse.class, file));
  }

  private void saturated() {
    for (String name : CLIQUES) {
      compare(
          rounds,
          name + ", saturated",
          Run.summarize(HEAP, "--summary", name, "--saturate", "--schema", schema(), file()),
          "plain",
          Run.summarize(HEAP, "--summary", name, "--schema", schema(), file()));
    }
  }

  private void statistics() {
    Map<String, Run> runs = new LinkedHashMap<>();
    runs.put("SHACL", Run.overview("3g", "--shapes", DataFiles.scratch("shapes.ttl"), file()));
    for (String name : List.of("graph.void.ttl", "picture.svg", "page.html", "saved.ttl")) {
      runs.put(name, Run.overview("3g", "-o", DataFiles.scratch(name), file()));
    }
    compare(rounds, runs, "plain", Run.summarize("3g", file()));
  }

  private void classes() {
    Path tree = DataFiles.generated(DataKind.CLASS_TREE, 415_000);
    againstJson("profile of a tree of 100,000 classes", tree, "profile.txt", "--profile");
    againstJson("page of that tree", tree, "page.html", "-o");
    closedShapes("20,000 siblings", DataKind.SIBLINGS, 83_000);
    closedShapes("a chain of 4,000 classes", DataKind.CLASS_CHAIN, 16_600);
    closedShapes("50,000 properties", DataKind.MANY_PROPERTIES, 75_000);
  }

  private void closedShapes(String name, DataKind kind, long size) {
    againstJson(
        "closed shapes of " + name,
        DataFiles.generated(kind, size),
        "shapes.ttl",
        "--closed",
        "--shapes");
  }

  private void againstJson(String work, Path file, String output, String... flags) {
    Object[] arguments =
        Stream.of(List.of(file), List.of(flags), List.of(DataFiles.scratch(output)))
            .flatMap(List::stream)
            .toArray();
    Run json = Run.overview("2g", file, "-o", DataFiles.scratch("summary.json"));
    compare(rounds, work, Run.overview("2g", arguments), "JSON", json);
  }

  private void literals() {
    Path articles = articles(10_000_000);
    for (Path file : List.of(articles, DataFiles.turtle(articles))) {
      compare(
          rounds,
          (file.equals(articles) ? "N-Triples" : "Turtle") + " of long literals to strong",
          Run.summarize("3g", "--summary", "strong", file),
          "Rio",
          Run.java(RioParse.class, file));
    }
    bzip2("bzip2 of long literals", articles);
  }

  private void jsonLd() {
    Path file = DataFiles.jsonLd(articles(1_000_000));
    Run small = Run.summarize("512m", "--summary", "strong", file);
    compare(rounds, "JSON-LD to strong in 512 MB", small, "Rio", Run.java(RioParse.class, file));
  }

  private void gzip() {
    Path gzipped = DataFiles.compressed(file(), "gz");
    double[] seconds =
        Run.medians(
            rounds, List.of(strong(gzipped), strong(file()), Run.of("gzip", "-dc", gzipped)));
    print("gzip to strong", seconds[0], "plain", seconds[1]);
    print("gzip to strong", seconds[0], "gzip -dc", seconds[2]);
  }

  private void bzip2(String work, Path file) {
    Path packed = DataFiles.compressed(DataFiles.head(file, 2_000_000), "bz2");
    Run oneThread = Run.summarize(HEAP, "--summary", "strong", "--threads", 1, packed);
    double[] seconds =
        Run.medians(rounds, List.of(strong(packed), Run.of("bzip2", "-dc", packed), oneThread));
    print(work + " to strong", seconds[0], "bzip2 -dc", seconds[1]);
    print(work + " to strong", seconds[0], "one thread", seconds[2]);
  }

  private void small() {
    Path small = DataFiles.head(file(), 4000);
    againstRio("4,000 triples of N-Triples", small, 5 * rounds);
    againstRio("4,000 triples of Turtle", DataFiles.turtle(small), 5 * rounds);
  }

  private void bisimulation() {
    againstRio(List.of("10fb", "fb"), "3g");
    Path chain = DataFiles.generated(DataKind.CHAIN, 1_000_000);
    compare(
        rounds,
        "fb of a chain of a million",
        Run.summarize("3g", "--summary", "fb", chain),
        "strong",
        Run.summarize("3g", "--summary", "strong", chain));
  }

  private void shapes() {
    tenfold(DataKind.LONG_TAIL, 1_000_000);
    tenfold(DataKind.HUB, 2_000_000);
    tenfold(DataKind.SAME_AS_CHAIN, 1_000_000);
    tenfold(DataKind.DEEP_HIERARCHY, 1_000_000, "--most-general-types");
    tenfold(DataKind.DEEP_HIERARCHY, 4_000, "--saturate");
  }

  private void tenfold(DataKind shape, long size, String... flags) {
    Function<Long, Run> run =
        triples ->
            Run.summarize(
                "3g", Lists.<Object>asList(DataFiles.generated(shape, triples), flags).toArray());
    String work =
        String.format(Locale.ROOT, "%s, %,d triples %s", shape, size, String.join(" ", flags));
    compare(rounds, work.strip(), run.apply(size), "a tenth", run.apply(size / 10));
  }

  private void overviews() {
    Path chain = DataFiles.generated(DataKind.CHAIN, 1_000_000);
    compare(
        rounds,
        "overview of fb of a chain of a million",
        Run.overview("2g", "--summary", "fb", chain),
        "that of strong",
        Run.overview("2g", "--summary", "strong", chain));
    Path sets = DataFiles.generated(DataKind.TYPE_SETS, 500_000);
    compare(
        rounds,
        "grouped overview of 100,000 type sets",
        Run.overview("2g", sets),
        "their summary",
        Run.summarize("2g", sets));
  }

  private void stores() {
    Path million = DataFiles.head(file(), 1_000_000);
    compare(
        rounds,
        "typed-strong of a million",
        Run.summarize(HEAP, million),
        "MemoryStore, GROUP BY",
        Run.java(StoreQuery.class, million));
    compare(
        rounds,
        "the same, saturated",
        Run.summarize(HEAP, "--saturate", million, schema()),
        "loading under the RDFS inferencer",
        Run.java(StoreQuery.class, million, schema()));
  }

  private void growth() {
    Path large =
        given("--large").orElseGet(() -> DataFiles.generated(DataKind.CAMPUS, 100_000_000));
    compare(
        rounds,
        "strong of the large file in 6 GB",
        Run.summarize("6g", "--summary", "strong", large),
        "the file",
        strong(file()));
  }

  private static Run strong(Path file) {
    return Run.summarize(HEAP, "--summary", "strong", file);
  }

  private Path file() {
    return given("--file").orElseGet(() -> DataFiles.generated(DataKind.CAMPUS, 10_000_000));
  }

  private Path articles(long size) {
    return given("--file").orElseGet(() -> DataFiles.generated(DataKind.ARTICLES, size));
  }

  private Path schema() {
    return given("--schema").orElseGet(() -> DataFiles.generated(DataKind.CAMPUS_SCHEMA, 0));
  }

  private Optional<Path> given(String option) {
    return Optional.ofNullable(options.get(option)).map(Path::of);
  }

  private static void compare(int rounds, String work, Run run, String yardstick, Run other) {
    compare(rounds, Map.of(work, run), yardstick, other);
  }

  private static void compare(int rounds, Map<String, Run> runs, String yardstick, Run other) {
    double[] seconds =
        Run.medians(rounds, Stream.concat(runs.values().stream(), Stream.of(other)).toList());
    int row = 0;
    for (String work : runs.keySet()) {
      print(work, seconds[row++], yardstick, seconds[runs.size()]);
    }
  }

  private static void print(String work, double seconds, String yardstick, double other) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %s | %.2f | %.2f |%n",
        work,
        seconds,
        yardstick,
        other,
        seconds / other);
  }
}
