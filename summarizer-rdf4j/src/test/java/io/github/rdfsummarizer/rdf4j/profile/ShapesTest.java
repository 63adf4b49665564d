package io.github.rdfsummarizer.rdf4j.profile;

import static io.github.rdfsummarizer.rdf4j.profile.Profiles.times;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shapes say and leave unsaid. The test kit holds them to validators. */
class ShapesTest {
  private static final String BOOKS =
      ":Novel rdfs:subClassOf :Book ." + times(20, ":b# a :Book ; :title 't#' .");

  private static Shapes shapes(String triples) {
    return Shapes.of(Profiles.of(triples));
  }

  private static String shacl(Shapes shapes, String name) {
    return Arrays.stream(shapes.toShacl().split("\n\n"))
        .filter(shape -> shape.matches("(?s)shape:" + name + "[-\n].*"))
        .collect(joining("\n"));
  }

  @Test
  void aSubclassSaysOnlyWhatItAdds() {
    Shapes shapes =
        shapes(BOOKS + ":b1 :year 1 ." + times(5, ":n# a :Novel ; :title 'n#' ; :year # ."));

    assertThat(shacl(shapes, "Book")).contains(":title", ":year", "sh:datatype xsd:integer");
    assertThat(shacl(shapes, "Novel"))
        .contains(":year", "sh:minCount 1 .  # 5 of 5 instances")
        .doesNotContain(":title", "sh:datatype", "sh:maxCount");
  }

  @Test
  void aFewInstancesDoNotTightenTheShapeAboveThem() {
    Shapes shapes =
        shapes(BOOKS + ":b1 :year 1 ; :price 2 . :n a :Novel ; :title 'n' ; :year 3 ; :plot 'p' .")
            .closed();

    assertThat(shacl(shapes, "Book")).contains("sh:closed true");
    assertThat(shacl(shapes, "Novel")).contains(":plot").doesNotContain(":year", "sh:closed");
  }

  @Test
  void alongAChainEachThingIsSaidOnce() {
    String chain =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    ":C%d rdfs:subClassOf :C%d . :i%1$d a :C%1$d ; :next :i%2$d ."
                        .formatted(i + 1, i))
            .collect(joining("\n", ":i0 a :C0 ; :next :i0 .", ""));
    Shapes shapes = shapes(chain);

    assertThat(shapes.toShacl()).containsOnlyOnce("sh:minCount").containsOnlyOnce("sh:maxCount");
    assertThat(shacl(shapes, "C200")).contains("rdfs:seeAlso shape:C199 ;", "sh:class :C199");
    assertThat(shapes.outliers()).isEmpty();
  }

  @Test
  void inACycleTheLeastIriSpeaksForAll() {
    Shapes shapes =
        shapes(
            BOOKS
                + ":Book rdfs:subClassOf :Tome . :Tome rdfs:subClassOf :Novel ."
                + ":n a :Novel ; :title 'n' . :t a :Tome ; :title 't' .");

    assertThat(shacl(shapes, "Book")).contains(":title", "22 of 22 instances");
    assertThat(shacl(shapes, "Tome"))
        .contains("rdfs:seeAlso shape:Novel", "void:entities 22")
        .doesNotContain(":title", "shape:Book");
  }

  @Test
  void valuesAreListedOnlyWhereManyUsesShareFew() {
    String book = ":b# a :Book ; :binding 'soft' ; :edition 1 ; :title 't#' .";

    assertThat(shapes(times(20, book)).toShacl())
        .containsOnlyOnce("sh:in")
        .contains("sh:in ( \"soft\" )")
        .doesNotContain("clusive", "Length");
    assertThat(shapes(times(19, book)).toShacl()).doesNotContain("sh:in");
    assertThat(shapes(times(20, book) + ":c a :Book ; :binding 'hard' .").toShacl())
        .doesNotContain("sh:in");
  }

  @Test
  void theLengthOfAContainerIsNoConstraint() {
    Shapes shapes =
        shapes(times(5, ":s# a rdf:Seq ; rdf:_1 'a#' ; rdf:_2 'b#' .") + ":s1 rdf:_3 'c' .")
            .closed();

    assertThat(shacl(shapes, "Seq"))
        .contains("rdf:_1", "rdf:_2")
        .containsOnlyOnce("sh:minCount")
        .doesNotContain("rdf:_3", "sh:closed");
  }

  @Test
  void untypedResourcesAreFoundByTheirOwnProperties() {
    Shapes shapes = shapes(times(3, ":l# :due # ; rdfs:label 'l#' ."));

    assertThat(shacl(shapes, "with-due"))
        .containsOnlyOnce("sh:targetSubjectsOf")
        .contains("sh:targetSubjectsOf :due", "sh:path rdfs:label");
    assertThat(shapes.warnings()).isEmpty();
  }

  @Test
  void aGraphThatShapesCannotReachIsWarnedOf() {
    assertThat(shapes(times(3, ":a# owl:sameAs :b# .") + ":c a :C .").warnings())
        .singleElement()
        .asString()
        .startsWith("no shape checks 3 of the 4 triples");
  }

  @Test
  void illTypedLiteralsAreAdmittedAndReported() {
    Shapes shapes =
        shapes(times(30, ":b# a :Book ; :pages # .") + ":c a :Book ; :pages 'n/a'^^xsd:integer .");

    assertThat(shapes.toShacl()).contains("sh:in ( \"n/a\"^^xsd:integer )");
    assertThat(shapes.warnings()).containsExactly(":pages has 1 ill-typed value of xsd:integer");
    assertThat(shapes.minShare(0.95).outliers())
        .extracting(outlier -> outlier.node().stringValue())
        .containsExactly(Profiles.EX + "c");
  }

  @Test
  void aPropertyShapeKeepsItsNameWhenAnotherPropertyArrives() {
    String before = ":a a :Person ; :name 'a' ; rdfs:label 'a' ; :knows :a .";
    String[] names = {
      "shape:Person-name\n", "shape:Person-rdfs.label\n", "shape:Person-inverse.knows\n"
    };

    assertThat(shapes(before).inverse().toShacl()).contains(names);
    assertThat(shapes(before + ":a <urn:other:name> 1 ; :label 2 .").inverse().toShacl())
        .containsOnlyOnce("\nshape:Person-name\n")
        .contains(names)
        .contains("shape:Person-name\n  a sh:PropertyShape ;\n  sh:path :name ;");
  }

  @Test
  void withoutCountsGrowthChangesNothing() {
    Shapes before =
        shapes(times(6, ":b# a :Book ; :id # .") + times(4, ":c# a :Book ; :id 'x#' ."))
            .closed()
            .withoutCounts();
    Shapes after =
        shapes(times(7, ":b# a :Book ; :id # .") + times(9, ":c# a :Book ; :id 'x#' ."))
            .closed()
            .withoutCounts();

    assertThat(after.toShacl()).isEqualTo(before.toShacl());
    assertThat(after.toShex()).isEqualTo(before.toShex());
  }

  @Test
  void whatIsAdmittedOnlyForAnErrorIsMarked() {
    String clean = times(40, ":b# a :Book ; :pages # ; :year # ; :title 't#' .");
    Shapes shapes =
        shapes(clean + ":c a :Book ; :pages 'many' ; :year 'n/a'^^xsd:integer ; :titel 'c' .");

    assertThat(shapes(clean).toShacl()).doesNotContain("Suspect");
    assertThat(shacl(shapes, "Book-title")).doesNotContain("Suspect");
    assertThat(shacl(shapes, "Book-pages"))
        .contains("Suspect: admits a valid xsd:string, which few");
    assertThat(shacl(shapes, "Book-year"))
        .contains("Suspect: admits a listed ill-typed xsd:integer");
    assertThat(shacl(shapes, "Book-titel")).contains("Suspect: admits a property that few");
    assertThat(shapes.toShex().split("Suspect", -1)).hasSize(4);
  }

  @Test
  void languagesAreUniqueWhereTheyAre() {
    String books = times(30, ":b# a :Book ; :title 't#'@en , 't#'@de .");
    Shapes spoilt = shapes(books + ":b1 :title 'other'@en .");

    assertThat(shapes(books).toShacl()).contains("sh:uniqueLang true");
    assertThat(spoilt.toShacl()).doesNotContain("sh:uniqueLang");
    assertThat(spoilt.minShare(0.95).outliers())
        .extracting(Outlier::reason)
        .containsExactly("has a second value in one language");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":editor :ann",
        ":lastChangedBy 'ann'",
        ":ask 'ann@example.org'",
        ":in :press . :press :city 'Bonn'"
      })
  void anOpenSetIsNotListed(String triple) {
    assertThat(shapes(times(30, ":b# a :Book ; " + triple + " .")).toShacl())
        .doesNotContain("sh:in ");
  }

  @Test
  void theSubclassesAreInTheFileToo() {
    assertThat(shapes(BOOKS + ":n a :Novel .").toShacl())
        .contains("\n:Novel rdfs:subClassOf :Book .\n");
  }
}
