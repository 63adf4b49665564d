package io.github.rdfsummarizer.core.quotient.internal;

import static java.util.stream.Collectors.toSet;

import io.github.rdfsummarizer.core.internal.Digests;
import java.io.Serializable;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the 64-bit names of blocks and blank schema nodes into terms, alike for every engine. */
public final class NodeTexts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The IRI of a summary node is this and 16 hexadecimal digits. */
  static final String PREFIX = "urn:rdfsummarizer:node:";

  /** Data that was derived from a summary can use the IRI of a summary node as a class. */
  private final Set<String> taken;

  /** Keeps clear of the texts of these schema nodes. */
  public NodeTexts(Stream<String> schemaNodes) {
    taken = schemaNodes.filter(text -> text.startsWith(PREFIX, 1)).collect(toSet());
  }

  /** Returns the name of one of several nodes with the same digest, ranked from zero. */
  public static long rankedName(long digest, int rank) {
    return rank == 0 ? digest : Digests.pair(digest, rank);
  }

  /** Returns the text of the blank schema node with this name. */
  public static String ofBlank(long name) {
    return "_:b" + Digests.hex(name);
  }

  /** Returns the text of the block with this name. */
  public String ofBlock(long name) {
    String iri = PREFIX + Digests.hex(name);
    while (taken.contains("<" + iri + ">")) {
      iri += "-";
    }
    return "<" + iri + ">";
  }
}
