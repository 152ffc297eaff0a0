package scaffoldmvp;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a Node that is new enough for the engine. */
final class NodeFinder {
  private static final String PROGRAM = File.separatorChar == '\\' ? "node.exe" : "node";
  private static final Pattern VERSION = Pattern.compile("^v(\\d{1,4}\\.\\d{1,4}\\.\\d{1,4})", Pattern.MULTILINE);
  private static final int PROBE_SECONDS = 20;

  private final List<String> ranges;
  private final Host host;

  /** The versions are written as in package.json: "^20.20 || >=23.5". */
  NodeFinder(String versions, Host host) {
    this.ranges = List.of(versions.split(" \\|\\| "));
    this.host = host;
  }

  /** Checks a location that the user gave: the program, or its folder. */
  String at(String location) throws Failure.NodeNeeded {
    File given = new File(location);
    File node = given.isDirectory() ? new File(given, PROGRAM) : given;
    if (!node.isFile()) throw needed("There is no file at " + node + ".");
    String version = versionOf(node);
    if (ranges.stream().noneMatch(range -> isInRange(version, range))) {
      throw needed(node + " is Node " + version + ", which is too old.");
    }
    return node.getAbsolutePath();
  }

  /** For an IDE: the remembered location, its PATH, the user's cache, then the login shell's PATH. */
  String search(String remembered) throws Failure.NodeNeeded {
    Supplier<List<String>> known = () -> remembered.isEmpty() ? List.of() : List.of(remembered);
    return firstOf(
        List.of(known, this::onOwnPath, this::inCache, () -> onPath(loginShellPath())),
        "Node was not found on the PATH of the IDE or of your login shell.");
  }

  /** For a build, which has the user's PATH already and must not start an interactive shell. */
  String searchWithoutShell() throws Failure.NodeNeeded {
    return firstOf(List.of(this::onOwnPath, this::inCache), "Node was not found on the PATH.");
  }

  /** A Node that is too old passes the turn. */
  private String firstOf(List<Supplier<List<String>>> places, String whenAbsent) throws Failure.NodeNeeded {
    Failure.NodeNeeded firstFault = null;
    for (Supplier<List<String>> place : places) {
      for (String location : place.get()) {
        try {
          return at(location);
        } catch (Failure.NodeNeeded fault) {
          if (firstFault == null) firstFault = fault;
        }
      }
    }
    throw firstFault != null ? firstFault : needed(whenAbsent);
  }

  private List<String> inCache() {
    File node = new UserCache(host).node().toFile();
    return node.isFile() ? List.of(node.getPath()) : List.of();
  }

  private List<String> onOwnPath() {
    return onPath(host.variable("PATH"));
  }

  private static List<String> onPath(String path) {
    return Arrays.stream(path.split(File.pathSeparator))
        .filter(folder -> new File(folder).isAbsolute())
        .map(folder -> new File(folder, PROGRAM))
        .filter(File::isFile)
        .map(File::getPath)
        .collect(Collectors.toList());
  }

  /** An IDE started from a desktop icon may lack what the profile adds. nvm loads only in an interactive shell. */
  private String loginShellPath() {
    if (host.variable("SHELL").isEmpty()) return "";
    try {
      List<String> command = List.of(host.variable("SHELL"), "-l", "-i", "-c", "/usr/bin/env");
      return Subprocess.run(command, "", PROBE_SECONDS, host).stdout.lines()
          .filter(line -> line.startsWith("PATH="))
          .reduce("PATH=", (earlier, later) -> later)
          .substring("PATH=".length());
    } catch (IOException noShell) {
      return "";
    }
  }

  private String versionOf(File node) throws Failure.NodeNeeded {
    try {
      List<String> command = List.of(node.getAbsolutePath(), "--version");
      Matcher version = VERSION.matcher(Subprocess.run(command, "", PROBE_SECONDS, host).stdout);
      if (version.find()) return version.group(1);
      throw needed(node + " did not answer --version the way Node does.");
    } catch (IOException cause) {
      throw needed(node + " could not be started: " + cause.getMessage());
    }
  }

  private Failure.NodeNeeded needed(String cause) {
    return new Failure.NodeNeeded(cause, "Install a current LTS release of Node, or " + host.howToNameNode() + ".");
  }

  private static boolean isInRange(String version, String range) {
    int[] own = numbersOf(version);
    int[] first = numbersOf(range.replaceAll("[^\\d.]", ""));
    return Arrays.compare(own, first) >= 0 && (own[0] == first[0] || !range.startsWith("^"));
  }

  private static int[] numbersOf(String version) {
    return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }
}
