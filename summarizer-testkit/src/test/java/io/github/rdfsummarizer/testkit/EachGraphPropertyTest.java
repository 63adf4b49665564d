package io.github.rdfsummarizer.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import io.github.rdfsummarizer.core.relation.internal.RelationNames;
import io.github.rdfsummarizer.core.storage.internal.WorkFolder;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.WriteOption;
import io.github.rdfsummarizer.rdf4j.internal.engine.StandardSummarizer;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;

/** Holds each graph of one read to what reading that graph alone gives. */
class EachGraphPropertyTest implements GeneratedGraphs {
  private static final List<Resource> NAMES =
      Arrays.asList(null, Values.iri("urn:g1"), Values.iri("urn:g2"), Values.bnode("g3"));

  @Property(seed = "301", tries = 40)
  void eachGraphHasTheSummaryThatChoosingItGives(
      @ForAll("graphs") Model triples,
      @ForAll("graphs") Model schema,
      @ForAll("options") GraphOptions options,
      @ForAll("relations") String relation,
      @ForAll Random random) {
    Model dataset = spread(triples, random);
    boolean parsed = random.nextBoolean();
    boolean saturated = random.nextBoolean();
    Model ontology = random.nextBoolean() ? schema : new LinkedHashModel();
    Supplier<Summarizer> source =
        () -> {
          Summarizer data = parsed ? parse(dataset) : Summarizer.of(dataset);
          Summarizer full = data.schema(ontology).options(options).withSources();
          return saturated ? full.saturated() : full;
        };
    Summarizer both =
        (random.nextInt(5) == 0 ? onDisk(source.get()) : source.get()).keepGraphs().load();

    Map<Resource, Summarizer> each = both.eachGraph();

    assertThat(each).hasSameSizeAs(dataset.contexts());
    assertThat(both.weak().graphs()).isEqualTo(each.keySet());
    assertThat(each.containsKey(RDF4J.NIL)).isEqualTo(dataset.contexts().contains(null));
    assertThat(outputs(both, relation)).isEqualTo(outputs(source.get().load(), relation));
    each.forEach(
        (name, graph) ->
            assertThat(outputs(graph, relation))
                .isEqualTo(outputs(source.get().graphs(name).load(), relation)));
  }

  /** Some triples are in two graphs, and blank nodes and schema triples are in any. */
  private static Model spread(Model triples, Random random) {
    Model dataset = new LinkedHashModel();
    for (Statement triple : triples) {
      for (int copy = random.nextInt(2); copy < 2; copy++) {
        Resource name = NAMES.get(random.nextInt(NAMES.size()));
        dataset.add(triple.getSubject(), triple.getPredicate(), triple.getObject(), name);
      }
    }
    return dataset;
  }

  private static Summarizer parse(Model dataset) {
    String text =
        dataset.stream()
            .map(
                quad ->
                    Stream.of(
                            quad.getSubject(),
                            quad.getPredicate(),
                            quad.getObject(),
                            quad.getContext())
                        .filter(Objects::nonNull)
                        .map(ValueSyntax.INSTANCE::format)
                        .collect(joining(" ", "", " .\n")))
            .collect(joining("", "# A dataset, perhaps an empty one.\n", ""));
    return Summarizer.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "dataset.nq");
  }

  private static Summarizer onDisk(Summarizer summarizer) {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    return StandardSummarizer.withWorkFolder(summarizer, new WorkFolder(folder, 0, started -> {}));
  }

  /** The saved form has the members, the sources, the statistics and the basis. */
  private static List<Object> outputs(Summarizer loaded, String relation) {
    Summary summary = loaded.by(RelationNames.parse(relation));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    summary.write(saved, "summary.nt", WriteOption.MEMBERS);
    return List.of(saved.toString(UTF_8), summary.graphs(), summary.toJson());
  }
}
