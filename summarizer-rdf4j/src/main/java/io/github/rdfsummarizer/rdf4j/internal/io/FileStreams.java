package io.github.rdfsummarizer.rdf4j.internal.io;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens the files that users name, which may be pipes. */
public final class FileStreams {
  private FileStreams() {}

  /** A pipe is read through a channel, since only then does an interrupt end the wait for it. */
  public static InputStream open(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isRegularFile()) {
      return new Unchanged(file, attributes);
    }
    return new FilterInputStream(Channels.newInputStream(FileChannel.open(file))) {
      @Override
      public int available() {
        return 0; // The channel would ask for a position, which a pipe does not have.
      }
    };
  }

  /** Refuses a file that is cut or written to while it is open, since any part may pass for RDF. */
  private static final class Unchanged extends ProxyInputStream {
    private final Path file;
    private final BasicFileAttributes before;
    private boolean ended;

    Unchanged(Path file, BasicFileAttributes before) throws IOException {
      super(Files.newInputStream(file));
      this.file = file;
      this.before = before;
    }

    @Override
    protected void afterRead(int count) throws IOException {
      if (count < 0) {
        ended = true;
        check();
      }
    }

    /** A zip is not read to its end through this stream. */
    @Override
    public void close() throws IOException {
      super.close();
      if (!ended) {
        check();
      }
    }

    /** A file that was deleted, or replaced by renaming another, stays whole while it is open. */
    private void check() throws IOException {
      BasicFileAttributes now;
      try {
        now = Files.readAttributes(file, BasicFileAttributes.class);
      } catch (NoSuchFileException deleted) {
        return;
      }
      if (Objects.equals(now.fileKey(), before.fileKey())
          && (now.size() != before.size()
              || !now.lastModifiedTime().equals(before.lastModifiedTime()))) {
        throw new InputException(
            PrintableText.of(file.toString()),
            "the file changed while it was read; try again once it is complete");
      }
    }
  }
}
