package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.read.internal.Ignored;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import java.util.Set;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/**
 * What a live summary computes, and of which statements.
 *
 * @param graphs the graphs whose statements count, with {@code rdf4j:nil} for the default graph;
 *     none means all
 * @param threads how many threads may share a large change. It is not saved with the state.
 */
public record Settings(
    EquivalenceRelation<Value> relation,
    Request request,
    ImmutableSet<Resource> graphs,
    Ignored ignored,
    int threads) {
  public static Settings of(Setup setup, EquivalenceRelation<Value> relation) {
    setup.request().checkOnlyRdfs("a live summary");
    ReadOptions options = setup.input().options();
    return new Settings(
        relation,
        setup.request(),
        ImmutableSet.copyOf(options.graphs()),
        options.ignored(),
        options.threads());
  }

  /** Returns the same settings for one graph alone. */
  Settings only(Resource graph) {
    return new Settings(relation, request, ImmutableSet.of(graph), ignored, threads);
  }

  /** Returns how to read a new snapshot, and refuses one that has other options. */
  Input inputOf(Setup setup) {
    Input input = setup.input();
    // Samples concern only outputs, and a state does not keep them.
    Request asked = setup.request().withSamples();
    checkArgument(
        asked.equals(Request.DEFAULT.withSamples()) || asked.equals(request.withSamples()),
        "a live summary keeps its options: give the snapshot the same ones, or none");
    Set<Resource> chosen = input.options().graphs();
    checkArgument(
        chosen.isEmpty() || chosen.equals(graphs),
        "this live summary is of %s, so a snapshot cannot choose %s",
        graphs.isEmpty() ? "all graphs" : graphs,
        chosen);
    Ignored left = input.options().ignored();
    checkArgument(
        left.isNothing() || left.equals(ignored),
        "a live summary keeps ignoring what it did at first, here %s: give the snapshot the same, or nothing",
        ignored.tests().isEmpty()
            ? "the properties " + ignored.properties()
            : "what passes a test");
    return input.withOptions(input.options().withGraphs(graphs).withIgnored(ignored));
  }

  /** Returns whether an edit is of the chosen graphs. */
  boolean covers(Edit.OfTriple edit) {
    return !(edit instanceof Edit.InGraph row) || covers(row.graph());
  }

  boolean ignores(Edit.OfTriple edit) {
    return ignored.properties().contains(edit.property())
        || (edit instanceof Edit.InGraph row && ignored.byTest(() -> statementOf(row)));
  }

  private static Statement statementOf(Edit.InGraph row) {
    return SimpleValueFactory.getInstance()
        .createStatement(row.subject(), row.property(), row.object(), row.graph());
  }

  boolean covers(@Nullable Resource graph) {
    return graphs.isEmpty() || graphs.contains(graph == null ? RDF4J.NIL : graph);
  }
}
