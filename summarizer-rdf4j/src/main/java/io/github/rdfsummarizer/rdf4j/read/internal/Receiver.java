package io.github.rdfsummarizer.rdf4j.read.internal;

import io.github.rdfsummarizer.rdf4j.read.internal.syntax.DocumentSyntax;
import io.github.rdfsummarizer.rdf4j.read.internal.turtle.TurtleParser;

/** Takes what the parser of any format gives. */
public interface Receiver extends DocumentSyntax.Output, TurtleParser.Output {

  @Override
  void prefix(String prefix, String namespace);
}
