package io.github.rdfsummarizer.rdf4j.profile.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.internal.io.Seal;
import io.github.rdfsummarizer.rdf4j.internal.io.output.OutputName;
import io.github.rdfsummarizer.rdf4j.internal.io.output.RdfOutput;
import io.github.rdfsummarizer.rdf4j.internal.report.PrintableText;
import io.github.rdfsummarizer.rdf4j.internal.report.Words;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValidTerms;
import io.github.rdfsummarizer.rdf4j.profile.Outlier;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import io.github.rdfsummarizer.rdf4j.profile.Shapes;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Namespaces;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The implementation of {@link Shapes}. */
public final class StandardShapes implements Shapes {
  private final StandardProfile profile;
  private final ShapeOptions options;
  private final Supplier<List<NodeShape>> shapes = Suppliers.memoize(this::draw);

  private StandardShapes(StandardProfile profile, ShapeOptions options) {
    this.profile = profile;
    this.options = options;
  }

  public static Shapes of(Profile profile) {
    checkArgument(profile instanceof StandardProfile, "use Profile.of; got %s", profile);
    return new StandardShapes((StandardProfile) profile, ShapeOptions.DEFAULT);
  }

  private List<NodeShape> draw() {
    RuleFinder finder = new RuleFinder(profile, options);
    return ImmutableList.<NodeShape>builder()
        .addAll(ClassShapes.of(profile.index(), options, finder))
        .addAll(
            UntypedShapes.of(profile.index(), options, finder, profile.content().graph().options()))
        .build();
  }

  @Override
  public Shapes closed() {
    return with(true, options.inverse(), options.minShare(), options.names(), options.counts());
  }

  @Override
  public Shapes inverse() {
    return with(options.closed(), true, options.minShare(), options.names(), options.counts());
  }

  @Override
  public Shapes minShare(double share) {
    checkArgument(
        share > 0 && share <= 1, "a share must be above 0 and at most 1, but is %s", share);
    return with(options.closed(), options.inverse(), share, options.names(), options.counts());
  }

  @Override
  public Shapes namespace(String namespace) {
    checkArgument(
        ValidTerms.isValidIri(namespace + "a") && namespace.matches(".*[/#:]"),
        "the namespace of shapes must be an absolute IRI that ends in /, # or a colon, but is '%s'",
        PrintableText.of(namespace));
    ShapeNames names = new ShapeNames(namespace);
    return with(options.closed(), options.inverse(), options.minShare(), names, options.counts());
  }

  @Override
  public Shapes withoutCounts() {
    return with(options.closed(), options.inverse(), options.minShare(), options.names(), false);
  }

  private Shapes with(
      boolean closed, boolean inverse, double share, ShapeNames names, boolean counts) {
    return new StandardShapes(profile, new ShapeOptions(closed, inverse, share, names, counts));
  }

  @Override
  public String toShacl() {
    TermWriter terms = termWriter();
    TreeTurtle turtle = new TreeTurtle(terms);
    StringBuilder body = new StringBuilder();
    ShaclForm.of(shapes.get(), profile, options)
        .forEach((name, node) -> body.append('\n').append(turtle.describe(name, node)));
    String hierarchy = hierarchy(terms);
    return heading() + terms.declarations("@prefix %s: <%s> .") + body + hierarchy;
  }

  private String hierarchy(TermWriter terms) {
    Classes classes = profile.index();
    StringJoiner lines =
        new StringJoiner(
            "", "\n# Some validators look for the subclasses here, and not in the data.\n", "");
    for (String type : classes.all()) {
      for (String parent : classes.stepsUp(type)) {
        lines.add(
            Stream.of(classes.iri(type), RDFS.SUBCLASSOF, classes.iri(parent))
                .map(terms::write)
                .collect(joining(" ", "", " .\n")));
      }
    }
    return lines.setEmptyValue("").toString();
  }

  @Override
  public Model toModel() {
    byte[] turtle = toShacl().getBytes(StandardCharsets.UTF_8);
    return new LinkedHashModel(
        Summarizer.of(new ByteArrayInputStream(turtle), "shapes.ttl").toModel());
  }

  @Override
  public String toShex() {
    TermWriter terms = termWriter();
    ShexForm form = new ShexForm(shapes.get(), profile, options, terms);
    String body = shapes.get().stream().map(shape -> "\n" + form.declare(shape)).collect(joining());
    String classTests = form.declareClassTests();
    return heading()
        + terms.declarations("PREFIX %s: <%s>")
        + body
        + (classTests.isEmpty() ? "" : "\n# The classes of values\n" + classTests);
  }

  @Override
  public String toShapeMap() {
    return ShexForm.shapeMap(shapes.get(), profile.index());
  }

  private TermWriter termWriter() {
    Map<String, String> declared = new HashMap<>(profile.content().derivation().prefixes());
    declared.putIfAbsent(ShapeNames.PREFIX, options.names().namespace());
    return new TermWriter(Prefixes.of(declared, profile.content().graph()));
  }

  private String heading() {
    String percent =
        BigDecimal.valueOf(options.minShare())
            .movePointRight(2)
            .stripTrailingZeros()
            .toPlainString();
    return "# Each constraint holds for %s of the instances in the %sgraph that it was drawn from.\n"
            .formatted(
                options.minShare() == 1 ? "all" : "at least " + percent + "%",
                profile.isSaturated() ? "saturated " : "")
        + profile.howToGet("Lists of values");
  }

  @Override
  public List<String> warnings() {
    Classes classes = profile.index();
    Prefixes prefixes = profile.names().prefixes();
    List<String> warnings = new ArrayList<>();
    Extent whole = classes.extent(classes.cohorts());
    for (String property : new TreeSet<>(whole.properties(false))) {
      Maps.filterKeys(
              whole.usage(property, false).shares(), sort -> sort.form() == Sort.Form.ILL_TYPED)
          .forEach(
              (sort, share) ->
                  warnings.add(
                      "%s has %s of %s"
                          .formatted(
                              prefixes.shorten(classes.iri(property)),
                              Words.count(share.triples(), "ill-typed value"),
                              prefixes.shorten(classes.iri(sort.datatype())))));
    }
    long all = triples(classes.cohorts());
    long unchecked = triples(UntypedShapes.unreached(classes, profile.content().graph().options()));
    if (2 * unchecked > all) {
      warnings.add(
          "no shape checks %s of the %s: their subjects have no class, and no property that singles them out"
              .formatted(Words.number(unchecked), Words.count(all, "triple")));
    }
    return List.copyOf(warnings);
  }

  private static long triples(List<Cohort> cohorts) {
    return cohorts.stream()
        .flatMap(cohort -> cohort.outgoing().values().stream())
        .mapToLong(Usage::triples)
        .sum();
  }

  @Override
  public List<Outlier> outliers() {
    return OutlierFinder.find(shapes.get(), profile);
  }

  @Override
  public void writeOutliers(Path file) {
    writeOutliers(OutputName.of(file));
  }

  private void writeOutliers(OutputName name) {
    List<Outlier> outliers = outliers();
    name.writeText(
        out -> {
          for (Outlier outlier : outliers) {
            out.write(outlier + "\n");
          }
        });
  }

  @Override
  public void write(Path file) {
    write(OutputName.of(file));
  }

  @Override
  public void write(OutputStream stream, String name) {
    write(OutputName.of(stream, name));
  }

  private void write(OutputName name) {
    checkArgument(
        name.isRdf() || name.extension().matches("shex|smap|tsv"),
        "cannot tell how to write shapes to %s: end its name in shex, smap or one of %s",
        name,
        OutputName.RDF_EXTENSIONS);
    switch (name.extension()) {
      case "ttl" -> name.write(Seal.around(toShacl()));
      case "shex" -> name.write(Seal.around(toShex()));
      case "smap" -> name.writeText(out -> out.write(toShapeMap()));
      case "tsv" -> writeOutliers(name);
      default -> {
        Model model = toModel();
        RdfOutput.write(name, Namespaces.asMap(model.getNamespaces()), model::forEach);
      }
    }
  }
}
