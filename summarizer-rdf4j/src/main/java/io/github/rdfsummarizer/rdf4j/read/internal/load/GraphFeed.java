package io.github.rdfsummarizer.rdf4j.read.internal.load;

import com.google.common.collect.Lists;
import io.github.rdfsummarizer.core.storage.internal.Workspace;
import io.github.rdfsummarizer.rdf4j.read.internal.Intake;
import io.github.rdfsummarizer.rdf4j.read.internal.Reading;
import io.github.rdfsummarizer.rdf4j.read.internal.Source;
import org.eclipse.rdf4j.model.Statement;

/**
 * Makes a graph of the statements that it is given one by one, and then of the rest of an input.
 */
public final class GraphFeed {
  private static final String NAME = "the handler";

  /** Stands in the input for what is fed. */
  public static final Source SOURCE =
      new Source() {
        @Override
        public String name() {
          return NAME;
        }

        @Override
        public void read(Intake intake) {}
      };

  private final Input input;
  private final Workspace workspace;
  private final GraphLoader loader;
  private final Reading reading;
  private final Reading.Pass data;

  public GraphFeed(Input input, boolean withSources) {
    this.input = input;
    workspace = Workspace.in(input.workFolder());
    loader = new GraphLoader(input, withSources, workspace);
    reading = new Reading(loader);
    data = reading.start(NAME, Lists.transform(input.data(), Input.Part::source), input.options());
  }

  public void statement(Statement statement) {
    data.statement(statement);
  }

  public void prefix(String prefix, String namespace) {
    loader.prefix(prefix, namespace);
  }

  public LoadedGraph finish() {
    data.finish();
    return loader.finish(input.finish(reading, loader));
  }

  /** Frees the files of a graph that will not be finished. */
  public void abandon() {
    workspace.abandon();
  }
}
