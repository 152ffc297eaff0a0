package scaffoldmvp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.options.Option;

/** What generating and removing share. An option that is not given is left to the config and the engine. */
public abstract class ScaffoldTask extends DefaultTask {
  /** By the engine's names. */
  final Map<String, Object> options = new LinkedHashMap<>();

  private final String command;
  private final Place place = new Place(getProject());
  private final NodeSettings nodeSettings = new NodeSettings(getProject());

  ScaffoldTask(String command, String description) {
    this.command = command;
    setGroup("scaffold");
    setDescription(description);
    doNotTrackState("It edits sources, each time that it is asked to.");
    // As with `gradle help`, the bare name then selects one task, and not one in every subproject.
    // Gradle has no public way to say so.
    setImpliesSubProjects(true);
  }

  @Inject
  protected abstract ObjectFactory getObjects();

  @TaskAction
  public void run() {
    Report report = new Report(getLogger(), ProblemsApi.of(getObjects()));
    GradleHost host = new GradleHost();
    try (CarriedEngine carried = new CarriedEngine()) {
      Map<String, Object> request = Request.of(getName(), options, place);
      Engine engine = carried.unpack(host);
      String node = nodeSettings.findOrInstall(engine.nodeFinder(), host, getLogger());
      report.show(engine.call(node, command, request));
    } catch (Failure failure) {
      report.fail(failure);
    }
  }

  @Option(option = "screen", description = "The screen's name, such as Login. Repeat it for several.")
  public void setScreens(List<String> value) {
    options.put("names", value);
  }

  @Option(
      option = "gradle-module",
      description = "Such as :feature:auth. Default: this task's; at the root, the usual one.")
  public void setGradleModule(String value) {
    options.put("gradleModule", value);
  }

  @Option(
      option = "into",
      description = "A source folder, from this project's folder. Sets the source set and parent package.")
  public void setInto(String value) {
    options.put("into", value);
  }

  @Option(option = "package", description = "The screen's package. Default: <namespace>.<lowercased name>.")
  public void setPackageName(String value) {
    options.put("package", value);
  }

  @Option(option = "base-package", description = "The package of the base classes. Default: <namespace>.base.")
  public void setBasePackage(String value) {
    options.put("basePackage", value);
  }

  @Option(option = "namespace", description = "The package of R. Default: the Android plugin's namespace.")
  public void setNamespace(String value) {
    options.put("namespace", value);
  }

  @Option(option = "template", description = "A template set, by name or folder.")
  public void setTemplate(String value) {
    options.put("template", value);
  }

  @Option(option = "like", description = "An existing screen of the project to follow.")
  public void setLike(String value) {
    options.put("like", value);
  }

  @Option(option = "house-style", description = "Follow the project's MVP screens, else its conventions.")
  public void setHouseStyle(boolean value) {
    options.put("houseStyle", value);
  }

  @Option(option = "set", description = "An extra template value, as key=value. Repeatable.")
  public void setValues(List<String> value) {
    options.put("set", value);
  }

  @Option(option = "manifest", description = "Edit the manifest, which is the default. Otherwise print what to change.")
  public void setManifest(boolean value) {
    options.put("manifest", value);
  }

  @Option(option = "wiring", description = "Edit components, graphs and other shared files, which is the default.")
  public void setWiring(boolean value) {
    options.put("wiring", value);
  }

  @Option(option = "preview", description = "List the changes, and write nothing. (Gradle's --dry-run skips the task.)")
  public void setPreview(boolean value) {
    options.put("dryRun", value);
  }

  @Option(option = "diff", description = "Print unified diffs, and write nothing.")
  public void setDiff(boolean value) {
    options.put("diff", value);
  }
}
