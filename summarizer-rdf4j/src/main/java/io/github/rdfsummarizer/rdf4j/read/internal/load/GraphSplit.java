package io.github.rdfsummarizer.rdf4j.read.internal.load;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.core.graph.Edges;
import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.graph.internal.GraphBuilder;
import io.github.rdfsummarizer.core.graph.internal.Rows;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.graph.internal.Terms;
import io.github.rdfsummarizer.core.graph.internal.TripleSorter;
import io.github.rdfsummarizer.core.storage.internal.Workspace;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/**
 * The triples of each graph of an input, over the ids of their union.
 *
 * <p>A statement has four terms and {@link Rows}, which can go to a work folder, hold three. So
 * statements that follow each other with one subject in one graph get a number, as a run.
 */
public final class GraphSplit {
  /**
   * One graph of one document.
   *
   * @param file the document's name, or null for a model or a store
   */
  public record Portion(int id, Resource graph, @Nullable String file, boolean inSchema) {
    String source() {
      return Provenance.sourceName(graph.equals(RDF4J.NIL) ? null : graph, file);
    }
  }

  private final Terms<Value> terms;
  private final ImmutableListMultimap<Resource, Portion> data;
  private final List<Portion> schema;
  private final Rows runsOfPortion;
  private final Rows edgesOfRun;

  private GraphSplit(Builder builder, Terms<Value> terms) {
    this.terms = terms;
    data = builder.data.build();
    schema = List.copyOf(builder.schema);
    runsOfPortion = builder.runsOfPortion.drain(builder.portions);
    edgesOfRun = builder.edgesOfRun.drain(builder.runs);
  }

  /** Returns the graphs that have statements, as they came. {@link RDF4J#NIL} is the default. */
  public ImmutableSet<Resource> names() {
    return data.keySet();
  }

  /** Visits the triples of one graph, without a separate schema. Some may come more than once. */
  public void forEachTriple(Resource name, TripleVisitor visitor) {
    data.get(name).forEach(portion -> forEachTriple(portion, visitor));
  }

  /** Returns the portions of the data, and then those of the schema. */
  public Iterable<Portion> portions() {
    return Iterables.concat(data.values(), schema);
  }

  public void forEachTriple(Portion portion, TripleVisitor visitor) {
    Edges runs = runsOfPortion.cursor();
    Edges edges = edgesOfRun.cursor();
    for (int run = 0, count = runs.moveTo(portion.id()); run < count; run++) {
      int subject = runs.neighbour(run);
      for (int i = 0, degree = edges.moveTo(runs.property(run)); i < degree; i++) {
        visitor.visit(subject, edges.property(i), edges.neighbour(i));
      }
    }
  }

  /** Returns one graph with the separate schema, in time and space for just these two. */
  LoadedGraph extract(Resource name, LoadedGraph union, Workspace workspace) {
    SomeTerms own = new SomeTerms(terms, workspace);
    GraphBuilder<Value> builder = new GraphBuilder<>(own);
    Provenance.Builder sources =
        union.provenance() == null ? null : new Provenance.Builder(workspace);
    for (Portion portion : Iterables.concat(data.get(name), schema)) {
      forEachTriple(
          portion,
          (subject, property, object) -> {
            builder.addIds(own.adopt(subject), own.adopt(property), own.adopt(object));
            if (sources != null) {
              sources.add(own.adopt(subject), own.adopt(object), portion.source());
            }
          });
    }
    StandardGraph<Value> graph = builder.build();
    return new LoadedGraph(
        graph,
        union.prefixes(),
        union.report(),
        graph.tripleCount(),
        sources == null ? null : sources.build(own.size()),
        Coverage.chosen(Set.of(name)),
        null);
  }

  /** Collects statements. */
  static final class Builder {
    /** A sorter weighs only itself against the budget, so the union's must be told of these two. */
    private static final int BYTES_PER_STATEMENT = 40;

    private static final int STATEMENTS_PER_HOLD = 1 << 12;

    private final Workspace workspace;
    private final ImmutableListMultimap.Builder<Resource, Portion> data =
        ImmutableListMultimap.builder();
    private final List<Portion> schema = new ArrayList<>();
    private final TripleSorter runsOfPortion;
    private final TripleSorter edgesOfRun;
    private Map<Resource, Portion> ofDocument = new HashMap<>();
    private long statements;
    private int portions;
    private int runs;
    private int portion;
    private int lastSubject;

    Builder(Workspace workspace) {
      this.workspace = workspace;
      runsOfPortion = new TripleSorter(workspace);
      edgesOfRun = new TripleSorter(workspace);
    }

    void startDocument() {
      ofDocument = new HashMap<>();
    }

    /** Says where the statements from here on are. */
    void enter(Resource graph, @Nullable String file, boolean inSchema) {
      Portion known = ofDocument.get(graph);
      if (known == null) {
        known = new Portion(portions++, graph, file, inSchema);
        ofDocument.put(graph, known);
        if (inSchema) {
          schema.add(known);
        } else {
          data.put(graph, known);
        }
      }
      portion = known.id();
      lastSubject = -1;
    }

    void add(int subject, int property, int object) {
      if (subject != lastSubject) {
        lastSubject = subject;
        runsOfPortion.add(portion, runs, subject);
        runs = Math.incrementExact(runs);
      }
      edgesOfRun.add(runs - 1, property, object);
      if (++statements % STATEMENTS_PER_HOLD == 0) {
        workspace.hold(STATEMENTS_PER_HOLD * BYTES_PER_STATEMENT);
      }
    }

    GraphSplit build(Terms<Value> terms) {
      return new GraphSplit(this, terms);
    }
  }
}
