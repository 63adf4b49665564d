/**
 * Summarizes RDF4J models, repositories, files and SPARQL endpoints.
 *
 * <pre>{@code
 * Summary summary = Summarizer.of(model).saturated().typedStrong();
 * }</pre>
 *
 * <p>A {@link io.github.rdfsummarizer.rdf4j.Summarizer} names the data and the options. It yields a
 * {@link io.github.rdfsummarizer.rdf4j.Summary}, a small graph of {@link
 * io.github.rdfsummarizer.rdf4j.SummaryNode}s and {@link
 * io.github.rdfsummarizer.rdf4j.SummaryEdge}s. The core's {@link
 * io.github.rdfsummarizer.core.relation.Relations} has further ways to group nodes. These five
 * types do for most work.
 *
 * <p>Data that cannot be read raises an {@link io.github.rdfsummarizer.rdf4j.InputException}, and
 * what was skipped on request is in an {@link io.github.rdfsummarizer.rdf4j.InputReport}. A {@link
 * io.github.rdfsummarizer.rdf4j.PropertyGraphBuilder} turns a property graph into data.
 *
 * <p>Other packages {@linkplain io.github.rdfsummarizer.rdf4j.view draw} summaries, {@linkplain
 * io.github.rdfsummarizer.rdf4j.diff compare} them, {@linkplain io.github.rdfsummarizer.rdf4j.live
 * keep them current}, and {@linkplain io.github.rdfsummarizer.rdf4j.query judge queries} by them.
 */
@NullMarked
package io.github.rdfsummarizer.rdf4j;

import org.jspecify.annotations.NullMarked;
