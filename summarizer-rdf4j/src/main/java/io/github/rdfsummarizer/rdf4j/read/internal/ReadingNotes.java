package io.github.rdfsummarizer.rdf4j.read.internal;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.read.internal.syntax.UntaggedLiteral;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;

/**
 * Collects what was skipped or tolerated. Thread-safe, and the places kept for a document are its
 * first ones whatever the order in which its lines are parsed.
 */
public final class ReadingNotes {
  public static final int PLACES_KEPT = 5;

  private final Counter skippedLines = new Counter();
  private final Counter toleratedTerms = new Counter();
  private final Counter skippedFiles = new Counter();
  private final Counter emptyGraphs = new Counter();
  private final Map<String, Counter> doubts = new TreeMap<>();
  private final Set<IRI> ignoredProperties = new HashSet<>();
  private final Set<IRI> incomplete = new HashSet<>();
  private final Set<String> untagged = new HashSet<>();

  public synchronized void skippedLine(String document, long line, String cause) {
    skippedLines.add(document, line, cause);
  }

  public synchronized void toleratedTerm(String document, long line, String cause) {
    toleratedTerms.add(document, line, cause);
  }

  public synchronized void skippedFile(String name, String cause) {
    skippedFiles.add(name, 0, cause);
  }

  synchronized void emptyGraph(String graph) {
    emptyGraphs.add(graph, 0, "it is empty or does not exist");
  }

  /** Notes that a statement with this property was left out on request. */
  public synchronized void leftOut(IRI property) {
    incomplete.add(property);
  }

  /** Notes the property of a statement whose object is an {@link UntaggedLiteral}. */
  public void noteIfUntagged(Statement statement) {
    if (statement.getObject() instanceof UntaggedLiteral) {
      synchronized (this) {
        untagged.add(statement.getPredicate().stringValue());
      }
    }
  }

  /** Does the same for each statement of a batch. */
  public void noteUntagged(StatementBatch batch) {
    batch.forEachUntagged(this::noteIfUntagged);
  }

  /** Notes the properties to ignore, and warns of each that was never met: it may be misspelled. */
  synchronized void expectIgnored(Set<IRI> properties) {
    ignoredProperties.addAll(properties);
    for (IRI property : Sets.difference(properties, incomplete)) {
      warn(
          "a property to ignore left nothing out",
          Excerpts.of("<" + property + ">"),
          0,
          "no statement has it");
    }
  }

  /**
   * Counts one more case of a warning.
   *
   * @param heading the same words for all cases: what is doubtful, and any way out
   * @param line the number of the line, or 0
   */
  public synchronized void warn(String heading, String document, long line, String detail) {
    doubts.computeIfAbsent(heading, absent -> new Counter()).add(document, line, detail);
  }

  /** Adds what a parser has noted of one document. */
  synchronized void addAll(ReadingNotes parsed) {
    skippedLines.addAll(parsed.skippedLines);
    toleratedTerms.addAll(parsed.toleratedTerms);
    parsed.doubts.forEach(
        (heading, cases) -> doubts.computeIfAbsent(heading, absent -> new Counter()).addAll(cases));
  }

  /** Returns what has been collected so far. */
  public synchronized InputReport report() {
    return new StandardReport(
        skippedLines.tally(),
        toleratedTerms.tally(),
        skippedFiles.tally(),
        emptyGraphs.tally(),
        doubts.entrySet().stream()
            .map(doubt -> StandardReport.message(doubt.getKey(), doubt.getValue().tally()))
            .toList(),
        ImmutableSortedSet.copyOf(untagged),
        Omissions.of(ignoredProperties, incomplete));
  }

  private record Place(String document, long line, String cause) {
    @Override
    public String toString() {
      return document + (line > 0 ? ":" + line : "") + ": " + cause;
    }
  }

  private static final class Counter {
    private final List<Place> places = new ArrayList<>();
    private long count;

    void add(String document, long line, String cause) {
      count++;
      int index = places.size();
      while (index > 0
          && places.get(index - 1).line() > line
          && places.get(index - 1).document().equals(document)) {
        index--;
      }
      places.add(index, new Place(document, line, cause));
      if (places.size() > PLACES_KEPT) {
        places.remove(PLACES_KEPT);
      }
    }

    void addAll(Counter other) {
      other.places.forEach(place -> add(place.document(), place.line(), place.cause()));
      count += other.count - other.places.size();
    }

    InputReport.Tally tally() {
      return count == 0
          ? StandardReport.NEVER
          : new InputReport.Tally(count, places.stream().map(Place::toString).toList());
    }
  }
}
