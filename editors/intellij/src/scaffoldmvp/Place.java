package scaffoldmvp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** Where a run takes place: what was selected in the IDE, and the fields that change it. */
final class Place {
  /** The selected or open file or folder. Empty for none. */
  final String selection;

  private final String projectDir;
  private final Dropdown project = new Dropdown();
  private final Dropdown gradleModule = new Dropdown();
  private final JTextField namespace = new JTextField();
  private Map<String, String> where;
  private String root;
  private Rows rows;

  /** A folder of the project view takes the screen. An open file only picks the Gradle module. */
  Place(String projectDir, String selection, boolean isInEditor) {
    this.projectDir = projectDir;
    this.selection = selection;
    if (!selection.isEmpty() && !isInEditor) where = Map.of("into", selection);
    else where = Map.of("project", selection.startsWith(projectDir + "/") ? selection : projectDir);
  }

  void addTo(Rows rows, Runnable onChange) {
    this.rows = rows;
    rows.add("Project", project.box);
    rows.add("Gradle module", gradleModule.box);
    rows.add("Namespace", namespace);
    rows.setShown(project.box, false);
    rows.setShown(namespace, false);
    project.onChoice(dir -> {
      where = Map.of("project", dir);
      onChange.run();
    });
    gradleModule.onChoice(path -> {
      where = Map.of("project", root, "gradleModule", path);
      onChange.run();
    });
    Rows.onEdit(namespace, onChange);
  }

  Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>(where);
    if (!namespace.getText().isBlank()) options.put("namespace", namespace.getText().strip());
    return options;
  }

  /** Falls back to what is around a selection that cannot take a screen. False when that would not help. */
  boolean widenAfter(Reply problem) {
    String code = problem.text("code");
    if (code.equals("into-invalid") && where.containsKey("into")) {
      // A layout, res/ or the version catalog still says which Gradle module is meant.
      where = Map.of("project", selection);
      return true;
    }
    if (code.equals("project-not-found") && !projectDir.equals(where.get("project"))) {
      // The selection lies outside the Android part of a larger repository.
      where = Map.of("project", projectDir);
      return true;
    }
    return false;
  }

  void show(Reply description) {
    root = description.text("root");
    gradleModule.offer(
        description.objects("gradleModules").stream().map(each -> each.text("path")).collect(Collectors.toList()));
    gradleModule.show(where.getOrDefault("gradleModule", description.object("target").text("gradleModule")));
  }

  /** Shows the field that settles a problem, and returns it. Null when it is none of these. */
  JComponent fieldFor(Reply problem) {
    switch (problem.text("code")) {
      case "project-ambiguous":
        project.offer(problem.texts("choices"));
        rows.setShown(project.box, true);
        return project.box;
      case "gradle-module-ambiguous":
        return gradleModule.box;
      case "namespace-not-found":
        rows.setShown(namespace, true);
        return namespace;
      default:
        return null;
    }
  }
}
