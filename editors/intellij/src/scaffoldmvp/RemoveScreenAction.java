package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;

/** "Remove MVP Screen…". */
public final class RemoveScreenAction extends ScreenAction {
  @Override
  Wizard wizard(Project project, Window owner, Place place) {
    return new RemoveScreenWizard(project, owner, place);
  }
}
