package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.TermSyntax;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.StatementSink;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.StatementBatch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input into a new dataset.
 *
 * <p>The first document keeps its blank node labels, so that patches can name them. Those of a
 * separate schema are set apart, since it outlives the documents that it was read with.
 */
public final class DatasetLoader implements StatementSink {
  /** How {@link Reading} starts the labels of its first document. */
  private static final String FIRST_DOCUMENT = "d1_";

  private static final String SCHEMA = "schema_";

  /** The labels that could be taken for those of unlabelled nodes or of other documents. */
  private static final Pattern RESERVED = Pattern.compile("-|" + SCHEMA + "|d\\d+_");

  private final Dataset dataset = new Dataset();
  private final Input input;
  private final boolean withSources;
  private final Map<String, String> prefixes = new HashMap<>();

  /** What goes before the blank node labels of each document of the data. */
  private final Set<String> dataScopes = new HashSet<>();

  private boolean inSchema;
  private @Nullable String file;
  private @Nullable Resource lastGraph;
  private @Nullable TriplePlace lastPlace;

  private DatasetLoader(Input input, boolean withSources) {
    this.input = input;
    this.withSources = withSources;
  }

  public static Dataset load(Input input, boolean withSources) {
    ImmutableList<Input.Part> data =
        input.data().stream()
            .map(part -> part.kind() == Input.Kind.DOCUMENTS ? part : withAllGraphs(part))
            .collect(toImmutableList());
    Input growing = new Input(data, input.schemas(), input.options().withMayBeEmpty(), null);
    return new DatasetLoader(growing, withSources).read();
  }

  /**
   * A model or a store has no empty graphs, so a chosen one may be yet to come. In a file with
   * other graphs, its name is more likely misspelt.
   */
  private static Input.Part withAllGraphs(Input.Part part) {
    Source source =
        new Source() {
          @Override
          public String name() {
            return part.source().name();
          }

          @Override
          public void read(Intake intake) {
            part.source().read(intake);
            intake.options().graphs().forEach(intake.graphs()::selects);
          }
        };
    return new Input.Part(source, part.kind(), part.graphs());
  }

  private Dataset read() {
    dataset.report = input.readInto(this);
    dataset.prefixes = ImmutableSortedMap.copyOf(prefixes);
    // A store may keep a summary beside its data. A file that does was given by mistake.
    for (Input.Part part : input.data()) {
      if (part.kind() == Input.Kind.DOCUMENTS && dataset.holdsSavedSummary()) {
        throw new InputException(
            part.source().name(),
            "the input holds a saved summary, which cannot be updated; start from the data");
      }
    }
    return dataset;
  }

  @Override
  public void startSchemas() {
    inSchema = true;
  }

  @Override
  public void startDocument(String name) {
    file = input.fileName(name);
    lastPlace = null;
  }

  @Override
  public void prefix(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  @Override
  public void statement(Resource subject, IRI predicate, Value object, @Nullable Resource graph) {
    dataset.add(intern(subject), intern(predicate), intern(object), placeOf(graph));
  }

  @Override
  public void statements(StatementBatch batch) {
    IntUnaryOperator ids = dataset.importer(batch.terms().size(), term -> text(batch, term));
    for (int i = 0; i < batch.size(); i++) {
      dataset.add(
          ids.applyAsInt(batch.subject(i)),
          ids.applyAsInt(batch.property(i)),
          ids.applyAsInt(batch.object(i)),
          placeOf(batch.graph(i)));
    }
  }

  private byte[] text(StatementBatch batch, int term) {
    String text = batch.terms().text(term);
    TermKind kind = TermSyntax.strings().kind(text);
    boolean named = kind == TermKind.IRI || kind == TermKind.LITERAL;
    return (named ? text : ValueSyntax.INSTANCE.format(relabel(batch.value(term)))).getBytes(UTF_8);
  }

  private int intern(Value term) {
    return dataset.terms.intern(relabel(term));
  }

  private TriplePlace placeOf(@Nullable Resource graph) {
    if (lastPlace == null || !Objects.equals(graph, lastGraph)) {
      TriplePlace bare = TriplePlace.in(graph == null ? null : (Resource) relabel(graph));
      lastPlace =
          new TriplePlace(bare.graph(), withSources && !bare.namesSource() ? file : null, inSchema);
      lastGraph = graph;
    }
    return lastPlace;
  }

  private Value relabel(Value term) {
    if (file == null) {
      return term;
    }
    ValueFactory values = SimpleValueFactory.getInstance();
    if (term instanceof Triple triple) {
      return values.createTriple(
          (Resource) relabel(triple.getSubject()),
          triple.getPredicate(),
          relabel(triple.getObject()));
    }
    return term instanceof BNode blank ? values.createBNode(relabel(blank.getID())) : term;
  }

  private String relabel(String label) {
    String scope = label.substring(0, label.indexOf('_') + 1);
    if (inSchema && dataScopes.contains(scope)) {
      throw new InputException(
          requireNonNull(file),
          "this file is both data and schema, and a live summary cannot keep its blank nodes in"
              + " both; give it only once");
    }
    if (inSchema) {
      return SCHEMA + label;
    }
    dataScopes.add(scope);
    String written =
        label.startsWith(FIRST_DOCUMENT) ? label.substring(FIRST_DOCUMENT.length()) : label;
    return RESERVED.matcher(written).lookingAt() ? label : written;
  }
}
