package io.github.rdfsummarizer.rdf4j.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnfoldTest {
  private static final QueryAnalyzer ANALYZER = QueryAnalyzer.of(Shelf.data().typedStrong());

  private static String query(String pattern) {
    return Shelf.PREFIX + "SELECT * { " + pattern + " }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "?x :author/!a ?y => ?x (:author/:knows|:author/:livesIn|:author/:name) ?y",
        "?x a :City ; !:x ?y => ?x a :City ; (a|:partOf) ?y",
        "?x !^:x :norway . :norway !^:x ?y => ?x !^:x :norway . :norway !^:x ?y",
        ":norway !^:x ?y => :norway ^:partOf ?y",
        "?x (:livesIn|:partOf)* ?y => ?x (:livesIn|:livesIn/:partOf|:partOf)? ?y",
        "?x (:livesIn|:partOf)+ :norway => { SELECT DISTINCT ?x { ?x (:livesIn/:partOf|:partOf) :norway } }",
        ":dune (!:x)+ :oslo => :dune (:author|:editor|:knows|:livesIn)+ :oslo",
        "?x :title ?t ; (:author|:editor)+ ?a ; a ?c => ?x :title ?t . { SELECT DISTINCT ?x ?a { ?x (:author|:editor) ?a } } . ?x a ?c",
        "?via1 :knows/:livesIn+ ?y => { SELECT ?via1 ?y { { ?via1 :knows ?via2 } { SELECT DISTINCT ?via2 ?y { ?via2 :livesIn ?y } } } }",
        "[ (:partOf|:x)+ ?y ] => [ :partOf+ ?y ]",
        "OPTIONAL { ?x (:partOf|:x)+ ?y } => OPTIONAL { ?x :partOf+ ?y }",
        "?x (:partOf|:x)* ?y FILTER (?y = :oslo) => ?x :partOf* ?y FILTER (?y = :oslo)",
        "?x (:partOf|:x)* ?y FILTER (?y IN (:oslo)) => ?x :partOf* ?y FILTER (?y IN (:oslo))",
        "?x (:partOf|:x)* ?y MINUS { ?y a ?c } => ?x :partOf* ?y MINUS { ?y a ?c }",
        "?x(:partOf|:x)?y => ?x :partOf ?y",
      })
  void unfolds(String pattern, String unfolded) {
    assertThat(ANALYZER.unfold(query(pattern))).isEqualTo(query(unfolded));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?x :title ?t",
        "?x :knows+ ?y",
        "?x :nothing+ ?y",
        "?x :nothing* ?y",
        "?x !:x ?y, ?z",
        "?x (!:x|!^:x)/(!:x|!^:x)/(!:x|!^:x)/(!:x|!^:x) ?y",
        "SERVICE <urn:elsewhere> { ?x !:x ?y }",
        "GRAPH ?g { ?x !:x ?y }",
        "?x :title '?x !:x ?y' # ?x !:x ?y\n",
      })
  void leavesAlone(String pattern) {
    assertThat(ANALYZER.unfold(query(pattern))).isEqualTo(query(pattern));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?y (:knows?)+ ?z",
        "?y (:knows+)* ?z",
        "?y (:knows*)? ?z",
        "GRAPH ?g { ?y :knows+ ?z }",
        "GRAPH ?g { ?y :knows? ?z }",
        "VALUES ?y { :oslo UNDEF }",
        "{ ?z :name ?n OPTIONAL { ?z :livesIn ?y } }",
      })
  void leavesAQueryThatRdf4jAnswersByTheOrderOfItsJoins(String pattern) {
    String query = query("?x (:partOf|:x) ?y . " + pattern);
    assertThat(ANALYZER.coveringAllGraphs().unfold(query)).isEqualTo(query);
  }

  @Test
  void unfoldsInsideAGraphThatWasSummarized() {
    assertThat(ANALYZER.coveringAllGraphs().unfold(query("GRAPH ?g { ?x (:partOf|:x) ?y }")))
        .isEqualTo(query("GRAPH ?g { ?x :partOf ?y }"));
  }

  @Test
  void keepsCommentsAndEscapes() {
    String before = "# caf\\u00e9\r\n\tBIND ('\\U0001F600 \\\\u0041 #' AS ?t)\r\n?\\u0078 ";
    assertThat(ANALYZER.unfold(query(before + "(:x|:partOf) ?y # end\n")))
        .isEqualTo(query(before + ":partOf ?y # end\n"));
  }

  @Test
  void writesInFullWhatTheQueryHasNoPrefixFor() {
    assertThat(ANALYZER.unfold("ASK { ?x !a <http://example.org/Book> }"))
        .isEqualTo("ASK { ?x <" + RDFS.SUBCLASSOF + "> <http://example.org/Book> }");
  }

  @Test
  void leavesARepetitionThatEndsAtAProperty() {
    Model data = new LinkedHashModel();
    data.add(RDF.NIL, RDF.REST, RDF.REST);
    String query = "ASK { ?x (!a)+ <" + RDF.REST + "> }";
    assertThat(QueryAnalyzer.of(Summarizer.of(data).weak()).unfold(query)).isEqualTo(query);
  }

  @Test
  void leavesAPathWhosePropertyCannotBeWritten() {
    IRI odd = SimpleValueFactory.getInstance().createIRI("urn:a> ?o } #");
    Model data = new LinkedHashModel();
    data.add(RDF.NIL, odd, RDF.NIL);
    String query = "ASK { ?x !a ?y }";
    assertThat(QueryAnalyzer.of(Summarizer.of(data).weak()).unfold(query)).isEqualTo(query);
  }
}
