package scaffoldmvp;

import java.util.Map;

/** The names in Node's official release for this machine. */
final class NodeRelease {
  /** A release with long-term support. It is pinned, so that a team runs one Node and a mirror needs one folder. */
  static final String VERSION = "24.24.0";

  private static final Map<String, String> SYSTEMS = Map.of("Linux", "linux", "Mac", "darwin", "Windows", "win");
  private static final Map<String, String> PROCESSORS =
      Map.of("amd64", "x64", "x86_64", "x64", "aarch64", "arm64", "ppc64le", "ppc64le", "s390x", "s390x");

  private final String system = SYSTEMS.get(System.getProperty("os.name").split(" ")[0]);
  private final String processor = PROCESSORS.get(System.getProperty("os.arch"));

  boolean exists() {
    return system != null && processor != null;
  }

  boolean isForWindows() {
    return "win".equals(system);
  }

  boolean isForMac() {
    return "darwin".equals(system);
  }

  /** Also the one folder at the top of the archive. */
  String name() {
    return "node-v" + VERSION + "-" + system + "-" + processor;
  }

  String archive() {
    return name() + (isForWindows() ? ".zip" : ".tar.gz");
  }

  /** Its path below the top folder. */
  String program() {
    return isForWindows() ? "node.exe" : "bin/node";
  }
}
