package io.github.rdfsummarizer.rdf4j.internal.engine;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.rdfsummarizer.core.graph.Graph;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.quotient.NeedsDataException;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Members;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Omissions;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * The terms that a schema or some rules bring to a summary. If one is a data node of the graph, it
 * would leave its group, and the summary cannot say which triples it would take along. So each must
 * be proved new, by the members or by their namespaces, or else be vouched for.
 */
final class NewTerms {
  private static final int SHOWN = 3;
  private static final int MAX_LENGTH = 100;
  private static final String TOGETHER =
      "save the summary of the data together with the schema instead";

  private final Content summary;
  private final boolean vouchedFor;
  private final Multiset<IRI> leftOut = HashMultiset.create();

  NewTerms(Content summary, boolean vouchedFor) {
    this.summary = summary;
    this.vouchedFor = vouchedFor;
  }

  /**
   * Returns a schema less the properties that the summary ignores, and less its literals if nothing
   * can tell whether the data has them too.
   */
  Graph<Value> usablePart(Graph<Value> schema) {
    Set<IRI> ignored = summary.derivation().inputReport().ignoredProperties();
    boolean takesLiterals = vouchedFor || summary.members() != null;
    Graph.Builder<Value> usable = Graph.builder(ValueSyntax.INSTANCE);
    schema.forEachTriple(
        (subject, property, object) -> {
          IRI iri = (IRI) schema.term(property);
          if (ignored.contains(iri)) {
            return;
          }
          if (takesLiterals || schema.kind(object) != TermKind.LITERAL) {
            usable.add(schema.term(subject), iri, schema.term(object));
          } else {
            leftOut.add(iri);
          }
        });
    return usable.build();
  }

  /** Refuses terms that may be data nodes, and reports what was left out or assumed. */
  InputReport check(List<Value> terms) {
    Members members = summary.members();
    List<Value> known =
        terms.stream()
            .filter(
                members != null
                    ? term -> !members.nodesOf(term).isEmpty()
                    : term -> term.equals(RDF.NIL) && hasLists(summary.graph()))
            .toList();
    if (!known.isEmpty()) {
      throw new NeedsDataException("the graph's data nodes include " + describe(known), TOGETHER);
    }
    return members != null ? StandardReport.CLEAN : checkByNamespaces(terms);
  }

  private InputReport checkByNamespaces(List<Value> terms) {
    List<Value> unproved = terms.stream().filter(not(summary.dataNamespaces()::exclude)).toList();
    if (!unproved.isEmpty() && !vouchedFor) {
      throw new NeedsDataException(
          "the graph's data nodes may include " + describe(unproved),
          TOGETHER
              + ", or with its members; or, if no such term is a data node, say so with "
              + WayOut.ASSUME_NEW_TERMS);
    }
    if (!unproved.isEmpty()) {
      return StandardReport.ofDoubt(
          "assumed, as asked, that the graph's data nodes do not include "
              + Words.count(unproved.size(), "term")
              + " of the schema or the rules");
    }
    return leftOut.isEmpty()
        ? StandardReport.CLEAN
        : StandardReport.of(
            List.of(
                "left out %s of the schema with a literal, which the data may have too; %s keeps them"
                    .formatted(Words.count(leftOut.size(), "triple"), WayOut.ASSUME_NEW_TERMS)),
            Omissions.of(Set.of(), leftOut.elementSet()));
  }

  private static boolean hasLists(Graph<Value> summary) {
    int rest = summary.idOf(RDF.REST);
    return rest >= 0 && summary.isSchemaNode(rest);
  }

  private static String describe(List<Value> terms) {
    return Words.count(terms.size(), "new term")
        + " of the schema or the rules ("
        + terms.stream()
            .map(ValueSyntax.INSTANCE::format)
            .sorted()
            .limit(SHOWN)
            .map(text -> PrintableText.of(Words.elide(text, MAX_LENGTH)))
            .collect(joining(", "))
        + (terms.size() > SHOWN ? ", ...)" : ")");
  }
}
