package io.github.rdfsummarizer.rdf4j.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import java.util.List;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveredGraphsTest {
  private static final String PREFIX = "PREFIX : <urn:> ";
  private static final Model STORE = new LinkedHashModel();

  static {
    STORE.add(iri("urn:dune"), iri("urn:author"), iri("urn:herbert"), iri("urn:books"));
    STORE.add(iri("urn:emma"), iri("urn:author"), iri("urn:austen"), iri("urn:books"));
    STORE.add(iri("urn:alien"), iri("urn:director"), iri("urn:scott"), iri("urn:films"));
    STORE.add(iri("urn:a"), iri("urn:note"), iri("urn:b"), bnode("notes"));
    STORE.add(iri("urn:books"), iri("urn:licence"), iri("urn:open"));
  }

  private static final Summary BOOKS = Summarizer.of(STORE).graphs(iri("urn:books")).weak();
  private static final Summary ALL = Summarizer.of(STORE).weak();

  private static Summary saved(Summary summary) {
    return Summary.read(summary.toAnnotatedModel());
  }

  /** Returns "empty", the estimate, or "open". */
  private static String judge(Summary summary, String query) {
    QueryReport report = QueryAnalyzer.of(summary).report(PREFIX + query);
    return report.verdict().isEmpty()
        ? "empty"
        : report.estimate().solutions().stream()
            .mapToObj(Double::toString)
            .findAny()
            .orElse("open");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          empty | SELECT * FROM :books { ?s :director ?o }
          empty | SELECT * { GRAPH :books { ?s :director ?o } }
          empty | SELECT * FROM NAMED :books { GRAPH ?g { ?s :director ?o } }
          empty | SELECT * { GRAPH :films { ?s ?p ?o GRAPH :books { ?s :director ?o } } }
          empty | SELECT * FROM :books FROM NAMED :films { ?s :director ?o GRAPH ?g { ?o ?p ?x } }
          2.0   | SELECT * FROM :books { ?s :author ?o }
          2.0   | BASE <urn:x> SELECT * { GRAPH <urn:books> { ?s :author ?o } }
          2.0   | SELECT DISTINCT ?g ?s FROM NAMED :books { GRAPH ?g { ?s :author ?o } }
          open  | SELECT * FROM NAMED :books { GRAPH ?g { ?g :author ?o } }
          open  | SELECT * FROM :books { GRAPH :books { ?s :author ?o } }
          open  | SELECT * FROM :books FROM :films { ?s :director ?o }
          open  | SELECT * FROM :books { GRAPH ?g { ?s :director ?o } }
          open  | SELECT * FROM NAMED :books FROM NAMED :films { GRAPH ?g { ?s :director ?o } }
          open  | SELECT * { GRAPH ?g { ?s :director ?o } }
          open  | SELECT * { GRAPH :books { GRAPH :films { ?s :director ?o } } }
          open  | SELECT * { GRAPH :films { SELECT ?s { ?s :director ?o } } }
          open  | SELECT * { :books :licence ?l GRAPH :books { ?s :author ?o } }
          open  | SELECT * { GRAPH :books { ?s :author ?o } FILTER EXISTS { ?d :licence ?l } }
          open  | CONSTRUCT FROM :films WHERE { ?s :director ?o }
          open  | DESCRIBE * FROM :films { ?s :director ?o }
          """)
  void onlyThePatternsOfTheChosenGraphAreJudged(String expected, String query) {
    assertThat(judge(BOOKS, query)).isEqualTo(expected);
    assertThat(judge(saved(BOOKS), query)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          empty | SELECT * FROM :books { ?s :price ?o }
          empty | SELECT * { ?s :price ?o GRAPH :other { ?s ?p ?o } }
          open  | SELECT * FROM :books { ?s :author ?o }
          open  | SELECT * { GRAPH :other { ?s :price ?o } }
          open  | SELECT * { GRAPH ?g { ?s :price ?o } }
          """)
  void aSummaryOfAllGraphsJudgesThoseThatItMet(String expected, String query) {
    assertThat(judge(ALL, query)).isEqualTo(expected);
  }

  @Test
  void theReasonNamesThePatternOfTheCoveredGraph() {
    String query =
        PREFIX + "ASK { GRAPH :films { ?f :director ?p } GRAPH :books { ?b :autor ?p } }";

    assertThat(QueryAnalyzer.of(BOOKS).verdict(query).patterns()).containsExactly("?b :autor ?p");
  }

  @Test
  void theNamesOfGraphsThatNobodyChoseAreNotSaved() {
    assertThat(saved(ALL).graphs()).isEmpty();
    assertThat(judge(saved(ALL), "ASK { GRAPH :books { ?s :price ?o } }")).isEqualTo("open");
  }

  @Test
  void aSummaryOfChosenGraphsCannotBeSaidToCoverAll() {
    Summary notes = Summarizer.of(STORE).graphs(bnode("notes")).weak();

    for (Summary some : List.of(BOOKS, saved(BOOKS), saved(BOOKS).saturated(), saved(notes))) {
      assertThatIllegalStateException()
          .isThrownBy(QueryAnalyzer.of(some)::coveringAllGraphs)
          .withMessageContaining("chosen graphs");
    }
  }
}
