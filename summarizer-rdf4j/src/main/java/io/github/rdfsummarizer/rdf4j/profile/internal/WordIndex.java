package io.github.rdfsummarizer.rdf4j.profile.internal;

import static java.util.function.Predicate.not;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.rdf4j.internal.terms.Typos;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds texts by their words, whatever their case and accents, and despite small typos. Immutable.
 */
final class WordIndex {
  /** Numbers, ideographs one by one, and runs of letters, which camelCase parts. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{N}++|\\p{IsIdeographic}|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?+[\\p{L}\\p{M}&&[^\\p{Lu}\\p{IsIdeographic}]]++");

  private static final CharMatcher ACCENTS = CharMatcher.inRange('\u0300', '\u036f');
  private static final ImmutableSet<String> FILLERS =
      ImmutableSet.of(
          "a", "an", "and", "at", "by", "for", "from", "has", "in", "is", "of", "on", "the", "to",
          "with");
  private static final int SHORTEST_START = 3;
  private static final int LONGEST_COMPOUND = 4;
  private static final int MOST_WORDS = 12;

  private final NavigableMap<String, IntList> textsOfWord;
  private final int[] lengths;
  private final String[] words;

  /** For each word, a bit for each of its letters, which rules out most as a typo's meaning. */
  private final long[] letters;

  WordIndex(List<String> texts) {
    Map<String, IntList> found = new HashMap<>();
    lengths = new int[texts.size()];
    for (int text = 0; text < lengths.length; text++) {
      List<String> own = words(texts.get(text));
      lengths[text] = own.size();
      Set<String> keys = new HashSet<>(own);
      // So that "homeworld" finds homeWorld.
      for (int i = 1; i < own.size() && own.size() <= LONGEST_COMPOUND; i++) {
        keys.add(own.get(i - 1) + own.get(i));
      }
      for (String key : keys) {
        found.computeIfAbsent(key, absent -> new IntArrayList(1)).add(text);
      }
    }
    textsOfWord = new TreeMap<>(found);
    words = textsOfWord.keySet().stream().filter(not(WordIndex::hasDigit)).toArray(String[]::new);
    letters = Arrays.stream(words).mapToLong(WordIndex::letters).toArray();
  }

  private static List<String> words(String text) {
    return WORD.matcher(ACCENTS.removeFrom(Normalizer.normalize(text, Normalizer.Form.NFKD)))
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .toList();
  }

  /**
   * Returns how well each text fits some words, from 0 to 1. Rare words weigh more, and a text with
   * further words fits less. Sharing only a word like "of" is no fit, if other words are wanted.
   */
  float[] fits(String query) {
    List<String> wanted = words(query).stream().limit(MOST_WORDS).toList();
    float[] fits = new float[lengths.length];
    int[] hits = new int[lengths.length];
    BitSet fitting = new BitSet();
    double total = 0;
    for (int i = 0; i < wanted.size(); i++) {
      float[] quality = quality(wanted.get(i));
      // So that "home world" finds homeworld.
      for (int first = Math.max(0, i - 1); first <= i && first + 1 < wanted.size(); first++) {
        raise(quality, wanted.get(first) + wanted.get(first + 1), 1);
      }
      int[] texts = IntStream.range(0, quality.length).filter(text -> quality[text] > 0).toArray();
      float weight = (float) Math.log(1 + (double) lengths.length / Math.max(1, texts.length));
      total += weight;
      for (int text : texts) {
        fits[text] += weight * quality[text];
        hits[text]++;
      }
      if (!FILLERS.contains(wanted.get(i)) || FILLERS.containsAll(wanted)) {
        Arrays.stream(texts).forEach(fitting::set);
      }
    }
    for (int text = 0; text < fits.length; text++) {
      double coverage = Math.min(1, (double) hits[text] / lengths[text]);
      fits[text] *= fitting.get(text) ? (float) ((0.7 + 0.3 * coverage) / total) : 0;
    }
    return fits;
  }

  /**
   * Returns how nearly each text has a word: itself, its singular, its start, or but for a typo.
   */
  private float[] quality(String word) {
    float[] quality = new float[lengths.length];
    raise(quality, word, 1);
    if (word.length() >= SHORTEST_START && !hasDigit(word)) {
      raise(quality, word.replaceFirst("ies$", "y").replaceFirst("s$", ""), 0.95f);
      textsOfWord
          .subMap(word, word + Character.MAX_VALUE)
          .values()
          .forEach(texts -> raise(quality, texts, 0.7f));
      long own = letters(word);
      for (int i = 0; i < words.length; i++) {
        // Each of two typos takes one letter away at most, and adds one.
        if (Long.bitCount(own & ~letters[i]) <= 2 && Long.bitCount(letters[i] & ~own) <= 2) {
          int typos = Typos.between(word, words[i]).orElse(0);
          if (typos > 0) {
            raise(quality, words[i], typos == 1 ? 0.6f : 0.45f);
          }
        }
      }
    }
    return quality;
  }

  private void raise(float[] quality, String word, float least) {
    raise(quality, textsOfWord.getOrDefault(word, IntList.of()), least);
  }

  private static void raise(float[] quality, IntList texts, float least) {
    texts.forEach(text -> quality[text] = Math.max(quality[text], least));
  }

  private static boolean hasDigit(String word) {
    return word.chars().anyMatch(Character::isDigit);
  }

  private static long letters(String word) {
    return word.chars().mapToLong(letter -> 1L << letter).reduce(0, (a, b) -> a | b);
  }
}
