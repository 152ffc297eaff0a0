package scaffoldmvp;

import java.io.File;
import org.gradle.api.Project;
import org.gradle.api.logging.Logger;
import org.gradle.api.provider.Provider;

/** The Gradle properties about Node, and the Node that they lead to. */
final class NodeSettings {
  private static final long BYTES_BETWEEN_LINES = 10_000_000;

  private final Provider<String> location;
  private final Provider<String> mirror;
  private final Provider<String> mayDownload;
  private final File root;
  // The configuration cache keeps offline builds apart from the others.
  private final boolean isOffline;

  NodeSettings(Project project) {
    location = project.getProviders().gradleProperty("scaffold.node");
    mirror = project.getProviders().gradleProperty("scaffold.nodeMirror");
    mayDownload = project.getProviders().gradleProperty("scaffold.nodeDownload");
    root = project.getRootDir();
    isOffline = project.getGradle().getStartParameter().isOffline();
  }

  String findOrInstall(NodeFinder finder, Host host, Logger logger) throws Failure {
    String named = location.getOrElse("").strip();
    if (!named.isEmpty()) return finder.at(Request.resolve(root, named).getPath());
    try {
      return finder.searchWithoutShell();
    } catch (Failure.NodeNeeded absent) {
      if (host.isCancelled()) throw new Failure.Cancelled();
      // Anything but "true" forbids it, so that a misspelt "false" downloads nothing.
      if (!mayDownload.getOrElse("true").strip().equals("true")) throw absent;
      logger.lifecycle("{}", absent.reason);
      return install(new NodeInstaller(host, finder).mirror(mirror.getOrElse("")).offline(isOffline), logger);
    }
  }

  private String install(NodeInstaller installer, Logger logger) throws Failure {
    if (!isOffline) logger.lifecycle("Downloading {} into {}", installer.source(), installer.folder());
    long[] shown = {0};
    return installer.install((bytes, total) -> {
      if (bytes - shown[0] < BYTES_BETWEEN_LINES) return;
      shown[0] = bytes;
      logger.lifecycle("  {}{} MB", bytes / 1_000_000, total < 0 ? "" : " of " + total / 1_000_000);
    });
  }
}
