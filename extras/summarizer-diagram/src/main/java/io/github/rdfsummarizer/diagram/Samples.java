package io.github.rdfsummarizer.diagram;

import com.google.common.collect.Comparators;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.summary.Labels;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Term;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;

/** Picks the shortest few members of a node: the same ones whatever the order of the input. */
final class Samples {
  private static final int COUNT = 4;
  private static final int EXAMPLES = 2;
  private static final Comparator<Value> SHORTEST_FIRST =
      Comparator.<Value>comparingInt(term -> term.stringValue().length())
          .thenComparing(Value::stringValue)
          .thenComparing(Value::toString);

  private final Summary summary;
  private final TermNames names;
  private final boolean wanted;
  private final Map<Value, List<Term>> picked = new HashMap<>();

  Samples(Summary summary, boolean wanted) {
    this.summary = summary;
    names = new TermNames(StandardSummary.contentOf(summary));
    this.wanted = wanted;
  }

  /** Says how to get samples, if there are none. */
  String hint() {
    return wanted
        ? ""
        : "For sample members and values, make the page with " + WayOut.SAMPLES + ".";
  }

  /** Returns the labels of a few members, if only they can tell what a box is about. */
  List<String> examples(Box box) {
    if (!wanted
        || !box.types().stream()
            .allMatch(
                type ->
                    Labels.isOpaque(type.term().value())
                        && names.label(type.term().value()).isEmpty())) {
      return List.of();
    }
    return of(box).stream()
        .flatMap(sample -> names.label(sample.value()).stream())
        .limit(EXAMPLES)
        .toList();
  }

  /** A box of several nodes takes them from the largest. */
  List<Term> of(Box box) {
    return box.nodes().stream()
        .limit(wanted && summary.hasMembers() ? COUNT : 0)
        .flatMap(node -> picked.computeIfAbsent(node, id -> pick(id, box.kind())).stream())
        .limit(COUNT)
        .toList();
  }

  /** Blank nodes are passed over, as their labels mean nothing, and so are folded literals. */
  private List<Term> pick(Value node, Box.Kind kind) {
    return summary.node(node).orElseThrow().members().stream()
        .filter(member -> member.isIRI() || (member.isLiteral() && kind == Box.Kind.VALUES))
        .collect(Comparators.least(COUNT, SHORTEST_FIRST))
        .stream()
        .map(member -> new Term(member, names.of(member)))
        .toList();
  }
}
