package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.rdfsummarizer.rdf4j.read.internal.document.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files in a folder and below it, in the order of their names.
 *
 * @param skipped what else lies there, with the reason not to read it
 */
record Listing(List<Member> files, Map<Path, String> skipped) {
  /** What lies in a folder, with its {@code real} path, which has no link in it. */
  record Member(Path path, Path real, long size) {}

  /**
   * Follows links, but takes nothing twice, since they may form a loop. It asks the system once for
   * each plain file, as there may be millions.
   */
  static Listing of(Path folder) throws IOException {
    Map<Path, String> skipped = new LinkedHashMap<>();
    List<Member> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>(Set.of(folder.toRealPath()));
    Deque<Member> pending = new ArrayDeque<>();
    addChildren(folder, folder.toRealPath(), pending);
    while (!pending.isEmpty()) {
      Member member = pending.pop();
      Path next = member.path();
      String name = String.valueOf(next.getFileName());
      if (FileName.isHidden(name)) {
        skipped.put(next, "hidden");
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
        skipped.put(next, "a broken link, a pipe or a device");
      } else if (seen.add(real)) {
        if (kind.isDirectory()) {
          addChildren(next, real, pending);
        } else {
          files.add(new Member(next, real, kind.size()));
        }
      }
    }
    return new Listing(files, skipped);
  }

  long size() {
    return files.stream().mapToLong(Member::size).sum();
  }

  boolean holds(Path file) throws IOException {
    long size = Files.size(file);
    for (Member each : files) {
      if (each.size() == size && Files.exists(each.path()) && Files.isSameFile(each.path(), file)) {
        return true;
      }
    }
    return false;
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
