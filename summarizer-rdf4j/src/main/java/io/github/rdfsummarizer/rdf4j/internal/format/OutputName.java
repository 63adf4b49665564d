package io.github.rdfsummarizer.rdf4j.internal.format;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * What the name of an output file asks for.
 *
 * @param extension the extension before that of any compression, in lower case
 * @param compression {@code gz}, {@code bz2}, {@code xz} or empty
 */
public record OutputName(Path file, String extension, String compression) {
  private static final Pattern EXTENSIONS =
      Pattern.compile("(?s).*?(?:\\.([^.]*))??(?:\\.(gz|bz2|xz))?");

  private static final Pattern VOID_NAME =
      Pattern.compile("(?is)(.*\\.)?void\\.[a-z]+(\\.(gz|bz2|xz))?");

  public static OutputName of(Path file) {
    Matcher name = EXTENSIONS.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    checkState(name.matches(), "the pattern matches every name");
    return new OutputName(
        file,
        Objects.requireNonNullElse(name.group(1), ""),
        Objects.requireNonNullElse(name.group(2), ""));
  }

  /** Returns whether it asks for a VoID description, as {@code data.void.ttl} does. */
  public boolean isVoid() {
    return RdfOutput.EXTENSIONS.contains(extension)
        && VOID_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Writes the file whole or not at all, compressed as its name asks. */
  public void write(AtomicFile.Body body) {
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream packed =
              compression.isEmpty() ? out : Compressors.of(compression, out)) {
            body.writeTo(CloseShieldOutputStream.wrap(packed));
          }
        });
  }

  /** Like {@link #write}, for text in UTF-8. */
  public void writeText(AtomicFile.Text text) {
    write(text.inUtf8());
  }

  /** A class of its own, so that plain output does not load the compressors. */
  private static final class Compressors {
    static OutputStream of(String extension, OutputStream out) throws IOException {
      return switch (extension) {
        case "bz2" -> new BZip2CompressorOutputStream(out);
        case "xz" -> new XZCompressorOutputStream(out);
        default -> new GZIPOutputStream(out, 1 << 16);
      };
    }
  }
}
