package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.internal.naming.NodeNames;
import io.github.rdfsummarizer.rdf4j.internal.naming.TermNames;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.internal.terms.ValueSyntax;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.PropertyProfile;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** Turns the figures of cohorts into the profiles that users see. Thread-safe. */
final class Describer {
  private static final int USES_OF_AN_ENUMERATED_VALUE = 3;
  private static final Comparator<Map.Entry<String, Long>> MOST_HOLDERS_FIRST =
      Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey);

  /** The name of the IRIs of which the graph says nothing. */
  static final String OUTSIDE = "IRI";

  private final Content content;
  private final Classes classes;
  private final Supplier<TermNames> names;
  private final Supplier<NodeNames> nodeNames;
  private final List<List<Heading>> ofTypedCohort;

  Describer(Content content, Classes classes) {
    this.content = content;
    this.classes = classes;
    names = Suppliers.memoize(() -> new TermNames(content));
    nodeNames = Suppliers.memoize(() -> new NodeNames(content));
    ofTypedCohort =
        onDemand(
            IntStream.range(0, classes.cohorts().size()).boxed(),
            cohort -> classes.mostSpecific(cohort).stream().map(this::classHeading).toList());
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
        extent.patterns(Cohort.MEMBERS),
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
        values(usage),
        mostFrequentFirst(enumeration),
        incoming ? Map.of() : extent.patterns(property));
  }

  private List<ValueProfile> values(Usage usage) {
    Map<Heading, Tally> tallies = new LinkedHashMap<>();
    usage
        .shares()
        .forEach(
            (sort, share) -> {
              for (Heading heading : headings(sort)) {
                tallies.computeIfAbsent(heading, Tally::new).add(sort, share);
              }
            });
    return Lists.transform(ImmutableList.sortedCopyOf(tallies.values()), Tally::finish);
  }

  /** Returns whether the values of a sort count under a kind. */
  boolean isAmong(Sort sort, ValueProfile values) {
    return headings(sort).stream()
        .anyMatch(
            each ->
                each.kind() == values.kind()
                    && values.id().equals(Optional.ofNullable(each.id()))
                    && each.name().equals(values.name()));
  }

  /** The values under one heading, as they are added up. */
  private static final class Tally implements Comparable<Tally> {
    private final Heading heading;
    private Map<String, Long> languages = Map.of();
    private Optional<Share.Range> range = Optional.empty();
    private long triples;

    Tally(Heading heading) {
      this.heading = heading;
    }

    void add(Sort sort, Share share) {
      triples += share.triples();
      if (!sort.language().isEmpty()) {
        languages = languages.isEmpty() ? new TreeMap<>() : languages;
        languages.put(sort.language(), share.triples());
      }
      Share.Range own = share.range();
      if (own != null) {
        range = Optional.of(range.orElse(own).span(own, sort.datatype()));
      }
    }

    /** Of two classes that as many values have, the smaller says more. */
    @Override
    public int compareTo(Tally other) {
      return triples == other.triples
          ? Long.compare(heading.breadth(), other.heading.breadth())
          : Long.compare(other.triples, triples);
    }

    ValueProfile finish() {
      Function<String, Literal> literal =
          text -> SimpleValueFactory.getInstance().createLiteral(text, heading.id());
      return new ValueProfile(
          heading.kind(),
          Optional.ofNullable(heading.id()),
          heading.name(),
          triples,
          mostFrequentFirst(languages),
          range.map(Share.Range::min).map(literal),
          range.map(Share.Range::max).map(literal));
    }
  }

  private List<Heading> headings(Sort sort) {
    if (sort.isLiteral()) {
      IRI datatype = classes.iri(sort.datatype());
      return List.of(
          sort.form() == Sort.Form.LITERAL
              ? new Heading(ValueProfile.Kind.LITERAL, datatype, name(sort.datatype()))
              : new Heading(
                  ValueProfile.Kind.ILL_TYPED, datatype, "ill-typed " + name(sort.datatype())));
    }
    Cohort cohort = classes.cohorts().get(sort.cohort());
    return cohort.key().isTyped()
        ? ofTypedCohort.get(sort.cohort())
        : List.of(untypedHeading(sort.form(), cohort));
  }

  private Heading classHeading(String type) {
    return new Heading(
        ValueProfile.Kind.INSTANCE, classes.iri(type), name(type), classes.instances(type));
  }

  private Heading untypedHeading(Sort.Form form, Cohort cohort) {
    if (cohort.key().lists()) {
      return new Heading(ValueProfile.Kind.LIST, null, "list");
    }
    if (form == Sort.Form.QUOTED) {
      return new Heading(ValueProfile.Kind.TRIPLE, null, "triple");
    }
    if (cohort.outgoing().isEmpty() || cohort.key().node() == Cohort.NO_NODE) {
      return new Heading(
          ValueProfile.Kind.UNTYPED, null, form == Sort.Form.IRI ? OUTSIDE : "blank node");
    }
    IRI node = (IRI) content.graph().term(cohort.key().node());
    return new Heading(ValueProfile.Kind.UNTYPED, node, nameOfNode(node));
  }

  /** Keeps the given order among equals. */
  static <K> ImmutableMap<K, Long> mostFrequentFirst(Map<K, Long> counts) {
    return ImmutableMap.<K, Long>builder()
        .orderEntriesByValue(Comparator.reverseOrder())
        .putAll(counts)
        .buildOrThrow();
  }

  /** A kind of values. The breadth of a class is the number of its instances. */
  private record Heading(ValueProfile.Kind kind, @Nullable IRI id, String name, long breadth) {
    Heading(ValueProfile.Kind kind, @Nullable IRI id, String name) {
      this(kind, id, name, 0);
    }
  }
}
