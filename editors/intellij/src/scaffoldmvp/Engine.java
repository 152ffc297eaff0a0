package scaffoldmvp;

import com.intellij.openapi.application.PathManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The engine that the plugin carries, run through bridge.cjs. Its calls block, so keep them off the UI thread. */
final class Engine {
  // Longer than the minute for which the engine waits on another run's lock.
  private static final int TIMEOUT_SECONDS = Integer.getInteger("scaffold.mvp.timeoutSeconds", 90);
  private static final int LINES_OF_A_CRASH = 12;

  // The jar is <plugin>/lib/scaffold-mvp.jar.
  private final Path pluginDir = Path.of(PathManager.getJarPathForClass(Engine.class)).getParent().getParent();
  private volatile boolean isCancelled;
  private volatile String node;

  /** Takes the location that the user typed, and remembers it. With none, it searches, once. */
  void findNode(String typedLocation) throws Failure {
    NodeFinder finder = new NodeFinder(minimumNode(), () -> isCancelled);
    if (!typedLocation.isEmpty()) {
      node = finder.at(typedLocation);
      Setting.NODE.set(node);
    } else if (node == null) {
      node = finder.search(Setting.NODE.get());
    }
  }

  Reply call(String command, Map<String, Object> options) throws Failure {
    if (isCancelled) throw new Failure("Cancelled.", "Nothing was written.");
    Subprocess run = start(Json.write(Map.of("command", command, "options", options)) + "\n");
    try {
      // An answer that came just as the run was stopped still tells what was written.
      return new Reply(Json.readObject(run.stdout));
    } catch (IllegalArgumentException noAnswer) {
      throw run.wasStopped ? timedOut() : crashed(run);
    }
  }

  void cancel() {
    isCancelled = true;
  }

  private Subprocess start(String request) throws Failure {
    try {
      List<String> command = List.of(node, pluginDir.resolve("bridge.cjs").toString());
      return Subprocess.run(command, request, TIMEOUT_SECONDS, () -> isCancelled);
    } catch (IOException cause) {
      throw new Failure.NodeNeeded("Node could not be started: " + cause.getMessage(), "Enter its location above.");
    }
  }

  private String minimumNode() throws Failure {
    Path manifest = pluginDir.resolve("engine/package.json");
    try {
      String ranges = new Reply(Json.readObject(Files.readString(manifest))).object("engines").text("node");
      // The first range starts at the oldest version.
      return ranges.split(" ")[0].replaceAll("[^\\d.]", "");
    } catch (IOException | IllegalArgumentException cause) {
      throw new Failure("The plugin is incomplete: " + manifest + " cannot be read.", "Install it again from its zip.");
    }
  }

  private static Failure timedOut() {
    return new Failure(
        "The generator did not finish in " + TIMEOUT_SECONDS + " seconds, and was stopped.",
        "Try again. On a slow disk, add -Dscaffold.mvp.timeoutSeconds=300 under Help | Edit Custom VM Options.");
  }

  private static Failure crashed(Subprocess run) {
    String output = (run.stderr + run.stdout).strip().lines().limit(LINES_OF_A_CRASH).collect(Collectors.joining("\n"));
    return new Failure(
        "The generator crashed with exit code " + run.exitCode + ".",
        "Check that Node works in a terminal, and install the plugin again. If that does not help, report this:\n"
            + output);
  }
}
