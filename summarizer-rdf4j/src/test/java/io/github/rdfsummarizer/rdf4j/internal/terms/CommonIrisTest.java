package io.github.rdfsummarizer.rdf4j.internal.terms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonIrisTest {
  @ParameterizedTest
  @ValueSource(strings = {"a_:b", "a://b_c/", "a://b:1_/", "a://b/_", "a:b#_", "a:%4_", "a:_"})
  void textIsJudgedAsItsBytesAre(String place) {
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_VALUE)
                .filter(c -> isJudgedOtherwise(place, (char) c)))
        .isEmpty();
  }

  /** Half of a surrogate pair has no bytes, and is in no IRI. */
  private static boolean isJudgedOtherwise(String place, char c) {
    String iri = place.replace('_', c);
    byte[] bytes = ("<" + iri + ">").getBytes(UTF_8);
    return CommonIris.isCommon(iri)
        != (!Character.isSurrogate(c) && CommonIris.isCommon(bytes, 0, bytes.length));
  }
}
