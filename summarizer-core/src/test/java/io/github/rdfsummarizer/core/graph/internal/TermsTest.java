package io.github.rdfsummarizer.core.graph.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.core.internal.SeededHash;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TermsTest {
  static Stream<Terms<String>> dictionaries() {
    return Stream.of(
        new ObjectTerms<>(TermSyntax.strings()), new TextTerms<>(TermSyntax.strings()));
  }

  @ParameterizedTest
  @MethodSource("dictionaries")
  void startsWithTheVocabulary(Terms<String> terms) {
    assertThat(IntStream.range(0, terms.size()).mapToObj(terms::text))
        .containsExactlyElementsOf(Vocabulary.TEXTS);
  }

  @ParameterizedTest
  @MethodSource("dictionaries")
  void knowsTheKindOfEachTerm(Terms<String> terms) {
    assertThat(
            Stream.of("<a>", "_:a", "\"\"", "<< <a> <p> <b> >>")
                .map(t -> terms.kind(terms.intern(t))))
        .containsExactly(TermKind.IRI, TermKind.BLANK, TermKind.LITERAL, TermKind.QUOTED);
  }

  @ParameterizedTest
  @MethodSource("dictionaries")
  void keepsTermsOfEveryLength(Terms<String> terms) {
    assertDenseIds(
        terms,
        IntStream.concat(IntStream.range(0, 1500), IntStream.of(300_000, 1500))
            .mapToObj(length -> '"' + "é".repeat(length) + '"')
            .toList());
  }

  @ParameterizedTest
  @MethodSource("dictionaries")
  void keepsTermsWithOneHashCodeApart(Terms<String> terms) {
    List<String> colliding =
        Lists.cartesianProduct(Collections.nCopies(14, List.of("Aa", "BB"))).stream()
            .map(parts -> "<" + String.join("", parts) + ">")
            .toList();
    assertThat(colliding.stream().map(String::hashCode).distinct()).hasSize(1);

    assertDenseIds(terms, colliding);
  }

  @Test
  void theFirstTermIsToldApartFromOneWithItsHash() {
    String first = Vocabulary.TEXTS.get(0);
    String twin = first.replace("ty", "uZ");
    assertThat(twin).hasSameHashCodeAs(first);
    assertDenseIds(new ObjectTerms<>(TermSyntax.strings()), List.of(twin));

    int hashOfFirst = SeededHash.of(first.getBytes(UTF_8), 0, first.length());
    assertThat(
            new TextTerms<>(TermSyntax.strings())
                .internText(twin.getBytes(UTF_8), 0, twin.length(), hashOfFirst))
        .isEqualTo(Vocabulary.TEXTS.size());
  }

  private static void assertDenseIds(Terms<String> terms, List<String> distinct) {
    int first = terms.size();
    for (int i = 0; i < distinct.size(); i++) {
      assertThat(terms.idOf(distinct.get(i))).isEqualTo(-1);
      assertThat(terms.intern(distinct.get(i))).isEqualTo(first + i);
    }
    for (int i = 0; i < distinct.size(); i++) {
      assertThat(terms.intern(distinct.get(i))).isEqualTo(first + i);
      assertThat(terms.idOf(distinct.get(i))).isEqualTo(first + i);
      assertThat(terms.term(first + i)).isEqualTo(distinct.get(i));
    }
    assertThat(terms.size()).isEqualTo(first + distinct.size());
  }
}
