package io.github.rdfsummarizer.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/**
 * Writes the completion for bash and zsh to the file that is named. The build puts it in the zip.
 */
public final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0]),
        AutoComplete.bash("summarize", Commands.forArguments(Console.standard(), "--help")));
  }
}
