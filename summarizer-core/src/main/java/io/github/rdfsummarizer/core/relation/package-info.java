/**
 * Equivalence relations: which nodes a summary groups together.
 *
 * <p>{@link io.github.rdfsummarizer.core.relation.Relations} has the built-in relations, the
 * combinators, and {@code byKey}, which makes a relation from a function of a {@link
 * io.github.rdfsummarizer.core.relation.Node}; {@code byOwnKey} does so from an {@link
 * io.github.rdfsummarizer.core.relation.OwnNode}, and also runs on a cluster. For anything else,
 * implement {@link io.github.rdfsummarizer.core.relation.EquivalenceRelation} and return a {@link
 * io.github.rdfsummarizer.core.relation.Partition}.
 */
@NullMarked
package io.github.rdfsummarizer.core.relation;

import org.jspecify.annotations.NullMarked;
