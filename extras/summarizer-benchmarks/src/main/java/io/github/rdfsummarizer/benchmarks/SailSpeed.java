package io.github.rdfsummarizer.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import io.github.rdfsummarizer.core.relation.Relations;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.live.LiveSummarySail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.NotifyingSail;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;

/**
 * Times transactions on a store with and without a live typed-strong summary around it.
 *
 * <p>Arguments: an N-Triples file, then {@code memory}, {@code native} or both.
 */
public final class SailSpeed {
  private static final int[] SIZES = {2, 1000, 10_000};
  private static final int[] RUNS = {5000, 100, 10};
  private static final int ROUNDS = 3;

  private SailSpeed() {}

  public static void main(String[] args) throws IOException {
    checkArgument(args.length >= 2, "usage: SailSpeed FILE.nt memory|native...");
    Path file = Path.of(args[0]);
    Churn churn = new Churn(file);
    System.out.println(
        "| Store | Triples a commit | Bare | With an idle listener | Wrapped | Ratio | With statistics and a listener |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    for (String kind : List.of(args).subList(1, args.length)) {
      checkArgument(
          kind.matches("memory|native"), "unknown store %s: choose memory or native", kind);
      Path folder = Files.createTempDirectory(DataFiles.scratch(""), "store");
      NotifyingSail store =
          kind.equals("memory") ? new MemoryStore() : new NativeStore(folder.toFile());
      try {
        StoreQuery.load(new SailRepository(store), List.of(file));
        churn.restart();
        measure(store, churn);
      } finally {
        store.shutDown();
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }

  /** Takes turns on one store, so that all meet it in the same condition. */
  private static void measure(NotifyingSail store, Churn churn) {
    double[][] bare = new double[SIZES.length][ROUNDS];
    double[][] listened = new double[SIZES.length][ROUNDS];
    double[][] wrapped = new double[SIZES.length][ROUNDS];
    double[][] heard = new double[SIZES.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      time(store, churn, bare, round);
      time(new ListenedSail(store), churn, listened, round);
      time(new LiveSummarySail(store, Relations.typedStrong()), churn, wrapped, round);
      LiveSummarySail counting =
          new LiveSummarySail(store, Relations.typedStrong(), Summarizer::withStatistics);
      counting.addListener(diff -> {});
      time(counting, churn, heard, round);
    }
    for (int i = 0; i < SIZES.length; i++) {
      double without = Quantiles.median().compute(bare[i]);
      double with = Quantiles.median().compute(wrapped[i]);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.3f ms | %.3f ms | %.3f ms | %.2f | %.3f ms |%n",
          store.getClass().getSimpleName(),
          SIZES[i],
          without,
          Quantiles.median().compute(listened[i]),
          with,
          with / without,
          Quantiles.median().compute(heard[i]));
    }
  }

  private static void time(Sail sail, Churn churn, double[][] millis, int round) {
    try (RepositoryConnection connection = new SailRepository(sail).getConnection()) {
      for (int i = 0; i < SIZES.length; i++) {
        millis[i][round] =
            churn.medianMillis(
                SIZES[i],
                RUNS[i],
                change -> {
                  connection.begin();
                  connection.remove(change.removed());
                  connection.add(change.added());
                  connection.commit();
                });
      }
    }
  }
}
