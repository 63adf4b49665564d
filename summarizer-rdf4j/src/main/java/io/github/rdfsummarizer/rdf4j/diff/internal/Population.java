package io.github.rdfsummarizer.rdf4j.diff.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The instances of a class in both releases, or one segment of untyped resources. */
final class Population {
  private final String type;
  private final int depth;
  private final boolean inherited;
  private final List<Segment> segments;
  private final long olderSize;
  private final long newerSize;

  // These are made on demand.
  private @Nullable Stock older;
  private @Nullable Stock newer;
  private @Nullable ListMultimap<String, Segment> holders;

  /**
   * Adds up some segments.
   *
   * @param type empty for untyped resources
   * @param depth the number of classes above it
   * @param inherited whether the instances of subclasses are among them
   */
  Population(String type, int depth, boolean inherited, List<Segment> segments) {
    this.type = type;
    this.depth = depth;
    this.inherited = inherited;
    this.segments = segments;
    olderSize = sum(segment -> segment.older().size());
    newerSize = sum(segment -> segment.newer().size());
  }

  /** Frees its sums. Those of all classes would take memory for each class and ancestor. */
  void forget() {
    older = null;
    newer = null;
    holders = null;
  }

  private ListMultimap<String, Segment> holders() {
    if (holders == null) {
      holders = ArrayListMultimap.create();
      for (Segment segment : segments) {
        for (String property :
            Sets.union(segment.older().properties(), segment.newer().properties())) {
          holders.put(property, segment);
        }
      }
    }
    return holders;
  }

  String type() {
    return type;
  }

  boolean isUntyped() {
    return type.isEmpty();
  }

  int depth() {
    return depth;
  }

  boolean isInherited() {
    return inherited;
  }

  List<Segment> segments() {
    return segments;
  }

  /** Returns the segments that have a property in either release. */
  List<Segment> segments(String property) {
    return holders().get(property);
  }

  long sum(ToLongFunction<Segment> figure) {
    return segments.stream().mapToLong(figure).sum();
  }

  Set<String> properties() {
    return holders().keySet();
  }

  Stock older() {
    if (older == null) {
      older = Stock.sum(Lists.transform(segments, Segment::older));
    }
    return older;
  }

  long olderSize() {
    return olderSize;
  }

  Stock newer() {
    if (newer == null) {
      newer = Stock.sum(Lists.transform(segments, Segment::newer));
    }
    return newer;
  }

  long newerSize() {
    return newerSize;
  }

  /** Returns by how many instances it shrank, which may explain as many other losses. */
  long shrinkage() {
    return Math.max(0, olderSize - newerSize);
  }

  /** Returns how many instances can be in both releases. Losses are shares of these. */
  long survivors() {
    return Math.min(olderSize, newerSize);
  }
}
