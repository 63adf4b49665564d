package io.github.rdfsummarizer.rdf4j.internal.saved;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.InputReport.Tally;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.read.internal.Coverage;
import io.github.rdfsummarizer.rdf4j.read.internal.Omissions;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import java.util.Comparator;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;

/** An {@link InputReport} in the annotated form, so that a saved summary hides no skipped line. */
final class SavedReport {
  private static final IRI WARNING = SummaryVocabulary.term("warning");
  private static final IRI UNTAGGED = SummaryVocabulary.term("untaggedLiteralsOf");

  private static final IRI IGNORED = SummaryVocabulary.term("ignoredProperty");
  private static final IRI INCOMPLETE = SummaryVocabulary.term("incompleteProperty");
  private static final IRI GRAPH = SummaryVocabulary.term("graph");

  private SavedReport() {}

  static void write(InputReport report, AnnotationWriter out) {
    write("skippedLines", report.skippedLines(), out);
    write("toleratedTerms", report.toleratedTerms(), out);
    write("skippedFiles", report.skippedFiles(), out);
    write("emptyGraphs", report.emptyGraphs(), out);
    StandardReport.doubtsOf(report)
        .forEach(doubt -> out.text(SummaryVocabulary.THIS, WARNING, doubt));
    StandardReport.untaggedOf(report)
        .forEach(property -> out.text(SummaryVocabulary.THIS, UNTAGGED, property));
    report.ignoredProperties().forEach(iri -> out.term(SummaryVocabulary.THIS, IGNORED, iri));
    report.incompleteProperties().forEach(iri -> out.term(SummaryVocabulary.THIS, INCOMPLETE, iri));
  }

  /** Only chosen graphs may be shown. The label of a blank one would mean nothing later. */
  static void write(Coverage coverage, AnnotationWriter out) {
    if (coverage.isChoice()) {
      coverage.graphs().stream()
          .map(graph -> graph.isIRI() ? graph : Values.literal(""))
          .distinct()
          .sorted(Comparator.comparing(Value::stringValue))
          .forEach(graph -> out.term(SummaryVocabulary.THIS, GRAPH, graph));
    }
  }

  static Coverage coverage(Annotations in) {
    return Coverage.chosen(
        in.terms(SummaryVocabulary.THIS, GRAPH).stream()
            .map(graph -> graph instanceof IRI name ? name : Values.bnode())
            .collect(toImmutableSet()));
  }

  static InputReport read(Annotations in) {
    return new StandardReport(
        read("skippedLines", in),
        read("toleratedTerms", in),
        read("skippedFiles", in),
        read("emptyGraphs", in),
        in.texts(SummaryVocabulary.THIS, WARNING),
        ImmutableSortedSet.copyOf(in.texts(SummaryVocabulary.THIS, UNTAGGED)),
        Omissions.of(iris(IGNORED, in), iris(INCOMPLETE, in)));
  }

  private static List<IRI> iris(IRI property, Annotations in) {
    return Lists.transform(
        in.texts(SummaryVocabulary.THIS, property), SimpleValueFactory.getInstance()::createIRI);
  }

  private static void write(String name, Tally tally, AnnotationWriter out) {
    if (tally.count() > 0) {
      out.number(SummaryVocabulary.THIS, SummaryVocabulary.term(name), tally.count());
      out.text(
          SummaryVocabulary.THIS,
          SummaryVocabulary.term(name + "At"),
          tally.firstPlaces().stream().map(PrintableText::of).collect(joining("\n")));
    }
  }

  private static Tally read(String name, Annotations in) {
    if (in.subjects(SummaryVocabulary.term(name)).isEmpty()) {
      return StandardReport.NEVER;
    }
    return new Tally(
        in.number(SummaryVocabulary.THIS, SummaryVocabulary.term(name)),
        in.text(SummaryVocabulary.THIS, SummaryVocabulary.term(name + "At")).lines().toList());
  }
}
