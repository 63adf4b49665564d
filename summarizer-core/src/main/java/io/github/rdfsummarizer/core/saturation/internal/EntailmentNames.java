package io.github.rdfsummarizer.core.saturation.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.github.rdfsummarizer.core.saturation.Entailment;
import java.util.Optional;

/** The built-in entailments by the names that command lines take and summaries report. */
public final class EntailmentNames {
  private EntailmentNames() {}

  /** Returns the built-in entailment of this name, and for any other or none the default one. */
  public static <T> Entailment<T> orRdfs(Optional<String> name) {
    return name.flatMap(Entailment::<T>builtIn).orElse(Entailment.rdfs());
  }

  /** Refuses a name that would make a reader take an entailment for a built-in one. */
  public static <T> void checkFree(String name, Entailment<T> entailment) {
    checkArgument(
        Entailment.builtIn(requireNonNull(name, "name")).stream()
            .allMatch(Described.unwrap(entailment)::equals),
        "%s is the name of a built-in entailment: choose another for your own",
        name);
  }
}
