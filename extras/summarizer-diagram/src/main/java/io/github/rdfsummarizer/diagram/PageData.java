package io.github.rdfsummarizer.diagram;

import com.google.common.primitives.Ints;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.view.Box;
import io.github.rdfsummarizer.rdf4j.view.Count;
import io.github.rdfsummarizer.rdf4j.view.Link;
import io.github.rdfsummarizer.rdf4j.view.Term;
import io.github.rdfsummarizer.rdf4j.view.View;
import io.github.rdfsummarizer.rdf4j.view.internal.Card;
import io.github.rdfsummarizer.rdf4j.view.internal.Picture;
import io.github.rdfsummarizer.rdf4j.view.internal.StandardView;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** What the page's script knows of one picture, as JSON of a bounded size. */
final class PageData {
  private static final int MOST_LINKS = 5000;
  private static final int MOST_LINKS_OF_CLASSES = 100_000;
  private static final int MOST_PROPERTIES_OF_A_LINK = 40;
  private static final int MOST_DATATYPES = 5;

  /** The types, attributes and declared properties of all boxes share about so many rows. */
  private static final int ROWS = 20_000;

  private final StandardView view;
  private final Picture catalogue;

  private final TermNames names;
  private final Samples samples;
  private final BoxColours colours;
  private final StarterQueries queries;
  private final PageProfiles profiles;
  private final Map<Term, Integer> terms = new LinkedHashMap<>();
  private final int rows;

  PageData(
      StandardView view,
      Picture catalogue,
      Optional<Profile> profile,
      Samples samples,
      BoxColours colours) {
    this.colours = colours;
    this.view = view;
    this.catalogue = catalogue;

    Summary summary = view.summary();
    names = new TermNames(StandardSummary.contentOf(summary));
    this.samples = samples;
    queries = new StarterQueries(summary, profile, names.prefixes(), catalogue.links());
    rows = ROWS / Ints.constrainToRange(catalogue.boxes().size(), 1, Fitting.MOST_BOXES);
    profiles = new PageProfiles(profile, names, rows);
  }

  PageJson toJson(Drawing drawing) {
    Picture overview = drawing.sketch().picture();
    List<Value> loose = view.selection().scope() == View.Scope.CLASSES ? looseClasses() : List.of();
    int room = Scene.MOST_CLASSES - catalogue.boxes().size();
    return new PageJson()
        .with("scope", view.selection().scope().name())
        .with("notes", drawing.sketch().remarks())
        .with("samplesHint", samples.hint())
        .with("legend", SvgForm.legend(drawing).orElse(""))
        .with("width", Math.ceil(drawing.width()))
        .with("height", Math.ceil(drawing.height()))
        .with("drawn", overview.boxes().stream().map(box -> catalogue.indexOf(box.id())).toList())
        .with("boxCount", view.selection().boxCount() + loose.size())
        .with(
            "boxes",
            Stream.concat(
                    catalogue.boxes().stream().map(this::box),
                    loose.stream().limit(room).map(this::looseClass))
                .toList())
        .with("links", links(overview).stream().map(this::link).toList())
        .with("profiles", profiles.all())
        .with("terms", terms.keySet().stream().map(this::describe).toList());
  }

  /** If not all links fit, those of the drawn boxes go first. */
  private List<Link> links(Picture overview) {

    return catalogue.links().stream()
        .sorted(
            Comparator.comparingLong(
                link -> -Stream.of(link.source(), link.target()).filter(overview::hasBox).count()))
        .limit(view.selection().scope() == View.Scope.CLASSES ? MOST_LINKS_OF_CLASSES : MOST_LINKS)
        .toList();
  }

  private PageJson box(Box box) {
    // The page has the first parts of a box, as far as it has room.
    int held = (int) box.parts().stream().map(Box::id).takeWhile(catalogue::hasBox).count();
    return new PageJson()
        .with(
            "id",
            box.id().isIRI() && Card.isData(box)
                ? box.id().stringValue().replace("urn:rdfsummarizer:", "")
                : "")
        .with("name", box.name())
        .with("colour", colours.of(box))
        .with("caption", box.caption())
        .with("size", box.size())
        .table("parts", box.parts(), held, part -> catalogue.indexOf(part.id()))
        .with("term", Card.isData(box) ? "" : term(new Term(box.id(), box.name())))
        .table("types", box.types(), rows, this::type)
        .table("attributes", box.attributes(), rows, attribute -> attribute(attribute, box))
        .table("declared", box.declaredProperties(), 4 * rows, this::term)
        .with("profile", profiles.indexOf(box))
        .with("samples", samples.of(box).stream().map(this::term).toList())
        .with("query", queries.of(box));
  }

  /** A class that is only declared is a member of a data node, so only the graph has its name. */
  private List<Value> looseClasses() {
    Summary summary = view.summary();
    if (!summary.hasGraph()
        || summary.countsAreBounds()
        || StandardSummary.contentOf(summary).graph().idOf(OWL.CLASS) < 0) {
      return List.of();
    }
    return summary.nodes().stream()
        .filter(
            node ->
                node.outgoing().stream()
                    .anyMatch(
                        edge ->
                            edge.property().equals(RDF.TYPE)
                                && edge.target().equals(OWL.CLASS)
                                && edge.count() == node.size()))
        .flatMap(node -> node.members().stream())
        .filter(Value::isIRI)
        .distinct()
        .sorted(Comparator.comparing(Value::stringValue))
        .toList();
  }

  private PageJson looseClass(Value type) {
    return new PageJson()
        .with("name", names.of(type))
        .with("colour", "class")
        .with("caption", "outside the hierarchy")
        .with("term", term(new Term(type, names.of(type))));
  }

  private PageJson type(Box.Type type) {
    return new PageJson()
        .with("term", term(type.term()))
        .with("members", type.members())
        .with("bound", type.isUpperBound())
        .with("under", type.mostGeneral().stream().map(this::term).toList());
  }

  private PageJson attribute(Box.Attribute row, Box box) {
    PageJson json = count(new Count(row.property(), row.triples(), row.isUpperBound()));
    row.distinctValues().ifPresent(distinct -> json.with("distinct", distinct));
    row.members()
        .ifPresent(
            members ->
                json.with("members", members).with("share", Words.share(members, box.size())));
    return json.table("datatypes", row.datatypes(), MOST_DATATYPES, this::count);
  }

  private PageJson link(Link link) {
    return new PageJson()
        .with("source", catalogue.indexOf(link.source()))
        .with("target", catalogue.indexOf(link.target()))
        .with("triples", link.triples())
        .with("bound", link.isUpperBound())
        .with("upward", link.leadsToSuperclass())
        .table("properties", link.properties(), MOST_PROPERTIES_OF_A_LINK, this::count);
  }

  private PageJson count(Count count) {
    return new PageJson()
        .with("term", term(count.term()))
        .with("triples", count.triples())
        .with("bound", count.isUpperBound());
  }

  private int term(Term term) {
    return terms.computeIfAbsent(term, absent -> terms.size());
  }

  private PageJson describe(Term term) {
    String iri = term.value().isIRI() ? term.value().stringValue() : "";
    Optional<String> prefix = names.prefixes().prefixOf(iri);
    String namespace =
        prefix
            .flatMap(names.prefixes()::namespace)
            .orElse(iri.substring(0, Prefixes.localNameStart(iri)));
    boolean web = PageIris.isUsable(term.value()) && iri.matches("(?i)https?://\\S+");
    return new PageJson()
        .with("name", term.name())
        .with("iri", PageIris.shown(iri))
        .with("web", web)
        .with("namespace", PageIris.shown(namespace))
        .with("prefix", PageIris.shown(prefix.map(name -> name + ":").orElse("")));
  }
}
