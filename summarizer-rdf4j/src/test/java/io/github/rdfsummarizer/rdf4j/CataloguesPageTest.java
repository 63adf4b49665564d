package io.github.rdfsummarizer.rdf4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.live.LiveSummarySail;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.query.QueryAnalyzer;
import io.github.rdfsummarizer.rdf4j.query.Verdict;
import java.util.Map;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;

/** The examples of docs/catalogues.md. */
class CataloguesPageTest {
  private static void fill(Repository repository) {
    String update =
        """
        PREFIX : <urn:>
        INSERT DATA {
          GRAPH :books { :dune :author :herbert }
          GRAPH :films { :alien :director :scott }
          GRAPH :ontology { :author rdfs:domain :Book }
        }
        """;
    Repositories.consume(repository, connection -> connection.prepareUpdate(update).execute());
  }

  @Test
  void fromAStoreToTheProfileAndAQueryCheckOfOneDataset() {
    Repository repository = new SailRepository(new MemoryStore());
    fill(repository);

    // snippet: one dataset of a catalogue
    Summarizer store = Summarizer.of(repository);
    Map<Resource, Summarizer> datasets =
        store.schema(store.graphs(iri("urn:ontology"))).saturated().eachGraph();

    Summary books = datasets.get(iri("urn:books")).typedStrong();
    Profile profile = Profile.of(books);
    Verdict verdict =
        QueryAnalyzer.of(books).verdict("ASK FROM <urn:books> { ?b <urn:director> ?p }");
    // end snippet

    assertThat(profile.toText()).contains(":Book 1", ":author 1").doesNotContain("director");
    assertThat(verdict.isEmpty()).isTrue();
    repository.shutDown();
  }

  @Test
  void theSailFollowsOneDataset() {
    // snippet: one dataset of a live catalogue
    LiveSummarySail sail = new LiveSummarySail(new MemoryStore(), Relations.typedStrong());
    Repository repository = new SailRepository(sail);
    fill(repository);

    Profile profile = sail.profile(iri("urn:books"));
    QueryAnalyzer analyzer = QueryAnalyzer.of(sail.summary(iri("urn:books")));
    // end snippet

    assertThat(profile.toText()).contains(":author 1").doesNotContain("director");
    assertThat(analyzer.verdict("ASK FROM <urn:books> { ?b <urn:director> ?p }").isEmpty())
        .isTrue();
    assertThat(analyzer.verdict("ASK FROM <urn:films> { ?b <urn:director> ?p }").isEmpty())
        .isFalse();
    repository.shutDown();
  }
}
