package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static com.google.common.base.Preconditions.checkState;

import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.NamespaceAware;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/** Statements that are in memory already. Their blank nodes keep their identity. */
final class IterableSource implements Source {
  private final Iterable<? extends Statement> statements;
  private final AtomicBoolean used = new AtomicBoolean();

  IterableSource(Iterable<? extends Statement> statements) {
    this.statements = statements;
  }

  @Override
  public String name() {
    return statements instanceof Model ? "the model" : "the statements";
  }

  @Override
  public void read(Intake intake) {
    // A query result is its own iterator, and would simply seem empty the second time.
    checkState(
        !(statements instanceof Iterator && used.getAndSet(true)),
        "the statements have been read already; call load() first to summarize them twice");
    intake.startDocument(name(), null);
    if (statements instanceof NamespaceAware model) {
      intake.prefixes(model.getNamespaces());
    }
    if (statements instanceof Model model && !intake.graphs().selectsAll()) {
      for (Resource graph : intake.options().graphs()) {
        // One graph at a time, since a model uses its index only then.
        model.getStatements(null, null, null, graph).forEach(intake::statement);
        if (graph.equals(RDF4J.NIL)) {
          model.getStatements(null, null, null, (Resource) null).forEach(intake::statement);
        }
      }
      // Otherwise the pass below finds the graphs that there are, for the message.
      if (!intake.graphs().matchedNothing()) {
        return;
      }
    }
    for (Statement statement : statements) {
      intake.statement(statement);
    }
  }
}
