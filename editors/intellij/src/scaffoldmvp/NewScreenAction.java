package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;

/** "MVP Screen…". */
public final class NewScreenAction extends ScreenAction {
  @Override
  Wizard wizard(Project project, Window owner, Place place) {
    return new NewScreenWizard(project, owner, place);
  }
}
