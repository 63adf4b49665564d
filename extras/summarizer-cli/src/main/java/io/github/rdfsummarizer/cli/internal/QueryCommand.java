package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.query.QueryAnalyzer;
import io.github.rdfsummarizer.rdf4j.query.QueryReport;
import io.github.rdfsummarizer.rdf4j.query.QuerySyntaxException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code summarize query --query FILE [--unfold | --json] [options] INPUT...} */
@Command(
    name = "query",
    description = {
      "Checks a SPARQL query without running it.",
      "It prints 'empty' or 'may match', and then the reason, advice, warnings, an estimate, and where the answers can be.",
      "%nExamples:",
      "  summarize query --query q.rq data.ttl                   learn why it has no answers",
      "  summarize query --query q.rq --fail-on error data.ttl   exit with 1 if it is empty"
    },
    footer =
        "%nExit status: 1 if --fail-on is reached (an empty query is an error), else 0; 2 for bad input or usage, 3 for any other failure.")
final class QueryCommand extends BaseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INPUT", description = "Data, or a saved summary.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--query",
      required = true,
      paramLabel = "FILE",
      description = "The SPARQL query, in UTF-8; - for standard input.")
  private String file = "";

  @Option(
      names = "--unfold",
      description = "Print only the query, with its property paths unfolded.")
  private boolean unfold;

  @Option(names = "--json", description = "Print one JSON object instead of text.")
  private boolean json;

  @Mixin private FailOnOption gate = new FailOnOption(null);
  @Mixin private AnalyzerOptions options = new AnalyzerOptions();

  QueryCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    checkArgument(
        !(file.equals("-") && inputs.contains("-")),
        "standard input can hold the query or the data, but not both");
    checkArgument(!(unfold && json), "--unfold prints only the query; drop it or --json");
    checkArgument(
        !(unfold && gate.status(severity -> true) != 0),
        "--unfold prints only the query; drop it or --fail-on");
    String query = readQuery();
    try {
      // This fails before the data is read, which can take long.
      QueryAnalyzer.checkSyntax(query);
      QueryAnalyzer analyzer = options.load(inputs, console).analyzer();
      if (unfold) {
        console.out().println(analyzer.unfold(query).stripTrailing());
        return 0;
      }
      QueryReport report = analyzer.report(query);
      (json ? report.toJson() : report.toString()).lines().forEach(console.out()::println);
      return gate.status(report::reaches);
    } catch (QuerySyntaxException e) {
      throw new InputException(name(), 0, String.valueOf(e.getMessage()), e);
    }
  }

  private String name() {
    return file.equals("-") ? "standard input" : file;
  }

  private String readQuery() {
    String name = name();
    try {
      byte[] bytes =
          file.equals("-") ? console.in().readAllBytes() : Files.readAllBytes(Path.of(file));
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new InputException(name, 0, "the query is not in UTF-8; save it in that encoding", e);
    } catch (NoSuchFileException e) {
      throw new InputException(
          name, 0, "no such file; --query takes a file that holds the query", e);
    } catch (IOException e) {
      throw new InputException(name, 0, "the query cannot be read: " + e.getMessage(), e);
    }
  }
}
