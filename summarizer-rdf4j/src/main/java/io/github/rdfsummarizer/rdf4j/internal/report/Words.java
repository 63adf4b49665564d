package io.github.rdfsummarizer.rdf4j.internal.report;

import java.util.Locale;

/** Figures and long texts as people read them, in any locale. */
public final class Words {
  /** Stands before a figure that is only an upper bound. */
  public static final String AT_MOST = "≤";

  private Words() {}

  public static String number(long number) {
    // Formatting is slow, and most numbers in a large output are small.
    return number >= 0 && number < 1000
        ? Long.toString(number)
        : String.format(Locale.ROOT, "%,d", number);
  }

  public static String number(long number, boolean upperBound) {
    return (upperBound ? AT_MOST : "") + number(number);
  }

  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  public static String count(long number, String singular, String plural) {
    return number(number) + " " + (number == 1 ? singular : plural);
  }

  /** Returns a percentage that is 0 only for none, and 100 only for all. */
  public static String share(long part, long whole) {
    long percent = Math.round(100.0 * part / whole);
    if (percent == 0 && part > 0) {
      return "<1%";
    }
    return percent == 100 && part < whole ? ">99%" : percent + "%";
  }

  /** Returns at most so many characters from the start of a text. */
  public static String clip(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** Returns at most so many characters from both ends of a text: IRIs differ at their ends. */
  public static String elide(String text, int length) {
    int head = length / 3;
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, head))
            + "…"
            + text.substring(text.offsetByCodePoints(text.length(), head + 1 - length));
  }
}
