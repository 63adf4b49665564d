package io.github.rdfsummarizer.rdf4j.read.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Files;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.Syntax;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of a file says about it. */
public final class FileName {

  /** With those that are not read, so that RDF in one of them is refused rather than skipped. */
  private static final Set<String> PACKED =
      Set.of(
          "gz", "gzip", "bz2", "bzip2", "xz", "zst", "zstd", "lz4", "lz", "lzma", "z", "br",
          "snappy", "7z", "rar");

  private static final Set<String> ARCHIVES = Set.of("zip", "tar", "tgz", "tbz2", "txz");

  private FileName() {}

  /** Returns the format that the extension before any compression suggests, or null. */
  public static @Nullable Syntax hint(String name) {
    return Syntax.named(extension(name));
  }

  /** Returns whether the name promises RDF, or an archive that may hold some. */
  public static boolean promisesData(String name) {
    return hint(name) != null || ARCHIVES.contains(extension(name));
  }

  /** Returns whether the name is that of compressed data or of an archive. */
  public static boolean isPacked(String name) {
    String last = Files.getFileExtension(name).toLowerCase(Locale.ROOT);
    return PACKED.contains(last) || ARCHIVES.contains(last);
  }

  /** Returns whether a path within a folder or an archive is some tool's own, like .git. */
  public static boolean isHidden(String path) {
    for (String part : path.replace('\\', '/').split("/", -1)) {
      if (part.equals("__MACOSX") || (part.startsWith(".") && !part.matches("\\.\\.?"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns {@code path} as it is written in an IRI. */
  public static String encode(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** Returns the extension before any compression, in lower case. */
  static String extension(String name) {
    String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", -1);
    int last = parts.length - 1;
    while (last > 0 && PACKED.contains(parts[last])) {
      last--;
    }
    return last > 0 ? parts[last] : "";
  }
}
