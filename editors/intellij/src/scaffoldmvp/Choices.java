package scaffoldmvp;

import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/**
 * The choices that people change. The config, the project and what is followed all have a say in them,
 * so each shows what the plan came to, and is sent only once the user has changed it.
 */
final class Choices {
  private static final String NO_GRAPH = "None";

  private final JTextField packageName = new JTextField();
  private final Dropdown language = new Dropdown();
  private final Dropdown navGraph = new Dropdown();
  private final JCheckBox activity = new JCheckBox("Activity");
  private final JCheckBox compose = new JCheckBox("Compose");
  private final JCheckBox test = new JCheckBox("Presenter test");
  private final Map<String, Object> chosen = new LinkedHashMap<>();
  private final Rows rows;
  private final Runnable onChange;
  private boolean isShowingPlan;

  Choices(Rows rows, Runnable onChange) {
    this.rows = rows;
    this.onChange = onChange;
    JPanel parts = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    for (JCheckBox box : List.of(activity, compose, test)) {
      parts.add(box);
      parts.add(Box.createHorizontalStrut(14));
    }
    rows.add("Package", packageName);
    rows.add("Language", language.box);
    rows.add("With", parts);
    rows.add("Navigation graph", navGraph.box);
    rows.setShown(navGraph.box, false);
    language.offer(List.of("Kotlin", "Java"));

    Rows.onEdit(packageName, () -> choose("package", packageName.getText().strip()));
    language.onChoice(name -> choose("language", name.equals("Java") ? "java" : "kotlin"));
    navGraph.onChoice(name -> choose("navGraph", name.equals(NO_GRAPH) ? false : name));
    activity.addActionListener(event -> choose("activity", activity.isSelected()));
    compose.addActionListener(event -> choose("compose", compose.isSelected()));
    test.addActionListener(event -> choose("test", test.isSelected()));
  }

  private void choose(String option, Object value) {
    if (isShowingPlan) return;
    if (value.equals("")) chosen.remove(option);
    else chosen.put(option, value);
    onChange.run();
  }

  Map<String, Object> options() {
    return chosen;
  }

  /** Graphs belong to a Gradle module, so an earlier choice is dropped. */
  JComponent offerGraphs(List<String> graphs) {
    chosen.remove("navGraph");
    List<String> entries = new ArrayList<>(graphs);
    entries.add(NO_GRAPH);
    navGraph.offer(entries);
    rows.setShown(navGraph.box, !graphs.isEmpty());
    return navGraph.box;
  }

  void showLanguage(boolean isKotlin) {
    if (!chosen.containsKey("language")) language.show(isKotlin ? "Kotlin" : "Java");
  }

  void showParts(Plan plan) {
    showLanguage(plan.isKotlin());
    if (!chosen.containsKey("activity")) activity.setSelected(plan.has("activity"));
    if (!chosen.containsKey("compose")) compose.setSelected(plan.hasComposable());
    if (!chosen.containsKey("test")) test.setSelected(plan.has("test"));
    if (!chosen.containsKey("navGraph")) navGraph.show(plan.navGraph().orElse(NO_GRAPH));
  }

  /** A field that the user has just emptied stays so, since they may be about to type. */
  void showPackage(String planned) {
    if (chosen.containsKey("package") || packageName.hasFocus() && packageName.getText().isEmpty()) return;
    if (planned.equals(packageName.getText())) return;
    isShowingPlan = true;
    packageName.setText(planned);
    isShowingPlan = false;
  }
}
