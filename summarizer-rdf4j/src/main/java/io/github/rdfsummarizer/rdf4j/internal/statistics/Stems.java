package io.github.rdfsummarizer.rdf4j.internal.statistics;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.rdf4j.internal.summary.DataNamespaces;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@linkplain PatternCounts patterns} of a graph's IRIs, for any engine. Each IRI first
 * gets its {@linkplain #narrowest narrowest} pattern. Once the stems of these are counted, {@link
 * #shown} tells those that may be shown, and each pattern is {@linkplain #widened widened} to one.
 */
public final class Stems {
  /** No more stems than these are told apart, so that the figures stay small. */
  public static final int MOST = 1000;

  private static final int DIGITS_OF_A_CODE = 4;
  private static final Pattern FILE = Pattern.compile("(?i)(?:jar:)?file:");

  /** What has such a class names the data as a whole, often by its namespace, and is no secret. */
  private static final ImmutableSet<String> HEADERS =
      ImmutableSet.of(OWL.ONTOLOGY.stringValue(), VOID.DATASET.stringValue());

  private Stems() {}

  /** Returns whether a stem must not quote a data node with these types. */
  public static boolean isSecret(Collection<String> types) {
    return Collections.disjoint(types, HEADERS);
  }

  /** Returns the stems of the classes and properties, which are no secret. */
  public static ImmutableSet<String> ofVocabulary(Graph<Value> summary) {
    return IntStream.range(0, summary.termCount())
        .filter(id -> summary.isSchemaNode(id) && summary.kind(id) == TermKind.IRI)
        .mapToObj(id -> PatternCounts.parentOf(summary.term(id).stringValue()))
        .distinct()
        .flatMap(Stems::withParents)
        .collect(toImmutableSet());
  }

  public static Stream<String> withParents(String stem) {
    return Stream.iterate(stem, each -> !each.isEmpty(), PatternCounts::parentOf);
  }

  /** Returns the pattern of an IRI in N-Triples syntax, or null if it may have none. */
  public static @Nullable String narrowest(String text, Set<String> vocabulary) {
    String iri = text.substring(1, text.length() - 1);
    int scheme = PatternCounts.schemeEnd(iri);
    if (scheme == 0 || (!iri.startsWith("http") && FILE.matcher(iri).lookingAt())) {
      return null;
    }
    int start = scheme;
    for (int i = scheme; i < iri.length() - 1; i++) {
      if (PatternCounts.endsStem(iri, scheme, i)) {
        boolean isHost = start == scheme && iri.charAt(scheme - 1) == '/';
        if (mayIdentify(iri, start, i, isHost) && !vocabulary.contains(iri.substring(0, i + 1))) {
          break;
        }
        start = i + 1;
      }
    }
    return PatternCounts.pattern(
        iri.substring(0, start), PatternCounts.restOf(iri, start, iri.length()));
  }

  /** Returns whether an IRI in N-Triples syntax adds just one part to another's narrowest stem. */
  static boolean isPlainly(String text, String pattern) {
    int stem = pattern.lastIndexOf(' ');
    int end = text.length() - 1;
    if (stem + 1 >= end || !text.regionMatches(1, pattern, 0, stem)) {
      return false;
    }
    for (int i = stem + 1; i < end; i++) {
      char c = text.charAt(i);
      if (c == '/' || c == '#' || c == ':') {
        return false;
      }
    }
    return pattern.endsWith(PatternCounts.restOf(text, stem + 1, end));
  }

  /** Returns whether a part of an IRI holds a code, a query, an account or an escape. */
  private static boolean mayIdentify(String iri, int from, int to, boolean isHost) {
    for (int i = from, digits = 0; i < to; i++) {
      char c = iri.charAt(i);
      digits = c >= '0' && c <= '9' && !isHost ? digits + 1 : 0;
      if (c == '?' || c == '@' || c == '\\' || digits == DIGITS_OF_A_CODE) {
        return true;
      }
    }
    return !PatternCounts.restOf(iri, from, to).equals(PatternCounts.TEXT);
  }

  /**
   * Returns the stems that may be shown.
   *
   * @param nodes how many IRIs start with each stem; those beyond the largest {@link #MOST} and one
   *     more may be missing
   * @param members keeps, of some IRIs in N-Triples syntax, the data nodes that are {@linkplain
   *     #isSecret secret}
   */
  public static ImmutableSet<String> shown(
      Map<String, Long> nodes, Set<String> vocabulary, UnaryOperator<Set<String>> members) {
    List<Long> largest = Ordering.natural().greatestOf(nodes.values(), MOST + 1);
    long least =
        Math.max(DataNamespaces.LEAST_SHOWN, largest.size() > MOST ? largest.get(MOST) + 1 : 0);
    Set<String> shared = Set.copyOf(Maps.filterValues(nodes, count -> count >= least).keySet());
    Set<String> unknown = Sets.difference(shared, vocabulary);
    Set<String> quoted = members.apply(unknown.stream().flatMap(Stems::completed).collect(toSet()));
    Set<String> quoting =
        unknown.stream()
            .filter(stem -> completed(stem).anyMatch(quoted::contains))
            .collect(toSet());
    return shared.stream()
        .filter(stem -> withParents(stem).noneMatch(quoting::contains))
        .collect(toImmutableSet());
  }

  /** Returns the IRIs that a stem spells out to the end of a word, and its parent does not. */
  private static Stream<String> completed(String stem) {
    int known = Math.max(PatternCounts.parentOf(stem).length(), PatternCounts.schemeEnd(stem));
    return IntStream.rangeClosed(known + 1, stem.length())
        .filter(end -> end == stem.length() || !Character.isLetterOrDigit(stem.charAt(end)))
        .mapToObj(end -> "<" + stem.substring(0, end) + ">");
  }

  /** Returns the nearest pattern whose stem may be shown. */
  public static Optional<String> widened(String pattern, Set<String> shown) {
    String own = PatternCounts.stemOf(pattern);
    return shown.contains(own)
        ? Optional.of(pattern)
        : withParents(own)
            .filter(shown::contains)
            .findFirst()
            .map(stem -> PatternCounts.pattern(stem, PatternCounts.TEXT));
  }

  /** Returns all patterns that some stems can have, sorted. */
  public static ImmutableList<String> patterns(Set<String> stems) {
    return stems.stream()
        .flatMap(
            stem -> PatternCounts.RESTS.stream().map(rest -> PatternCounts.pattern(stem, rest)))
        .sorted()
        .collect(toImmutableList());
  }
}
