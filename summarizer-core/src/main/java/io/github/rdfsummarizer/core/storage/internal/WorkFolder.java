package io.github.rdfsummarizer.core.storage.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/**
 * Where a graph may go when the heap would not hold it.
 *
 * @param budget the bytes that a graph and its summarizing may take on the heap alone. The sizes of
 *     buffers follow from it
 */
public record WorkFolder(Path path, long budget, Listener listener) {
  /** So that a graph goes to disk before its triples outgrow an array. */
  private static final long MAX_BUDGET = 32L << 30;

  /** Is told once for each graph, when it begins to use the folder. */
  @FunctionalInterface
  public interface Listener {
    void started(WorkFolder folder);
  }

  /** Returns a folder whose budget is half of the heap, or refuses one that could take no file. */
  public static WorkFolder of(Path path, Listener listener) {
    checkArgument(Files.exists(path), "the work folder %s does not exist", path);
    checkArgument(Files.isDirectory(path), "the work folder %s is no folder", path);
    checkArgument(Files.isWritable(path), "no permission to write to the work folder %s", path);
    return new WorkFolder(
        path, Math.min(MAX_BUDGET, Runtime.getRuntime().maxMemory() / 2), listener);
  }

  /** Returns whether the folder's files would themselves take memory. */
  public boolean isInMemory() {
    try {
      return Set.of("tmpfs", "ramfs", "devtmpfs").contains(Files.getFileStore(path).type());
    } catch (IOException unknown) {
      return false;
    }
  }
}
