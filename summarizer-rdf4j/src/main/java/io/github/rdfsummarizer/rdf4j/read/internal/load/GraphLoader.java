package io.github.rdfsummarizer.rdf4j.read.internal.load;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.graph.internal.ObjectTerms;
import io.github.rdfsummarizer.core.graph.internal.Terms;
import io.github.rdfsummarizer.core.graph.internal.TextTerms;
import io.github.rdfsummarizer.core.storage.internal.Workspace;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.read.internal.StatementSink;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/** Reads an input into a graph. */
public final class GraphLoader implements StatementSink {
  private static final int RECENT = 256;

  private final Input input;
  private final Terms<Value> terms;
  private final GraphBuilder<Value> builder;
  private final Provenance.@Nullable Builder provenance;
  private final GraphSplit.@Nullable Builder split;
  private final Set<Resource> met = new LinkedHashSet<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final BatchIds batchIds = new BatchIds();
  private final IRI[] recentProperties = new IRI[RECENT];
  private final int[] recentIds = new int[RECENT];
  private @Nullable String file;
  private boolean inSchema;
  private @Nullable Resource lastGraph;
  private long statements;
  private @Nullable Resource lastSubject;
  private int subjectId;

  GraphLoader(Input input, boolean withSources, Workspace workspace) {
    this.input = input;
    boolean inMemory = input.data().stream().allMatch(part -> part.kind() == Input.Kind.MEMORY);
    terms =
        inMemory
            ? new ObjectTerms<>(ValueSyntax.INSTANCE, workspace)
            : new TextTerms<>(ValueSyntax.INSTANCE, workspace);
    builder = new GraphBuilder<>(terms);
    provenance = withSources ? new Provenance.Builder(workspace) : null;
    split = input.options().keepsGraphs() ? new GraphSplit.Builder(workspace) : null;
  }

  public static LoadedGraph load(Input input, boolean withSources) {
    Workspace workspace = Workspace.in(input.workFolder());
    try {
      GraphLoader loader = new GraphLoader(input, withSources, workspace);
      return loader.finish(input.readInto(loader));
    } catch (RuntimeException | Error e) {
      workspace.abandon();
      throw e;
    }
  }

  @Override
  public Workspace workspace() {
    return terms.workspace();
  }

  @Override
  public void startDocument(String name) {
    file = input.fileName(name);
    lastGraph = null;
    if (split != null) {
      split.startDocument();
    }
  }

  @Override
  public void startSchemas() {
    inSchema = true;
  }

  @Override
  public void prefix(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Models and parsers repeat the very same subject.
  public void statement(Resource subject, IRI predicate, Value object, @Nullable Resource graph) {
    if (subject != lastSubject) {
      lastSubject = subject;
      subjectId = terms.intern(subject);
    }
    int objectId = terms.intern(object);
    int slot = predicate.hashCode() & (RECENT - 1);
    if (!predicate.equals(recentProperties[slot])) {
      recentProperties[slot] = predicate;
      recentIds[slot] = terms.intern(predicate);
    }
    add(subjectId, recentIds[slot], objectId, graph);
    statements++;
  }

  @Override
  public void statements(StatementBatch batch) {
    if (!(terms instanceof TextTerms<Value> dictionary)) {
      StatementSink.super.statements(batch);
      return;
    }
    add(batch, batchIds.of(batch, dictionary));
    statements += batch.size();
  }

  private void add(StatementBatch batch, int[] ids) {
    for (int i = 0; i < batch.size(); i++) {
      add(ids[batch.subject(i)], ids[batch.property(i)], ids[batch.object(i)], batch.graph(i));
    }
  }

  private void add(int subject, int property, int object, @Nullable Resource graph) {
    builder.addIds(subject, property, object);
    enter(graph == null ? RDF4J.NIL : graph);
    if (split != null) {
      split.add(subject, property, object);
    }
    if (provenance != null) {
      provenance.add(subject, object, Provenance.sourceName(graph, file));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Models and parsers repeat the very same graph.
  private void enter(Resource graph) {
    if (graph != lastGraph) {
      lastGraph = graph;
      if (!inSchema && met.size() < Coverage.MOST_MET) {
        met.add(graph);
      }
      if (split != null) {
        split.enter(graph, file, inSchema);
      }
    }
  }

  LoadedGraph finish(InputReport report) {
    Set<Resource> chosen = input.options().graphs();
    return new LoadedGraph(
        builder.build(),
        ImmutableSortedMap.copyOf(prefixes),
        report,
        statements,
        provenance == null ? null : provenance.build(terms.size()),
        chosen.isEmpty()
            ? new Coverage(ImmutableSet.copyOf(met), /* isChoice= */ false)
            : Coverage.chosen(chosen),
        split == null ? null : split.build(terms));
  }
}
