package io.github.rdfsummarizer.rdf4j.internal.io.output;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.jspecify.annotations.Nullable;

/**
 * The statements, all in the default graph, that Rio's Turtle writer holds back to group them. It
 * asks for their subjects again after each one, and Rio's own model then scans all statements.
 */
@SuppressWarnings("unchecked") // Inherits an iterator of a raw type.
final class TurtleBuffer extends LinkedHashModel {
  private final transient Set<Resource> subjects = new LinkedHashSet<>();

  @Override
  public boolean add(Resource subject, IRI property, Value object, Resource... graphs) {
    subjects.add(subject);
    return super.add(subject, property, object, graphs);
  }

  @Override
  public boolean add(Statement statement) {
    subjects.add(statement.getSubject());
    return super.add(statement);
  }

  @Override
  public Set<Resource> subjects() {
    return subjects;
  }

  @Override
  public Model filter(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value object,
      Resource... graphs) {
    boolean all = subject == null && property == null && object == null;
    return all ? this : super.filter(subject, property, object, graphs);
  }

  @Override
  public void clear() {
    subjects.clear();
    super.clear();
  }
}
