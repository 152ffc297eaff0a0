package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;

/** The dialog for a new screen. */
final class NewScreenWizard extends Wizard {
  /** Planned until a name is typed, so that the choices show their defaults from the start. */
  private static final String STAND_IN_NAME = "Unnamed";
  private static final String TYPE_A_NAME = "Type a name, such as Login, to see the files.";

  private final Form form;

  NewScreenWizard(Project project, Window owner, Place place) {
    super(project, owner, place, "New MVP Screen");
    form = new Form(dialog.rows, this::addPlaceRows, this::changed);
    dialog.confirm.setText("Generate");
    dialog.files.showNone(TYPE_A_NAME);
  }

  @Override
  JComponent nameField() {
    return form.moduleName;
  }

  @Override
  void offer(Reply description) {
    form.offer(description);
  }

  @Override
  JComponent fieldFor(Reply problem) {
    JComponent field = form.fieldFor(problem);
    return field != null ? field : super.fieldFor(problem);
  }

  private Map<String, Object> options() {
    Map<String, Object> options = place.options();
    options.putAll(form.options());
    return options;
  }

  @Override
  void preview() {
    boolean isNamed = !form.moduleName.getText().isBlank();
    Map<String, Object> options = options();
    if (!isNamed) options.put("module", STAND_IN_NAME);
    plan("generate", options, reply -> showPlan(reply, isNamed));
  }

  private void showPlan(Reply reply, boolean isNamed) {
    Plan plan = new Plan(reply);
    if (!plan.isEmpty()) form.choices.showParts(plan);
    if (!isNamed || !plan.isEmpty()) form.choices.showPackage(isNamed ? plan.packageName() : "");
    if (isNamed) dialog.files.show(reply.objects("changes"));
    else dialog.files.showNone(TYPE_A_NAME);

    String summary = reply.object("followed").text("summary");
    String followed = summary.isEmpty() ? "" : summary + ".\n";
    if (reply.is("ok")) dialog.showStatus(followed + (isNamed ? Problems.textOf(reply) : ""));
    else if (!Problems.areOnly(reply, "conflict")) showProblems(reply, false);
    else dialog.showError("Some files exist with other content. Generate asks whether to overwrite or skip them.");
  }

  @Override
  void confirm() {
    generate(List.of());
  }

  private void generate(List<Map<String, String>> decisions) {
    Setting.AUTHOR.set(form.author());
    Map<String, Object> options = options();
    options.put("decisions", decisions);
    write("Generating the screen…", "generate", options, reply -> onGenerated(reply, decisions));
  }

  private void onGenerated(Reply reply, List<Map<String, String>> decisions) {
    if (reply.is("ok")) {
      Ide.openScreen(project, reply);
      tellNotices("The screen was generated.", reply);
      return;
    }
    dialog.files.show(reply.objects("changes"));
    if (Problems.areOnly(reply, "conflict")) settleConflicts(reply, decisions);
    else showProblems(reply, true);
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
}
