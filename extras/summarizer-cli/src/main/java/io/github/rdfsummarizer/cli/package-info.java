/** The entry point of the {@code summarize} command, whose interface is its options. */
@NullMarked
package io.github.rdfsummarizer.cli;

import org.jspecify.annotations.NullMarked;
