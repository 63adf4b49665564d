package io.github.rdfsummarizer.diagram;

import java.util.function.Predicate;

/**
 * The choices that make one layout differ from another.
 *
 * @param vertical whether the layers are rows rather than columns
 * @param reversed which connectors run against the order of the layers
 * @param air a factor for the gaps within a layer
 */
record Plan(boolean vertical, Predicate<Connector> reversed, double air) {
  /** Lets the arrows run one way, with superclasses before their subclasses. */
  static Plan alongArrows(boolean vertical) {
    return new Plan(vertical, line -> line.style() == Connector.Style.SUBCLASS, 1);
  }

  /** Starts from a layer for each box; ELK adds layers for labels and for lines within a layer. */
  static Plan inLayers(boolean vertical, int[] layers) {
    return new Plan(vertical, line -> layers[line.source()] > layers[line.target()], 1);
  }

  Plan withAir(double other) {
    return new Plan(vertical, reversed, other);
  }
}
