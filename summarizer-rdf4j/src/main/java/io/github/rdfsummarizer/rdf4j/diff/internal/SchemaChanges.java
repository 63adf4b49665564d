package io.github.rdfsummarizer.rdf4j.diff.internal;

import static io.github.rdfsummarizer.rdf4j.finding.Severity.ERROR;
import static io.github.rdfsummarizer.rdf4j.finding.Severity.WARNING;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import io.github.rdfsummarizer.rdf4j.diff.internal.Release.Axiom;
import io.github.rdfsummarizer.rdf4j.finding.Finding;
import io.github.rdfsummarizer.rdf4j.finding.Severity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Compares the subclass, subproperty, domain and range triples. */
final class SchemaChanges {
  private static final ImmutableSet<String> HIERARCHIES =
      ImmutableSet.of(RDFS.SUBCLASSOF.stringValue(), RDFS.SUBPROPERTYOF.stringValue());

  private final Release newer;
  private final Phrases phrases;
  private final Multiset<Axiom> before = HashMultiset.create();
  private final Traverser<String> upwards;
  private final Set<String> inUse;

  /** The same change to the triples of one property, for any number of subjects. */
  private record Edit(Severity severity, String property, Set<String> was, Set<String> now) {}

  SchemaChanges(Release older, Release newer, UnaryOperator<String> names, Phrases phrases) {
    this.newer = newer;
    this.phrases = phrases;
    // A term that was replaced in the data may well stay in the schema.
    UnaryOperator<String> ifGone = term -> newer.mentions(term) ? term : names.apply(term);
    older.axioms().forEach(axiom -> before.add(axiom.renamed(ifGone)));
    upwards =
        Axiom.upwards(
            newer.axioms().stream().filter(axiom -> HIERARCHIES.contains(axiom.property())));
    inUse =
        ImmutableSet.copyOf(upwards.breadthFirst(Sets.union(newer.classes(), newer.properties())));
  }

  /** Takes whether a class is new or gone, in which case its place in the schema is no news. */
  List<Finding> findings(Predicate<String> isNewOrGone) {
    SetMultimap<List<String>, String> lost = objects(Multisets.difference(before, newer.axioms()));
    SetMultimap<List<String>, String> added = objects(Multisets.difference(newer.axioms(), before));
    SetMultimap<Edit, String> edits = MultimapBuilder.hashKeys().treeSetValues().build();
    SortedSet<String> dropped = new TreeSet<>();
    ListMultimap<String, Axiom> news = LinkedListMultimap.create();
    for (List<String> key : Sets.union(lost.keySet(), added.keySet())) {
      String subject = key.get(0);
      if (isNewOrGone.test(subject)) {
        continue;
      }
      if (!lost.containsKey(key)) {
        added
            .get(key)
            .forEach(object -> news.put(key.get(1), new Axiom(subject, key.get(1), object)));
      } else if (!subject.isEmpty() && !newer.mentions(subject)) {
        dropped.add(subject);
      } else {
        Severity severity = breaks(subject, key.get(1), lost.get(key)) ? ERROR : WARNING;
        edits.put(new Edit(severity, key.get(1), lost.get(key), added.get(key)), subject);
      }
    }

    List<Finding> findings = new ArrayList<>();
    edits.asMap().forEach((edit, subjects) -> findings.add(finding(edit, subjects)));
    if (!dropped.isEmpty()) {
      findings.add(
          finding(
              WARNING,
              "schema-lost",
              dropped,
              List.of(),
              "the schema no longer has " + phrases.terms(dropped)));
    }
    news.asMap().forEach((property, some) -> findings.add(additions(property, some)));
    return findings;
  }

  /** Returns the objects of each subject and property. */
  private static SetMultimap<List<String>, String> objects(Multiset<Axiom> axioms) {
    SetMultimap<List<String>, String> objects =
        MultimapBuilder.treeKeys(Comparators.lexicographical(Comparator.<String>naturalOrder()))
            .treeSetValues()
            .build();
    axioms.forEach(
        axiom -> objects.put(List.of(axiom.subject(), axiom.property()), axiom.object()));
    return objects;
  }

  /** Returns whether a query for a superclass or a superproperty loses answers. */
  private boolean breaks(String subject, String property, Set<String> lost) {
    return HIERARCHIES.contains(property)
        && inUse.contains(subject)
        && lost.stream()
            .anyMatch(
                above ->
                    !above.isEmpty() && !Iterables.contains(upwards.breadthFirst(subject), above));
  }

  private Finding finding(Edit edit, Collection<String> subjects) {
    String start = phrases.term(edit.property()) + " of " + phrases.terms(subjects);
    String was = phrases.terms(edit.was());
    List<String> others =
        ImmutableList.copyOf(Iterables.concat(List.of(edit.property()), edit.was(), edit.now()));
    return edit.now().isEmpty()
        ? finding(edit.severity(), "schema-lost", subjects, others, start + " is no longer " + was)
        : finding(
            edit.severity(),
            "schema-changed",
            subjects,
            others,
            start + " was " + was + ", and is now " + phrases.terms(edit.now()));
  }

  private Finding additions(String property, Collection<Axiom> axioms) {
    List<String> others =
        Stream.concat(Stream.of(property), axioms.stream().map(Axiom::object)).toList();
    String list =
        Phrases.list(
            axioms, axiom -> phrases.term(axiom.subject()) + " to " + phrases.term(axiom.object()));
    return finding(
        WARNING,
        "schema-new",
        Collections2.transform(axioms, Axiom::subject),
        others,
        phrases.term(property) + " now links " + list);
  }

  private Finding finding(
      Severity severity,
      String kind,
      Collection<String> subjects,
      List<String> others,
      String message) {
    Iterable<String> terms = Iterables.concat(subjects, others);
    return phrases.finding(severity, kind, terms, subjects.size(), message);
  }
}
