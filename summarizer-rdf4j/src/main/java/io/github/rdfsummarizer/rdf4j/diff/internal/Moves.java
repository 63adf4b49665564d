package io.github.rdfsummarizer.rdf4j.diff.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.github.rdfsummarizer.core.graph.TermKind;
import io.github.rdfsummarizer.core.graph.internal.StandardGraph;
import io.github.rdfsummarizer.core.internal.Digests;
import io.github.rdfsummarizer.core.internal.Interrupts;
import io.github.rdfsummarizer.core.internal.Pairs;
import io.github.rdfsummarizer.rdf4j.Summarizer;
import io.github.rdfsummarizer.rdf4j.internal.engine.Setup;
import io.github.rdfsummarizer.rdf4j.read.internal.load.GraphSplit;
import io.github.rdfsummarizer.rdf4j.read.internal.load.LoadedGraph;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Finds the triples that one graph lost and another gained. Triples are compared by digests, in
 * which a blank node is the structure around it, so one is found only if that stayed the same.
 */
final class Moves {
  /** All graphs with blank names together, as these mean nothing in another release. */
  static final Resource BLANK = SimpleValueFactory.getInstance().createBNode("blank");

  /** Where a triple is from that several graphs lost. Naming each could take quadratic time. */
  static final Resource SEVERAL = SimpleValueFactory.getInstance().createBNode("several");

  /** The number of triples in both releases, for each graph whose triples differ. */
  final Map<Resource, Sizes> changed = new HashMap<>();

  /** From graph to graph, each triple as its class if it states one, or else as its property. */
  final Table<Resource, Resource, Multiset<Integer>> moved = HashBasedTable.create();

  private final Quads older;
  private final Quads newer;

  record Sizes(long older, long newer) {}

  Moves(Summarizer olderData, Summarizer newerData) {
    older = new Quads(requireNonNull(Setup.of(olderData).graph()));
    newer = new Quads(requireNonNull(Setup.of(newerData).graph()));
    Long2ObjectMap<Resource> lostBy = new Long2ObjectOpenHashMap<>();
    for (Resource graph : Sets.union(older.names.keySet(), newer.names.keySet())) {
      Long2IntOpenHashMap lost = new Long2IntOpenHashMap();
      long before = older.forEach(graph, (digest, term) -> lost.addTo(digest, 1));
      long after = newer.forEach(graph, (digest, term) -> lost.addTo(digest, -1));
      if (lost.values().intStream().anyMatch(count -> count != 0)) {
        changed.put(graph, new Sizes(before, after));
        lost.keySet()
            .longStream()
            .filter(digest -> lost.get(digest) > 0)
            .forEach(digest -> lostBy.put(digest, lostBy.containsKey(digest) ? SEVERAL : graph));
      }
    }
    changed.keySet().forEach(graph -> findGains(graph, lostBy));
  }

  private void findGains(Resource graph, Long2ObjectMap<Resource> lostBy) {
    Long2IntOpenHashMap had = new Long2IntOpenHashMap();
    older.forEach(graph, (digest, term) -> had.addTo(digest, 1));
    newer.forEach(
        graph,
        (digest, term) -> {
          Resource source = lostBy.get(digest);
          if (source != null && had.addTo(digest, -1) <= 0) {
            moved.row(source).computeIfAbsent(graph, absent -> HashMultiset.create()).add(term);
          }
        });
  }

  /** Returns a class or property of {@link #moved}. */
  String iri(int term) {
    return newer.union.term(term).stringValue();
  }

  private interface DigestVisitor {
    void visit(long digest, int term);
  }

  /** The statements of one release. */
  private static final class Quads {
    final StandardGraph<Value> union;
    final ListMultimap<Resource, Resource> names;
    private final GraphSplit split;
    private final long[] digests;

    Quads(LoadedGraph data) {
      union = data.graph();
      split = requireNonNull(data.split());
      names = Multimaps.index(split.names(), name -> name.isIRI() ? name : BLANK);
      digests = IntStream.range(0, union.termCount()).mapToLong(union::fingerprint).toArray();
    }

    /** Visits each triple of a graph once, and returns their number. */
    @CanIgnoreReturnValue
    long forEach(Resource graph, DigestVisitor visitor) {
      Interrupts.check();
      Int2ObjectMap<LongSet> seen = new Int2ObjectOpenHashMap<>();
      for (Resource name : names.get(graph)) {
        split.forEachTriple(
            name,
            (s, p, o) -> {
              if (seen.computeIfAbsent(p, (int absent) -> new LongOpenHashSet())
                  .add(Pairs.of(s, o))) {
                boolean typing = union.isTypeProperty(p) && union.kind(o) == TermKind.IRI;
                visitor.visit(Digests.triple(digests[s], digests[p], digests[o]), typing ? o : p);
              }
            });
      }
      return seen.values().stream().mapToLong(LongSet::size).sum();
    }
  }
}
