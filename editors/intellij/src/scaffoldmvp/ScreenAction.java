package scaffoldmvp;

import com.intellij.openapi.actionSystem.AnAction;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.actionSystem.CommonDataKeys;
import com.intellij.openapi.project.DumbAware;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.VirtualFile;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import javax.swing.SwingUtilities;

/** Opens a dialog for what is selected. With no update(), it needs no getActionUpdateThread(), which 2020.3 lacks. */
abstract class ScreenAction extends AnAction implements DumbAware {
  abstract Wizard wizard(Project project, Window owner, Place place);

  @Override
  public final void actionPerformed(AnActionEvent event) {
    Project project = event.getData(CommonDataKeys.PROJECT);
    Window owner = activeFrame();
    // Dialogs open in a later event, so that the action's lock is not held while they show.
    if (project == null || project.getBasePath() == null) {
      String message = "No project is open.\nOpen an Android project, then try again.";
      SwingUtilities.invokeLater(() -> Prompts.tell(owner, message));
      return;
    }
    VirtualFile file = event.getData(CommonDataKeys.VIRTUAL_FILE);
    String selection = file != null && file.isInLocalFileSystem() ? file.getPath() : "";
    boolean isInEditor = event.getData(CommonDataKeys.EDITOR) != null;
    SwingUtilities.invokeLater(
        () -> wizard(project, owner, new Place(project.getBasePath(), selection, isInEditor)).start());
  }

  /** The active window may be the Find Action popup, which would take the dialog with it when it closes. */
  private static Window activeFrame() {
    Window window = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
    while (window != null && window.getOwner() != null) window = window.getOwner();
    return window;
  }
}
