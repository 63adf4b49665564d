package io.github.rdfsummarizer.core.relation;

import org.jspecify.annotations.Nullable;

/**
 * A relation threw, or returned a malformed partition. The message names the relation. One that a
 * relation throws itself reaches the caller as it is.
 */
public final class RelationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports the {@code problem} of the relation with this name. */
  public RelationException(String relation, String problem, @Nullable Throwable cause) {
    super("the relation \"" + relation + "\" " + problem, cause);
  }
}
