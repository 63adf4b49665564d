package io.github.rdfsummarizer.rdf4j.read.internal.source;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.NamespaceAware;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/** Statements that are in memory already. Their blank nodes keep their identity. */
final class IterableSource implements Source {
  private static final int BATCH = 256;

  private final Iterable<? extends Statement> statements;
  private final AtomicBoolean used = new AtomicBoolean();

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads of pass.
  private int touched;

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
    if (statements instanceof Model model) {
      Iterables.partition(model, BATCH).forEach(batch -> pass(batch, intake));
    } else {
      for (Statement statement : statements) {
        intake.statement(statement);
      }
    }
  }

  /**
   * The terms of a model lie all over the heap. A loop that only touches them lets the processor
   * wait for many at once.
   */
  private void pass(List<Statement> batch, Intake intake) {
    int sum = 0;
    for (Statement statement : batch) {
      sum += statement.getSubject().hashCode() + statement.getObject().hashCode();
    }
    touched = sum;
    batch.forEach(intake::statement);
  }
}
