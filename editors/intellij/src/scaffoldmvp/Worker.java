package scaffoldmvp;

import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** A dialog's background work, one piece at a time. Its state belongs to the UI thread. */
final class Worker {
  interface Work<T> {
    T run(IdeHost host) throws Failure;
  }

  private final ScreenDialog dialog;
  private final Consumer<Failure> onFailure;
  private IdeHost current;
  private boolean mustFinish;

  Worker(ScreenDialog dialog, Consumer<Failure> onFailure) {
    this.dialog = dialog;
    this.onFailure = onFailure;
  }

  /** For work that only reads. The next piece takes its place. */
  <T> void start(String title, Work<T> work, Consumer<T> onDone) {
    cancel();
    IdeHost host = new IdeHost();
    current = host;
    dialog.showWork(title, -1);
    Ide.saveThenRunInBackground(() -> {
      try {
        Ide.awaitSavedFiles();
        T result = work.run(host);
        finish(host, () -> onDone.accept(result));
      } catch (Failure failure) {
        finish(host, () -> onFailure.accept(failure));
      } catch (RuntimeException | LinkageError bug) {
        finish(host, () -> onFailure.accept(new Failure("The plugin failed: " + bug, "Please report this.")));
        throw bug;
      }
    });
  }

  /** For work that writes. Start nothing else while `isWriting`. */
  <T> void startWriting(String title, Work<T> work, Consumer<T> onDone) {
    start(title, work, onDone);
    mustFinish = true;
  }

  boolean isWriting() {
    return mustFinish;
  }

  /** Call it from the work's own thread. */
  void report(IdeHost host, String title, int percent) {
    SwingUtilities.invokeLater(() -> {
      if (host == current) dialog.showWork(title, percent);
    });
  }

  void cancel() {
    if (current != null) current.cancel();
    forget();
  }

  private void forget() {
    current = null;
    mustFinish = false;
    dialog.showIdle();
  }

  private void finish(IdeHost host, Runnable show) {
    SwingUtilities.invokeLater(() -> {
      if (host != current) return;
      forget();
      show.run();
    });
  }
}
