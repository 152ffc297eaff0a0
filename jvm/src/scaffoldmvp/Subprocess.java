package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One finished run of a program, started from an argument list and never through a shell. */
final class Subprocess {
  private static final int GRACE_SECONDS = 3;

  final String stdout;
  final String stderr;
  final int exitCode;
  /** It ran out of time, or was cancelled. */
  final boolean wasStopped;

  private Subprocess(String stdout, String stderr, int exitCode, boolean wasStopped) {
    this.stdout = stdout;
    this.stderr = stderr;
    this.exitCode = exitCode;
    this.wasStopped = wasStopped;
  }

  /** With an input, stdin stays open, and closing it asks the program to stop. */
  static Subprocess run(List<String> command, String input, int seconds, Host host) throws IOException {
    // Files rather than pipes: a daemon that a shell profile starts would hold a pipe open for ever.
    Path stdout = Files.createTempFile("scaffold-mvp", ".out");
    Path stderr = Files.createTempFile("scaffold-mvp", ".err");
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.redirectOutput(stdout.toFile()).redirectError(stderr.toFile());
      builder.environment().putAll(host.environment());
      Process process = builder.start();
      send(process, input);
      boolean hasEnded = await(process, seconds, host::isCancelled);
      if (!hasEnded) stop(process);
      return new Subprocess(read(stdout), read(stderr), hasEnded ? process.exitValue() : -1, !hasEnded);
    } finally {
      stdout.toFile().delete();
      stderr.toFile().delete();
    }
  }

  private static void send(Process process, String input) {
    try {
      process.getOutputStream().write(input.getBytes(UTF_8));
      process.getOutputStream().flush();
      if (input.isEmpty()) process.getOutputStream().close();
    } catch (IOException alreadyEnded) {
      // Its exit code and stderr say more than the broken pipe does.
    }
  }

  private static boolean await(Process process, int seconds, BooleanSupplier isCancelled) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    try {
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        if (isCancelled.getAsBoolean() || System.nanoTime() - deadline > 0) return false;
      }
      return true;
    } catch (InterruptedException shutdown) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static void stop(Process process) throws IOException {
    // Gradle cancels by interrupting. The engine still gets its time to finish a write.
    boolean wasInterrupted = Thread.interrupted();
    try {
      process.getOutputStream().close();
    } finally {
      if (!await(process, GRACE_SECONDS, () -> false)) {
        // A version manager's shim has the real Node as its child.
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      if (wasInterrupted) Thread.currentThread().interrupt();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
