package io.github.rdfsummarizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs launchers in a test's folder, with the JDK of the tests unless told otherwise. */
final class Script {
  final Map<String, String> environment =
      new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", ""));

  private final Path folder;

  Script(Path folder) {
    this.folder = folder;
  }

  record Result(int status, String out, String err) {}

  Result run(Path script, String... arguments) throws IOException, InterruptedException {
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(script.toString());
    builder.command().addAll(List.of(arguments));
    // The JVM reports these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.directory(folder.toFile()).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, Files.readString(err));
  }

  /** Puts a shell script in place of a command, first on the path and in {@code JAVA_HOME}. */
  void replace(String command, String body) throws IOException {
    Path bin = Files.createDirectories(folder.resolve("other/bin"));
    Path file = Files.writeString(bin.resolve(command), "#!/bin/sh\n" + body);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    environment.put("PATH", bin + ":" + System.getenv("PATH"));
    if (command.equals("java")) {
      environment.put("JAVA_HOME", bin.getParent().toString());
    }
  }
}
