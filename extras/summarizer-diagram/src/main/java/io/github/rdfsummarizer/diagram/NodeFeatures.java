package io.github.rdfsummarizer.diagram;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import io.github.rdfsummarizer.core.graph.internal.Adjacency;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.profile.ClassProfile;
import io.github.rdfsummarizer.rdf4j.profile.Profile;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * What a summary proves about the members of its nodes: which classes and properties they may have,
 * and which they all have. Not thread-safe.
 */
final class NodeFeatures {
  /** Asking the profile is slow, so a page does it for so many nodes at most. */
  private static final int MOST_PROFILES = 2000;

  /** In the order in which a query prefers them. */
  enum Role {
    CLASS,
    SUBJECT,
    OBJECT,
    ANY_CLASS
  }

  /** Having a class, or being the subject or the object of a property. */
  record Feature(Role role, Value term) {}

  static final Feature TYPED = new Feature(Role.ANY_CLASS, RDF.TYPE);

  private final Content content;
  private final StandardCountedGraph<Value> graph;
  private final Optional<Profile> profile;
  private final SetMultimap<Integer, Feature> possible =
      MultimapBuilder.hashKeys().linkedHashSetValues(2).build();
  private final ListMultimap<Feature, Integer> bearers =
      MultimapBuilder.hashKeys().arrayListValues(1).build();
  private final Map<Integer, Set<Feature>> certain = new HashMap<>();
  private int profiles;

  NodeFeatures(Content content, Optional<Profile> profile) {
    this.content = content;
    this.profile = profile;
    graph = content.graph();
    IntFunction<Feature> ofClass = features(Role.CLASS);
    IntFunction<Feature> ofSubject = features(Role.SUBJECT);
    IntFunction<Feature> ofObject = features(Role.OBJECT);
    graph.forEachTriple(
        (subject, property, object) -> {
          if (graph.isTypeProperty(property)) {
            add(subject, TYPED);
            add(subject, ofClass.apply(object));
          } else {
            add(subject, ofSubject.apply(property));
            add(object, ofObject.apply(property));
          }
        });
  }

  /** Returns the feature of each term in a role, which all its bearers share. */
  private IntFunction<Feature> features(Role role) {
    Map<Integer, Feature> known = new HashMap<>();
    return id -> known.computeIfAbsent(id, absent -> new Feature(role, graph.term(id)));
  }

  private void add(int node, Feature feature) {
    if (possible.put(node, feature)) {
      bearers.put(feature, node);
    }
  }

  /** Returns what some member of a node has. */
  Set<Feature> possible(int node) {
    return possible.get(node);
  }

  /** Returns the nodes of which some member has a feature. */
  List<Integer> bearers(Feature feature) {
    return bearers.get(feature);
  }

  /** Returns what every member of a node is known to have. */
  Set<Feature> certain(int node) {
    return graph.size(node) <= 1 ? possible(node) : certain.computeIfAbsent(node, this::prove);
  }

  private Set<Feature> prove(int node) {
    Set<Feature> found = new LinkedHashSet<>();
    Adjacency edges = graph.edges();
    for (int edge = edges.start(node); edge < edges.start(node + 1); edge++) {
      if (graph.isTypeProperty(edges.property(edge))
          && graph.count(edge) == graph.size(node)
          && !content.countsAreBounds()) {
        found.addAll(List.of(TYPED, new Feature(Role.CLASS, graph.term(edges.neighbour(edge)))));
      }
    }
    if (profile.isPresent() && !possible(node).contains(TYPED) && profiles++ < MOST_PROFILES) {
      ClassProfile untyped = profile.get().ofUntyped(List.of((IRI) graph.term(node)));
      Map.of(Role.SUBJECT, untyped.properties(), Role.OBJECT, untyped.incoming())
          .forEach(
              (role, properties) ->
                  properties.stream()
                      .filter(each -> each.instances() == graph.size(node))
                      .forEach(each -> found.add(new Feature(role, each.property()))));
    }
    return found;
  }
}
