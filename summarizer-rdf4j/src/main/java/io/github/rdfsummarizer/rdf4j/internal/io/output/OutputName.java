package io.github.rdfsummarizer.rdf4j.internal.io.output;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.internal.io.AtomicFile;
import io.github.rdfsummarizer.rdf4j.internal.libraries.Library;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * What the name of an output asks for, and where that goes: to a file, or to the caller's stream.
 *
 * @param name what messages call it
 * @param destination runs what writes the bytes
 * @param extension the extension before that of any compression, in lower case
 * @param compression {@code gz}, {@code bz2}, {@code xz} or empty
 */
public record OutputName(
    String name,
    Consumer<AtomicFile.Body> destination,
    String extension,
    boolean namesVoid,
    String compression) {
  public static final ImmutableList<String> RDF_EXTENSIONS =
      ImmutableList.of("ttl", "nt", "nq", "trig", "rdf", "owl", "xml", "jsonld");

  private static final Pattern EXTENSIONS =
      Pattern.compile("(?s).*?(?:\\.([^.]*))??(?:\\.(gz|bz2|xz))?");

  private static final Pattern VOID_NAME =
      Pattern.compile("(?is)(.*\\.)?void\\.[a-z]+(\\.(gz|bz2|xz))?");

  public static OutputName of(Path file) {
    return parse(
        file.toString(), String.valueOf(file.getFileName()), body -> AtomicFile.write(file, body));
  }

  /** Takes a file's name or only its extensions, for a stream that is flushed and left open. */
  public static OutputName of(OutputStream stream, String name) {
    requireNonNull(stream, "stream");
    return parse(name, "." + name, body -> writeTo(stream, name, body));
  }

  private static void writeTo(OutputStream stream, String name, AtomicFile.Body body) {
    try {
      OutputStream buffered =
          new BufferedOutputStream(CloseShieldOutputStream.wrap(stream), 1 << 16);
      body.writeTo(CloseShieldOutputStream.wrap(buffered));
      buffered.flush();
      stream.flush();
    } catch (IOException e) {
      Interrupts.check(e);
      throw new UncheckedIOException("cannot write " + name + ": " + e.getMessage(), e);
    }
  }

  private static OutputName parse(
      String shown, String fileName, Consumer<AtomicFile.Body> destination) {
    Matcher name = EXTENSIONS.matcher(fileName.toLowerCase(Locale.ROOT));
    checkState(name.matches(), "the pattern matches every name");
    return new OutputName(
        shown,
        destination,
        Objects.requireNonNullElse(name.group(1), ""),
        VOID_NAME.matcher(fileName).matches(),
        Objects.requireNonNullElse(name.group(2), ""));
  }

  public boolean isRdf() {
    return RDF_EXTENSIONS.contains(extension);
  }

  /** Returns whether it asks for a VoID description, as {@code data.void.ttl} does. */
  public boolean isVoid() {
    return isRdf() && namesVoid;
  }

  /** Writes the output, compressed as its name asks. A file appears whole or not at all. */
  public void write(AtomicFile.Body body) {
    destination.accept(
        out -> {
          // Not closed after a failure: its checksum would make a part pass for the whole.
          OutputStream packed = packed(out);
          body.writeTo(CloseShieldOutputStream.wrap(packed));
          packed.close();
        });
  }

  /** Like {@link #write}, for text in UTF-8. */
  public void writeText(AtomicFile.Text text) {
    write(text.inUtf8());
  }

  @Override
  public String toString() {
    return name;
  }

  private OutputStream packed(OutputStream out) throws IOException {
    try {
      return switch (compression) {
        case "bz2" -> new BZip2CompressorOutputStream(out);
        case "xz" -> Xz.of(out);
        case "gz" -> new GZIPOutputStream(out, 1 << 16);
        default -> out;
      };
    } catch (LinkageError e) {
      throw new IOException(Library.XZ.neededFor("writing ." + compression, e), e);
    }
  }

  /** In a class of its own, so that nothing else needs the library. */
  private static final class Xz {
    static OutputStream of(OutputStream out) throws IOException {
      return new XZOutputStream(out, new LZMA2Options());
    }
  }
}
