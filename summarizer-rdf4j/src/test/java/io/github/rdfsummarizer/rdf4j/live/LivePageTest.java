package io.github.rdfsummarizer.rdf4j.live;

import static io.github.rdfsummarizer.rdf4j.live.LiveFixtures.iri;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/live.md. */
class LivePageTest {
  private final IRI alice = iri("alice");
  private final IRI bob = iri("bob");
  private final IRI carol = iri("carol");
  private final Model model = new LinkedHashModel();
  @TempDir Path folder;

  @Test
  void followsChanges() {
    // snippet: live-changes
    LiveSummary live = Summarizer.of(model).live(Relations.typedStrong());
    live.add(alice, FOAF.KNOWS, bob);
    live.apply(ChangeBatch.create().remove(alice, FOAF.KNOWS, bob).add(alice, FOAF.KNOWS, carol));
    Summary summary = live.summary();
    // end snippet

    assertThat(summary.nodeOf(bob)).isEmpty();
    assertThat(summary.nodeOf(carol)).isPresent();
  }

  @Test
  void reportsDrift() {
    LiveSummary live = Summarizer.of(model).live(Relations.typedStrong());
    List<String> alerts = new ArrayList<>();

    // snippet: live-listener
    live.addListener(
        diff -> {
          if (diff.structureChanged()) {
            alerts.add(diff.toString());
          }
        });
    // end snippet
    live.add(alice, FOAF.KNOWS, bob);
    live.add(alice, FOAF.KNOWS, carol);

    assertThat(alerts).singleElement().asString().contains("knows");
  }

  @Test
  void followsAStore() {
    // snippet: live-sail
    LiveSummarySail sail =
        new LiveSummarySail(new MemoryStore(), Relations.typedStrong(), Summarizer::saturated);
    Repository repository = new SailRepository(sail);
    try (RepositoryConnection connection = repository.getConnection()) {
      connection.add(alice, FOAF.KNOWS, bob);
    }
    Summary summary = sail.summary();
    // end snippet
    repository.shutDown();

    assertThat(summary.tripleCount()).isEqualTo(1);
  }

  @Test
  void followsEachGraph() {
    LiveSummarySail sail = new LiveSummarySail(new MemoryStore(), Relations.typedStrong());
    IRI people = iri("people");
    List<Resource> changed = new ArrayList<>();
    try (RepositoryConnection connection = new SailRepository(sail).getConnection()) {
      connection.add(carol, FOAF.MADE, bob);
      // snippet: live-graphs
      sail.addGraphListener((graph, diff) -> changed.add(graph));
      connection.add(alice, FOAF.KNOWS, bob, people);
      Profile profile = sail.profile(people);
      // end snippet
      assertThat(profile.toText()).contains("knows").doesNotContain("made");
    }
    sail.shutDown();

    assertThat(changed).containsExactly(people);
  }

  @Test
  void updatesASavedState() throws IOException {
    Path path = folder.resolve("people.state");
    Path patch = Files.writeString(folder.resolve("monday.rdfp"), "A <urn:a> <urn:p> <urn:b> .");
    Summarizer.of(model).live(Relations.strong()).save(path);

    // snippet: live-state
    try (StateFile state = StateFile.lock(path)) {
      LiveSummary live = LiveSummary.load(path);
      live.apply(ChangeBatch.readPatch(patch));
      state.save(live);
    }
    // end snippet

    assertThat(LiveSummary.load(path).summary().tripleCount()).isEqualTo(1);
  }
}
