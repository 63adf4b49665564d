package io.github.rdfsummarizer.testkit.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multiset;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.query.Estimate;
import io.github.rdfsummarizer.rdf4j.query.QueryAnalyzer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;

/** Holds what a summary of some graphs says of FROM and GRAPH to Jena, which has all graphs. */
class GraphVerdictsTest {
  private static final List<Resource> GRAPHS =
      Arrays.asList(null, graph("g1"), graph("g1"), graph("g2"), graph("g3"));

  private static Resource graph(String name) {
    return Values.iri("http://example.org/", name);
  }

  @Provide
  Arbitrary<Model> graphs() {
    return Subject.graphs().filter(graph -> graph.size() > 3);
  }

  @Property(seed = "302", tries = 30)
  void whatIsSaidOfAQueryWithGraphsHoldsInTheWholeStore(
      @ForAll("graphs") Model triples, @ForAll Random random) {
    Model dataset = new LinkedHashModel();
    for (Statement triple : triples) {
      dataset.add(
          triple.getSubject(), triple.getPredicate(), triple.getObject(), any(GRAPHS, random));
    }
    List<Resource> present = dataset.stream().map(Statement::getContext).toList();
    Resource[] covered = {any(present, random), any(present, random)};
    boolean chosen = random.nextInt(4) > 0;
    Summary summary =
        (chosen
                ? Summarizer.of(dataset).graphs(covered)
                : Summarizer.of(dataset.filter(null, null, null, covered)))
            .typedStrong();
    QueryAnalyzer analyzer =
        QueryAnalyzer.of(
            random.nextInt(3) == 0 ? Summary.read(summary.toAnnotatedModel()) : summary);
    JenaStore store =
        JenaStore.ofDataset(dataset, /* unionAsDefault= */ chosen && random.nextBoolean());

    RandomQuery queries = new RandomQuery(triples, random, 20);
    for (int i = 0; i < 20; i++) {
      String query = queries.overGraphs();
      store.answers(query).ifPresent(answers -> check(query, answers, analyzer, store));
    }
    Statistics.coverage(
        seen -> {
          seen.check("empty").percentage(share -> share > 5);
          seen.check("exact").count(count -> count > 0);
        });
  }

  private static void check(
      String query, Multiset<String> answers, QueryAnalyzer analyzer, JenaStore store) {
    boolean empty = analyzer.verdict(query).isEmpty();
    Estimate estimate = analyzer.estimate(query);
    Statistics.collect(empty ? "empty" : estimate.isExact() ? "exact" : "open");
    if (empty) {
      assertThat(answers).as(query).isEmpty();
    }
    if (estimate.isExact()) {
      assertThat(estimate.solutions()).as(query).hasValue(answers.size());
    }
    String unfolded = analyzer.unfold(query);
    if (!unfolded.equals(query)) {
      store.answers(unfolded).ifPresent(same -> assertThat(same).as(query).isEqualTo(answers));
    }
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
