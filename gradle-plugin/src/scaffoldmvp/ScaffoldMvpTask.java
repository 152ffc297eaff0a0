package scaffoldmvp;

import java.util.List;
import org.gradle.api.tasks.options.Option;
import org.gradle.api.tasks.options.OptionValues;

/** `scaffold mvp` as a task. */
public abstract class ScaffoldMvpTask extends ScaffoldTask {
  public ScaffoldMvpTask() {
    super("generate", "Generates an MVP screen: scaffoldMvp --screen Login");
  }

  @Option(option = "author", description = "For the file headers. Default: git's user.name.")
  public void setAuthor(String value) {
    options.put("author", value);
  }

  @Option(option = "description", description = "For the file headers.")
  public void setScreenDescription(String value) {
    options.put("description", value);
  }

  @Option(option = "date", description = "For the file headers, as yyyy-mm-dd. Default: today.")
  public void setDate(String value) {
    options.put("date", value);
  }

  @Option(option = "language", description = "Default: what most of the Gradle module is written in.")
  public void setLanguage(String value) {
    options.put("language", value);
  }

  @OptionValues("language")
  public List<String> getLanguages() {
    return List.of("java", "kotlin");
  }

  @Option(option = "activity", description = "With an Activity, which is the default. Otherwise a Fragment only.")
  public void setActivity(boolean value) {
    options.put("activity", value);
  }

  @Option(option = "test", description = "With a JUnit test of the presenter.")
  public void setTest(boolean value) {
    options.put("test", value);
  }

  @Option(option = "compose", description = "The Fragment's content is a composable, and not a layout.")
  public void setCompose(boolean value) {
    options.put("compose", value);
  }

  // Gradle warns on every run about an option called --no-nav-graph beside this one.
  @Option(option = "nav-graph", description = "Add the Fragment to that navigation graph, or to \"none\".")
  public void setNavGraph(String value) {
    options.put("navGraph", value.equals("none") ? false : value);
  }

  @Option(
      option = "gradle",
      description = "Add missing dependencies, which is the default. Otherwise print what to add.")
  public void setBuildScript(boolean value) {
    options.put("gradle", value);
  }

  @Option(option = "force", description = "Overwrite files that differ. Never a base class.")
  public void setForce(boolean value) {
    options.put("force", value);
  }

  @Option(option = "skip-existing", description = "Keep files that differ.")
  public void setSkipExisting(boolean value) {
    options.put("skipExisting", value);
  }
}
