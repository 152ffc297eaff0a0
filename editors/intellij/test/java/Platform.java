import com.intellij.core.CoreApplicationEnvironment;
import com.intellij.ide.util.PropertiesComponent;
import com.intellij.ide.util.PsiNavigationSupport;
import com.intellij.mock.MockApplication;
import com.intellij.mock.MockFileDocumentManagerImpl;
import com.intellij.mock.MockProject;
import com.intellij.openapi.Disposable;
import com.intellij.openapi.fileEditor.FileDocumentManager;
import com.intellij.openapi.project.Project;
import com.intellij.openapi.util.Disposer;
import com.intellij.openapi.vfs.VirtualFile;
import com.intellij.openapi.vfs.local.CoreLocalFileSystem;
import com.intellij.openapi.vfs.local.CoreLocalVirtualFile;
import com.intellij.openapi.vfs.newvfs.ManagingFS;
import com.intellij.pom.Navigatable;
import com.intellij.psi.PsiDirectory;
import com.intellij.psi.PsiElement;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.SwingUtilities;

/** The platform's core environment, with recording stand-ins for the services that only a full IDE has. */
final class Platform extends CoreApplicationEnvironment {
  static final Map<String, String> unsaved = new ConcurrentHashMap<>();
  static final List<String> refreshed = new CopyOnWriteArrayList<>();
  static final List<String> opened = new CopyOnWriteArrayList<>();
  /** Broken threading rules and uncaught exceptions. */
  static final List<String> faults = new CopyOnWriteArrayList<>();

  /** In a current IDE, work given to Application.invokeLater holds the write-intent lock. Swing's events need not. */
  private static final ThreadLocal<Boolean> holdsLock = ThreadLocal.withInitial(() -> false);

  private final FileProperties properties;

  Platform(Path settings) throws IOException {
    super(Disposer.newDisposable());
    properties = new FileProperties(settings);
    registerApplicationService(PropertiesComponent.class, properties);
    registerApplicationService(PsiNavigationSupport.class, new Navigation());
    registerApplicationComponent(FileDocumentManager.class, new Documents());
  }

  void reset() {
    properties.forgetAll();
    for (List<String> record : List.of(refreshed, opened, faults)) record.clear();
  }

  static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("The stand-in lacks this method. Write it if the plugin now needs it.");
  }

  Project project(String basePath) {
    return new MockProject(getApplication().getPicoContainer(), getParentDisposable()) {
      @Override
      public String getBasePath() {
        return basePath;
      }
    };
  }

  @Override
  protected MockApplication createApplication(Disposable parent) {
    return new MockApplication(parent) {
      @Override
      public void invokeLater(Runnable work) {
        SwingUtilities.invokeLater(() -> {
          holdsLock.set(true);
          try {
            work.run();
          } finally {
            holdsLock.set(false);
          }
        });
      }
    };
  }

  @Override
  protected CoreLocalFileSystem createLocalFileSystem() {
    return new CoreLocalFileSystem() {
      @Override
      public VirtualFile findFileByIoFile(File file) {
        if (!file.exists()) return null;
        return new CoreLocalVirtualFile(this, file) {
          @Override
          public boolean isInLocalFileSystem() {
            return true;
          }

          @Override
          public void refresh(boolean asynchronous, boolean recursive, Runnable after) {
            if (SwingUtilities.isEventDispatchThread()) faults.add("Refreshed on the UI thread");
            refreshed.add(getPath());
          }
        };
      }
    };
  }

  private static final class Documents extends MockFileDocumentManagerImpl {
    Documents() {
      super(null, null);
    }

    @Override
    public void saveAllDocuments() {
      if (!holdsLock.get()) faults.add("Saved without the write-intent lock");
      for (String path : unsaved.keySet()) {
        String text = unsaved.remove(path);
        if (Boolean.getBoolean("savesLater")) ManagingFS.pendingWrites.add(() -> write(path, text));
        else write(path, text);
      }
    }

    private static void write(String path, String text) {
      try {
        Files.writeString(Path.of(path), text);
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
    }
  }

  private static final class Navigation extends PsiNavigationSupport {
    @Override
    public Navigatable createNavigatable(Project project, VirtualFile file, int offset) {
      return new Navigatable() {
        @Override
        public void navigate(boolean requestFocus) {
          if (!holdsLock.get()) faults.add("Opened an editor without the write-intent lock");
          opened.add(file.getPath());
        }

        @Override public boolean canNavigate() { return true; }
        @Override public boolean canNavigateToSource() { return true; }
      };
    }

    @Override public Navigatable getDescriptor(PsiElement element) { throw unused(); }
    @Override public boolean canNavigate(PsiElement element) { throw unused(); }
    @Override public void navigateToDirectory(PsiDirectory dir, boolean focus) { throw unused(); }
    @Override public void openDirectoryInSystemFileManager(File dir) { throw unused(); }
  }
}
