package scaffoldmvp;

import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.initialization.Settings;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.plugins.PluginAware;

/** Gives every project of the build both tasks, from an init script, the settings or any one build script. */
public class ScaffoldPlugin implements Plugin<PluginAware> {
  @Override
  public void apply(PluginAware target) {
    if (target instanceof Project) ((Project) target).getRootProject().allprojects(ScaffoldPlugin::addTasks);
    else if (target instanceof Settings) ((Settings) target).getGradle().beforeProject(ScaffoldPlugin::addTasks);
    else ((Gradle) target).beforeProject(ScaffoldPlugin::addTasks);
  }

  private static void addTasks(Project project) {
    // One person's init script may meet the team's build, each with its own copy of these classes.
    if (project.getTasks().getNames().contains("scaffoldMvp")) return;
    project.getTasks().register("scaffoldMvp", ScaffoldMvpTask.class);
    project.getTasks().register("scaffoldRemove", ScaffoldRemoveTask.class);
  }
}
