package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.Timer;

/** One use of a dialog: read the project, preview after each change, then write. Its state belongs to the UI thread. */
abstract class Wizard {
  private static final int TYPING_PAUSE_MILLIS = 250;
  private static final String PLANNING = "Working out the files…";

  final Project project;
  final Place place;
  final ScreenDialog dialog;

  private final Worker worker;
  private final NodeSetup node;
  private final Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> catchUp());
  private boolean isProjectRead;
  private boolean isReading;
  /** Enter came before the project had been read, and nothing was changed since. */
  private boolean isConfirmWanted;

  Wizard(Project project, Window owner, Place place, String title) {
    this.project = project;
    this.place = place;
    dialog = new ScreenDialog(owner, title, this::onEnter, this::close);
    worker = new Worker(dialog, this::showFailure);
    node = new NodeSetup(dialog, worker, this::placeChanged);
    pause.setRepeats(false);
  }

  /** The field that has the focus at first. */
  abstract JComponent nameField();

  abstract void offer(Reply description);

  abstract void preview();

  abstract void confirm();

  /** Shows the field that settles a problem, and returns it. Null when there is none. */
  JComponent fieldFor(Reply problem) {
    return place.fieldFor(problem);
  }

  final void start() {
    readProject();
    dialog.open(nameField());
  }

  final void addPlaceRows() {
    place.addTo(dialog.rows, this::placeChanged);
  }

  /** Until the project is read, there is nothing to preview. */
  void changed() {
    isConfirmWanted = false;
    if (isProjectRead) catchUpAfterPause();
  }

  private void placeChanged() {
    isConfirmWanted = false;
    isProjectRead = false;
    isReading = false;
    catchUpAfterPause();
  }

  /** What is being read is outdated at once. */
  private void catchUpAfterPause() {
    pause.restart();
    if (worker.isWriting()) return;
    worker.cancel();
    dialog.showWork(PLANNING, -1);
  }

  private void catchUp() {
    if (worker.isWriting()) pause.restart();
    else if (isProjectRead) preview();
    else readProject();
  }

  private void close() {
    pause.stop();
    worker.cancel();
    dialog.window.dispose();
  }

  private void onEnter() {
    if (worker.isWriting()) return;
    pause.stop();
    if (isProjectRead) {
      confirm();
      return;
    }
    // In the Node panel, Enter only tries the location.
    isConfirmWanted = !node.isShown();
    if (!isReading) readProject();
  }

  private void readProject() {
    isReading = true;
    worker.start("Reading the project…", node.call("describe", place.options()), this::onProjectRead);
  }

  private void onProjectRead(Reply reply) {
    node.hide(nameField());
    if (!reply.is("ok") && place.widenAfter(reply.firstProblem())) {
      readProject();
      return;
    }
    boolean wasConfirmed = isConfirmWanted;
    isConfirmWanted = false;
    isReading = false;
    isProjectRead = reply.is("ok");
    place.show(reply);
    if (!isProjectRead) {
      dialog.files.showNone(" ");
      showProblems(reply, wasConfirmed);
      return;
    }
    dialog.showStatus("");
    offer(reply);
    pause.stop();
    if (wasConfirmed) confirm();
    else preview();
  }

  /** Runs the engine so that it writes nothing. */
  final void plan(String command, Map<String, Object> options, Consumer<Reply> onReply) {
    options.put("diff", true);
    worker.start(PLANNING, node.call(command, options), onReply);
  }

  /** Runs the engine for good. A success closes the dialog before `onReply`, so that an editor can take the focus. */
  final void write(String title, String command, Map<String, Object> options, Consumer<Reply> onReply) {
    Worker.Work<Reply> call = node.call(command, options);
    Worker.Work<Reply> callAndRefresh = host -> {
      Reply reply = call.run(host);
      // Even after Cancel: if the files were written first, the IDE must learn of them.
      if (reply.is("ok")) Ide.refresh(reply);
      return reply;
    };
    worker.startWriting(title, callAndRefresh, reply -> {
      if (reply.is("ok")) close();
      onReply.accept(reply);
    });
  }

  /** The focus moves only after Enter, never while the user types. */
  final void showProblems(Reply reply, boolean mayTakeFocus) {
    JComponent field = fieldFor(reply.firstProblem());
    dialog.showError(Problems.textOf(reply));
    if (field != null && mayTakeFocus) field.requestFocusInWindow();
  }

  final void tellNotices(String outcome, Reply reply) {
    String notices = Problems.textOf(reply);
    if (!notices.isEmpty()) Prompts.tell(dialog.window.getOwner(), outcome + "\n\n" + notices);
  }

  private void showFailure(Failure failure) {
    isConfirmWanted = false;
    isReading = false;
    if (failure instanceof Failure.NodeNeeded) isProjectRead = false;
    node.show(failure);
  }
}
