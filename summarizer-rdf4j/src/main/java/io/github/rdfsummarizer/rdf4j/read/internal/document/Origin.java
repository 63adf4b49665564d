package io.github.rdfsummarizer.rdf4j.read.internal.document;

import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.io.BadBytes;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Where some bytes come from.
 *
 * @param name what messages call them
 * @param fileName the name whose extension hints at a format
 * @param address the IRI that relative ones resolve against
 * @param isMember whether they were found in a folder or an archive, rather than asked for
 */
public record Origin(String name, String fileName, String address, boolean isMember) {
  public Origin {
    name = PrintableText.of(name);
  }

  public static Origin of(Path file, boolean isMember) {
    String address = file.toAbsolutePath().normalize().toUri().toString();
    return new Origin(file.toString(), file.toString(), address, isMember);
  }

  /** Returns the origin of an entry of this archive, as if the archive were a folder. */
  public Origin entry(String path) {
    return new Origin(
        name + "!/" + Excerpts.of(path), path, address + "/" + FileName.encode(path), true);
  }

  public InputException error(IOException e) {
    String problem = String.valueOf(e.getMessage());
    return new InputException(name, 0, e instanceof BadBytes ? problem : Excerpts.of(problem), e);
  }

  public InputException error(String problem) {
    return new InputException(name, problem);
  }
}
