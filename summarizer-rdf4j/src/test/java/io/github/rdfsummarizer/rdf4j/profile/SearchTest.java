package io.github.rdfsummarizer.rdf4j.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final Summary SUMMARY =
      Summarizer.of(
              new ByteArrayInputStream(
                  """
                  PREFIX : <http://example.org/>
                  PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
                  :luke a :Q5 ; rdfs:label "Luke Skywalker" ; :homeworld :tatooine ; :birthYear 19 ; :hasURLOfPage :x .
                  :leia a :Q5 ; :birthYear 19 ; :deathYear 35 ; :country :y .
                  :tatooine a :DesertPlanet .
                  :DesertPlanet rdfs:subClassOf :Planet ; rdfs:comment "A dry and sandy place." .
                  :Q5 rdfs:label "human"@en, "être humain"@fr, "人类"@zh, "человек"@ru .
                  """
                      .getBytes(UTF_8)),
              "wars.ttl")
          .withStatistics()
          .typedStrong();
  private static final Profile PROFILE = Profile.of(SUMMARY);

  @ParameterizedTest
  @CsvSource({
    "home world, :homeworld",
    "birthyear, :birthYear",
    "year of birth, :birthYear",
    "brith, :birthYear",
    "has, :hasURLOfPage",
    "year, :birthYear",
    "url, :hasURLOfPage",
    "countries, :country",
    "planet, :Planet",
    "dese, :DesertPlanet",
    "sandy, :DesertPlanet",
    "HUMAN, :Q5",
    "etre, :Q5",
    "人, :Q5",
    "Человек, :Q5",
    ":deathYear, :deathYear",
    "<http://example.org/deathYear>, :deathYear"
  })
  void findsFirst(String words, String name) {
    assertThat(PROFILE.search(words).get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ?! ", "spaceship", "skywalker", "speed of the spaceship"})
  void findsNothing(String words) {
    assertThat(PROFILE.search(words)).isEmpty();
  }

  @Test
  void findsResourcesOnlyWithSamples() {
    Profile profile = Profile.of(SUMMARY.withSamples());

    assertThat(profile.search("skywalker"))
        .map(SearchHit::toString)
        .containsExactly(
            ":luke \"Luke Skywalker\": resource, 5 triples, <http://example.org/luke>");
    assertThat(profile.withoutValues().search("skywalker")).isEmpty();
  }

  @Test
  void savedSummaryHasTheUsualLabel() {
    assertThat(Profile.of(Summary.read(SUMMARY.toAnnotatedModel())).search("humans"))
        .map(SearchHit::toString)
        .containsExactly(":Q5 \"human\": class, 2 direct instances, <http://example.org/Q5>");
  }
}
