package scaffoldmvp;

import java.util.Map;

/** What the shared code needs from the program that it runs in: the IDE, or Gradle. */
interface Host {
  /** The user's variables, which may differ from those that the JVM was started with. */
  Map<String, String> environment();

  /** Polled during every wait, on the thread that waits. */
  boolean isCancelled();

  /** Ends the sentence "Install Node, or …". */
  String howToNameNode();

  /** Ends the sentence "On a slow disk, …". */
  String howToRaiseTimeout();

  /** Empty when it is not set. Windows ignores the case of a name, and spells its own "Path". */
  default String variable(String name) {
    boolean ignoresCase = System.getProperty("os.name").startsWith("Windows");
    return environment().entrySet().stream()
        .filter(entry -> ignoresCase ? entry.getKey().equalsIgnoreCase(name) : entry.getKey().equals(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }
}
