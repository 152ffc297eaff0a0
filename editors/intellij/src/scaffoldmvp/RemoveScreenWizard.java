package scaffoldmvp;

import com.intellij.openapi.project.Project;
import java.awt.Window;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** The dialog that takes a screen out again. It deletes only what its list has shown. */
final class RemoveScreenWizard extends Wizard {
  private static final String CHOOSE_A_SCREEN = "Choose a screen to see its files.";
  private static final String ROLE_AND_EXTENSION = "(Activity|Fragment|Presenter|Contract)?\\.\\w+$";

  private final Dropdown screens = new Dropdown();
  private final JTextField name;
  private String shownPlan = "";

  RemoveScreenWizard(Project project, Window owner, Place place) {
    super(project, owner, place, "Remove MVP Screen");
    // A screen without a presenter is not listed, so a name can be typed.
    screens.box.setEditable(true);
    name = (JTextField) screens.box.getEditor().getEditorComponent();
    dialog.rows.add("Screen", screens.box);
    addPlaceRows();
    Rows.onEdit(name, this::changed);
    dialog.confirm.setText("Remove");
    dialog.files.showNone(CHOOSE_A_SCREEN);
  }

  @Override
  JComponent nameField() {
    return name;
  }

  /** The screen whose file or folder was selected is the likely one. */
  @Override
  void offer(Reply description) {
    String typed = name.getText();
    String stem = new File(place.selection).getName().replaceFirst(ROLE_AND_EXTENSION, "");
    List<String> names = description.texts("screens");
    screens.offer(names);
    screens.show(typed.isBlank() ? names.stream().filter(stem::equalsIgnoreCase).findFirst().orElse("") : typed);
  }

  @Override
  void preview() {
    findScreen((options, plan) -> show(plan));
  }

  /** The plan is made again, since files can change while the dialog is open. A new plan is shown, not carried out. */
  @Override
  void confirm() {
    findScreen((options, plan) -> {
      if (!canRemove(plan) || !summaryOf(plan).equals(shownPlan)) {
        show(plan);
        return;
      }
      options.remove("diff");
      options.put("force", !plan.is("ok"));
      write("Removing the screen…", "remove", options, this::onRemoved);
    });
  }

  /** The selected folder tells namesakes apart. A screen that is not there is looked for in its Gradle module. */
  private void findScreen(BiConsumer<Map<String, Object>, Reply> onPlan) {
    if (name.getText().isBlank()) {
      show(new Reply(Map.of("ok", "true")));
      dialog.showIdle();
      return;
    }
    Map<String, Object> around = place.options();
    around.put("module", name.getText());
    if (around.containsKey("into")) around.put("project", around.remove("into"));
    Runnable lookAround = () -> plan("remove", around, plan -> onPlan.accept(around, plan));
    if (place.selection.isEmpty() || around.containsKey("gradleModule")) {
      lookAround.run();
      return;
    }
    Map<String, Object> here = new LinkedHashMap<>(around);
    here.put("into", place.selection);
    plan("remove", here, plan -> {
      if (new Plan(plan).changesCode()) onPlan.accept(here, plan);
      else lookAround.run();
    });
  }

  private static boolean needsForce(Reply plan) {
    return Problems.areOnly(plan, "file-edited", "still-referenced");
  }

  private static boolean canRemove(Reply plan) {
    return needsForce(plan) || plan.is("ok") && new Plan(plan).changesAnything();
  }

  private static String summaryOf(Reply plan) {
    return plan.objects("changes").stream()
        .map(change -> change.text("action") + change.text("path") + change.text("diff"))
        .collect(Collectors.joining("\n", "", Problems.textOf(plan)));
  }

  private void show(Reply plan) {
    shownPlan = summaryOf(plan);
    if (name.getText().isBlank()) dialog.files.showNone(CHOOSE_A_SCREEN);
    else dialog.files.show(plan.objects("changes"));
    dialog.confirm.setText(needsForce(plan) ? "Remove Anyway" : "Remove");
    // A hasty Enter must not lose anyone's edits.
    dialog.window.getRootPane().setDefaultButton(needsForce(plan) ? null : dialog.confirm);
    if (plan.is("ok")) dialog.showStatus(Problems.textOf(plan));
    else showProblems(plan, false);
  }

  private void onRemoved(Reply reply) {
    if (reply.is("ok")) tellNotices("The screen was removed.", reply);
    else show(reply);
  }
}
