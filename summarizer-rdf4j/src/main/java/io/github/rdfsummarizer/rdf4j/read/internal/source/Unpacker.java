package io.github.rdfsummarizer.rdf4j.read.internal.source;

import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.internal.io.Archive;
import io.github.rdfsummarizer.rdf4j.internal.io.BlockStream;
import io.github.rdfsummarizer.rdf4j.internal.io.Compression;
import io.github.rdfsummarizer.rdf4j.internal.io.Limits;
import io.github.rdfsummarizer.rdf4j.internal.io.Peeked;
import io.github.rdfsummarizer.rdf4j.internal.io.ReadAhead;
import io.github.rdfsummarizer.rdf4j.internal.io.TarArchive;
import io.github.rdfsummarizer.rdf4j.internal.io.ZipArchive;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.document.DocumentReader;
import io.github.rdfsummarizer.rdf4j.read.internal.document.FileName;
import io.github.rdfsummarizer.rdf4j.read.internal.document.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the layers of compression and archives off one stream, and reads the documents inside. */
final class Unpacker {
  private final Intake intake;
  private final Origin outermost;
  private final AtomicLong allowance = new AtomicLong(Limits.UNPACKED_BYTES);
  private final @Nullable Path file;
  private long position;
  private boolean mayReadAhead;
  private int idleThreads;
  private int documents;

  private Unpacker(Intake intake, Origin outermost, @Nullable Path file) {
    this.intake = intake;
    this.outermost = outermost;
    this.file = file;
    // Another thread can be trusted only with a stream that never blocks.
    this.mayReadAhead = file != null && intake.options().threads() > 1;
    this.idleThreads = intake.options().threads();
  }

  /**
   * Reads {@code raw} and leaves it open.
   *
   * @param file the plain file that it reads, if it does
   * @return how many RDF documents it held
   */
  static int read(Intake intake, InputStream raw, Origin origin, @Nullable Path file) {
    Unpacker unpacker = new Unpacker(intake, origin, file);
    unpacker.unpack(unpacker.metered(raw), origin, 0, FileName.isPacked(origin.fileName()));
    if (unpacker.documents == 0 && !origin.isMember()) {
      throw origin.error("the archive holds no RDF file" + intake.skippedFiles());
    }
    return unpacker.documents;
  }

  private void unpack(InputStream stream, Origin origin, int layers, boolean namedPacked) {
    if (layers > Limits.LAYERS) {
      throw origin.error(
          "archives and compression are nested deeper than the limit of %s layers; unpack it first"
              .formatted(Limits.LAYERS));
    }
    try {
      Peeked in = new Peeked(stream);
      if (namedPacked && in.isEmpty()) {
        throw origin.error("the file is truncated to no bytes at all; fetch or copy it again");
      }
      Compression compression = Compression.of(in);
      if (ZipArchive.starts(in)) {
        unzip(in, origin, layers);
      } else if (TarArchive.starts(in)) {
        unpack(new TarArchive(in), origin, layers);
      } else if (compression != null) {
        decompress(compression, in, origin, layers);
      } else if (new DocumentReader(intake, origin, file != null).read(in)) {
        documents++;
      }
    } catch (IOException e) {
      throw origin.error(e);
    }
  }

  private void decompress(Compression compression, Peeked in, Origin origin, int layers)
      throws IOException {
    // Only the first decoder gets a thread, and a small file is not worth one.
    boolean readAhead = mayReadAhead && !in.isWhole();
    mayReadAhead &= !readAhead;
    // Threads take memory, so layers of bzip2 within bzip2 get none.
    int threads = idleThreads;
    idleThreads = compression == Compression.BZIP2 ? 1 : threads;
    try (InputStream decoder = compression.open(in, threads);
        InputStream content = readAhead ? new ReadAhead(bounded(decoder)) : bounded(decoder)) {
      unpack(content, origin, layers + 1, /* namedPacked= */ false);
    }
    idleThreads = threads;
  }

  private void unzip(Peeked in, Origin origin, int layers) throws IOException {
    Path whole = layers == 0 ? file : null;
    try (SeekableByteChannel bytes =
        whole != null ? Files.newByteChannel(whole) : ZipArchive.copyOf(in)) {
      LongConsumer progress = whole != null ? this::reach : within -> {};
      long size = bytes.size();
      unpack(new ZipArchive(bytes, progress), origin, layers);
      progress.accept(size);
    }
  }

  private void unpack(Archive archive, Origin origin, int layers) throws IOException {
    try (archive) {
      for (Archive.Entry entry = archive.next(); entry != null; entry = archive.next()) {
        Origin member = origin.entry(entry.name());
        InputStream content = bounded(archive);
        if (FileName.isHidden(entry.name())) {
          intake.findings().skippedFile(member.name(), "hidden");
        } else if (!entry.isFile()) {
          intake.findings().skippedFile(member.name(), "a link or a device");
        } else {
          unpack(content, member, layers + 1, FileName.isPacked(entry.name()));
        }
        content.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  /** Counts the bytes of the source itself, whose failures are not the input's fault. */
  private InputStream metered(InputStream raw) {
    return new BlockStream() {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        Interrupts.check();
        try {
          int count = raw.read(buffer, offset, length);
          reach(position + count);
          return count;
        } catch (IOException e) {
          Interrupts.check();
          throw new UncheckedIOException(outermost.name() + ": " + Excerpts.of(e.getMessage()), e);
        }
      }
    };
  }

  /** Notes that the source has been read up to the byte at {@code offset}. */
  private void reach(long offset) {
    long more = Math.max(offset - position, 0);
    position += more;
    intake.addBytes(more);
    allowance.addAndGet(Limits.UNPACKED_RATIO * more);
  }

  /** Stops a small file that unpacks without end. */
  private InputStream bounded(InputStream unpacked) {
    return new BlockStream() {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        Interrupts.check();
        int count = unpacked.read(buffer, offset, length);
        if (allowance.addAndGet(-Math.max(count, 0)) < 0) {
          throw outermost.error(
              "it unpacks to more than the limit of %s GiB plus %s times its size; unpack it first"
                  .formatted(Limits.UNPACKED_BYTES >> 30, Limits.UNPACKED_RATIO));
        }
        return count;
      }
    };
  }
}
