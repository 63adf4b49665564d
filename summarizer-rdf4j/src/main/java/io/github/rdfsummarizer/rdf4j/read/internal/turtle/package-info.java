/**
 * The reader of N-Triples, N-Quads, Turtle and TriG, in RDF 1.1, RDF-star and RDF 1.2.
 *
 * <p>Any thread cuts a chunk of bytes into tokens, and gives each distinct term that is plainly
 * valid its canonical text. Lines of N-Triples and N-Quads that have only such terms it reads
 * whole. The calling thread follows the grammar over those tokens, in order, and decides on all
 * other terms. So no result depends on the number of threads.
 */
@NullMarked
package io.github.rdfsummarizer.rdf4j.read.internal.turtle;

import org.jspecify.annotations.NullMarked;
