package scaffoldmvp;

import com.intellij.ide.util.PsiNavigationSupport;
import com.intellij.openapi.application.ApplicationManager;
import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.vfs.StandardFileSystems;
import com.intellij.openapi.vfs.VirtualFile;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;

/** The IDE's side of a run: documents before it, files and editors after it. */
final class Ide {
  private static final List<String> ROLES_TO_OPEN = List.of("fragment", "activity", "presenter");

  private Ide() {}

  /** The engine reads the disk. A Swing listener may not save, as it holds no write-intent lock; invokeLater does. */
  static void saveThenRunInBackground(Runnable work) {
    onUiThread(() -> {
      FileDocumentManager.getInstance().saveAllDocuments();
      ApplicationManager.getApplication().executeOnPooledThread(work);
    });
  }

  private static void onUiThread(Runnable work) {
    ApplicationManager.getApplication().invokeLater(work);
  }

  /** From platform 2026.2, a saved document reaches the disk later. Earlier platforms lack the method. */
  static void awaitSavedFiles() throws Failure {
    try {
      Class<?> fileSystem = Class.forName("com.intellij.openapi.vfs.newvfs.ManagingFS");
      Method flush = fileSystem.getMethod("flushPendingUpdates");
      flush.invoke(fileSystem.getMethod("getInstance").invoke(null));
    } catch (ClassNotFoundException | NoSuchMethodException savesAtOnce) {
      // There is nothing to wait for.
    } catch (InvocationTargetException | IllegalAccessException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new Failure("The IDE could not save its files: " + cause, "Choose File | Save All, then try again.");
    }
  }

  /** Call it off the UI thread: refreshing waits for the disk. */
  static void refresh(Reply result) {
    for (Reply change : result.objects("changes")) {
      File onDisk = fileOf(result, change);
      // The IDE learns of a deletion from the nearest folder that is left.
      while (!onDisk.exists() && onDisk.getParentFile() != null) onDisk = onDisk.getParentFile();
      VirtualFile file = find(onDisk);
      // Finding a file that the IDE already knows, such as the manifest, does not reload it.
      if (file != null) file.refresh(false, false);
    }
  }

  static void openScreen(Project project, Reply result) {
    ApplicationManager.getApplication().executeOnPooledThread(() -> {
      result.objects("changes").stream()
          .min(Comparator.comparingInt(Ide::rank))
          .map(change -> find(fileOf(result, change)))
          .ifPresent(file -> onUiThread(() -> open(project, file)));
    });
  }

  private static int rank(Reply change) {
    int place = ROLES_TO_OPEN.indexOf(change.text("role"));
    return place < 0 ? ROLES_TO_OPEN.size() : place;
  }

  private static File fileOf(Reply result, Reply change) {
    return new File(result.text("root"), change.text("path"));
  }

  private static VirtualFile find(File file) {
    return StandardFileSystems.local().refreshAndFindFileByPath(file.getPath().replace(File.separatorChar, '/'));
  }

  private static void open(Project project, VirtualFile file) {
    if (!project.isDisposed()) PsiNavigationSupport.getInstance().createNavigatable(project, file, 0).navigate(true);
  }
}
