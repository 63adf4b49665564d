package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.IriPattern;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Turns the figures of cohorts into the profiles that users see. Thread-safe. */
final class Describer {
  private static final int USES_OF_AN_ENUMERATED_VALUE = 3;
  private static final Comparator<Map.Entry<String, Long>> MOST_HOLDERS_FIRST =
      Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey);

  private final Classes classes;
  private final Supplier<TermNames> names;
  private final Supplier<NodeNames> nodeNames;
  private final ValueKinds kinds;

  Describer(Content content, Classes classes) {
    this.classes = classes;
    names = Suppliers.memoize(() -> new TermNames(content));
    nodeNames = Suppliers.memoize(() -> new NodeNames(content));
    kinds =
        new ValueKinds(
            classes, this::name, node -> (IRI) content.graph().term(node), this::nameOfNode);
  }

  Classes classes() {
    return classes;
  }

  TermNames names() {
    return names.get();
  }

  private synchronized String name(String iri) {
    return names().of(classes.iri(iri));
  }

  private synchronized String nameOfNode(IRI node) {
    return "untyped " + nodeNames.get().of(node);
  }

  /** The instances of a class, or some untyped resources, with a profile that is made on demand. */
  record Group(Extent extent, long directInstances, Supplier<ClassProfile> profile) {}

  Group ofClass(String type) {
    Extent extent = classes.extent(classes.cohortsOf(type));
    long direct = classes.directInstances(type);
    return new Group(
        extent,
        direct,
        Suppliers.memoize(
            () -> profile(classes.iri(type), name(type), extent, direct, classes.parents(type))));
  }

  Group ofUntyped(IRI node, List<Cohort> cohorts) {
    Extent extent = classes.extent(cohorts);
    return new Group(
        extent,
        extent.size(),
        Suppliers.memoize(() -> profile(node, nameOfNode(node), extent, extent.size(), List.of())));
  }

  private ClassProfile profile(
      IRI id, String name, Extent extent, long direct, List<String> parents) {
    return new ClassProfile(
        id,
        name,
        extent.size(),
        direct,
        parents.stream().map(classes::iri).toList(),
        patterns(extent, Cohort.MEMBERS),
        properties(extent, /* incoming= */ false),
        properties(extent, /* incoming= */ true));
  }

  private List<PropertyProfile> properties(Extent extent, boolean incoming) {
    return onDemand(
        extent.properties(incoming).stream()
            .map(property -> Map.entry(property, extent.holders(property, incoming)))
            .sorted(MOST_HOLDERS_FIRST),
        held -> property(extent, held.getKey(), incoming));
  }

  /** Returns a list whose elements are made when they are first read. Outputs show few of them. */
  static <K, V> List<V> onDemand(Stream<K> keys, Function<K, V> make) {
    return Lists.transform(
        keys.<Supplier<V>>map(key -> Suppliers.memoize(() -> make.apply(key))).toList(),
        Supplier::get);
  }

  PropertyProfile property(Extent extent, String property, boolean incoming) {
    Usage usage = extent.usage(property, incoming);
    Map<Value, Long> enumeration = new LinkedHashMap<>();
    SortedMap<String, Long> values = usage.values();
    if (usage.triples() >= (long) USES_OF_AN_ENUMERATED_VALUE * values.size()) {
      values.forEach((text, triples) -> enumeration.put(ValueSyntax.INSTANCE.parse(text), triples));
    }
    return new PropertyProfile(
        classes.iri(property),
        name(property),
        usage.holders(),
        usage.triples(),
        usage.holders() < extent.size() ? 0 : usage.least(),
        usage.most(),
        kinds.of(usage),
        mostFrequentFirst(enumeration),
        incoming ? Map.of() : patterns(extent, property));
  }

  /** They are added up when they are first read, which a page never does. */
  private static Map<IriPattern, Long> patterns(Extent extent, String key) {
    Supplier<Map<IriPattern, Long>> patterns = Suppliers.memoize(() -> extent.patterns(key));
    return new ForwardingMap<>() {
      @Override
      protected Map<IriPattern, Long> delegate() {
        return patterns.get();
      }
    };
  }

  /** Returns whether the values of a sort count under a kind. */
  boolean isAmong(Sort sort, ValueProfile values) {
    return kinds.isAmong(sort, values);
  }

  /** Keeps the given order among equals. */
  static <K> ImmutableMap<K, Long> mostFrequentFirst(Map<K, Long> counts) {
    return ImmutableMap.<K, Long>builder()
        .orderEntriesByValue(Comparator.reverseOrder())
        .putAll(counts)
        .buildOrThrow();
  }
}
