package io.github.rdfsummarizer.rdf4j.internal.terms;

import java.net.URISyntaxException;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.jspecify.annotations.Nullable;

/** Checks the syntax of IRIs. Rio has the last word on all but the {@link CommonIris}. */
public final class Iris {
  private Iris() {}

  /** Returns whether {@code text} is a well-formed IRI with a scheme. */
  public static boolean isAbsolute(String text) {
    return CommonIris.isCommon(text) || (hasScheme(text) && flaw(text) == null);
  }

  public static boolean hasScheme(String text) {
    int end = 0;
    while (end < text.length() && CommonIris.mayBeInScheme(text.charAt(end), end)) {
      end++;
    }
    return end > 0 && text.startsWith(":", end);
  }

  /** Returns why {@code text} is not an IRI reference, or null if it is one. */
  public static @Nullable String flaw(String text) {

    try {
      var unused = new ParsedIRI(text);
      return null;
    } catch (URISyntaxException e) {
      return text.startsWith(" ", e.getIndex())
          ? "it contains a space"
          : e.getReason().replace("Unexpected", "unexpected");
    } catch (RuntimeException e) {
      return "its host or port is malformed";
    }
  }
}
