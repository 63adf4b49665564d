package io.github.rdfsummarizer.core.saturation.internal;

import io.github.rdfsummarizer.core.graph.TripleVisitor;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one triple implies under a schema that is saturated already. Each rule that is left has one
 * premise beside the schema, so the saturation is the union of what its triples imply one by one,
 * and can be kept by counting or computed on a cluster. Under any other schema, they are part of
 * the saturation.
 */
public final class Implications implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Implied(int subject, int property, int object) {}

  private final SchemaClosure closure;

  /** Whether the schema describes built-in properties, so that implied triples imply more. */
  private final boolean cascades;

  public Implications(Schema schema) {
    closure = schema.closure();
    cascades = schema.builtInAtAnEnd().isPresent();
  }

  /** Visits the triples of the closed schema that have this subject. */
  public void forEachAxiom(int subject, TripleVisitor visitor) {
    SchemaClosure.Entry implied = closure.of(subject);
    visit(subject, Vocabulary.SUB_CLASS_OF, implied.superClasses(), visitor);
    visit(subject, Vocabulary.SUB_PROPERTY_OF, implied.superProperties(), visitor);
    visit(subject, Vocabulary.DOMAIN, implied.domains(), visitor);
    visit(subject, Vocabulary.RANGE, implied.ranges(), visitor);
  }

  /** Visits a triple and all that it implies, perhaps with repeats, but always alike. */
  public void forEach(int subject, int property, int object, TripleVisitor visitor) {
    if (!cascades) {
      visitor.visit(subject, property, object);
      step(subject, property, object, visitor);
      return;
    }
    Set<Implied> seen = new HashSet<>();
    Deque<Implied> queue = new ArrayDeque<>(List.of(new Implied(subject, property, object)));
    for (Implied next; (next = queue.poll()) != null; ) {
      if (seen.add(next)) {
        visitor.visit(next.subject, next.property, next.object);
        step(
            next.subject, next.property, next.object, (s, p, o) -> queue.add(new Implied(s, p, o)));
      }
    }
  }

  private void step(int subject, int property, int object, TripleVisitor visitor) {
    SchemaClosure.Entry implied = closure.of(property);
    for (int superProperty : implied.superPredicates()) {
      visitor.visit(subject, superProperty, object);
    }
    visit(subject, Vocabulary.TYPE, implied.domains(), visitor);
    visit(object, Vocabulary.TYPE, implied.ranges(), visitor);
    if (property == Vocabulary.TYPE) {
      visit(subject, Vocabulary.TYPE, closure.of(object).superClasses(), visitor);
    }
  }

  private static void visit(int subject, int property, int[] objects, TripleVisitor visitor) {
    for (int object : objects) {
      visitor.visit(subject, property, object);
    }
  }
}
