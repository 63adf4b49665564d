package io.github.rdfsummarizer.benchmarks;

import io.github.rdfsummarizer.rdf4j.internal.io.AtomicFile;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;
import org.jspecify.annotations.Nullable;

/** The files of the benchmarks, each made when it is first needed and then kept. */
final class DataFiles {
  private static final Path FOLDER =
      Path.of(
          System.getProperty(
              "benchmark.data",
              System.getProperty("java.io.tmpdir") + "/rdf-summarizer-benchmarks"));

  private DataFiles() {}

  static Path generated(DataKind shape, long size) {
    return made(shape + "-" + size + ".nt", file -> shape.write(size, file));
  }

  /** Returns a copy in the compression that has this {@code extension}. */
  static Path compressed(Path source, String extension) {
    return made(
        nameFor(source, "nt." + extension),
        file -> OutputName.of(file).write(out -> Files.copy(source, out)));
  }

  static Path turtle(Path source) {
    return made(nameFor(source, "ttl"), file -> convert(source, file, RDFFormat.TURTLE, null));
  }

  static Path jsonLd(Path source) {
    return made(nameFor(source, "jsonld"), file -> convert(source, file, RDFFormat.JSONLD, null));
  }

  static Path rdfXml(Path source) {
    return made(nameFor(source, "rdf"), file -> convert(source, file, RDFFormat.RDFXML, null));
  }

  /** Returns a folder with a file of RDF/XML for each subject, as catalogues publish it. */
  static Path records(Path source) {
    return made(
        nameFor(source, "records"),
        folder -> {
          try {
            Model all = new LinkedHashModel();
            RioParse.parse(source, all::add);
            Path draft = Files.createTempDirectory(FOLDER, "records");
            int number = 0;
            for (Resource subject : all.subjects()) {
              try (Writer out = Files.newBufferedWriter(draft.resolve(number++ + ".rdf"))) {
                Rio.write(all.filter(subject, null, null), out, RDFFormat.RDFXML);
              }
            }
            Files.move(draft, folder);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static Path quads(Path source) {
    IRI graph = Values.iri("http://benchmark.example.org/graph");
    return made(nameFor(source, "nq"), file -> convert(source, file, RDFFormat.NQUADS, graph));
  }

  /** Returns a file with the first lines of another. */
  static Path head(Path source, long lines) {
    return made(
        nameFor(source, lines + ".nt"),
        file ->
            OutputName.of(file)
                .writeText(
                    out -> {
                      try (Stream<String> all = Files.lines(source)) {
                        for (Iterator<String> line = all.limit(lines).iterator();
                            line.hasNext(); ) {
                          out.append(line.next()).append('\n');
                        }
                      }
                    }));
  }

  static Path scratch(String name) {
    try {
      return Files.createDirectories(FOLDER).resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void convert(Path source, Path file, RDFFormat format, @Nullable IRI graph) {
    AtomicFile.write(
        file,
        out -> {
          RDFWriter writer = Rio.createWriter(format, out);
          writer.startRDF();
          Set<String> declared = new HashSet<>();
          RioParse.parse(
              source,
              statement -> {
                String namespace = statement.getPredicate().getNamespace();
                if (declared.add(namespace)) {
                  writer.handleNamespace("p" + declared.size(), namespace);
                }
                writer.handleStatement(
                    SimpleValueFactory.getInstance()
                        .createStatement(
                            statement.getSubject(),
                            statement.getPredicate(),
                            statement.getObject(),
                            graph));
              });
          writer.endRDF();
        });
  }

  private static String nameFor(Path source, String extension) {
    return source.getFileName() + "-" + source.toFile().length() + "." + extension;
  }

  private static Path made(String name, Consumer<Path> make) {
    Path file = scratch(name);
    if (!Files.exists(file)) {
      make.accept(file);
    }
    return file;
  }
}
