package io.github.rdfsummarizer.rdf4j.query.internal;

import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.FROM;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.GRAPH;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.LBRACE;
import static org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants.NAMED;

import io.github.rdfsummarizer.rdf4j.query.internal.text.Edits;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Part;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Parts;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Prologue;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Stretch;
import io.github.rdfsummarizer.rdf4j.query.internal.text.Tokens;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.jspecify.annotations.Nullable;

/**
 * How the graphs that the patterns of a query read compare with those that a summary covers.
 *
 * <p>What the summary proves of its graphs together holds for each of them. Where FROM leaves a
 * part of the dataset open, SPARQL makes it empty but some stores put in their own, so it counts as
 * the store's.
 */
public final class QueryGraphs {
  /** What some patterns read. */
  private sealed interface Reach {}

  /** Summarized triples: all of them, or perhaps only some. */
  private record Seen(boolean all) implements Reach {}

  private record Unseen(String reason) implements Reach {}

  private final Tokens tokens;
  private final Prologue prologue;
  private final Coverage coverage;
  private final boolean allGraphs;
  private final Set<Resource> from = new HashSet<>();
  private final Set<Resource> fromNamed = new HashSet<>();
  private final List<Stretch> unseen = new ArrayList<>();
  private @Nullable String reason;
  private boolean readsAll = true;
  private boolean readsAny;

  /** Takes the caller's word on whether the store has no graphs but the summarized ones. */
  public QueryGraphs(Tokens tokens, Coverage coverage, boolean allGraphs) {
    this.tokens = tokens;
    this.prologue = new Prologue(tokens);
    this.coverage = coverage;
    this.allGraphs = allGraphs;
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.kind(at) == FROM && tokens.kind(at + 1) == NAMED) {
        fromNamed.add(graphAt(at + 2));
      } else if (tokens.kind(at) == FROM) {
        from.add(graphAt(at + 1));
      }
    }
    if (tokens.has(FROM) || tokens.has(GRAPH)) {
      visit(Parts.of(tokens), defaultGraph());
    }
  }

  private Resource graphAt(int token) {
    String name = prologue.inFull(token);
    // A prefix that only RDF4J knows names no graph of which we could be sure.
    return name.startsWith("<")
        ? SimpleValueFactory.getInstance().createIRI(name.substring(1, name.length() - 1))
        : SimpleValueFactory.getInstance().createBNode();
  }

  private void visit(Part part, Reach outer) {
    Reach reach = part.kind() == Part.Kind.GRAPH ? namedGraph(part.whole().from() + 1) : outer;
    if (part.kind() == Part.Kind.TRIPLES && reach instanceof Unseen other) {
      unseen.add(part.whole());
      reason = reason == null ? other.reason() : reason;
    } else if (part.kind() == Part.Kind.TRIPLES || part.kind() == Part.Kind.GRAPH) {
      readsAll &= reach.equals(new Seen(true));
      readsAny |= part.kind() == Part.Kind.TRIPLES;
    }
    part.groups().forEach(group -> group.parts().forEach(inner -> visit(inner, reach)));
  }

  /** A query that speaks of named graphs does not mean the summarized ones by its default graph. */
  private Reach defaultGraph() {
    if (!from.isEmpty()) {
      return reach(from, "FROM");
    }
    return allGraphs || (!coverage.isChoice() && coverage.graphs().contains(RDF4J.NIL))
        ? new Seen(false)
        : new Unseen("a pattern outside GRAPH may read a graph that was not summarized");
  }

  private Reach namedGraph(int token) {
    Set<Resource> graphs = tokens.isVariable(token) ? fromNamed : Set.of(graphAt(token));
    Reach reach = reach(graphs, "GRAPH");
    if (reach instanceof Seen seen) {
      boolean inDataset = !tokens.has(FROM) || fromNamed.containsAll(graphs);
      return new Seen(seen.all() && graphs.size() == 1 && inDataset && !isUsedAgain(token));
    }
    // An engine may fetch what FROM NAMED names.
    return allGraphs && Collections.disjoint(graphs, fromNamed) ? new Seen(false) : reach;
  }

  /** Returns whether a pattern joins with or tests the graph's variable. */
  private boolean isUsedAgain(int token) {
    return tokens.isVariable(token)
        && IntStream.range(0, tokens.size())
            .dropWhile(at -> tokens.kind(at) != LBRACE)
            .filter(at -> tokens.isVariable(at) && tokens.kind(at - 1) != GRAPH)
            .anyMatch(at -> tokens.variable(at).equals(tokens.variable(token)));
  }

  private Reach reach(Set<Resource> graphs, String keyword) {
    return !graphs.isEmpty() && coverage.graphs().containsAll(graphs)
        ? new Seen(graphs.size() == coverage.graphs().size())
        : new Unseen(keyword + " may name a graph that was not summarized");
  }

  /** Says why a pattern may read triples that were not summarized, if one may. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(reason);
  }

  /** Returns whether each pattern reads just the summarized triples, as counting them needs. */
  public boolean readsAll() {
    return readsAll && unseen.isEmpty();
  }

  /** Returns the query without the patterns that may read other triples, if any is left. */
  public Optional<String> seenPart() {
    Edits edits = new Edits(tokens);
    unseen.forEach(patterns -> edits.replace(patterns, "{}"));
    return readsAny ? Optional.of(edits.text()) : Optional.empty();
  }
}
