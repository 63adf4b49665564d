package io.github.rdfsummarizer.rdf4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;

import io.github.rdfsummarizer.core.storage.internal.WorkFolder;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummarizer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.util.Repositories;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EachGraphTest {
  private static final IRI BOOKS = iri("urn:books");
  private static final IRI FILMS = iri("urn:films");
  private static final IRI ONTOLOGY = iri("urn:ontology");

  private static Model catalogue(Model model) {
    model.add(iri("urn:dune"), iri("urn:author"), iri("urn:herbert"), BOOKS);
    model.add(iri("urn:alien"), iri("urn:director"), iri("urn:scott"), FILMS);
    model.add(iri("urn:author"), RDFS.DOMAIN, iri("urn:Book"), ONTOLOGY);
    model.add(BOOKS, RDFS.SEEALSO, FILMS);
    return model;
  }

  private final Model store = catalogue(new LinkedHashModel());

  @Test
  void eachSummaryKnowsItsGraph() {
    Map<Resource, Summarizer> each = Summarizer.of(store).eachGraph();

    assertThat(each.keySet()).containsExactly(BOOKS, FILMS, ONTOLOGY, RDF4J.NIL);
    each.forEach((name, graph) -> assertThat(graph.weak().graphs()).containsExactly(name));
  }

  @Test
  void onlyTheChosenGraphsOfTheDataCount() {
    Summarizer chosen = Summarizer.of(store).graphs(FILMS, BOOKS).schema(store);

    assertThat(chosen.eachGraph()).containsOnlyKeys(BOOKS, FILMS);
    assertThat(chosen.strong().saturated().graphs()).containsExactly(FILMS, BOOKS);
  }

  @Test
  void theSchemaMayBeAnotherGraphOfTheSameStore() {
    Repository repository = new SailRepository(new MemoryStore());
    Repositories.consume(repository, connection -> connection.add(store));
    Summarizer all = Summarizer.of(repository);
    Summarizer withOntology = all.schema(all.graphs(ONTOLOGY)).saturated();

    for (Summarizer books :
        List.of(withOntology.graphs(BOOKS), withOntology.eachGraph().get(BOOKS))) {
      assertThat(books.toModel().predicates())
          .containsOnly(iri("urn:author"), RDFS.DOMAIN, RDF.TYPE);
      assertThat(books.weak().graphs()).containsExactly(BOOKS);
    }
    assertThat(withOntology.schemas().orElseThrow().toModel()).hasSize(1);
    assertThatThrownBy(all.schema(all.graphs(iri("urn:misspelt")))::weak)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no statement is in <urn:misspelt>");
    assertThatThrownBy(() -> all.and(all.graphs(FILMS))).hasMessageContaining("all sources");
    assertThatThrownBy(() -> all.schema(all.lenient().graphs(ONTOLOGY)))
        .hasMessageContaining("only the sources");
    repository.shutDown();
  }

  @Test
  void keptGraphsCountAgainstTheBudgetOfAWorkFolder(@TempDir Path folder) {
    for (int i = 0; i < 12_000; i++) {
      store.add(iri("urn:s" + i), RDF.VALUE, RDF.NIL, BOOKS);
    }
    AtomicInteger overflows = new AtomicInteger();
    Summarizer bounded =
        StandardSummarizer.withWorkFolder(
            Summarizer.of(store),
            new WorkFolder(folder, 300_000, started -> overflows.incrementAndGet()));

    assertThat(bounded.graph().tripleCount()).isEqualTo(12_004);
    assertThat(overflows).hasValue(0);
    assertThat(bounded.eachGraph()).hasSize(4);
    assertThat(overflows).hasValue(1);
  }

  @Test
  void aLoadedSummarizerMustHaveKeptItsGraphs() {
    assertThatIllegalStateException()
        .isThrownBy(Summarizer.of(store).load()::eachGraph)
        .withMessage("call keepGraphs() before load()");
  }

  @Test
  void aHandlerKeepsGraphsApartFromItsSchema() {
    SummarizerHandler handler =
        new SummarizerHandler(
            options -> options.keepGraphs().schema(store.filter(null, null, null, ONTOLOGY)));
    store.filter(null, null, null, BOOKS).forEach(handler::handleStatement);

    Map<Resource, Summarizer> each = handler.summarizer().eachGraph();

    assertThat(each).containsOnlyKeys(BOOKS);
    assertThat(each.get(BOOKS).toModel()).hasSize(2);
  }

  @Test
  void oneGraphOfAModelIsFoundByItsIndex() {
    Model unscanned =
        new LinkedHashModel() {
          @Override
          public Iterator<Statement> iterator() {
            throw new AssertionError("the whole model is read");
          }
        };

    assertThat(Summarizer.of(catalogue(unscanned)).graphs(BOOKS, null).toModel()).hasSize(2);
  }
}
