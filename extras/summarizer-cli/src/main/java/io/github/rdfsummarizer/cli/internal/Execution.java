package io.github.rdfsummarizer.cli.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.github.rdfsummarizer.rdf4j.InputException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs a command, and turns each failure into a message and an exit status. */
public final class Execution {
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private static final Duration TIME_TO_STOP = Duration.ofSeconds(2);

  private Execution() {}

  /**
   * Runs a process's command. A signal such as Ctrl-C interrupts it, and gives it a moment to
   * delete its drafts.
   */
  public static int untilSignalled(IntSupplier command) {
    Thread worker = Thread.currentThread();
    CountDownLatch ended = new CountDownLatch(1);
    Runnable stop =
        () -> {
          if (ended.getCount() > 0) {
            worker.interrupt();
            var unused = Uninterruptibles.awaitUninterruptibly(ended, TIME_TO_STOP);
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop));
    try {
      return command.getAsInt();
    } finally {
      ended.countDown();
    }
  }

  static int run(Console console, Supplier<CommandLine> commands, String... args) {
    PrintWriter out = console.out();
    PrintWriter err = console.err();
    try {
      CommandLine command = commands.get().setOut(out).setErr(err);
      // An input may be called @anything.
      command.setExpandAtFiles(false);
      command.setHelpSectionKeys(List.of("page"));
      command.setHelpSectionMap(Map.of("page", help -> HelpPage.of(help)));
      command.setParameterExceptionHandler((failure, arguments) -> usage(failure, console));
      command.setExecutionExceptionHandler((failure, line, parsed) -> fail(failure, console));
      int status = command.execute(args);
      if (out.checkError()) {
        console.error("cannot write to standard output");
        return FAILURE;
      }
      return status;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return fail(e, console);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int usage(ParameterException failure, Console console) {
    console.error(String.valueOf(failure.getMessage()));
    console
        .err()
        .println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int fail(Throwable failure, Console console) {
    if (Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      console.error(
          "out of memory: the Java heap of "
              + megabytes
              + " MB is too small for this input. Set a"
              + " larger one, for example with JAVA_OPTS=-Xmx"
              + (megabytes / 256 + 1)
              + "g");
      return FAILURE;
    }
    if (failure instanceof CancellationException) {
      console.error("stopped");
      return FAILURE;
    }
    boolean badInput =
        failure instanceof InputException || failure instanceof IllegalArgumentException;
    boolean expected =
        badInput
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException;
    String hint =
        failure instanceof InputException bad && !bad.hint().isEmpty() ? "; " + bad.hint() : "";
    console.error(expected ? failure.getMessage() + hint : "unexpected failure: " + failure);
    return badInput ? BAD_INPUT : FAILURE;
  }
}
