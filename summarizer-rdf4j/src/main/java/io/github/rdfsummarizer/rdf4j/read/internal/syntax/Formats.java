package io.github.rdfsummarizer.rdf4j.read.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParserRegistry;
import org.jspecify.annotations.Nullable;

/**
 * All formats that can be read: the standard ones of {@link Syntax}, a few others of our own, and
 * any whose Rio parser is on the class path.
 */
public final class Formats {
  public static final RDFFormat GEONAMES =
      new RDFFormat("GeoNames", "text/plain", UTF_8, "geonames", true, false, false);

  private static final ImmutableList<RDFFormat> OTHERS =
      ImmutableList.of(RDFFormat.NDJSONLD, RDFFormat.RDFJSON, GEONAMES);

  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf("-/_ ");

  private Formats() {}

  /** Returns the format with this name or file extension, in any case or punctuation, or null. */
  public static @Nullable RDFFormat named(String name) {
    Syntax syntax = Syntax.named(name);
    if (syntax != null) {
      return syntax.format();
    }
    String word = word(name);
    return Stream.concat(OTHERS.stream(), plugged())
        .filter(format -> word(format).equals(word) || format.hasFileExtension(word))
        .findFirst()
        .orElse(null);
  }

  /** Returns the format as which {@code format} is read, and refuses one that cannot be. */
  public static RDFFormat readable(RDFFormat format) {
    RDFFormat known = named(format.getName());
    if (known == null) {
      throw new IllegalArgumentException(
          "Cannot read "
              + format.getName()
              + ", as no Rio parser for it is on the class path; the formats are "
              + names());
    }
    return known;
  }

  /** Returns whether {@code format} is read by a parser that is not ours. */
  public static boolean isPlugged(RDFFormat format) {
    return Syntax.of(format) == null && !OTHERS.contains(format);
  }

  /** Returns the names that {@code --format} takes, for a message. */
  public static String names() {
    Stream<RDFFormat> standard = Stream.of(Syntax.values()).map(Syntax::format);
    return Stream.concat(standard, Stream.concat(OTHERS.stream(), plugged()))
        .map(Formats::word)
        .collect(joining(", "));
  }

  /** Returns the option that chooses {@code format}, for a message. */
  public static String option(RDFFormat format) {
    boolean isConstant = !isPlugged(format) && !format.equals(GEONAMES);
    String argument = isConstant ? "RDFFormat." + word(format).toUpperCase(Locale.ROOT) : "...";
    return WayOut.of("--format " + word(format), "format(" + argument + ")");
  }

  /** Returns what {@code --format} calls {@code format}. */
  public static String word(RDFFormat format) {
    return word(format.getName());
  }

  public static String word(String name) {
    return PUNCTUATION.removeFrom(name.toLowerCase(Locale.ROOT));
  }

  private static Stream<RDFFormat> plugged() {
    return RDFParserRegistry.getInstance().getKeys().stream()
        .filter(Formats::isPlugged)
        .sorted(Comparator.comparing(RDFFormat::getName));
  }
}
