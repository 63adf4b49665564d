package io.github.rdfsummarizer.rdf4j.read.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rdfsummarizer.rdf4j.internal.report.Excerpts;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.read.internal.Document;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Warns of classes and properties that take their IRIs from where a file lies. Those of the
 * summary's nodes derive from them, so moving the file changes the summary.
 */
final class LocalVocabulary {
  private static final String HEADING =
      "classes or properties have the IRI of a local file, as relative ones get from where their"
          + " file lies; outputs show it, and "
          + WayOut.BASE
          + " gives them a lasting one";
  private static final Set<IRI> SCHEMA =
      Set.of(RDFS.SUBCLASSOF, RDFS.SUBPROPERTYOF, RDFS.DOMAIN, RDFS.RANGE);
  private static final String LOCAL = "file:";
  private static final byte[] LOCAL_TEXT = ("<" + LOCAL).getBytes(UTF_8);

  private final Document document;
  private final boolean watched;
  private final Set<Value> reported = new HashSet<>();

  LocalVocabulary(Document document) {
    this.document = document;
    this.watched =
        document.options().base() == null && String.valueOf(document.base()).startsWith(LOCAL);
  }

  void note(StatementBatch batch) {
    for (int i = 0; watched && i < batch.size(); i++) {
      if (isLocal(batch, batch.subject(i))
          || isLocal(batch, batch.property(i))
          || isLocal(batch, batch.object(i))) {
        IRI property = (IRI) batch.value(batch.property(i));
        note(property);
        if (property.equals(RDF.TYPE) || SCHEMA.contains(property)) {
          note(batch.statement(i));
        }
      }
    }
  }

  private static boolean isLocal(StatementBatch batch, int term) {
    return batch.terms().startsWith(term, LOCAL_TEXT);
  }

  private boolean isLocal(Value term) {
    return watched && term.isIRI() && term.stringValue().startsWith(LOCAL);
  }

  void note(Statement statement) {
    IRI property = statement.getPredicate();
    note(property);
    if (isLocal(statement.getSubject()) && SCHEMA.contains(property)) {
      note(statement.getSubject());
    }
    if (isLocal(statement.getObject())
        && (SCHEMA.contains(property) || property.equals(RDF.TYPE))) {
      note(statement.getObject());
    }
  }

  private void note(Value term) {
    if (isLocal(term) && reported.add(term)) {
      document.findings().warn(HEADING, document.name(), 0, Excerpts.of("<" + term + ">"));
    }
  }
}
