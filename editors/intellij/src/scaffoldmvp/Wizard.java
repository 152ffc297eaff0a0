package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** One use of the dialog, from reading the project to the opened screen. Its state belongs to the UI thread. */
final class Wizard {
  private final Project project;
  private final Window owner;
  private final ScreenDialog dialog;
  private final IdeEngine engine = new IdeEngine();
  private final boolean hasSelection;
  /** The engine options that say where the screen goes. */
  private final Map<String, Object> place = new LinkedHashMap<>();

  private int latestCall;
  private boolean isProjectRead;
  private boolean isReading;
  private boolean isGenerating;
  /** Enter came before the project had been read. */
  private boolean isGenerateWanted;

  Wizard(Project project, Window owner, Map<String, String> selection) {
    this.project = project;
    this.owner = owner;
    hasSelection = !selection.isEmpty();
    place.putAll(hasSelection ? selection : Map.of("project", project.getBasePath()));
    dialog = new ScreenDialog(owner, this::confirm, this::close);
  }

  void start() {
    readProject();
    dialog.window.setVisible(true);
  }

  private void close() {
    engine.cancel();
    dialog.window.dispose();
  }

  private void confirm() {
    if (isGenerating) return;
    if (isProjectRead) {
      generate(List.of());
      return;
    }
    isGenerateWanted = true;
    if (!isReading) readProject();
  }

  private void readProject() {
    isProjectRead = false;
    isReading = true;
    dialog.showStatus("Reading the project…");
    call("describe", Map.of(), this::onProjectRead);
  }

  private void onProjectRead(Reply reply) {
    boolean mayLookWider = !place.containsKey("into") && !project.getBasePath().equals(place.get("project"));
    if (reply.firstProblem().text("code").equals("project-not-found") && mayLookWider) {
      // The open file lies outside the Android part of a larger repository.
      place.put("project", project.getBasePath());
      readProject();
      return;
    }
    dialog.form.offer(reply);
    if (!reply.is("ok")) {
      showProblems(reply);
      return;
    }
    isProjectRead = true;
    dialog.showStatus(describeDestination(reply.object("target").text("gradleModule")));
    if (isGenerateWanted) generate(List.of());
  }

  private String describeDestination(String gradleModule) {
    String where = "The screen goes into the Gradle module " + gradleModule;
    if (place.containsKey("into")) return where + ", at " + relativeToProject((String) place.get("into")) + ".";
    if (hasSelection) return where + ".";
    return "No file or folder of the project is selected.\n" + where + ". To choose its place, right-click a package.";
  }

  private String relativeToProject(String path) {
    if (path.equals(project.getBasePath())) return "its default package";
    String prefix = project.getBasePath() + "/";
    return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
  }

  private void generate(List<Map<String, String>> decisions) {
    isGenerateWanted = false;
    isGenerating = true;
    dialog.showStatus("Generating…");
    Setting.AUTHOR.set(dialog.form.author());
    Map<String, Object> options = dialog.form.options();
    options.put("decisions", decisions);
    call("generate", options, reply -> onGenerated(reply, decisions));
  }

  private void onGenerated(Reply reply, List<Map<String, String>> decisions) {
    if (reply.is("ok")) {
      dialog.window.dispose();
      String notices = reply.problemsAsText();
      if (!notices.isEmpty()) Prompts.tell(owner, "The screen was generated.\n\n" + notices);
      return;
    }
    boolean hasOnlyConflicts = reply.objects("problems").stream()
        .filter(problem -> problem.text("severity").equals("error"))
        .allMatch(problem -> problem.text("code").equals("conflict"));
    if (hasOnlyConflicts) settleConflicts(reply, decisions);
    else showProblems(reply);
  }

  /** The fingerprints make the answer hold only for the files as they were when the user was asked. */
  private void settleConflicts(Reply reply, List<Map<String, String>> earlier) {
    Map<String, String> fingerprints = new LinkedHashMap<>();
    for (Reply change : reply.objects("changes")) {
      if (change.text("action").equals("conflict")) fingerprints.put(change.text("path"), change.text("fingerprint"));
    }
    dialog.showStatus("Nothing was written, because files of this name exist. Another name avoids that.");
    Prompts.askAboutConflicts(dialog.window, List.copyOf(fingerprints.keySet())).ifPresent(action -> {
      List<Map<String, String>> decisions = new ArrayList<>(earlier);
      fingerprints.forEach((path, seen) -> decisions.add(Map.of("path", path, "action", action, "fingerprint", seen)));
      generate(decisions);
    });
  }

  private void showProblems(Reply reply) {
    isGenerateWanted = false;
    Reply problem = reply.firstProblem();
    switch (problem.text("code")) {
      case "project-ambiguous":
        askPlace("Project", "project", problem);
        break;
      case "gradle-module-ambiguous":
        askPlace("Gradle module", "gradleModule", problem);
        break;
      case "nav-graph-ambiguous":
        askPlace("Navigation graph", "navGraph", problem);
        break;
      case "namespace-not-found":
        dialog.form.askNamespace();
        dialog.showError(problem.text("message") + "\nEnter the package of its R class above.");
        break;
      case "value-missing":
        dialog.form.askValue(problem.text("key"));
        dialog.showError(problem.text("message") + "\nEnter it above.");
        break;
      default:
        dialog.showError(reply.problemsAsText());
    }
  }

  private void askPlace(String label, String option, Reply problem) {
    dialog.form.askChoice(label, problem.texts("choices"), choice -> {
      if (choice == null || isGenerating) return;
      // An answer outdates those that depended on it.
      place.remove("navGraph");
      if (!option.equals("navGraph")) place.remove("gradleModule");
      place.put(option, choice);
      readProject();
    });
    dialog.showError(problem.text("message") + "\nPick one above.");
  }

  private void showFailure(Failure failure) {
    isGenerateWanted = false;
    if (failure instanceof Failure.NodeNeeded) dialog.form.askNodeLocation();
    dialog.showError(failure.getMessage());
  }

  private void call(String command, Map<String, Object> answers, Consumer<Reply> onReply) {
    Map<String, Object> options = new LinkedHashMap<>(place);
    options.putAll(answers);
    if (!dialog.form.namespace().isEmpty()) options.put("namespace", dialog.form.namespace());
    String nodeLocation = dialog.form.nodeLocation();
    int thisCall = ++latestCall;
    Ide.saveThenRunInBackground(() -> {
      try {
        engine.findNode(nodeLocation);
        Reply reply = engine.call(command, options);
        // The dialog closes first, so that the new editor can take the focus.
        finish(thisCall, () -> onReply.accept(reply));
        // Even after Cancel: if the files were written first, the IDE must learn of them.
        if (command.equals("generate") && reply.is("ok")) Ide.showNewScreen(project, reply);
      } catch (Failure failure) {
        finish(thisCall, () -> showFailure(failure));
      } catch (RuntimeException | LinkageError bug) {
        finish(thisCall, () -> showFailure(new Failure("The plugin failed: " + bug, "Please report this.")));
        throw bug;
      }
    });
  }

  private void finish(int call, Runnable show) {
    SwingUtilities.invokeLater(() -> {
      if (call != latestCall || !dialog.window.isDisplayable()) return;
      isReading = false;
      isGenerating = false;
      show.run();
    });
  }
}
