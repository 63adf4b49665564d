package io.github.rdfsummarizer.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code summarize mcp [options] INPUT...} */
@Command(
    name = "mcp",
    description = {
      "Serves the schema to a language model, by the Model Context Protocol.",
      "Its tools, on standard input and output, are overview, search, describe and check_query.",
      "%nExample:",
      "  summarize mcp data.ttl"
    })
final class McpCommand extends BaseCommand implements Runnable {
  @Parameters(paramLabel = "INPUT", description = "Data, or a saved summary.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private AnalyzerOptions options = new AnalyzerOptions();

  McpCommand(Console console) {
    super(console);
  }

  @Override
  public void run() {
    checkArgument(
        !inputs.contains("-"), "standard input carries the protocol, so it cannot hold the data");
    AnalyzerOptions.Loaded loaded = options.load(inputs, console);
    LineTransport transport = new LineTransport();
    new SchemaTools(loaded.summary(), loaded.analyzer()).offerOn(transport);
    transport.serve(console);
  }
}
