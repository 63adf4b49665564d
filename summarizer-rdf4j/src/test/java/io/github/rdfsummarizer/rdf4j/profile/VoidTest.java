package io.github.rdfsummarizer.rdf4j.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.view.View;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SD;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What VoID tells editors beside its figures. */
class VoidTest {
  private final Model description =
      View.of(
              Profiles.summary(
                  """
                  :b a :Book ; :title 't' ; rdfs:label 'an instance' .
                  :Book rdfs:label 'Buch'@de , 'book'@en ; rdfs:comment 'Bound pages.' .
                  :title rdfs:label 'title' .
                  """))
          .toVoid();

  @Test
  void classesAndPropertiesHaveTheirLabelsAndInstancesDoNot() {
    assertThat(description.filter(null, RDFS.LABEL, null).objects())
        .containsExactlyInAnyOrder(literal("book", "en"), literal("title"));
    assertThat(description.filter(iri(Profiles.EX, "Book"), RDFS.COMMENT, null).objects())
        .containsExactly(literal("Bound pages."));
  }

  @Test
  void vocabulariesKeepAFinalSlashAndLoseAHash() {
    Model described =
        describe("<urn:b> a <http://e.org/v/Book> ; <urn:terms:title> 't' ; <urn:bare> 1 .")
            .toModel();

    assertThat(described.filter(null, VOID.VOCABULARY, null).objects())
        .map(Value::stringValue)
        .containsExactly(
            "http://e.org/v/", "http://www.w3.org/1999/02/22-rdf-syntax-ns", "urn:terms:");
  }

  @Test
  void anOutsideNamespaceIsListedIfTenNodesShareItAndMostAreNotDescribed() {
    Model described =
        describe(
                Profiles.times(
                        11,
                        "<urn:own:b#> a :Book ; :about <urn:far:t#> ; :by <urn:near:p#> ."
                            + "<urn:near:p#> :name 'n' . <urn:own:b#> :site <urn:few:one> .")
                    + "<urn:far:t1> a :Topic .")
            .toModel();

    assertThat(described.filter(null, VOID.URI_SPACE, null).objects())
        .containsExactly(literal("urn:far:"));
    Resource outside = Models.subject(described.filter(null, VOID.URI_SPACE, null)).orElseThrow();
    assertThat(described.filter(null, VOID.OBJECTS_TARGET, outside).subjects())
        .flatMap(linkset -> described.filter(linkset, VOID.LINK_PREDICATE, null).objects())
        .containsExactly(iri(Profiles.EX, "about"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://e.org/a", "http://e.org/a/", "http://e.org/a#", "urn:e:a"})
  void twoNamedDescriptionsShareNoPart(String name) {
    VoidDescription books = describe(":b a :Book ; :title 't' ; :cites :b .");
    Model one = books.dataset(iri(name)).toModel();
    Model other = books.dataset(iri("http://e.org/a/b")).toModel();

    assertThat(one).hasSameSizeAs(books.toModel());
    assertThat(one.subjects())
        .hasSameSizeAs(books.toModel().subjects())
        .allMatch(part -> part.isIRI() && part.stringValue().startsWith(name))
        .doesNotContainAnyElementsOf(other.subjects());
  }

  @Test
  void aPartitionKeepsItsNameWhenTheDataChanges() {
    IRI name = iri("http://e.org/a");
    Model before = describe(":b a :Book .").dataset(name).toModel();
    Model after = describe(":a a :Album . :b a :Book .").dataset(name).toModel();

    assertThat(after.filter(null, VOID.CLASS, null))
        .containsAll(before.filter(null, VOID.CLASS, null));
  }

  @Test
  void theDefaultGraphAndBlankOnesHaveNoName() {
    Model described = eachGraph(trig(":a :p :b . _:g { :b :p :c, :d } :g { :c :p 1, 2, 3 }"));

    assertThat(described.filter(null, SD.NAME, null).objects())
        .containsExactly(iri(Profiles.EX, "g"));
    assertThat(triples(described, described.filter(null, SD.DEFAULT_GRAPH, null).objects()))
        .containsExactly("1");
    assertThat(triples(described, described.filter(null, SD.GRAPH_PROPERTY, null).objects()))
        .containsExactly("3", "2");
  }

  @Test
  void aSeparateSchemaIsInNoLink() {
    Summarizer data =
        trig(":g { :a a :A } :h { :b a :B }")
            .schema(Profiles.turtle(":A rdfs:subClassOf :B . :B rdfs:label 'b' ."));

    assertThat(eachGraph(data).filter(null, RDF.TYPE, VOID.LINKSET)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20, 380, false", "21, 21, true"})
  void linksToWhatManyGraphsDescribeLeadToTheDataset(int graphs, int linksets, boolean toDataset) {
    Model described =
        eachGraph(trig(Profiles.times(graphs, ":g# { :b# :by :me . :me :name 'me' }")));

    assertThat(described.filter(null, VOID.OBJECTS_TARGET, null))
        .hasSize(linksets)
        .allMatch(link -> link.getObject().isIRI() == toDataset);
  }

  @Test
  void dataThatWasLoadedWithoutItsGraphsIsRefused() {
    Summarizer data = trig(":g { :a :p :b }").load();

    assertThatThrownBy(() -> VoidDescription.of(data.weak()).eachGraph(data))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("keepGraphs()");
  }

  private static Summarizer trig(String text) {
    return Profiles.turtle(text).format("trig");
  }

  private static Model eachGraph(Summarizer data) {
    Summarizer loaded = data.keepGraphs().load();
    return VoidDescription.of(loaded.typedStrong()).eachGraph(loaded).toModel();
  }

  private static Stream<String> triples(Model described, Set<Value> graphs) {
    return graphs.stream()
        .flatMap(graph -> described.filter((Resource) graph, VOID.TRIPLES, null).objects().stream())
        .map(Value::stringValue);
  }

  private static VoidDescription describe(String turtle) {
    return VoidDescription.of(Profiles.summary(turtle));
  }

  @Test
  void prefixesAreDeclared() {
    Resource declaration =
        Models.subject(description.filter(null, SHACL.PREFIX_PROP, literal(""))).orElseThrow();

    assertThat(description.filter(declaration, SHACL.NAMESPACE_PROP, null).objects())
        .containsExactly(literal(Profiles.EX, XSD.ANYURI));
  }

  @Test
  void aLabelHasNoControlCharacters() {
    Model labelled =
        View.of(Profiles.summary(":b a :Book . :Book rdfs:label 'a\\u001B[2J\\nb' .")).toVoid();

    assertThat(labelled.filter(null, RDFS.LABEL, null).objects())
        .containsExactly(literal("a\\u001B[2J\nb"));
  }

  @Test
  void aNamespaceIsDeclaredOnlyIfTenNodesShareIt() {
    String data =
        "@prefix few: <urn:few:> . @prefix many: <urn:many:> . few:a a :Book ."
            + Profiles.times(10, "many:b# a :Book .");
    Model described = View.of(Profiles.turtle(data).typedStrong()).toVoid();

    assertThat(described.filter(null, SHACL.PREFIX_PROP, null).objects())
        .contains(literal("many"))
        .doesNotContain(literal("few"));
    assertThat(described.getNamespace("few")).isEmpty();
  }
}
