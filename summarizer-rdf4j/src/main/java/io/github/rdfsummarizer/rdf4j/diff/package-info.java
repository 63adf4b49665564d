/**
 * What changed between two summaries.
 *
 * <p>{@link io.github.rdfsummarizer.rdf4j.diff.SummaryDiff#between} compares any two, and gives a
 * {@link io.github.rdfsummarizer.rdf4j.diff.Change} for each kind of node and edge that differs.
 * {@link io.github.rdfsummarizer.rdf4j.diff.DatasetDiff} compares data graph by graph.
 */
@NullMarked
package io.github.rdfsummarizer.rdf4j.diff;

import org.jspecify.annotations.NullMarked;
