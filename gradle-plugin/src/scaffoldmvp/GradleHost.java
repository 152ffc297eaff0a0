package scaffoldmvp;

import java.util.Map;

/** Gradle, as the shared code sees it while a task runs. */
final class GradleHost implements Host {
  /** The daemon takes over the variables of each build's client. */
  @Override
  public Map<String, String> environment() {
    return System.getenv();
  }

  /** Gradle cancels a task, and ends one that timed out, by interrupting its thread. */
  @Override
  public boolean isCancelled() {
    return Thread.currentThread().isInterrupted();
  }

  @Override
  public String howToNameNode() {
    return "name its location with -Pscaffold.node=<path>";
  }

  @Override
  public String howToRaiseTimeout() {
    return "add -Dscaffold.mvp.timeoutSeconds=300";
  }
}
