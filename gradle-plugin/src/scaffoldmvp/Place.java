package scaffoldmvp;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.provider.Provider;

/** Where a task is in the build. It keeps no Project, so the configuration cache can store it. */
final class Place {
  final File root;
  final File dir;
  /** By folder. A provider, since the build scripts may not have run yet. */
  final Provider<Map<String, String>> namespaces;

  Place(Project project) {
    root = project.getRootDir();
    dir = project.getProjectDir();
    namespaces = project.provider(() -> namespacesIn(project.getRootProject()));
  }

  /** As the engine spells it: from the root, with forward slashes. */
  String folder(File projectDir) {
    String relative = root.toPath().relativize(projectDir.toPath()).toString();
    return relative.isEmpty() ? "." : relative.replace(File.separatorChar, '/');
  }

  /** All of them, because the engine may be the one that picks the Gradle module. */
  private Map<String, String> namespacesIn(Project rootProject) {
    Map<String, String> found = new LinkedHashMap<>();
    for (Project each : rootProject.getAllprojects()) {
      namespaceOf(each).ifPresent(namespace -> found.put(folder(each.getProjectDir()), namespace));
    }
    return found;
  }

  /** By reflection: the Android plugin's classes are not visible from the settings or an init script. */
  private static Optional<String> namespaceOf(Project project) {
    Object android = project.getExtensions().findByName("android");
    if (android == null) return Optional.empty();
    try {
      return Optional.ofNullable((String) android.getClass().getMethod("getNamespace").invoke(android));
    } catch (ReflectiveOperationException olderThanNamespaces) {
      // Then it is the manifest's package, which the engine reads.
      return Optional.empty();
    }
  }
}
