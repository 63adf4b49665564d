package io.github.rdfsummarizer.rdf4j.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.input.TaggedInputStream;
import org.jspecify.annotations.Nullable;

/** Any number of tar archives, end to end. Closing it leaves their stream open. */
public final class TarArchive extends Archive {
  private static final int MAX_HEADER_BYTES = 1 << 20;

  private final TaggedInputStream source;
  private final Guarded tar;

  public TarArchive(Peeked in) {
    this.source = new TaggedInputStream(in);
    this.tar = new Guarded();
  }

  /** Returns whether {@code in} is one. The oldest kind has only a checksum to show it. */
  public static boolean starts(Peeked in) {
    byte[] head = Arrays.copyOf(in.head(), TarConstants.DEFAULT_RCDSIZE);
    try {
      // The library throws at a checksum that is no number, which would slow a folder of records.
      return TarArchiveInputStream.matches(head, head.length)
          || (head[TarConstants.CHKSUM_OFFSET] <= '7' && TarUtils.verifyCheckSum(head));
    } catch (IllegalArgumentException noNumber) {
      return false;
    }
  }

  @Override
  public @Nullable Entry next() throws IOException {
    TarArchiveEntry entry;
    try {
      do {
        entry = tar.nextChecked();
      } while (entry != null && entry.isDirectory());
    } catch (IOException e) {
      throw explained(e);
    }
    return entry == null ? null : new Entry(entry.getName(), isFile(entry));
  }

  private static boolean isFile(TarArchiveEntry entry) {
    return entry.getLinkFlag() < TarConstants.LF_LINK || entry.getLinkFlag() > TarConstants.LF_FIFO;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      return tar.read(buffer, offset, length);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private IOException explained(IOException e) throws IOException {
    source.throwIfCauseOf(e);
    return source.read() < 0 ? BadBytes.cutOff("tar") : BadBytes.damaged("tar", e.getMessage());
  }

  /** The library checks no header, takes one of any size, and ends wherever its input does. */
  private final class Guarded extends TarArchiveInputStream {
    private long headerBudget = Long.MAX_VALUE;

    Guarded() {
      super(source, "UTF-8");
    }

    @Nullable TarArchiveEntry nextChecked() throws IOException {
      if (getCurrentEntry() != null) {
        transferTo(OutputStream.nullOutputStream());
      }
      headerBudget = MAX_HEADER_BYTES;
      TarArchiveEntry entry = getNextEntry();
      headerBudget = Long.MAX_VALUE;
      if (entry != null && !entry.isCheckSumOK()) {
        throw new IOException("wrong checksum for " + entry.getName());
      }
      return entry;
    }

    /** Insists on the zeros that end a whole tar, and reads on, as another may follow them. */
    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = super.readRecord();
      if (record == null) {
        throw new EOFException();
      }
      while (record != null && isEOFRecord(record)) {
        record = super.readRecord();
      }
      charge(getRecordSize());
      return record;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return charge(super.read(buffer, offset, length));
    }

    private int charge(int bytes) throws IOException {
      headerBudget -= Math.max(bytes, 0);
      if (headerBudget < 0) {
        throw new IOException("a header is longer than the limit of 1 MiB");
      }
      return bytes;
    }
  }
}
