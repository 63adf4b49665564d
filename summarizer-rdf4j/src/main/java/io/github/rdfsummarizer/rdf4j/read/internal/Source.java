package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.rdf4j.read.internal.source.Sources;

/** Somewhere that statements come from. {@link Sources} makes them. */
public interface Source {
  /** Returns what messages call this source. It holds no credentials. */
  String name();

  /** Returns this source for one read, with what it must find out to tell its size. */
  default Source surveyed() {
    return this;
  }

  /** Returns the number of bytes that will be read, or -1 if that is not known. */
  default long size() {
    return -1;
  }

  /** Hands every statement to {@code intake}. */
  void read(Intake intake);
}
