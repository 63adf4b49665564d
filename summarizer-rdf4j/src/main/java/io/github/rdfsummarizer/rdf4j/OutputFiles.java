package io.github.rdfsummarizer.rdf4j;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.rdf4j.internal.io.Compression;
import io.github.rdfsummarizer.rdf4j.internal.io.OwnOutput;
import io.github.rdfsummarizer.rdf4j.internal.io.Peeked;
import io.github.rdfsummarizer.rdf4j.internal.io.Seal;
import io.github.rdfsummarizer.rdf4j.internal.io.Text;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.StatementSink;
import io.github.rdfsummarizer.rdf4j.read.internal.document.FileName;
import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether writing a file would destroy data. A {@code write} method replaces the file that it
 * is given, so ask here first where the name comes from a person.
 */
public final class OutputFiles {
  private static final ImmutableSet<String> PICTURES = ImmutableSet.of("html", "svg", "dot", "mmd");

  private OutputFiles() {}

  /** Returns whether a file starts as a summary does that {@link Summary#read} can open. */
  public static boolean holdsSummary(Path file) {
    return Files.isRegularFile(file) && OwnOutput.of(head(file)) == OwnOutput.SUMMARY;
  }

  /**
   * Refuses a file that is read from one of these files and folders. What this library wrote into a
   * folder is not.
   *
   * @throws IllegalArgumentException if it is read
   */
  public static void checkNotRead(Path file, Collection<Path> inputs) {
    for (Path input : Files.isRegularFile(file) ? inputs : List.<Path>of()) {
      checkArgument(
          (Files.isDirectory(input) && !isOthersRdf(file)) || !opens(input, file),
          "will not overwrite the input %s, which is read: choose another output file",
          file);
    }
  }

  /**
   * Returns why a file should be kept, if it holds RDF or shapes that this library did not write,
   * or that were changed since.
   */
  public static Optional<String> reasonToKeep(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String head = head(file);
    if (OwnOutput.isSealed(head)) {
      return Optional.of("it was changed since it was written").filter(any -> !isUnchanged(file));
    }
    if (OwnOutput.of(head) == OwnOutput.SHAPES && !OutputName.of(file).extension().equals("smap")) {
      return Optional.of("its shapes have no checksum, and may have been edited");
    }
    return Optional.of("RDF Summarizer did not write it").filter(any -> isOthersRdf(file));
  }

  private static boolean isOthersRdf(Path file) {
    String extension = OutputName.of(file).extension();
    return !PICTURES.contains(extension)
        && OwnOutput.of(head(file)) == null
        && file.toFile().length() > 0
        && (FileName.promisesData(file.toString())
            || extension.equals("shex")
            || startsDocument(file));
  }

  /** Returns whether the readers find a syntax for a file, whatever it is called. */
  private static boolean startsDocument(Path file) {
    StatementSink untilTheStart =
        new StatementSink() {
          @Override
          public void startDocument(String name) {
            throw new Started();
          }

          @Override
          public void statement(Resource s, IRI p, Value o, @Nullable Resource graph) {}
        };
    try {
      new Reading(untilTheStart).read(List.of(Sources.of(file)), ReadOptions.DEFAULT);
      return false;
    } catch (Started | InputException e) {
      return e instanceof Started;
    }
  }

  private static final class Started extends RuntimeException {}

  private static boolean opens(Path input, Path file) {
    try {
      return Sources.opens(input, file);
    } catch (IOException e) {
      return false; // Reading fails in the same way, before anything is written.
    }
  }

  private static String head(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = Compression.unpacked(raw)) {
      return new Text(new Peeked(in), null).head();
    } catch (IOException e) {
      return "";
    }
  }

  private static boolean isUnchanged(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = Compression.unpacked(raw)) {
      return Seal.isUnbroken(in);
    } catch (IOException e) {
      return false;
    }
  }
}
