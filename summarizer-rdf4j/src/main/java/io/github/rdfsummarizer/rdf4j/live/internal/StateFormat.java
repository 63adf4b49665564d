package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.EquivalenceRelation;
import io.github.rdfsummarizer.core.relation.internal.Named;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.saturation.Entailment;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.InputReport;
import io.github.rdfsummarizer.rdf4j.internal.engine.Request;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Ignored;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.StandardReport;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * The content of a state file, inside its {@link StateEnvelope}: the {@link StateFields}, the
 * settings and the statements. Nothing derived is stored, so the engine can change while the format
 * stays.
 */
public final class StateFormat {
  private StateFormat() {}

  static void write(Settings settings, Dataset dataset, OutputStream stream) throws IOException {
    checkState(
        settings.ignored().tests().isEmpty(),
        "this live summary cannot be saved, as a file cannot hold the test of ignore(...); ignoreProperty(...) can be saved");
    StateEnvelope.write(
        stream,
        out -> {
          fieldsOf(settings, dataset).write(out);
          writeSettings(settings, out);
          writeNotes(dataset, out);
          writeStatements(dataset, out);
        });
  }

  /**
   * Reads a state.
   *
   * @param relation the relation that it must be of, or null for whichever named one it is of
   */
  public static LiveEngine read(Path file, @Nullable EquivalenceRelation<Value> relation) {
    Dataset dataset = new Dataset();
    Settings settings =
        StateEnvelope.read(
            file,
            (in, version) -> {
              StateFields fields = StateFields.read(in, version, file);
              Settings saved = readSettings(in, fields, file, relation);
              readNotes(in, fields, dataset);
              readStatements(in, dataset);
              return saved;
            });
    return new LiveEngine(settings, dataset);
  }

  private static StateFields fieldsOf(Settings settings, Dataset dataset) {
    StateFields fields = new StateFields();
    if (dataset.lastPatch != null) {
      fields.put(StateFields.Name.LAST_PATCH, List.of(dataset.lastPatch.id()));
      fields.put(StateFields.Name.LAST_PATCH_MARKS, dataset.lastPatch.marks().asList());
    }
    fields.put(
        StateFields.Name.IGNORED_PROPERTIES,
        settings.ignored().properties().stream().map(Value::stringValue).toList());
    fields.put(StateFields.Name.WARNINGS, StandardReport.doubtsOf(dataset.report));
    fields.put(
        StateFields.Name.UNTAGGED_LITERALS_OF, StandardReport.untaggedOf(dataset.report).asList());
    return fields;
  }

  private static void writeSettings(Settings settings, StateOutput out) throws IOException {
    EquivalenceRelation<Value> relation = settings.relation();
    out.text(relation.name());
    out.writeBoolean(
        RelationNames.<Value>find(relation.name())
            .filter(named -> Named.unwrap(named).equals(Named.unwrap(relation)))
            .isPresent());
    GraphOptions options = settings.request().options();
    out.texts(options.genericProperties());
    out.writeBoolean(options.sameAs());
    out.optionalText(options.typeProperty().orElse(null));
    out.writeBoolean(options.mostGeneralTypes());
    out.writeBoolean(settings.request().saturated());
    out.writeBoolean(settings.request().sources());
    out.writeBoolean(settings.request().statistics());
    out.texts(settings.graphs().stream().map(ValueSyntax.INSTANCE::format).toList());
  }

  private static Settings readSettings(
      StateInput in, StateFields fields, Path file, @Nullable EquivalenceRelation<Value> given)
      throws IOException {
    EquivalenceRelation<Value> relation = relation(in.text(), in.readBoolean(), file, given);
    GraphOptions options =
        GraphOptions.DEFAULT
            .withGenericProperties(in.texts())
            .withSameAs(in.readBoolean())
            .withTypeProperty(Objects.requireNonNullElse(in.optionalText(), RDF.TYPE.stringValue()))
            .withMostGeneralTypes(in.readBoolean());
    Request request = Request.DEFAULT.withOptions(options);
    request = in.readBoolean() ? request.withSaturation(Entailment.rdfs()) : request;
    request = in.readBoolean() ? request.withSources() : request;
    request = in.readBoolean() ? request.withStatistics() : request;
    ImmutableSet<Resource> graphs =
        in.texts().stream()
            .map(graph -> (Resource) ValueSyntax.INSTANCE.parse(graph))
            .collect(toImmutableSet());
    Ignored ignored = Ignored.NOTHING;
    for (String property : fields.all(StateFields.Name.IGNORED_PROPERTIES)) {
      ignored = ignored.withProperty(SimpleValueFactory.getInstance().createIRI(property));
    }
    return new Settings(relation, request, graphs, ignored, ReadOptions.DEFAULT.threads());
  }

  private static EquivalenceRelation<Value> relation(
      String name, boolean named, Path file, @Nullable EquivalenceRelation<Value> given) {
    if (given == null && !named) {
      throw new InputException(
          file.toString(),
          "this is the state of the custom relation \""
              + name
              + "\"; load it from Java, with that relation");
    }
    // An earlier release let a custom relation take a built-in name, which none can have now.
    boolean renamed = !named && RelationNames.find(name).isPresent();
    if (given != null && !given.name().equals(name) && !renamed) {
      throw new InputException(
          file.toString(),
          "this is the state of the relation \"" + name + "\", not of \"" + given.name() + "\"");
    }
    return given != null ? given : RelationNames.parse(name);
  }

  private static void writeNotes(Dataset dataset, StateOutput out) throws IOException {
    out.texts(dataset.prefixes.keySet());
    out.texts(dataset.prefixes.values());
    InputReport report = dataset.report;
    for (InputReport.Tally tally :
        List.of(
            report.skippedLines(),
            report.toleratedTerms(),
            report.skippedFiles(),
            report.emptyGraphs())) {
      out.writeLong(tally.count());
      out.texts(tally.firstPlaces());
    }
  }

  private static void readNotes(StateInput in, StateFields fields, Dataset dataset)
      throws IOException {
    List<String> prefixes = in.texts();
    List<String> namespaces = in.texts();
    Map<String, String> declared = new HashMap<>();
    for (int i = 0; i < prefixes.size(); i++) {
      declared.put(prefixes.get(i), namespaces.get(i));
    }
    dataset.prefixes = ImmutableSortedMap.copyOf(declared);
    dataset.report =
        new StandardReport(
            tally(in),
            tally(in),
            tally(in),
            tally(in),
            fields.all(StateFields.Name.WARNINGS),
            ImmutableSortedSet.copyOf(fields.all(StateFields.Name.UNTAGGED_LITERALS_OF)));
    ImmutableSet<String> marks = ImmutableSet.copyOf(fields.all(StateFields.Name.LAST_PATCH_MARKS));
    dataset.lastPatch =
        fields.one(StateFields.Name.LAST_PATCH).map(id -> new LastPatch(id, marks)).orElse(null);
  }

  private static InputReport.Tally tally(StateInput in) throws IOException {
    return new InputReport.Tally(in.readLong(), in.texts());
  }

  private static void writeStatements(Dataset dataset, StateOutput out) throws IOException {
    out.writeInt(dataset.terms.size());
    for (int id = 0; id < dataset.terms.size(); id++) {
      out.bytes(dataset.terms.bytes(id));
    }
    int[] places = dataset.places.numbers();
    out.writeInt(places.length);
    for (int number : places) {
      TriplePlace place = dataset.places.value(number);
      out.optionalText(place.graph());
      out.optionalText(place.file());
      out.writeBoolean(place.schema());
    }
    out.writeLong(dataset.statements.size());
    try {
      dataset.statements.forEach(
          (s, p, o, place) -> out.statement(s, p, o, Arrays.binarySearch(places, place)));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static void readStatements(StateInput in, Dataset dataset) throws IOException {
    byte[][] texts = new byte[in.count()][];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = in.bytes();
    }
    TriplePlace[] places = new TriplePlace[in.count()];
    for (int i = 0; i < places.length; i++) {
      places[i] = new TriplePlace(in.optionalText(), in.optionalText(), in.readBoolean());
    }
    IntUnaryOperator ids = dataset.importer(texts.length, number -> texts[number]);
    for (long left = in.readLong(); left > 0; left--) {
      IntBuffer statement = in.statement();
      dataset.add(
          ids, statement.get(0), statement.get(1), statement.get(2), places[statement.get(3)]);
    }
  }
}
