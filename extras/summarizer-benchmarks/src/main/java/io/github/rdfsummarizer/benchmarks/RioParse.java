package io.github.rdfsummarizer.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;

/**
 * {@code RioParse PATH} is the yardstick: Rio parses a file or those of a folder, with its
 * defaults, and keeps nothing.
 */
public final class RioParse {
  private RioParse() {}

  public static void main(String[] args) throws IOException {
    long[] statements = {0};
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        parse(file, statement -> statements[0]++);
      }
    }
    System.out.println(statements[0]);
  }

  static void parse(Path file, Consumer<Statement> sink) throws IOException {
    RDFParser parser =
        Rio.createParser(Rio.getParserFormatForFileName(file.toString()).orElseThrow());
    parser.setRDFHandler(
        new AbstractRDFHandler() {
          @Override
          public void handleStatement(Statement statement) {
            sink.accept(statement);
          }
        });
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      parser.parse(in, file.toUri().toString());
    }
  }
}
