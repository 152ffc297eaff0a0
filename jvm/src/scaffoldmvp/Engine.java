package scaffoldmvp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The engine that a plugin carries, run through bridge.cjs. Its calls block, so keep them off a UI thread. */
final class Engine {
  private static final int LINES_OF_A_CRASH = 12;

  // Longer than the minute for which the engine waits on another run's lock.
  private final int timeoutSeconds = Integer.getInteger("scaffold.mvp.timeoutSeconds", 90);
  private final Path folder;
  private final Host host;

  /** The folder holds bridge.cjs and engine/. */
  Engine(Path folder, Host host) {
    this.folder = folder;
    this.host = host;
  }

  /** Finds a Node that can run this engine. */
  NodeFinder nodeFinder() throws Failure {
    Path manifest = folder.resolve("engine/package.json");
    try {
      String range = new Reply(Json.readObject(Files.readString(manifest))).object("engines").text("node");
      return new NodeFinder(range, host);
    } catch (IOException | IllegalArgumentException cause) {
      throw new Failure("The plugin is incomplete: " + manifest + " cannot be read.", "Install the plugin again.");
    }
  }

  Reply call(String node, String command, Map<String, Object> options) throws Failure {
    if (host.isCancelled()) throw new Failure.Cancelled();
    Subprocess run = start(node, Json.write(Map.of("command", command, "options", options)) + "\n");
    try {
      // An answer that came just as the run was stopped still tells what was written.
      return new Reply(Json.readObject(run.stdout));
    } catch (IllegalArgumentException noAnswer) {
      if (host.isCancelled()) throw new Failure.Cancelled();
      throw run.wasStopped ? timedOut() : crashed(run);
    }
  }

  private Subprocess start(String node, String request) throws Failure {
    try {
      return Subprocess.run(List.of(node, folder.resolve("bridge.cjs").toString()), request, timeoutSeconds, host);
    } catch (IOException cause) {
      throw new Failure.NodeNeeded(
          "Node could not be started: " + cause.getMessage(), "Install it again, or " + host.howToNameNode() + ".");
    }
  }

  private Failure timedOut() {
    return new Failure(
        "engine-timed-out",
        "The generator did not finish in " + timeoutSeconds + " seconds, and was stopped.",
        "Try again. On a slow disk, " + host.howToRaiseTimeout() + ".");
  }

  private static Failure crashed(Subprocess run) {
    String output = (run.stderr + run.stdout).strip().lines().limit(LINES_OF_A_CRASH).collect(Collectors.joining("\n"));
    return new Failure(
        "engine-crashed",
        "The generator crashed with exit code " + run.exitCode + ".",
        "Check that Node works in a terminal, and install the plugin again. If that does not help, report this:\n"
            + output);
  }
}
