package io.github.rdfsummarizer.rdf4j.internal.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** The kinds of file that this library writes and that could be taken for data. */
public enum OwnOutput {
  SUMMARY,
  SHAPES,
  OTHER;

  private static final String OURS = "urn:rdfsummarizer:";

  /** All that our writers put before the first subject, in any syntax. */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "(?:\\s|#.*|@prefix .*|PREFIX .*|<\\?xml.*|<rdf:RDF[^>]*>|<!--.*-->|\\{\"@index\".*|[\\[{])*+"
              + "(?:<rdf:Description rdf:about=\"|\"@id\": \"|FOCUS [^@]*@<|<)?");

  private static final Pattern NO_RDF =
      Pattern.compile(
          String.join(
              "|",
              "\\{\\s*\"format\": \\d+,", // any of our JSON
              "# Each class with its instances", // a profile
              "[^\t\n]+\t<" + OURS + "node:\\w+>\n", // members
              "(?:[^\t\n]+\t){3}[a-z][^\t\n]*\t")); // outliers

  private static final Pattern LITERAL =
      Pattern.compile("(?m)[\"'](?:\\s*[.;]\\s*$|@[a-z]+[-\\s]|\\^\\^)|@value|\\S</");

  /**
   * Returns what a text is if we wrote it, judged by its start: a {@link Seal}, or else a first
   * subject that we made up.
   */
  public static @Nullable OwnOutput of(String head) {
    String preamble = preamble(head);
    String body = head.substring(preamble.length());
    if (body.startsWith(OURS + "summary")) {
      return SUMMARY;
    }
    if (body.startsWith(OURS + "shape:")
        || (body.startsWith("shape:") && head.contains(OURS + "shape:"))) {
      return SHAPES;
    }
    return isPlainForm(body)
            || preamble.contains(Seal.MARK)
            || body.startsWith(OURS + "dataset")
            || NO_RDF.matcher(head).lookingAt()
        ? OTHER
        : null;
  }

  /** Only RDF's own terms come before its nodes. It has no literals, as notes on those would. */
  private static boolean isPlainForm(String body) {
    return body.contains(OURS + "node:")
        && Stream.of(OURS + "node:", "rdf:", "rdfs:", RDF.NAMESPACE, RDFS.NAMESPACE)
            .anyMatch(body::startsWith)
        && !LITERAL.matcher(body).find();
  }

  /** Returns whether a text starts with the mark of a {@link Seal}. */
  public static boolean isSealed(String head) {
    return preamble(head).contains(Seal.MARK);
  }

  private static String preamble(String head) {
    Matcher preamble = PREAMBLE.matcher(head);
    return preamble.lookingAt() ? preamble.group() : "";
  }
}
