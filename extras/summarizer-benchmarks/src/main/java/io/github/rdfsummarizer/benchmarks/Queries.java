package io.github.rdfsummarizer.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.SummaryEdge;
import io.github.rdfsummarizer.rdf4j.query.QueryAnalyzer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/**
 * {@code Queries FILE} times the verdict on an empty join of two much used properties, and running
 * it.
 */
public final class Queries {
  private static final int QUERIES = 2000;
  private static final int ROUNDS = 7;

  private Queries() {}

  public static void main(String[] args) throws IOException {
    checkArgument(args.length == 1, "usage: Queries FILE.nt");
    Path file = Path.of(args[0]);

    Summary summary = Summarizer.of(file).typedStrong();
    Repository store = new SailRepository(new MemoryStore());
    StoreQuery.load(store, List.of(file));
    try (RepositoryConnection connection = store.getConnection()) {
      scan(summary, connection);
    } finally {
      store.shutDown();
    }
  }

  private static void scan(Summary summary, RepositoryConnection store) {
    Map<IRI, Long> counts =
        summary.edges().stream()
            .collect(
                Collectors.groupingBy(
                    SummaryEdge::property, Collectors.summingLong(SummaryEdge::count)));
    List<IRI> properties =
        ImmutableList.sortedCopyOf(
            Comparator.comparing((IRI property) -> -counts.getOrDefault(property, 0L))
                .thenComparing(IRI::stringValue),
            counts.keySet());
    String query = "ASK { ?x <" + properties.get(1) + "> ?y . ?y <" + properties.get(0) + "> ?z }";
    for (int i = 2; !QueryAnalyzer.of(summary).verdict(query).isEmpty(); i++) {
      query = "ASK { ?x <" + properties.get(i) + "> ?y . ?y <" + properties.get(0) + "> ?z }";
    }
    System.out.printf(
        Locale.ROOT,
        "the most used properties have %s triples%n",
        properties.stream().limit(3).map(counts::get).toList());
    compare(query, summary, store);
  }

  /** A new analyzer for each verdict, so that none comes from the cache. */
  private static void compare(String query, Summary summary, RepositoryConnection store) {
    double verdict =
        Run.medianMillis(
            QUERIES, () -> checkState(QueryAnalyzer.of(summary).verdict(query).isEmpty()));
    double run =
        Run.medianMillis(ROUNDS, () -> checkState(!store.prepareBooleanQuery(query).evaluate()));
    System.out.printf(
        Locale.ROOT,
        "%s%nverdict %.3f ms, store %.0f ms, %.0f times faster%n",
        query,
        verdict,
        run,
        run / verdict);
  }
}
