/**
 * What RDFS implies.
 *
 * <p>{@link io.github.rdfsummarizer.core.saturation.Saturation#of} turns a graph, or a summary,
 * into a graph that also has the implied triples.
 */
@NullMarked
package io.github.rdfsummarizer.core.saturation;

import org.jspecify.annotations.NullMarked;
