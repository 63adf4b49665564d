package io.github.rdfsummarizer.core.live.internal;

import org.jspecify.annotations.Nullable;

/**
 * Colours that stand for keys, which are compared in full. A term without a key has its own colour.
 *
 * @param <K> the type of keys
 */
abstract class KeyedColours<K> extends Colours implements LiveGraph.Follower {
  final LiveGraph graph;

  /** The terms whose keys may have changed. */
  final Worklist stale = new Worklist();

  private final Pool<K> keys = new Pool<>();
  private final GrowingInts colours = new GrowingInts();

  KeyedColours(LiveGraph graph) {
    this.graph = graph;
  }

  /** Calls {@link #assign} for a stale term. */
  abstract void recolour(int term);

  @Override
  public void roleChanged(int term) {
    stale.add(term);
  }

  @Override
  public void settle() {
    stale.drain(graph, this::of, this::recolour);
  }

  @Override
  int of(int term) {
    int colour = colours.get(term);
    return colour == 0 ? keyless(term) : colour;
  }

  int keyless(int term) {
    return own(term);
  }

  final K key(int colour) {
    return keys.value(colour);
  }

  final void assign(int term, @Nullable K key) {
    int before = of(term);
    int released = colours.get(term);
    colours.set(term, key == null ? 0 : keys.acquire(key));
    if (released != 0) {
      keys.release(released);
    }
    announce(term, before, of(term));
  }
}
