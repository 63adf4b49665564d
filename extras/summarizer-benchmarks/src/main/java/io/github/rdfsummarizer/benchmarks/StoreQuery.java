package io.github.rdfsummarizer.benchmarks;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.query.TupleQueryResult;
import org.eclipse.rdf4j.repository.Repository;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.inferencer.fc.SchemaCachingRDFSInferencer;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/**
 * {@code StoreQuery DATA [SCHEMA]} gets a picture of a dataset without this library: it loads a
 * MemoryStore and counts the links between classes with GROUP BY. With a schema it only loads,
 * under RDF4J's RDFS inferencer.
 */
public final class StoreQuery {
  private static final String QUERY =
      """
      SELECT ?from ?property ?to (COUNT(*) AS ?count)
      WHERE { ?s ?property ?o OPTIONAL { ?s a ?from } OPTIONAL { ?o a ?to } }
      GROUP BY ?from ?property ?to
      """;

  private StoreQuery() {}

  public static void main(String[] args) throws IOException {
    Repository repository =
        new SailRepository(
            args.length > 1
                ? new SchemaCachingRDFSInferencer(new MemoryStore(), false)
                : new MemoryStore());
    load(repository, Lists.reverse(Stream.of(args).map(Path::of).toList()));
    try (RepositoryConnection connection = repository.getConnection()) {
      if (args.length == 1) {
        try (TupleQueryResult rows = connection.prepareTupleQuery(QUERY).evaluate()) {
          System.out.println(rows.stream().count());
        }
      }
    } finally {
      repository.shutDown();
    }
  }

  static void load(Repository store, List<Path> files) throws IOException {
    try (RepositoryConnection connection = store.getConnection()) {
      connection.begin(IsolationLevels.NONE);
      for (Path file : files) {
        RioParse.parse(file, connection::add);
      }
      connection.commit();
    }
  }
}
