package io.github.rdfsummarizer.benchmarks;

import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.sail.NotifyingSail;
import org.eclipse.rdf4j.sail.NotifyingSailConnection;
import org.eclipse.rdf4j.sail.SailConnectionListener;
import org.eclipse.rdf4j.sail.helpers.NotifyingSailWrapper;

/** Has a store report its changes, and ignores them: the least that following a store costs. */
final class ListenedSail extends NotifyingSailWrapper implements SailConnectionListener {
  ListenedSail(NotifyingSail store) {
    super(store);
  }

  @Override
  public NotifyingSailConnection getConnection() {
    NotifyingSailConnection connection = super.getConnection();
    connection.addConnectionListener(this);
    return connection;
  }

  @Override
  @SuppressWarnings("removal") // Still abstract.
  public void statementAdded(Statement statement) {}

  @Override
  @SuppressWarnings("removal")
  public void statementRemoved(Statement statement) {}
}
