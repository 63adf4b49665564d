package io.github.rdfsummarizer.rdf4j.read.internal.load;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import io.github.rdfsummarizer.core.storage.internal.WorkFolder;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.StatementSink;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;

/**
 * What to read and how.
 *
 * @param schemas further sources, read whatever graphs and format the options choose
 * @param workFolder where the graph may go if the heap would not hold it
 */
public record Input(
    ImmutableList<Part> data,
    ImmutableList<Part> schemas,
    ReadOptions options,
    @Nullable WorkFolder workFolder) {
  /** Where the statements of a source are. */
  public enum Kind {
    /** They are objects in memory, so the graph can share their terms. */
    MEMORY,
    STORE,
    DOCUMENTS
  }

  /**
   * One source.
   *
   * @param graphs those that were chosen for a schema alone, if any
   */
  public record Part(Source source, Kind kind, Set<Resource> graphs) {}

  public static Input of(List<Source> sources, Kind kind) {
    return new Input(
        sources.stream().map(source -> new Part(source, kind, Set.of())).collect(toImmutableList()),
        ImmutableList.of(),
        ReadOptions.DEFAULT,
        null);
  }

  public Input withOptions(ReadOptions other) {
    return new Input(data, schemas, other, workFolder);
  }

  public Input withWorkFolder(WorkFolder other) {
    return new Input(data, schemas, options, other);
  }

  public Input withData(List<Part> more) {
    return new Input(
        ImmutableList.copyOf(Iterables.concat(data, more)), schemas, options, workFolder);
  }

  public Input withSchemas(List<Part> more) {
    return new Input(
        data, ImmutableList.copyOf(Iterables.concat(schemas, more)), options, workFolder);
  }

  /** Returns a document's name, or null if the name is that of a model or a store. */
  public @Nullable String fileName(String document) {
    boolean store =
        Stream.concat(data.stream(), schemas.stream())
            .anyMatch(
                part -> part.kind() != Kind.DOCUMENTS && part.source().name().equals(document));
    return store ? null : document;
  }

  /** Reads everything into a sink. */
  public InputReport readInto(StatementSink sink) {
    Reading reading = new Reading(sink);
    reading.expectSchemas(
        Lists.transform(
            schemas.stream()
                .filter(part -> part.kind() == Kind.DOCUMENTS && part.graphs().isEmpty())
                .toList(),
            Part::source));
    read(data, options, reading);
    return finish(reading, sink);
  }

  /** Reads what comes after the data. */
  InputReport finish(Reading reading, StatementSink sink) {
    sink.startSchemas();
    read(schemas, options.forSchema(), reading);
    reading.expectIgnored(options);
    return reading.report();
  }

  private static void read(List<Part> parts, ReadOptions options, Reading reading) {
    Multimaps.index(parts, Part::graphs)
        .asMap()
        .forEach(
            (graphs, alike) ->
                reading.read(
                    alike.stream().map(Part::source).toList(),
                    graphs.isEmpty() ? options : options.withGraphs(graphs)));
  }
}
