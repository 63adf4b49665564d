package io.github.rdfsummarizer.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * {@code Footprint HEAP FOLDER ARGUMENT...} runs {@code ./summarize} once, with that heap and work
 * folder and on this process's standard input, and prints all that it took. It needs Linux.
 *
 * <p>The files of a work folder have no names, so the disk is measured by how far the free space
 * falls: nothing else should write to it meanwhile.
 */
public final class Footprint {
  private static final double TICKS_PER_SECOND = 100;

  private final FileStore disk;
  private final long freeAtStart;
  private long peakDisk;
  private long peakResident;
  private long peakAnonymous;

  private Footprint(FileStore disk) throws IOException {
    this.disk = disk;
    freeAtStart = disk.getUnallocatedSpace();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    checkArgument(args.length > 2, "usage: Footprint HEAP FOLDER ARGUMENT...");
    // The launcher may first have to build, which is not to be measured.
    Run.of(Run.SUMMARIZE, "--version").seconds();
    List<String> command = new ArrayList<>(List.of(Run.SUMMARIZE, "--work-folder"));
    command.addAll(List.of(args).subList(1, args.length));
    ProcessBuilder process = new ProcessBuilder(command).inheritIO();
    process.environment().put("JAVA_OPTS", "-Xmx" + args[0]);
    new Footprint(Files.getFileStore(Path.of(args[1]))).measure(process, args[0]);
  }

  private void measure(ProcessBuilder builder, String heap)
      throws IOException, InterruptedException {
    double cpuAtStart = cpuSecondsOfChildren();
    long start = System.nanoTime();
    Process process = builder.start();
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      sample(process);
    }
    System.out.printf(
        Locale.ROOT,
        "heap %s: wall %.1f s, CPU %.1f s, peak resident %,d MB (%,d MB without mapped files),"
            + " peak disk %,d MB%n",
        heap,
        (System.nanoTime() - start) / 1e9,
        cpuSecondsOfChildren() - cpuAtStart,
        peakResident / 1_000_000,
        peakAnonymous / 1_000_000,
        peakDisk / 1_000_000);
    checkState(process.exitValue() == 0, "summarize exited with %s", process.exitValue());
  }

  private void sample(Process process) throws IOException {
    peakDisk = Math.max(peakDisk, freeAtStart - disk.getUnallocatedSpace());
    try {
      List<String> status = Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"));
      peakResident = Math.max(peakResident, bytes(status, "VmHWM:"));
      peakAnonymous = Math.max(peakAnonymous, bytes(status, "RssAnon:"));
    } catch (IOException ended) {
      // The process ended since it was last waited for.
    }
  }

  private static long bytes(List<String> status, String field) {
    return status.stream()
        .filter(line -> line.startsWith(field))
        .mapToLong(line -> 1024 * Long.parseLong(CharMatcher.inRange('0', '9').retainFrom(line)))
        .sum();
  }

  /** Returns the user and system time of the processes that have ended: cutime and cstime. */
  private static double cpuSecondsOfChildren() throws IOException {
    List<String> stat = Splitter.on(' ').splitToList(Files.readString(Path.of("/proc/self/stat")));
    return (Long.parseLong(stat.get(15)) + Long.parseLong(stat.get(16))) / TICKS_PER_SECOND;
  }
}
