package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.FileStreams;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.document.FileName;
import io.github.rdfsummarizer.rdf4j.read.internal.document.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file, or a folder with all below it in the order of their names. */
record PathSource(Path path) implements Source {
  @Override
  public String name() {
    return PrintableText.of(path.toString());
  }

  @Override
  public long size() {
    try {
      if (Files.isDirectory(path)) {
        return list((skipped, why) -> {}).stream().mapToLong(Member::size).sum();
      }
      return Files.isRegularFile(path) ? Files.size(path) : -1;
    } catch (IOException e) {
      // Reading will meet the same failure, and say what it is.
      return -1;
    }
  }

  @Override
  public void read(Intake intake) {
    try {
      if (!Files.isDirectory(path)) {
        read(path, realPathIfRegular(), false, intake);
        return;
      }
      int documents = 0;
      for (Member file :
          list(
              (skipped, why) ->
                  intake.findings().skippedFile(Origin.of(skipped, true).name(), why))) {
        documents += read(file.path(), file.real(), true, intake);
      }
      if (documents == 0) {
        throw new InputException(name(), "the folder holds no RDF file" + intake.skippedFiles());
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

  /** Returns whether a file is this one, or lies in this folder and is not hidden there. */
  boolean holds(Path file) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.exists(path) && Files.isSameFile(path, file);
    }
    long size = Files.size(file);
    for (Member each : list((skipped, why) -> {})) {
      if (each.size() == size && Files.exists(each.path()) && Files.isSameFile(each.path(), file)) {
        return true;
      }
    }
    return false;
  }

  /** What lies in a folder, with its {@code real} path, which has no link in it. */
  private record Member(Path path, Path real, long size) {}

  /**
   * Follows links, but takes nothing twice, since they may form a loop. It asks the system once for
   * each plain file, as there may be millions.
   */
  private List<Member> list(BiConsumer<Path, String> skipped) throws IOException {
    List<Member> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>(Set.of(path.toRealPath()));
    Deque<Member> pending = new ArrayDeque<>();
    addChildren(path, path.toRealPath(), pending);
    while (!pending.isEmpty()) {
      Member member = pending.pop();
      Path next = member.path();
      String name = String.valueOf(next.getFileName());
      if (FileName.isHidden(name)) {
        skipped.accept(next, "hidden");
        continue;
      }
      Path real = member.real();
      BasicFileAttributes kind =
          Files.readAttributes(next, BasicFileAttributes.class, NOFOLLOW_LINKS);
      // To Java, a junction of Windows is a folder and something other.
      if ((kind.isSymbolicLink() || kind.isOther()) && isFileOrFolder(next, name)) {
        real = next.toRealPath();
        kind = Files.readAttributes(real, BasicFileAttributes.class);
      }
      if (!kind.isDirectory() && !kind.isRegularFile()) {
        skipped.accept(next, "a broken link, a pipe or a device");
      } else if (seen.add(real)) {
        if (kind.isDirectory()) {
          addChildren(next, real, pending);
        } else {
          files.add(new Member(next, real, kind.size()));
        }
      }
    }
    return files;
  }

  /** A broken link whose name promises data counts as a file, so as to fail. */
  private static boolean isFileOrFolder(Path link, String name) {
    return Files.exists(link)
        ? Files.isRegularFile(link) || Files.isDirectory(link)
        : FileName.promisesData(name);
  }

  private static void addChildren(Path folder, Path real, Deque<Member> pending)
      throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      children
          .sorted(Comparator.reverseOrder())
          .forEach(child -> pending.push(new Member(child, real.resolve(child.getFileName()), 0)));
    }
  }
}
