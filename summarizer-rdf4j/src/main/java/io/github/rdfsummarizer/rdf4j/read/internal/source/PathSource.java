package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static java.util.Objects.requireNonNullElse;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.FileStreams;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.document.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file, or a folder with all below it. Once it is surveyed, a folder has its {@code listing}. */
record PathSource(Path path, @Nullable Listing listing) implements Source {
  @Override
  public String name() {
    return PrintableText.of(path.toString());
  }

  @Override
  public Source surveyed() {
    try {
      return Files.isDirectory(path) ? new PathSource(path, Listing.of(path)) : this;
    } catch (IOException e) {
      return this; // Reading will meet the same failure, and say what it is.
    }
  }

  @Override
  public long size() {
    if (listing != null) {
      return listing.size();
    }
    try {
      return Files.isRegularFile(path) ? Files.size(path) : -1;
    } catch (IOException unknown) {
      return -1;
    }
  }

  @Override
  public void read(Intake intake) {
    try {
      if (Files.isDirectory(path)) {
        read(listing != null ? listing : Listing.of(path), intake);
      } else {
        read(path, realPathIfRegular(), false, intake);
      }
    } catch (FileSystemException e) {
      String problem =
          e instanceof NoSuchFileException
              ? "no such file or folder"
              : e instanceof AccessDeniedException ? "no permission to read it" : e.getReason();
      throw new InputException(
          PrintableText.of(requireNonNullElse(e.getFile(), name())), 0, String.valueOf(problem), e);
    } catch (IOException e) {
      Interrupts.check();
      throw new UncheckedIOException(name() + ": " + e.getMessage(), e);
    }
  }

  private void read(Listing folder, Intake intake) throws IOException {
    folder
        .skipped()
        .forEach(
            (other, why) -> intake.findings().skippedFile(PrintableText.of(other.toString()), why));
    int documents = 0;
    for (Listing.Member file : folder.files()) {
      documents += read(file.path(), file.real(), true, intake);
    }
    if (documents == 0) {
      throw new InputException(name(), "the folder holds no RDF file" + intake.skippedFiles());
    }
  }

  /** A deleted file that is still open, as /dev/stdin can be, has no other name. */
  private @Nullable Path realPathIfRegular() {
    try {
      return Files.isRegularFile(path) ? path.toRealPath() : null;
    } catch (IOException e) {
      return path;
    }
  }

  /** Reads a file, whose {@code real} path is null if it is a pipe or a device. */
  private static int read(Path file, @Nullable Path real, boolean isMember, Intake intake)
      throws IOException {
    intake.scopes().startFile(real);
    try (InputStream in = FileStreams.open(file)) {
      return Unpacker.read(intake, in, Origin.of(file, isMember), real != null ? file : null);
    } finally {
      intake.scopes().startFile(null);
    }
  }
}
