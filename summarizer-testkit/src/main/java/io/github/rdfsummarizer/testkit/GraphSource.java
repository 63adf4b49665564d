package io.github.rdfsummarizer.testkit;

import io.github.rdfsummarizer.core.graph.GraphOptions;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.eclipse.rdf4j.model.Model;

/** Where the properties of a contract get their graphs. */
public interface GraphSource {
  /** Returns the source of graphs. Add to it any property or class that your code looks for. */
  default GraphGenerator generator() {
    return GraphGenerator.standard();
  }

  /** Provides the graphs for the properties. */
  @Provide
  default Arbitrary<Model> graphs() {
    return generator().graphs();
  }

  /** Provides the options for the properties. */
  @Provide
  default Arbitrary<GraphOptions> options() {
    return generator().options();
  }
}
