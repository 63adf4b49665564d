package io.github.rdfsummarizer.rdf4j.live.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Terms;
import io.github.rdfsummarizer.rdf4j.InputException;
import io.github.rdfsummarizer.rdf4j.internal.saved.SavedAsData;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.ReadOptions;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import io.github.rdfsummarizer.rdf4j.read.internal.load.GraphLoader;
import io.github.rdfsummarizer.rdf4j.read.internal.load.GraphSplit;
import io.github.rdfsummarizer.rdf4j.read.internal.load.Input;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Triple;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input as the batch engine does, and copies it into a new dataset.
 *
 * <p>The first document keeps its blank node labels, so that patches can name them. Those of a
 * separate schema are set apart, since it outlives the documents that it was read with.
 */
public final class DatasetLoader {
  /** How {@link Reading} starts the labels of its first document. */
  private static final String FIRST_DOCUMENT = "d1_";

  private static final String SCHEMA = "schema_";

  /** The labels that could be taken for those of unlabelled nodes or of other documents. */
  private static final Pattern RESERVED = Pattern.compile("-|" + SCHEMA + "|d\\d+_");

  private final Dataset dataset = new Dataset();

  /** What goes before the blank node labels of each document of the data. */
  private final Set<String> dataScopes = new HashSet<>();

  private boolean inSchema;
  private @Nullable String file;

  private DatasetLoader() {}

  public static Dataset load(Input input, boolean withSources) {
    ImmutableList<Input.Part> data =
        input.data().stream()
            .map(part -> part.kind() == Input.Kind.DOCUMENTS ? part : withAllGraphs(part))
            .collect(toImmutableList());
    ReadOptions options = input.options().withMayBeEmpty().withKeptGraphs();
    LoadedGraph loaded = GraphLoader.load(new Input(data, input.schemas(), options, null), false);
    // A store may keep a summary beside its data. A file that does was given by mistake.
    for (Input.Part part : data) {
      if (part.kind() == Input.Kind.DOCUMENTS && SavedAsData.isIn(loaded.graph())) {
        throw new InputException(
            part.source().name(),
            "the input holds a saved summary, which cannot be updated; start from the data");
      }
    }
    return new DatasetLoader().copy(loaded, withSources);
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

  private Dataset copy(LoadedGraph loaded, boolean withSources) {
    dataset.prefixes = loaded.prefixes();
    dataset.report = loaded.report();
    Terms<Value> terms = loaded.graph().terms();
    IntUnaryOperator ofData = dataset.importer(terms.size(), id -> text(terms, id));
    IntUnaryOperator ofSchema = dataset.importer(terms.size(), id -> text(terms, id));
    GraphSplit split = requireNonNull(loaded.split());
    for (GraphSplit.Portion portion : split.portions()) {
      file = portion.file();
      inSchema = portion.inSchema();
      TriplePlace bare = TriplePlace.in((Resource) relabel(portion.graph()));
      TriplePlace place =
          new TriplePlace(bare.graph(), withSources && !bare.namesSource() ? file : null, inSchema);
      IntUnaryOperator ids = inSchema ? ofSchema : ofData;
      split.forEachTriple(portion, (s, p, o) -> dataset.add(ids, s, p, o, place));
    }
    return dataset;
  }

  private byte[] text(Terms<Value> terms, int id) {
    boolean named = terms.kind(id) == TermKind.IRI || terms.kind(id) == TermKind.LITERAL;
    return (named ? terms.text(id) : terms.syntax().format(relabel(terms.term(id))))
        .getBytes(UTF_8);
  }

  private Value relabel(Value term) {
    return file == null ? term : relabelled(term, this::relabel);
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

  /** Changes the labels of a term's blank nodes, within quoted triples too. */
  static Value relabelled(Value term, UnaryOperator<String> labels) {
    ValueFactory values = SimpleValueFactory.getInstance();
    if (term instanceof Triple triple) {
      return values.createTriple(
          (Resource) relabelled(triple.getSubject(), labels),
          triple.getPredicate(),
          relabelled(triple.getObject(), labels));
    }
    return term.isBNode() ? values.createBNode(labels.apply(term.stringValue())) : term;
  }
}
