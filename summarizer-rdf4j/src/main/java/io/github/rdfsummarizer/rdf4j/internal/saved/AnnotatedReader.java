package io.github.rdfsummarizer.rdf4j.internal.saved;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSortedSet.toImmutableSortedSet;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ANNOTATIONS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.COUNT;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.COUNTS_ARE_BOUNDS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.FORMAT_VERSION;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.GENERIC_PROPERTY;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.HAS_MEMBERS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.HAS_SOURCES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.KEY_NAME;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.MEMBER;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.MOST_GENERAL_TYPES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.NODE_NAMESPACES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.OCCURS_IN;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.PREFIX;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.PROPERTY;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.RELATION;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ROUTE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.ROUTE_REASON;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.RULES;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SAME_AS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SIZE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.SOURCE;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.TARGET;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.THIS;
import static io.github.rdfsummarizer.rdf4j.internal.saved.SummaryVocabulary.TYPE_PROPERTY;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.quotient.internal.CountedGraphBuilder;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.DataNamespaces;
import io.github.rdfsummarizer.rdf4j.internal.summary.Derivation;
import io.github.rdfsummarizer.rdf4j.internal.summary.ListedMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.SavedKey;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Rebuilds a summary from the annotations that {@link AnnotatedWriter} wrote. */
final class AnnotatedReader {
  private static final Pattern STABLE_LABEL = Pattern.compile("b[0-9a-f]{16}");

  private final Annotations in;

  private AnnotatedReader(Annotations in) {
    this.in = in;
  }

  /** Returns the summary in the source of this name, or throws {@link InputException}. */
  static Content read(String source, Annotations in) {
    if (!in.isMarked()) {
      throw new InputException(
          source, "this is not a saved summary; only the annotated RDF form can be read back");
    }
    try {
      long format = in.number(THIS, FORMAT_VERSION);
      if (format > SummaryVocabulary.FORMAT) {
        throw new InputException(
            source,
            "this summary has format "
                + format
                + ", but this version reads only up to "
                + SummaryVocabulary.FORMAT
                + "; use a newer version");
      }
      checkArgument(format > 0, "there is no format %s", format);
      Content content = new AnnotatedReader(in).content();
      checkArgument(
          in.statesTriples(content.tripleCount()),
          "its counts add up to %s, which is not its number of triples",
          content.tripleCount());
      return content;
    } catch (IllegalArgumentException e) {
      String problem = PrintableText.of(String.valueOf(e.getMessage()));
      throw new InputException(
          source, 0, "this saved summary is damaged: " + problem + "; save it again", e);
    }
  }

  private Content content() {
    checkArgument(!in.subjects(ANNOTATIONS).isEmpty(), "its end is missing");
    long expected = in.number(THIS, ANNOTATIONS);
    checkArgument(
        in.size() == expected, "it should have %s annotations, but has %s", expected, in.size());
    StandardCountedGraph<Value> graph = graph();
    ImmutableListMultimap.Builder<Integer, Value> members = ImmutableListMultimap.builder();
    ImmutableSetMultimap.Builder<Integer, String> sources =
        ImmutableSetMultimap.<Integer, String>builder().orderValuesBy(Comparator.naturalOrder());
    for (Resource node : in.subjects(SIZE)) {
      members.putAll(graph.idOf(node), in.terms(node, MEMBER));
      sources.putAll(graph.idOf(node), in.texts(node, OCCURS_IN));
    }
    Content content =
        Content.of(graph, derivation())
            .withMembers(in.flag(THIS, HAS_MEMBERS) ? new ListedMembers(members.build()) : null)
            .withSources(in.flag(THIS, HAS_SOURCES) ? sources.build() : null)
            .withStatistics(SavedStatistics.read(in, graph));
    return (in.subjects(NODE_NAMESPACES).isEmpty() ? content : withNamespaces(content))
        .withBasis(SavedBasis.read(in, content));
  }

  /** A file that has these lists only the prefixes that may be shown. */
  private Content withNamespaces(Content content) {
    ImmutableSortedSet<Integer> hashes =
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToStream(in.text(THIS, NODE_NAMESPACES))
            .map(HexFormat::fromHexDigits)
            .collect(toImmutableSortedSet(Comparator.naturalOrder()));
    return content.withNamespaces(
        new DataNamespaces(hashes, Set.copyOf(content.derivation().prefixes().values())));
  }

  private StandardCountedGraph<Value> graph() {
    CountedGraphBuilder<Value> builder = new CountedGraphBuilder<>(ValueSyntax.INSTANCE);
    for (Resource node : in.subjects(SIZE)) {
      checkArgument(node.isIRI(), "the node %s is not an IRI", node);
      builder.addNode(builder.id(node), in.number(node, SIZE));
      in.texts(node, KEY_NAME)
          .forEach(name -> builder.setKey(builder.id(node), new SavedKey(name)));
    }
    for (Resource edge : in.subjects(COUNT)) {
      Value property = in.term(edge, PROPERTY);
      checkArgument(property.isIRI(), "the property of %s is not an IRI", edge);
      builder.addEdge(
          builder.id(in.term(edge, SOURCE)),
          builder.id(property),
          builder.id(in.term(edge, TARGET)),
          in.number(edge, COUNT));
    }
    return builder.build(options(), AnnotatedReader::fingerprint);
  }

  private static long fingerprint(Value blank) {
    String label = blank.stringValue();
    return STABLE_LABEL.matcher(label).matches()
        ? HexFormat.fromHexDigitsToLong(label.substring(1))
        : 0;
  }

  private GraphOptions options() {
    GraphOptions options =
        GraphOptions.DEFAULT
            .withGenericProperties(in.texts(THIS, GENERIC_PROPERTY))
            .withSameAs(in.flag(THIS, SAME_AS))
            .withMostGeneralTypes(in.flag(THIS, MOST_GENERAL_TYPES));
    return in.subjects(TYPE_PROPERTY).isEmpty()
        ? options
        : options.withTypeProperty(in.text(THIS, TYPE_PROPERTY));
  }

  private Derivation derivation() {
    Map<String, String> prefixes = new HashMap<>();
    for (String declaration : in.texts(THIS, PREFIX)) {
      int space = declaration.indexOf(' ');
      checkArgument(space >= 0, "the prefix %s has no namespace", declaration);
      prefixes.put(declaration.substring(0, space), declaration.substring(space + 1));
    }
    return new Derivation(
        in.text(THIS, RELATION),
        Summary.Route.valueOf(in.text(THIS, ROUTE).toUpperCase(Locale.ROOT)),
        in.text(THIS, ROUTE_REASON),
        ImmutableSortedMap.copyOf(prefixes),
        SavedReport.read(in),
        in.subjects(RULES).isEmpty() ? Derivation.RDFS : in.text(THIS, RULES),
        !in.subjects(COUNTS_ARE_BOUNDS).isEmpty() && in.flag(THIS, COUNTS_ARE_BOUNDS),
        SavedReport.coverage(in));
  }
}
