package io.github.rdfsummarizer.rdf4j.live;

import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.iri;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.model;
import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.patch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A live summary quotes, remembers and counts as one from scratch does. */
class SafeDefaultsTest {
  private static final Model DATA = model(":a a :C ; :salary 424242 ; :note 'x' .");

  @TempDir Path folder;

  @Test
  void quotesTheDataOnlyWithSamplesWhichAStateDoesNotKeep() {
    Summarizer sampling = Summarizer.of(DATA).withSamples();
    LiveSummary live = sampling.live(Relations.strong());
    assertThat(Profile.of(live.summary()).toJson()).contains("424242");

    live.save(folder.resolve("state"));
    LiveSummary loaded = LiveSummary.load(folder.resolve("state"));
    loaded.replace(sampling);

    assertThat(Profile.of(loaded.summary()).toJson()).doesNotContain("424242");
  }

  @Test
  void aStateRemembersTheIgnoredProperties() {
    Summarizer.of(DATA)
        .ignoreProperty(iri("note"))
        .live(Relations.strong())
        .save(folder.resolve("state"));

    LiveSummary live = LiveSummary.load(folder.resolve("state"));

    assertThat(live.summary().inputReport().ignoredProperties()).containsExactly(iri("note"));
    assertThat(live.summaryWithStatistics().inputReport().ignoredProperties())
        .containsExactly(iri("note"));
  }

  @Test
  void aChangeThatATestLeavesOutIsRemembered() {
    LiveSummary live =
        Summarizer.of(DATA)
            .ignore(row -> row.getSubject().equals(iri("b")))
            .live(Relations.strong());
    assertThat(live.summary().inputReport().incompleteProperties()).isEmpty();

    live.apply(patch("A <:b> <:p> 1 .\nD <:b> <:q> 1 ."));

    assertThat(live.summary().inputReport().incompleteProperties()).containsExactly(iri("p"));
  }

  @Test
  void aStoreTellsWhatItLeavesOutAndNothingOfItsOtherGraphs() {
    SailRepository plain = new SailRepository(new MemoryStore());
    try (RepositoryConnection connection = plain.getConnection()) {
      connection.add(DATA, iri("g"));
      connection.setNamespace("secret", "urn:secret:");
      connection.add(Values.iri("urn:secret:a"), Values.iri("urn:secret:p"), iri("b"), iri("h"));
    }
    LiveSummarySail sail =
        new LiveSummarySail(
            (MemoryStore) plain.getSail(),
            Relations.strong(),
            options ->
                options
                    .graphs(iri("g"))
                    .ignoreProperty(iri("later"))
                    .ignore(row -> row.getPredicate().equals(iri("note"))));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    sail.summary().write(saved, "summary.ttl");

    assertThat(saved.toString(UTF_8) + sail.summary().toJson()).doesNotContain("secret");
    assertThat(sail.summary().inputReport().incompleteProperties())
        .containsExactly(iri("later"), iri("note"));
    assertThat(sail.summary().inputReport().warnings()).isEmpty();
    sail.shutDown();
  }

  @Test
  void anEmptySnapshotOfChosenGraphsIsRefusedUnlessAllowed() {
    LiveSummary live =
        Summarizer.of(model(":g { :a :p :b }")).graphs(iri("g")).live(Relations.strong());

    assertThatThrownBy(() -> live.replace(Summarizer.of(model(""))))
        .hasMessageContaining("--allow-empty");
    assertThatThrownBy(() -> live.replace(Summarizer.of(model(":h { :a :p :b }"))))
        .hasMessageContaining("--allow-empty");
    live.replaceEvenIfEmpty(Summarizer.of(model(":h { :a :p :b }")));
    assertThat(live.isEmpty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ":x :q :y .", ":h { :x :q :y }"})
  void startsFromAGraphThatIsYetToCome(String others) {
    Repository store = new SailRepository(new MemoryStore());
    Repositories.consume(store, connection -> connection.add(model(others)));

    for (Summarizer source : List.of(Summarizer.of(model(others)), Summarizer.of(store))) {
      LiveSummary live = source.graphs(iri("g")).live(Relations.strong());
      assertThat(live.isEmpty()).isTrue();
      live.apply(ChangeBatch.create().addAll(model(":g { :a :p :b } :h { :c :p :d }")));

      assertThat(live.summary().tripleCount()).isEqualTo(1);
      assertThat(live.summary().inputReport().warnings()).isEmpty();
    }
    store.shutDown();
  }

  @Test
  void aFileMayLackTheChosenGraphOnlyIfItIsEmpty(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("dump.nq"), "");
    LiveSummary live = Summarizer.of(file).graphs(iri("g")).live(Relations.strong());
    assertThat(live.isEmpty()).isTrue();

    Files.writeString(file, "<urn:a> <urn:p> <urn:b> <urn:h> .");

    assertThatThrownBy(() -> Summarizer.of(file).graphs(iri("g")).live(Relations.strong()))
        .hasMessageContaining("no statement is in");
    assertThatThrownBy(() -> live.replaceEvenIfEmpty(Summarizer.of(file)))
        .hasMessageContaining("no statement is in");
  }

  /** The rounds reuse ids, end the chain of changes with a copy, and make the tables shrink. */
  @Test
  void eachSummaryCountsItsOwnStateHoweverLateItIsAsked() {
    LiveSummary live = Summarizer.of(DATA).live(Relations.strong());
    List<Summary> summaries = new ArrayList<>();
    List<Integer> sizes = List.of(3, 1500, 700, 6000, 2, 40);
    for (int size : sizes) {
      Model next = model("");
      IntStream.range(0, size)
          .forEach(i -> next.add(iri(size + "-" + i), RDF.TYPE, iri("C" + size)));
      live.replace(Summarizer.of(next));
      summaries.add(live.summary());
    }

    for (int i = 0; i < sizes.size(); i++) {
      assertThat(Profile.of(summaries.get(i)).of(iri("C" + sizes.get(i))).instances())
          .isEqualTo((long) sizes.get(i));
      assertThat(Profile.of(summaries.get(i)).classes()).hasSize(1);
    }
  }
}
