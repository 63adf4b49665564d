package io.github.rdfsummarizer.rdf4j.profile.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummary;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.WayOut;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.GraphMembers;
import io.github.rdfsummarizer.rdf4j.internal.summary.ProfileFigures;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.SearchHit;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import io.github.rdfsummarizer.rdf4j.profile.internal.Describer.Group;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/** The implementation of {@link Profile}: a view of {@link ProfileFigures}. */
public final class StandardProfile implements Profile {
  private static final int DEFAULT_LENGTH = 16_000;
  private static final int LEAST_LENGTH = 500;

  private final Content content;

  /** As they were counted. Values must be read through {@link #index}, which may lack them. */
  private final ProfileFigures figures;

  private final boolean valuesRefused;
  private final Supplier<Describer> describer = Suppliers.memoize(this::newDescriber);
  private final Supplier<Examples> examples;
  private final Supplier<TermSearch> search = Suppliers.memoize(this::newSearch);

  private StandardProfile(Content content, ProfileFigures figures, boolean valuesRefused) {
    this.content = content;
    this.figures = figures;
    this.valuesRefused = valuesRefused;
    examples =
        Suppliers.memoize(
            () -> new Examples(GraphMembers.of(content), figures.cohorts(), describer()));
  }

  private Describer newDescriber() {
    ProfileFigures shown = hasValues() ? figures : figures.withoutValues();
    return new Describer(content, new Classes(content.graph(), shown.cohorts()));
  }

  public static Optional<StandardProfile> find(Summary summary) {
    Content content = StandardSummary.contentOf(summary).counted();
    return Optional.ofNullable(content.statistics())
        .map(Statistics::profile)
        .map(figures -> new StandardProfile(content, figures, false));
  }

  public static StandardProfile of(Summary summary) {
    return find(summary)
        .orElseThrow(() -> new IllegalStateException(whyNone(StandardSummary.contentOf(summary))));
  }

  /** Says why a summary that does not hold its graph has no profile. */
  private static String whyNone(Content content) {
    return content.statistics() == null
        ? "this summary has no statistics, and so no class profile; make it from the data, with statistics"
        : "this summary has no class profile, since an earlier version saved it; make it again from the data";
  }

  Content content() {
    return content;
  }

  Classes index() {
    return describer().classes();
  }

  Describer describer() {
    return describer.get();
  }

  TermNames names() {
    return describer().names();
  }

  /** Returns the label of an opaque IRI; the empty text has none. */
  Optional<String> label(String iri) {
    return iri.isEmpty() ? Optional.empty() : names().label(index().iri(iri));
  }

  @Override
  public List<ClassProfile> classes() {
    return Describer.onDemand(largestFirst(index().all()), type -> of(index().iri(type)));
  }

  @Override
  public List<ClassProfile> untyped() {
    return Describer.onDemand(untypedGroups().stream(), group -> group.profile().get());
  }

  /** Returns the groups of {@link #classes}, made anew each time, so that none need be kept. */
  List<Group> classGroups() {
    return Lists.transform(largestFirst(index().all()).toList(), describer()::ofClass);
  }

  private Stream<String> largestFirst(Collection<String> types) {
    return types.stream().sorted(Comparator.comparingLong(index()::instances).reversed());
  }

  List<Group> untypedGroups() {
    return index().nodes().stream()
        .filter(
            node ->
                index().cohortsOfNode(node).stream().anyMatch(each -> !each.outgoing().isEmpty()))
        .map(this::ofNode)
        .sorted(Comparator.comparingLong(Group::directInstances).reversed())
        .toList();
  }

  /** Returns the instances of a class, or the untyped members of a summary node. */
  Group groupOf(IRI term) {
    return isNode(term)
        ? ofNode(content.graph().idOf(term))
        : describer().ofClass(term.stringValue());
  }

  @Override
  public ClassProfile of(IRI type) {
    return describer().ofClass(type.stringValue()).profile().get();
  }

  @Override
  public ClassProfile ofUntyped(Collection<IRI> nodes) {
    checkArgument(!nodes.isEmpty(), "name at least one summary node");
    return describer()
        .ofUntyped(
            nodes.iterator().next(),
            nodes.stream()
                .map(content.graph()::idOf)
                .filter(node -> node >= 0)
                .distinct()
                .flatMap(node -> index().cohortsOfNode(node).stream())
                .toList())
        .profile()
        .get();
  }

  @Override
  public boolean hasValues() {
    return figures.hasValues() && content.samples() && !valuesRefused;
  }

  @Override
  public boolean hasPatterns() {
    return figures.detail() == ProfileFigures.Detail.PATTERNS;
  }

  @Override
  public StandardProfile withoutValues() {
    return new StandardProfile(content, figures, /* valuesRefused= */ true);
  }

  @Override
  public List<SearchHit> search(String words) {
    return search.get().find(words);
  }

  private TermSearch newSearch() {
    return new TermSearch(
        content, figures, names().prefixes(), content.samples() && !valuesRefused);
  }

  @Override
  public String toJson() {
    return ProfileJson.of(this);
  }

  @Override
  public String toText() {
    return toText(DEFAULT_LENGTH);
  }

  @Override
  public String toText(int maxLength) {
    return ProfileText.ofAll(this, checkLength(maxLength));
  }

  @Override
  public String describe(IRI term) {
    return describe(term, DEFAULT_LENGTH);
  }

  @Override
  public String describe(IRI term, int maxLength) {
    checkArgument(
        content.graph().idOf(term) >= 0,
        "%s is no class or property of this graph",
        names().of(term));
    return ProfileText.ofTerm(this, term, checkLength(maxLength));
  }

  private static int checkLength(int maxLength) {
    checkArgument(
        maxLength >= LEAST_LENGTH,
        "a profile needs at least %s characters, but got %s",
        LEAST_LENGTH,
        maxLength);
    return maxLength;
  }

  /** Returns the narrowest classes, and the untyped nodes, whose members have a property. */
  List<IRI> having(IRI property) {
    Set<String> types = new TreeSet<>();
    Set<Integer> nodes = new TreeSet<>();
    for (int i = 0; i < figures.cohorts().size(); i++) {
      Cohort cohort = figures.cohorts().get(i);
      if (cohort.outgoing().containsKey(property.stringValue())) {
        types.addAll(index().mostSpecific(i));
        nodes.add(cohort.key().node());
      }
    }
    nodes.remove(Cohort.NO_NODE);
    Map<IRI, Long> sizes = new LinkedHashMap<>();
    types.forEach(type -> sizes.put(index().iri(type), index().instances(type)));
    nodes.forEach(
        node -> sizes.put((IRI) content.graph().term(node), ofNode(node).extent().size()));
    return Describer.mostFrequentFirst(sizes).keySet().asList();
  }

  private Group ofNode(int node) {
    return describer().ofUntyped((IRI) content.graph().term(node), index().cohortsOfNode(node));
  }

  boolean isNode(IRI id) {
    int term = content.graph().idOf(id);
    return term >= 0 && content.graph().isDataNode(term);
  }

  /** Returns the label and the comment of a class or a property, as one printable line. */
  Optional<String> about(IRI term) {
    return Optional.ofNullable(figures.descriptions().get(term.stringValue()))
        .map(
            about ->
                Stream.of(about.label(), about.comment())
                    .filter(Objects::nonNull)
                    .map(Literal::getLabel)
                    .collect(joining(": ")))
        .map(text -> PrintableText.of(CharMatcher.whitespace().trimAndCollapseFrom(text, ' ')));
  }

  /** There is none without samples, or without the graph. */
  Optional<Value> example(ClassProfile group, PropertyProfile property, ValueProfile kind) {
    if (!hasValues() || !(content.members() instanceof GraphMembers)) {
      return Optional.empty();
    }
    List<Cohort> cohorts =
        isNode(group.id())
            ? index().cohortsOfNode(content.graph().idOf(group.id()))
            : index().cohortsOf(group.id().stringValue());
    return examples.get().of(cohorts, property.property(), kind);
  }

  @Override
  public void write(Path file) {
    write(file, DEFAULT_LENGTH);
  }

  @Override
  public void write(OutputStream stream, String name) {
    write(OutputName.of(stream, name), DEFAULT_LENGTH);
  }

  @Override
  public void write(Path file, int maxLength) {
    write(OutputName.of(file), maxLength);
  }

  private void write(OutputName name, int maxLength) {
    checkArgument(
        name.extension().matches("json|txt"),
        "cannot tell how to write a profile to %s: end its name in json or txt",
        name);
    name.writeText(
        out -> {
          if (name.extension().equals("json")) {
            ProfileJson.write(this, out);
          } else {
            out.write(toText(maxLength));
          }
        });
  }

  /**
   * Returns whether a string of this property may be written as {@code rdf:langString} without a
   * tag. Rules can carry such a value to any property.
   */
  boolean mayBeUntagged(String property) {
    Set<String> untagged = StandardReport.untaggedOf(content.derivation().inputReport());
    return isSaturated() ? !untagged.isEmpty() : untagged.contains(property);
  }

  /** Returns a comment on what would bring the values that an output lacks, if it lacks them. */
  String howToGet(String values) {
    String way =
        content.samples() && !valuesRefused
            ? "the data, or a summary saved with "
                + WayOut.of("--save-values", "WriteOption.VALUES")
            : WayOut.SAMPLES.toString();
    return hasValues() ? "" : "# " + values + " need " + way + ".\n";
  }

  /** To ask for outliers is to ask for the data, so they need no samples. */
  boolean mayQuoteOutliers() {
    return !valuesRefused;
  }

  boolean isSaturated() {
    return content.derivation().route() != Summary.Route.UNSATURATED;
  }
}
