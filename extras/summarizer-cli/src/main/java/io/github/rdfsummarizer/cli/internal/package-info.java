/** The commands and their options, some of which Spark's command shares. Not part of the API. */
@NullMarked
package io.github.rdfsummarizer.cli.internal;

import org.jspecify.annotations.NullMarked;
