package io.github.rdfsummarizer.rdf4j.internal.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.rdf4j.common.net.ParsedIRI;

class IrisTest {
  @Provide
  Arbitrary<String> nearlyPlainIris() {
    Arbitrary<String> parts =
        Arbitraries.of(
            "a", "Z9", "0", ".", "..", "-", "/", "#", "?", ":", "@", "%", "%41", "[", " ", "é", "_",
            "~", "'", "|", ">", "80", "\uD800", "\u0161");
    return Combinators.combine(
            Arbitraries.of("http://e", "urn:", "jar:", "a", ""), parts.list().ofMaxSize(6))
        .as((start, rest) -> start + String.join("", rest));
  }

  @Property(seed = "9", tries = 5000)
  void isAbsolute_withItsShortcut_agreesWithRio(@ForAll("nearlyPlainIris") String text) {
    boolean valid;
    try {
      valid = new ParsedIRI(text).isAbsolute();
    } catch (URISyntaxException | RuntimeException e) {
      valid = false;
    }
    assertThat(Iris.isAbsolute(text)).isEqualTo(valid);
  }
}
