package io.github.rdfsummarizer.rdf4j.read.internal;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.rdf4j.InputReport;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.rdf4j.model.Statement;

/** One load of a graph from any number of sources. */
public final class Reading {
  private final StatementSink sink;
  private final ReadingNotes findings = new ReadingNotes();
  private final Meter meter = new Meter();
  private final Set<String> schemas = new HashSet<>();
  private final BlankScopes scopes = new BlankScopes();

  /** Prepares to feed {@code sink}. What the sink throws ends the read and reaches the caller. */
  public Reading(StatementSink sink) {
    this.sink = sink;
  }

  /**
   * Reads {@code sources} in order. Blank nodes stay apart from those of other documents, even from
   * earlier calls.
   *
   * @throws InputException if an input is bad, or no source has any of the chosen graphs
   * @throws UncheckedIOException if the network, a disk or a store fails
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public void read(List<Source> sources, ReadOptions options) {
    new Pass(sources, options).finish();
  }

  /** Names the sources that will be read whole later, so that a choice of graphs loses none. */
  public void expectSchemas(List<Source> sources) {
    sources.forEach(source -> schemas.add(source.name()));
  }

  /** Like {@link #read}, but first takes statements from the caller, as those of a store. */
  public Pass start(String name, List<Source> sources, ReadOptions options) {
    Pass pass = new Pass(sources, options);
    var unused = pass.intake.startDocument(name, null);
    return pass;
  }

  /** One call of {@link #read} that is under way. */
  public final class Pass {
    private final List<Source> sources;
    private final long[] sizes;
    private final Intake intake;

    private Pass(List<Source> sources, ReadOptions options) {
      this.sources = sources.stream().map(Source::surveyed).toList();
      sizes = this.sources.stream().mapToLong(Source::size).toArray();
      Arrays.stream(sizes).forEach(meter::expect);
      intake = new Intake(sink, options, findings, meter, scopes);
      if (sources.size() > 1) {
        intake.expectSeveralDocuments();
      }
    }

    public void statement(Statement statement) {
      intake.statement(statement);
    }

    /** Reads the sources. */
    public void finish() {
      try (Backlog backlog = intake.backlog()) {
        readAll(backlog);
      }
      intake.graphs().excuse(schemas);
      intake.finish(Lists.transform(sources, Source::name));
    }

    private void readAll(Backlog backlog) {
      try {
        for (int i = 0; i < sources.size(); i++) {
          Interrupts.check();
          // Only files, whose sizes are known, are opened while earlier ones may yet fail.
          if (sizes[i] < 0 || !intake.graphs().selectsAll()) {
            backlog.finish();
          }
          intake.graphs().startSource(sources.get(i).name());
          sources.get(i).read(intake);
        }
        backlog.finish();
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        Interrupts.check(e);
        backlog.finish(); // The error of an earlier document comes first.
        throw e;
      }
    }
  }

  /** Warns of the properties that were to be ignored, but have not been met. */
  public void expectIgnored(ReadOptions options) {
    findings.expectIgnored(options.ignored().properties());
  }

  /** Returns what has been skipped or tolerated so far. */
  public InputReport report() {
    return findings.report();
  }
}
