package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.live.internal.LiveTerms;
import io.github.rdfsummarizer.core.live.internal.Pool;
import io.github.rdfsummarizer.core.live.internal.Prefetch;
import io.github.rdfsummarizer.core.live.internal.Statements;
import io.github.rdfsummarizer.core.live.internal.Tracker;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Provenance;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * The statements behind a live summary. Between {@link #begin} and {@link #commit} it keeps a
 * journal, and removed statements keep their ids, so that changes can be followed or undone.
 */
public final class Dataset {
  private static final int MIN_WASTE = 1 << 12;

  final LiveTerms<Value> terms = new LiveTerms<>(ValueSyntax.INSTANCE);
  final Statements<Value> statements = new Statements<>(terms);
  final History history = new History(statements);
  final Pool<TriplePlace> places = new Pool<>();
  public ImmutableSortedMap<String, String> prefixes = ImmutableSortedMap.of();
  InputReport report = StandardReport.CLEAN;

  /** The last patch that had an id, since the last snapshot. */
  @Nullable LastPatch lastPatch;

  /** Null until a single graph is next asked for. */
  private @Nullable PlaceIndex byPlace;

  private @Nullable Transaction transaction;

  /** The number of its changes that a tracker has seen. */
  private int shown;

  /** The journal has each changed triple with its place, which is negated for a removal. */
  private record Transaction(
      TripleLog journal,
      ImmutableSortedMap<String, String> prefixes,
      InputReport report,
      @Nullable LastPatch lastPatch) {}

  /** Returns the number of statements. */
  public long size() {
    return statements.size();
  }

  /** Returns whether there is any statement beside those of a separate schema. */
  boolean hasData() {
    return usedPlaces().anyMatch(place -> !place.schema());
  }

  boolean holdsSavedSummary() {
    int subject = terms.idOf(SummaryVocabulary.THIS);
    return subject >= 0
        && statements.places(subject, terms.idOf(RDF.TYPE), terms.idOf(SummaryVocabulary.SUMMARY))
                .length
            > 0;
  }

  Set<String> graphNames() {
    return usedPlaces().map(TriplePlace::graph).filter(Objects::nonNull).collect(toImmutableSet());
  }

  private Stream<TriplePlace> usedPlaces() {
    return Arrays.stream(places.numbers()).mapToObj(places::value);
  }

  /** Adds a triple of another dictionary, whose ids an {@link #importer} maps. */
  void add(IntUnaryOperator ids, int subject, int property, int object, TriplePlace place) {
    add(ids.applyAsInt(subject), ids.applyAsInt(property), ids.applyAsInt(object), place);
  }

  void add(int subject, int property, int object, TriplePlace place) {
    int number = places.acquire(place);
    if (!statements.add(subject, property, object, number)) {
      places.release(number);
      return;
    }
    terms.retain(subject);
    terms.retain(property);
    terms.retain(object);
    if (transaction != null) {
      note(subject, property, object, number);
    }
  }

  @CanIgnoreReturnValue
  boolean remove(int subject, int property, int object, int place) {
    boolean removed = statements.remove(subject, property, object, place);
    if (removed) {
      note(subject, property, object, -place);
    }
    return removed;
  }

  private void note(int subject, int property, int object, int place) {
    history.note(subject, property, object, Integer.signum(place));
    journal().add(subject, property, object, place);
  }

  private TripleLog journal() {
    return requireNonNull(transaction).journal;
  }

  void begin() {
    shown = 0;
    transaction = new Transaction(new TripleLog(), prefixes, report, lastPatch);
  }

  int changeCount() {
    return journal().size();
  }

  boolean hasChanged() {
    Transaction open = requireNonNull(transaction);
    return changeCount() > 0 || !prefixes.equals(open.prefixes) || !report.equals(open.report);
  }

  /** Shows a tracker the changes of this transaction that have not been shown yet. */
  void showChanges(Tracker<Value> tracker) {
    TripleLog log = journal();
    Statements.Visitor following =
        (s, p, o, place) -> tracker.changed(s, p, o, Math.abs(place), Integer.signum(place));
    while (shown < log.size()) {
      int end = Math.min(shown + Prefetch.BLOCK, log.size());
      tracker.prefetch(
          log.column(0, shown, end), log.column(1, shown, end), log.column(2, shown, end));
      while (shown < end) {
        log.visit(shown++, following);
      }
    }
  }

  void commit() {
    journal().forEach(this::confirm);
    byPlace = byPlace == null || byPlace.isWornOut() ? null : byPlace;
    transaction = null;
  }

  private void confirm(int subject, int property, int object, int place) {
    if (place < 0) {
      release(subject, property, object, -place);
    } else if (byPlace != null) {
      byPlace.add(subject, property, object, place);
    }
  }

  void rollback() {
    Transaction open = requireNonNull(transaction);
    for (int change = changeCount() - 1; change >= 0; change--) {
      open.journal.visit(change, this::undo);
    }
    prefixes = open.prefixes;
    report = open.report;
    lastPatch = open.lastPatch;
    transaction = null;
  }

  private void undo(int subject, int property, int object, int place) {
    history.note(subject, property, object, -Integer.signum(place));
    if (place < 0) {
      statements.add(subject, property, object, -place);
    } else {
      statements.remove(subject, property, object, place);
      release(subject, property, object, place);
    }
  }

  private void release(int subject, int property, int object, int place) {
    terms.release(subject);
    terms.release(property);
    terms.release(object);
    places.release(place);
  }

  /** Returns whether most of what is kept for each id is kept for terms that are gone. */
  boolean isSparse() {
    return terms.freeCount() > MIN_WASTE && terms.freeCount() > terms.size() / 4 * 3;
  }

  /** Returns the same content with dense ids. */
  Dataset compacted() {
    Dataset copy = new Dataset();
    copy.addAll(this);
    return copy;
  }

  /** Returns one graph of a store with a separate schema, in time for just these two. */
  Dataset only(Resource graph, Dataset schema) {
    Dataset part = new Dataset();
    part.addAll(schema);
    TriplePlace place = TriplePlace.in(graph);
    IntUnaryOperator ids = id -> part.terms.internText(terms.bytes(id));
    forEachIn(place, (s, p, o, number) -> part.add(ids, s, p, o, place));
    part.prefixes = prefixes;
    part.report = report;
    return part;
  }

  /** Visits the triples of a place, some of them several times. */
  void forEachIn(TriplePlace place, Statements.Visitor visitor) {
    byPlace = byPlace == null ? new PlaceIndex(statements) : byPlace;
    byPlace.forEachIn(places.find(place), visitor);
  }

  Set<Resource> graphsThatDifferFrom(Dataset other) {
    Set<TriplePlace> differing = new LinkedHashSet<>();
    forEachNotIn(other, (s, p, o, place) -> differing.add(places.value(place)));
    other.forEachNotIn(this, (s, p, o, place) -> differing.add(other.places.value(place)));
    return differing.stream().map(TriplePlace::graphName).collect(toImmutableSet());
  }

  /** Makes this dataset equal to another, by the fewest changes. */
  void become(Dataset other, boolean keepSchema) {
    forEachNotIn(
        other,
        (s, p, o, place) -> {
          if (!keepSchema || !places.value(place).schema()) {
            remove(s, p, o, place);
          }
        });
    addAll(other);
  }

  private void forEachNotIn(Dataset other, Statements.Visitor visitor) {
    int[] ids = new int[terms.size()];
    Arrays.setAll(ids, id -> other.terms.idOfText(terms.bytes(id)));
    statements.forEach(
        (s, p, o, place) -> {
          int there = other.places.find(places.value(place));
          if (ids[s] < 0 || !other.statements.contains(ids[s], ids[p], ids[o], there)) {
            visitor.visit(s, p, o, place);
          }
        });
  }

  /** Adds the statements of another dataset, and takes its prefixes, report and last patch. */
  private void addAll(Dataset other) {
    IntUnaryOperator ids = importer(other.terms.size(), other.terms::bytes);
    other.statements.forEach((s, p, o, place) -> add(ids, s, p, o, other.places.value(place)));
    prefixes = other.prefixes;
    report = other.report;
    lastPatch = other.lastPatch;
  }

  /** Adds the statements of a separate schema, and its report. */
  public void addSchema(Dataset schema) {
    InputReport both = StandardReport.sum(report, schema.report);
    addAll(schema);
    report = both;
  }

  /** Maps the numbers of texts to ids, and interns each text only when it is about to be used. */
  IntUnaryOperator importer(int count, IntFunction<byte[]> texts) {
    int[] ids = new int[count];
    Arrays.fill(ids, -1);
    return number -> {
      if (ids[number] < 0) {
        ids[number] = terms.internText(texts.apply(number));
      }
      return ids[number];
    };
  }

  /** Returns the content as the batch engine takes it. Later changes do not affect it. */
  LoadedGraph toLoadedGraph(boolean withSources, InputReport report, Coverage coverage) {
    return new LoadedGraph(
        statements.toGraph(),
        prefixes,
        report,
        statements.size(),
        withSources ? provenance() : null,
        coverage,
        null);
  }

  private Provenance provenance() {
    Provenance.Builder provenance = new Provenance.Builder();
    IntFunction<String> names = sourceNames();
    statements.forEach((s, p, o, place) -> provenance.add(s, o, names.apply(place)));
    return provenance.build(terms.size());
  }

  /** Returns the name of the source for each place, valid until the next change. */
  IntFunction<String> sourceNames() {
    Int2ObjectMap<String> names = new Int2ObjectOpenHashMap<>();
    return place ->
        names.computeIfAbsent(
            place, (IntFunction<String>) absent -> places.value(place).sourceName());
  }
}
