package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.collect.Sets;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.Summary;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Leaves;
import io.github.rdfsummarizer.rdf4j.internal.summary.PatternCounts;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.VOID;

/** The figures of a VoID description, by the IRIs of classes, properties and datatypes. */
final class Partitions {
  final Figures totals = new Figures();
  final Map<String, Figures> properties = new TreeMap<>();
  final Map<String, OfClass> classes = new TreeMap<>();

  private Partitions() {}

  /** Adds up the figures of the cohorts to those of each class. */
  static Partitions of(Statistics statistics) {
    Partitions all = new Partitions();
    List<Cohort> cohorts = statistics.figures().cohorts();
    all.totals.add(VOID.TRIPLES, 0);
    for (Cohort cohort : cohorts) {
      Interrupts.check();
      cohort
          .outgoing()
          .forEach(
              (property, usage) -> {
                all.totals.add(VOID.TRIPLES, usage.triples());
                entry(all.properties, property).add(VOID.TRIPLES, usage.triples());
                entry(all.properties, property).add(VOID.DISTINCT_SUBJECTS, usage.holders());
              });
      cohort.key().types().forEach(type -> all.ofClass(type).add(cohort, cohorts));
    }
    Map<String, Long> objects = statistics.distinct().objectsOfProperty();
    objects.forEach(
        (property, count) -> entry(all.properties, property).add(VOID.DISTINCT_OBJECTS, count));
    all.totals.add(VOID.DISTINCT_SUBJECTS, statistics.distinct().subjects());
    all.totals.add(VOID.DISTINCT_OBJECTS, statistics.distinct().objects());
    all.totals.add(VOID.CLASSES, objects.getOrDefault(Vocabulary.RDF + "type", 0L));
    all.totals.add(VOID.PROPERTIES, all.properties.size());
    return all;
  }

  /**
   * Takes from a summary's edges what is certain. Their counts are those of the graph unless
   * saturation typed literals, a member is in several nodes, or they are bounds.
   */
  static Partitions ofSummary(Content content) {
    StandardCountedGraph<Value> graph = content.graph();
    boolean countedOnce = !content.derivation().isRefined() && !content.countsAreBounds();
    boolean typesExact = countedOnce && content.derivation().route() == Summary.Route.UNSATURATED;
    Partitions all = new Partitions();
    Adjacency edges = graph.edges();
    for (int node = 0; node < graph.termCount(); node++) {
      List<OfClass> ofAllMembers = new ArrayList<>();
      for (int edge = edges.start(node); edge < edges.start(node + 1); edge++) {
        boolean typing = edges.property(edge) == Vocabulary.TYPE;
        String property = graph.term(edges.property(edge)).stringValue();
        Figures figures = entry(all.properties, property);
        if (typing ? typesExact : countedOnce) {
          figures.add(VOID.TRIPLES, graph.count(edge));
        }
        if (typing
            && graph.term(edges.neighbour(edge)) instanceof IRI type
            && !Leaves.isValueClass(type)) {
          OfClass partition = all.ofClass(type.stringValue());
          if (typesExact) {
            partition.figures.add(VOID.ENTITIES, graph.count(edge));
          }
          if (content.countsAreBounds()
              ? graph.size(node) <= 1
              : graph.count(edge) >= graph.size(node)) {
            ofAllMembers.add(partition);
          }
        }
        ofAllMembers.forEach(
            partition -> partition.properties.putIfAbsent(property, new OfProperty()));
      }
    }
    if (typesExact) {
      all.totals.add(VOID.TRIPLES, content.tripleCount());
    }
    all.totals.add(VOID.PROPERTIES, all.properties.size());
    return all;
  }

  /** Returns the namespaces of the classes and properties, as VoID has them: with no final hash. */
  Set<String> vocabularies() {
    Set<String> vocabularies = new TreeSet<>();
    for (String iri : Sets.union(classes.keySet(), properties.keySet())) {
      int end = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/') + 1);
      end = end > 0 ? end : iri.lastIndexOf(':') + 1;
      if (end > PatternCounts.schemeEnd(iri)) {
        vocabularies.add(iri.substring(0, end));
      }
    }
    return vocabularies;
  }

  private OfClass ofClass(String type) {
    return classes.computeIfAbsent(type, absent -> new OfClass());
  }

  private static Figures entry(Map<String, Figures> table, String key) {
    return table.computeIfAbsent(key, absent -> new Figures());
  }

  /** The counts that are known of one partition, by their VoID property. */
  static final class Figures {
    private final Map<IRI, Long> counts = new LinkedHashMap<>();

    void add(IRI name, long count) {
      counts.merge(name, count, Long::sum);
    }

    void forEach(BiConsumer<IRI, Long> action) {
      counts.forEach(action);
    }
  }

  /** The triples of the instances of one class. */
  static final class OfClass {
    final Figures figures = new Figures();
    final Map<String, OfProperty> properties = new TreeMap<>();

    void add(Cohort cohort, List<Cohort> all) {
      figures.add(VOID.ENTITIES, cohort.size());
      cohort
          .outgoing()
          .forEach(
              (property, usage) -> {
                figures.add(VOID.TRIPLES, usage.triples());
                OfProperty use = properties.computeIfAbsent(property, absent -> new OfProperty());
                usage.shares().forEach((sort, share) -> use.add(sort, share.triples(), all));
              });
    }
  }

  /** Those of them with one property. */
  static final class OfProperty {
    final Figures figures = new Figures();
    final Map<String, Figures> datatypes = new TreeMap<>();
    final Map<String, Figures> objectClasses = new TreeMap<>();

    void add(Sort sort, long triples, List<Cohort> cohorts) {
      figures.add(VOID.TRIPLES, triples);
      if (sort.isLiteral()) {
        entry(datatypes, sort.datatype()).add(VOID.TRIPLES, triples);
      } else {
        cohorts
            .get(sort.cohort())
            .key()
            .types()
            .forEach(type -> entry(objectClasses, type).add(VOID.TRIPLES, triples));
      }
    }
  }
}
