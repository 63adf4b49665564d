package io.github.rdfsummarizer.rdf4j.profile.internal;

import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The properties {@code rdf:_1}, {@code rdf:_2} and so on, which hold a container's members. */
final class Positions {
  private static final Pattern POSITION =
      Pattern.compile(Pattern.quote(Vocabulary.RDF) + "_([1-9]\\d{0,8})");

  private Positions() {}

  /** Returns the position that a property stands for, or 0 if it is any other. */
  static int of(String property) {
    if (!property.startsWith(Vocabulary.RDF)) {
      return 0;
    }
    Matcher position = POSITION.matcher(property);
    return position.matches() ? Integer.parseInt(position.group(1)) : 0;
  }

  /** Returns whether a property is there only if a container happens to be long enough. */
  static boolean isLater(String property) {
    return of(property) > 1;
  }
}
