package scaffoldmvp;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** The fields of a new screen. */
final class Form {
  final JTextField moduleName = new JTextField();
  final Choices choices;

  private final Sources sources = new Sources();
  private final JTextField author = new JTextField(Setting.AUTHOR.get());
  private final JTextField description = new JTextField();
  private final Map<String, JTextField> values = new LinkedHashMap<>();
  private final Rows rows;
  private final Runnable onChange;
  private String defaultAuthor = "";

  /** `addPlace` adds the rows that say where the screen goes. */
  Form(Rows rows, Runnable addPlace, Runnable onChange) {
    this.rows = rows;
    this.onChange = onChange;
    rows.add("Module name", moduleName, Rows.hint("The screen's name, not a Gradle module"));
    rows.add("Based on", sources.list.box);
    addPlace.run();
    choices = new Choices(rows, onChange);
    rows.add("Author", author);
    rows.add("Description", description);
    Rows.onEdit(moduleName, onChange);
    sources.list.onChoice(entry -> {
      // A value belongs to the set that asked for it, and another set would refuse it.
      values.values().forEach(field -> rows.setShown(field, false));
      onChange.run();
    });
  }

  String author() {
    return author.getText().strip();
  }

  Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>(sources.options());
    options.putAll(choices.options());
    // The default is not a given author: a team that does not sign its files then gets no header.
    if (!author().equals(defaultAuthor)) options.put("author", author());
    options.put("module", moduleName.getText());
    options.put("description", description.getText());
    Map<String, String> set = new LinkedHashMap<>();
    values.forEach((key, field) -> {
      if (field.isShowing() && !field.getText().isEmpty()) set.put(key, field.getText());
    });
    options.put("set", set);
    return options;
  }

  void offer(Reply project) {
    defaultAuthor = project.text("author");
    if (author().isEmpty()) author.setText(defaultAuthor);
    sources.offer(project);
    choices.showLanguage(project.object("target").text("language").equals("kotlin"));
    choices.offerGraphs(project.object("conventions").texts("navGraphs"));
  }

  /** Shows the field that settles a problem, and returns it. Null when it is none of these. */
  JComponent fieldFor(Reply problem) {
    switch (problem.text("code")) {
      case "name-invalid":
        return moduleName;
      case "nav-graph-ambiguous":
        return choices.offerGraphs(problem.texts("choices"));
      case "value-missing":
        JTextField field = values.computeIfAbsent(problem.text("key"), this::addValue);
        rows.setShown(field, true);
        return field;
      default:
        return null;
    }
  }

  private JTextField addValue(String key) {
    JTextField field = new JTextField();
    rows.add(key, field);
    Rows.onEdit(field, onChange);
    return field;
  }
}
