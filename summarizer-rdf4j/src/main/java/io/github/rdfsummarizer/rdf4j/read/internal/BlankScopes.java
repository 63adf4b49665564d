package io.github.rdfsummarizer.rdf4j.read.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the documents of a {@link Reading}, to keep their blank nodes apart. A file that is read
 * again, such as a schema that also lies in the data's folder, gets the same numbers again.
 */
public final class BlankScopes {
  /** What goes before the blank nodes of one document: those with a label, and those without. */
  record Scope(String labelled, String anonymous) {}

  private final Map<Path, List<Scope>> scopesOfFile = new HashMap<>();
  private List<Scope> current = new ArrayList<>();
  private @Nullable String sharedPrefix;
  private int position;
  private int count;

  /** Says that the next documents are those in the file with this real path, or in no file. */
  public void startFile(@Nullable Path real) {
    current =
        real == null
            ? new ArrayList<>()
            : scopesOfFile.computeIfAbsent(real, absent -> new ArrayList<>(1));
    position = 0;
  }

  /** Returns the scope of the next document, which may share its labels with others that do. */
  Scope next(boolean shared) {
    if (position == current.size()) {
      String own = "d" + ++count + "_";
      if (shared && sharedPrefix == null) {
        sharedPrefix = own;
      }
      current.add(new Scope(shared ? requireNonNull(sharedPrefix) : own, own));
    }
    return current.get(position++);
  }
}
