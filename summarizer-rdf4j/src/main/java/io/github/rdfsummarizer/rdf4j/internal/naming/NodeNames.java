package io.github.rdfsummarizer.rdf4j.internal.naming;

import static java.util.stream.Collectors.joining;

import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.Vocabulary;
import io.github.rdfsummarizer.core.quotient.internal.StandardCountedGraph;
import io.github.rdfsummarizer.rdf4j.internal.summary.Content;
import io.github.rdfsummarizer.rdf4j.internal.summary.Leaves;
import io.github.rdfsummarizer.rdf4j.internal.terms.Prefixes;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Value;

/**
 * A distinct name for each node of a summary: its types, or else the properties that set it apart,
 * as in {@code :Novel}, {@code with :card, :email} and {@code values of :title}. Not thread-safe.
 */
public final class NodeNames {
  private static final String VALUES = "values";
  private static final int TYPES_IN_A_NAME = 3;
  private static final int ROUNDS_OF_TELLING_APART = 3;

  private final StandardCountedGraph<Value> graph;
  private final TermNames terms;
  private final NodeTypes types;
  private final Traits traits;
  private final Int2IntOpenHashMap nodesOfType = new Int2IntOpenHashMap();
  private final Name[] names;

  public NodeNames(Content content) {
    graph = content.graph();
    terms = new TermNames(content);
    types = new NodeTypes(graph);
    traits = new Traits(graph);
    names = new Name[graph.termCount()];
    IntList nodes = IntArrayList.toList(content.nodeIds());
    for (int node : nodes) {
      types.counts(node).keySet().forEach((int type) -> nodesOfType.addTo(type, 1));
    }
    Int2IntMap frequencies = traits.frequencies(nodes);
    BitSet leaves = Leaves.of(graph);
    for (int node : nodes) {
      names[node] = firstName(node, leaves.get(node), frequencies);
    }
    tellApart(nodes);
  }

  public TermNames terms() {
    return terms;
  }

  public NodeTypes types() {
    return types;
  }

  /** Returns the name of a data node or a schema node, by its id in the summary's graph. */
  public String of(int node) {
    return names[node] == null ? terms.of(node) : text(names[node]);
  }

  /** Returns the name of a summary node's IRI, or of any other term. */
  public String of(Value term) {
    int node = graph.idOf(term);
    return node < 0 ? terms.of(term) : of(node);
  }

  private Name firstName(int node, boolean leaf, Int2IntMap frequencies) {
    String typeName = leaf ? "" : typeName(node);
    if (!typeName.isEmpty()) {
      return new Name(typeName, IntList.of(), 1);
    }
    IntList ranked = traits.ranked(node, frequencies);
    IntList own = firstTwo(ranked.intStream().filter(Traits::isOutgoing));
    return new Name(leaf ? VALUES : "", own.isEmpty() ? firstTwo(ranked.intStream()) : own, 1);
  }

  /** Passes over a property that differs from the first only in its namespace, as Wikidata's do. */
  private IntList firstTwo(IntStream ranked) {
    Set<String> localNames = new HashSet<>();
    return IntArrayList.toList(
        ranked.filter(trait -> localNames.add(localName(Traits.property(trait)))).limit(2));
  }

  private String localName(int property) {
    String name = terms.of(property);
    return name.substring(Prefixes.localNameStart(name));
  }

  /** Returns the empty text if the types say too little about the members. */
  private String typeName(int node) {
    Int2LongMap counts = types.counts(node);
    IntList named =
        IntArrayList.toList(
            counts
                .keySet()
                .intStream()
                .filter(type -> graph.kind(type) != TermKind.BLANK)
                .sorted());
    if (named.isEmpty() || named.intStream().mapToLong(counts::get).sum() * 2 < graph.size(node)) {
      return "";
    }
    if (graph.options().mostGeneralTypes()) {
      return list(types.mostGeneral(named.toIntArray()), " + ");
    }
    // Every resource is one of these, so they name a node only if nothing else does.
    if (named
        .intStream()
        .anyMatch(type -> type != Vocabulary.THING && type != Vocabulary.RESOURCE)) {
      named.removeIf((int type) -> type == Vocabulary.THING || type == Vocabulary.RESOURCE);
    }
    IntList shared =
        IntArrayList.toList(named.intStream().filter(type -> counts.get(type) == graph.size(node)));
    if (shared.isEmpty()) {
      named.sort((a, b) -> Long.compare(counts.get(b), counts.get(a)));
      return named.size() == 1 ? "mostly " + terms.of(named.getInt(0)) : list(named, " / ");
    }
    IntList rarestFirst = new IntArrayList(types.mostSpecific(shared));
    rarestFirst.sort((a, b) -> Integer.compare(nodesOfType.get(a), nodesOfType.get(b)));
    return list(rarestFirst, " + ");
  }

  private String list(IntList classes, String separator) {
    int listed = classes.size() <= TYPES_IN_A_NAME ? classes.size() : TYPES_IN_A_NAME - 1;
    int more = classes.size() - listed;
    return classes.intStream().limit(listed).mapToObj(terms::of).collect(joining(separator))
        + (more > 0 ? separator + more + " more" : "");
  }

  /** Adds to each shared name the trait that is rarest among its bearers; numbers come last. */
  private void tellApart(IntList nodes) {
    for (int round = 0; round < ROUNDS_OF_TELLING_APART; round++) {
      for (IntList namesakes : namesakes(nodes)) {
        Int2IntMap frequencies = traits.frequencies(namesakes);
        for (int node : namesakes) {
          traits
              .ranked(node, frequencies)
              .intStream()
              .filter(trait -> frequencies.get(trait) < namesakes.size())
              .filter(trait -> !names[node].traits().contains(trait))
              .findFirst()
              .ifPresent(trait -> names[node] = names[node].with(trait));
        }
      }
    }
    for (IntList namesakes : namesakes(nodes)) {
      for (int i = 1; i < namesakes.size(); i++) {
        Name name = names[namesakes.getInt(i)];
        names[namesakes.getInt(i)] = new Name(name.head(), name.traits(), i + 1);
      }
    }
  }

  private List<IntList> namesakes(IntList nodes) {
    Map<String, IntList> bearers = new HashMap<>();
    nodes.forEach(
        (int node) -> bearers.computeIfAbsent(of(node), name -> new IntArrayList(1)).add(node));
    return bearers.values().stream().filter(group -> group.size() > 1).toList();
  }

  private String text(Name name) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("resources");
    if (!name.head().isEmpty()) {
      text.add(name.head());
    }
    addTraits(text, "with ", name, true);
    addTraits(text, name.head().equals(VALUES) ? "of " : "via ", name, false);
    return name.ordinal() > 1 ? text + " #" + name.ordinal() : text.toString();
  }

  private void addTraits(StringJoiner text, String word, Name name, boolean outgoing) {
    StringJoiner properties = new StringJoiner(", ", word, "").setEmptyValue("");
    for (int trait : name.traits()) {
      if (Traits.isOutgoing(trait) == outgoing) {
        properties.add(terms.of(Traits.property(trait)));
      }
    }
    if (properties.length() > 0) {
      text.add(properties.toString());
    }
  }

  private record Name(String head, IntList traits, int ordinal) {
    Name with(int trait) {
      IntList more = new IntArrayList(traits);
      more.add(trait);
      return new Name(head, more, ordinal);
    }
  }
}
