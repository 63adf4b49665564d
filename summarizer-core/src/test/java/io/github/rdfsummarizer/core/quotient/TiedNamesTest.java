package io.github.rdfsummarizer.core.quotient;

import static io.github.rdfsummarizer.core.ShortGraphs.graph;
import static io.github.rdfsummarizer.core.ShortGraphs.word;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.ShortGraphs;
import io.github.rdfsummarizer.core.internal.Digests;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks with one key are told apart by what surrounds them, and never by their ids. */
class TiedNamesTest {
  /** Groups nodes by their first letter, and gives all blocks one key. */
  private static final EquivalenceRelation<String> BY_INITIAL =
      graph -> {
        int[] labels = new int[graph.termCount()];
        Arrays.setAll(labels, node -> word(graph.term(node)).charAt(0));
        return Partition.of(graph, labels, label -> 0);
      };

  /** Users store node IRIs, so the digests must be the same in every later release. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sizes          ; a1 p C, a1 q C, b1 p C, b2 q C, C subClassOf D                       ; 5dd644dcac4f895d
          counts out     ; a1 p C, a2 p C, a1 q C, b1 p C, b1 q C, b2 q C, C subClassOf D       ; a7cea64fb23cc964
          counts in      ; C p a1, C p a2, C q a1, C p b1, C q b1, C q b2, C subClassOf D       ; c7c86a858e2093ff
          a long path    ; a p b, b p c, c p d, d p e, e p f, f p g, g p h, h p i, i p j, j p k ; 09147b1d73a4ba4f
          a ring         ; a p b, b p c, c p d, d p e, e p a                                    ; 5d2d0ac09135f524
          a ring, chords ; a p b, b p c, c p d, d p a, a q c, b q d, c q a, d q b               ; 19e454c52b5ceafd
          """)
  void theSummaryIsPinnedInAnyOrder(String situation, String triples, String digest) {
    List<String> shuffled = new ArrayList<>(ShortGraphs.triples(graph(triples)));
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(shuffled, random);
      String summary = describe(Quotient.of(graph(shuffled), BY_INITIAL).graph());
      assertThat(Digests.hex(Digests.of(summary))).as(summary).isEqualTo(digest);
    }
  }

  private static String describe(CountedGraph<String> summary) {
    StringJoiner edges = new StringJoiner("\n");
    summary.forEachTriple(
        (s, p, o) ->
            edges.add(
                summary.term(s) + summary.term(p) + summary.term(o) + summary.count(s, p, o)));
    return edges.toString();
  }
}
