package scaffoldmvp;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a task's options and place into the engine's options. */
final class Request {
  private Request() {}

  static Map<String, Object> of(String taskName, Map<String, Object> given, Place place) throws Failure {
    // Checked here, so that a slip does not start a download of Node.
    if (!given.containsKey("names")) {
      throw new Failure("name-missing", "No screen was named.", "Name it, as in: " + taskName + " --screen Login");
    }
    Map<String, Object> options = new LinkedHashMap<>(given);
    options.put("project", place.root.getPath());
    options.put("namespaces", place.namespaces.get());
    if (!place.dir.equals(place.root)) options.putIfAbsent("gradleModule", place.folder(place.dir));
    options.computeIfPresent("into", (key, folder) -> resolve(place.dir, (String) folder).getPath());
    options.computeIfPresent("template", (key, set) -> templateSet(place.dir, (String) set));
    if (given.containsKey("set")) options.put("set", valuesOf((List<?>) given.get("set")));
    return options;
  }

  /** A daemon's working folder says nothing about where the user is. */
  static File resolve(File dir, String path) {
    return new File(path).isAbsolute() ? new File(path) : new File(dir, path);
  }

  /** A bare word is first the name of a set. */
  private static String templateSet(File dir, String choice) {
    boolean isPath = choice.startsWith(".") || choice.contains("/") || choice.contains("\\");
    return isPath ? resolve(dir, choice).getPath() : choice;
  }

  private static Map<String, String> valuesOf(List<?> pairs) throws Failure {
    Map<String, String> values = new LinkedHashMap<>();
    for (Object pair : pairs) {
      String[] keyAndValue = pair.toString().split("=", 2);
      if (keyAndValue.length < 2 || keyAndValue[0].isEmpty()) {
        throw new Failure("usage", "--set " + pair + " is not a key with a value.", "Write it as --set key=value.");
      }
      values.put(keyAndValue[0], keyAndValue[1]);
    }
    return values;
  }
}
