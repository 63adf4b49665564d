package io.github.rdfsummarizer.rdf4j.profile.internal;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import io.github.rdfsummarizer.rdf4j.internal.summary.Cohort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Share;
import io.github.rdfsummarizer.rdf4j.internal.summary.Sort;
import io.github.rdfsummarizer.rdf4j.internal.summary.Usage;
import io.github.rdfsummarizer.rdf4j.profile.ValueProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** Adds up the values of a property by their kinds: classes, datatypes and so on. Thread-safe. */
final class ValueKinds {
  /** The name of the IRIs of which the graph says nothing. */
  static final String OUTSIDE = "IRI";

  private final Classes classes;
  private final UnaryOperator<String> names;
  private final IntFunction<IRI> nodes;
  private final Function<IRI, String> nodeNames;

  // A large class has 100,000 headings. Each is made once, so that identity tells them apart.
  private final Map<String, Heading> ofClass = new ConcurrentHashMap<>();
  private final Interner<Heading> others = Interners.newStrongInterner();
  private final AtomicReferenceArray<Heading @Nullable []> ofCohort;

  /** Takes the name of each class or datatype, and the IRI and the name of each summary node. */
  ValueKinds(
      Classes classes,
      UnaryOperator<String> names,
      IntFunction<IRI> nodes,
      Function<IRI, String> nodeNames) {
    this.classes = classes;
    this.names = names;
    this.nodes = nodes;
    this.nodeNames = nodeNames;
    ofCohort = new AtomicReferenceArray<>(classes.cohorts().size());
  }

  /** Returns the kinds, most frequent first. */
  List<ValueProfile> of(Usage usage) {
    IdentityHashMap<Heading, Tally> ofHeading = new IdentityHashMap<>(usage.shares().size());
    List<Tally> tallies = new ArrayList<>();
    Function<Heading, Tally> newTally =
        heading -> {
          tallies.add(new Tally(heading));
          return tallies.get(tallies.size() - 1);
        };
    usage
        .shares()
        .forEach(
            (sort, share) -> {
              for (Heading heading : headings(sort)) {
                ofHeading.computeIfAbsent(heading, newTally).add(sort, share);
              }
            });
    Collections.sort(tallies);
    return Lists.transform(Collections.unmodifiableList(tallies), Tally::finish);
  }

  /** Returns whether the values of a sort count under a kind. */
  boolean isAmong(Sort sort, ValueProfile values) {
    return Arrays.stream(headings(sort))
        .anyMatch(
            each ->
                each.kind() == values.kind()
                    && values.id().equals(Optional.ofNullable(each.id()))
                    && each.name().equals(values.name()));
  }

  /** The values under one heading, as they are added up. */
  private static final class Tally implements Comparable<Tally> {
    private final Heading heading;
    private final long breadth;
    private Map<String, Long> languages = Map.of();
    private Optional<Share.Range> range = Optional.empty();
    private long triples;

    Tally(Heading heading) {
      this.heading = heading;
      breadth = heading.breadth();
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
          ? Long.compare(breadth, other.breadth)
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
          Describer.mostFrequentFirst(languages),
          range.map(Share.Range::min).map(literal),
          range.map(Share.Range::max).map(literal));
    }
  }

  private Heading[] headings(Sort sort) {
    if (!classes.isTyped(sort)) {
      return new Heading[] {others.intern(otherHeading(sort))};
    }
    Heading[] headings = ofCohort.get(sort.cohort());
    if (headings == null) {
      headings =
          classes.mostSpecific(sort.cohort()).stream()
              .map(type -> ofClass.computeIfAbsent(type, this::classHeading))
              .toArray(Heading[]::new);
      ofCohort.set(sort.cohort(), headings);
    }
    return headings;
  }

  private Heading otherHeading(Sort sort) {
    if (!sort.isLiteral()) {
      return untypedHeading(sort.form(), classes.cohorts().get(sort.cohort()));
    }
    IRI datatype = classes.iri(sort.datatype());
    String name = names.apply(sort.datatype());
    return sort.form() == Sort.Form.LITERAL
        ? new Heading(ValueProfile.Kind.LITERAL, datatype, name)
        : new Heading(ValueProfile.Kind.ILL_TYPED, datatype, "ill-typed " + name);
  }

  private Heading classHeading(String type) {
    return new Heading(
        ValueProfile.Kind.INSTANCE, classes.iri(type), names.apply(type), classes.instances(type));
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
    IRI node = nodes.apply(cohort.key().node());
    return new Heading(ValueProfile.Kind.UNTYPED, node, nodeNames.apply(node));
  }

  /** A kind of values. The breadth of a class is the number of its instances. */
  private record Heading(ValueProfile.Kind kind, @Nullable IRI id, String name, long breadth) {
    Heading(ValueProfile.Kind kind, @Nullable IRI id, String name) {
      this(kind, id, name, 0);
    }
  }
}
