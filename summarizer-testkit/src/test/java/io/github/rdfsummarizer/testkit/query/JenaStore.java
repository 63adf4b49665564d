package io.github.rdfsummarizer.testkit.query;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.main.StageBuilder;
import org.apache.jena.sparql.exec.QueryExec;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;

/**
 * The second judge: a graph in Jena, which shares no parser with us. The default graph has all
 * triples, and two named ones have some.
 */
final class JenaStore {
  /** A SERVICE, or a path to a number, which Jena compares by value where SPARQL takes the term. */
  private static final Pattern UNFIT = Pattern.compile("\\(service|\\(path .*( \\d|\\^\\^)");

  private final DatasetGraph dataset = DatasetGraphFactory.createGeneral();
  private final Map<Node, Value> values = new HashMap<>();

  JenaStore(Model graph) {
    int index = 0;
    for (Statement statement : graph) {
      Triple triple = triple(statement);
      dataset.getDefaultGraph().add(triple);
      if (index++ % 3 > 0) {
        Node name = NodeFactory.createURI("http://example.org/g" + (1 + index % 2));
        dataset.getGraph(name).add(triple);
      }
    }
  }

  /** Returns a store with each statement in its own graph, and perhaps in the default one too. */
  static JenaStore ofDataset(Model quads, boolean unionAsDefault) {
    JenaStore store = new JenaStore(new LinkedHashModel());
    for (Statement quad : quads) {
      if (quad.getContext() != null) {
        store.dataset.getGraph(store.node(quad.getContext())).add(store.triple(quad));
      }
      if (quad.getContext() == null || unionAsDefault) {
        store.dataset.getDefaultGraph().add(store.triple(quad));
      }
    }
    return store;
  }

  private Triple triple(Statement statement) {
    return Triple.create(
        node(statement.getSubject()), node(statement.getPredicate()), node(statement.getObject()));
  }

  private Node node(Value term) {
    Node node;
    if (term instanceof Literal literal) {
      node =
          literal.getLanguage().isPresent()
              ? NodeFactory.createLiteralLang(literal.getLabel(), literal.getLanguage().get())
              : NodeFactory.createLiteralDT(
                  literal.getLabel(), NodeFactory.getType(literal.getDatatype().stringValue()));
    } else if (term instanceof org.eclipse.rdf4j.model.Triple quoted) {
      node =
          NodeFactory.createTripleTerm(
              node(quoted.getSubject()), node(quoted.getPredicate()), node(quoted.getObject()));
    } else {
      node =
          term.isIRI()
              ? NodeFactory.createURI(term.stringValue())
              : NodeFactory.createBlankNode(term.stringValue());
    }
    values.put(node, term);
    return node;
  }

  /** Returns the rows or triples as texts; nothing if Jena fails, or is no fit judge. */
  Optional<Multiset<String>> answers(String sparql) {
    return run(sparql, JenaStore::texts).map(HashMultiset::create);
  }

  /** Returns the terms of the graph that each variable has in the answers of a SELECT. */
  Optional<List<Map<String, Value>>> rows(String sparql) {
    return run(
        sparql,
        execution ->
            execution.getQuery().isSelectType()
                ? execution.select().stream().map(this::terms).toList()
                : List.of());
  }

  private <T> Optional<T> run(String sparql, Function<QueryExec, T> reader) {
    Query query = QueryFactory.create(sparql, Syntax.syntaxSPARQL_11);
    if (UNFIT.matcher(Algebra.compile(query).toString()).find()) {
      return Optional.empty();
    }
    // Without its optimizer Jena follows the algebra of the standard step by step.
    try (QueryExec execution =
        QueryExec.dataset(dataset)
            .query(query)
            .set(ARQ.optimization, false)
            // Its reordering fails on a property that is no IRI, and a filter takes that for false.
            .set(ARQ.stageGenerator, StageBuilder.executeInline)
            .set(ARQ.enablePropertyFunctions, false)
            .set(ARQ.httpServiceAllowed, false)
            .build()) {
      return Optional.of(reader.apply(execution));
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private static List<String> texts(QueryExec execution) {
    Query query = execution.getQuery();
    if (query.isAskType()) {
      return execution.ask() ? List.of("true") : List.of();
    } else if (query.isSelectType()) {
      return execution.select().stream().map(JenaStore::text).toList();
    }
    return (query.isConstructType() ? execution.construct() : execution.describe())
        .stream().map(Triple::toString).toList();
  }

  private static String text(Binding row) {
    return row.varsMentioned().stream()
        .filter(variable -> Var.isNamedVar(variable))
        .map(variable -> variable + "=" + row.get(variable))
        .sorted()
        .collect(joining(" "));
  }

  private Map<String, Value> terms(Binding row) {
    Map<String, Value> terms = new HashMap<>();
    row.forEach(
        (variable, node) -> {
          if (values.containsKey(node) && Var.isNamedVar(variable)) {
            terms.put(variable.getVarName(), values.get(node));
          }
        });
    return terms;
  }
}
