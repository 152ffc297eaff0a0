package scaffoldmvp;

import org.gradle.api.tasks.options.Option;

/** `scaffold remove` as a task. */
public abstract class ScaffoldRemoveTask extends ScaffoldTask {
  public ScaffoldRemoveTask() {
    super("remove", "Takes a generated screen out again: scaffoldRemove --screen Login");
  }

  @Option(option = "activity", description = "Remove the Activity, its layout and its entry, which is the default.")
  public void setActivity(boolean value) {
    options.put("activity", value);
  }

  @Option(option = "test", description = "Remove the presenter's test, which is the default.")
  public void setTest(boolean value) {
    options.put("test", value);
  }

  @Option(option = "force", description = "Also remove edited files, and screens that are still referred to.")
  public void setForce(boolean value) {
    options.put("force", value);
  }
}
