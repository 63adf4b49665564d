package io.github.rdfsummarizer.core.relation;

import static io.github.rdfsummarizer.core.ShortGraphs.blocks;
import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliqueRelationsTest {
  private static final GraphOptions MOST_GENERAL = GraphOptions.DEFAULT.withMostGeneralTypes(true);

  @ParameterizedTest
  @CsvSource({
    "weak,         ann bob eve | book essay",
    "strong,       ann eve | bob | book essay",
    "typed-weak,   ann | bob | book essay | eve",
    "typed-strong, ann | bob | book essay | eve"
  })
  void aTypedNodeJoinsPropertiesOnlyInTheUntypedSummaries(String name, String expected) {
    Graph<String> graph =
        graph("ann type Author, ann wrote book, ann knows bob, bob wrote essay, eve knows bob");

    assertThat(blocks(graph, RelationNames.parse(name))).isEqualTo(expected);
    assertThat(RelationNames.parse(name).name()).isEqualTo(name);
    assertThat(RelationNames.parse(name).admitsShortcut()).isEqualTo(!name.startsWith("typed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          strong       ; a p x, b p y, b q z, c q z, c r w, d r w ; a b c d | w | x y | z
          strong       ; a p x, b q x, c q y                      ; a | b c | x y
          strong       ; a p b, b p c                             ; a | b | c
          weak         ; a p b, b p c                             ; a b c
          weak         ; a p b, b q c                             ; a | b | c
          weak         ; a p b, b q c, d q c, a p e               ; a | b d e | c
          strong       ; a type A, b type B, c type A, c p x      ; a b | c | x
          typed-strong ; a type A, b type A, b p x, c type A, c type B ; a b | c | x
          typed-strong ; t type A, a p b, b p c                   ; a | b | c | t
          typed-weak   ; t type A, a p b, b p c                   ; a b c | t
          # A schema node joins no properties, but its neighbours have theirs.
          strong       ; C subClassOf D, C p x, C q y, a p x, b q y ; a | b | x | y
          strong       ; C subClassOf D, a p C, b q C, c p x      ; a c | b | x
          # Generic properties
          strong       ; a p x, b q y, a label l, b label m       ; a | b | l m | x | y
          weak         ; a label l, a comment c, a label b, a comment b ; a | b | c | l
          strong       ; a p x, a p y, a label x                  ; a | x y
          # owl:sameAs
          strong       ; a p x, b q y, c r z, a sameAs b, c sameAs b ; a b c | x | y | z
          strong       ; a p x, b p y, b sameAs c, d q c          ; a | b c | d | x y
          strong       ; a sameAs b, c label b, d sameAs e        ; a b | c | d e
          strong       ; a sameAs C, b sameAs C, C subClassOf D, a p x, b q x ; a | b | x
          typed-strong ; a sameAs t, t sameAs b, t type A, a p x, b q x ; a | b | t | x
          typed-strong ; a sameAs b, a p x, b q x                 ; a b | x
          """)
  void groupsNodes(String name, String triples, String expected) {
    assertThat(blocks(graph(triples), RelationNames.parse(name))).isEqualTo(expected);
  }

  @Test
  void genericPropertiesCanBeChosen() {
    Graph<String> graph =
        graph("a p x, b q y, a label l, b label l, c r z, c note n, a note n")
            .withOptions(GraphOptions.DEFAULT.withGenericProperties(List.of("ex:note")));

    assertThat(blocks(graph, Relations.strong())).isEqualTo("a b | c | l | n | x | y | z");
  }

  @Test
  void sameAsCanBeAnOrdinaryProperty() {
    Graph<String> graph = graph("a sameAs b").withOptions(GraphOptions.DEFAULT.withSameAs(false));

    assertThat(blocks(graph, Relations.strong())).isEqualTo("a | b");
  }

  @Test
  void anotherTypePropertyActsBesideRdfType() {
    Graph<String> graph =
        graph("a kind A, b type A, c kind A, c type A, d kind B")
            .withOptions(GraphOptions.DEFAULT.withTypeProperty("ex:kind"));

    assertThat(blocks(graph, Relations.typedStrong())).isEqualTo("a b c | d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A subClassOf M, M subClassOf T, B subClassOf T       ; a b
          A subClassOf B, A subClassOf T                       ; a | b
          A subClassOf Thing, B subClassOf Thing               ; a | b
          A subClassOf Resource, B subClassOf Resource         ; a | b
          A subClassOf _:r, B subClassOf _:r                   ; a | b
          A subClassOf _:r, _:r subClassOf B                   ; a b
          A subClassOf B, A subClassOf _:r                     ; a b
          A subClassOf B, B subClassOf A                       ; a b
          A subClassOf M, M subClassOf A, M subClassOf B       ; a b
          A subClassOf A, B subClassOf B                       ; a | b
          c type A, c type Thing, c type _:r                   ; a c | b
          c type Thing, d type Resource, e type Thing, f p a   ; a | b | c e | d | f
          """)
  void mostGeneralTypesAreTheTopmostNamedOnes(String triples, String expected) {
    Graph<String> graph = graph("a type A, b type B, " + triples).withOptions(MOST_GENERAL);

    assertThat(blocks(graph, Relations.typedStrong())).isEqualTo(expected);
  }
}
