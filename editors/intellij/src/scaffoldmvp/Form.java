package scaffoldmvp;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The dialog's fields. Further ones appear when a run needs their answer. */
final class Form {
  final JPanel panel = new JPanel(new GridBagLayout());

  private final JTextField author = new JTextField(Setting.AUTHOR.get());
  private final JTextField moduleName = new JTextField();
  private final JTextField description = new JTextField();
  private final JComboBox<String> source = new JComboBox<>();
  private final JTextField namespace = new JTextField();
  private final JTextField node = new JTextField();
  /** The engine options behind each entry of `source`. */
  private final Map<String, Map<String, ?>> sources = new LinkedHashMap<>();
  private final Map<String, JTextField> values = new LinkedHashMap<>();
  private final Map<String, JComboBox<String>> choiceBoxes = new LinkedHashMap<>();
  private String defaultAuthor = "";

  Form() {
    addRow("Author", author);
    addRow("Module name", moduleName);
    addRow("Description", description);
    addRow("Based on", source);
  }

  void focusModuleName() {
    moduleName.requestFocusInWindow();
  }

  String author() {
    return author.getText().strip();
  }

  String namespace() {
    return namespace.getText().strip();
  }

  String nodeLocation() {
    return node.getText().strip();
  }

  Map<String, Object> options() {
    Map<String, Object> options = new LinkedHashMap<>(sources.getOrDefault(source.getSelectedItem(), Map.of()));
    // The default is not a given author: a team that does not sign its files then gets no header.
    if (!author().equals(defaultAuthor)) options.put("author", author());
    options.put("module", moduleName.getText());
    options.put("description", description.getText());
    Map<String, String> set = new LinkedHashMap<>();
    values.forEach((key, field) -> {
      if (field.isEnabled() && !field.getText().isEmpty()) set.put(key, field.getText());
    });
    options.put("set", set);
    return options;
  }

  /** Offers what the project has. Each entry starts with fixed words, so Swing never reads a name as HTML. */
  void offer(Reply project) {
    defaultAuthor = project.text("author");
    if (author().isEmpty()) author.setText(defaultAuthor);
    Object earlier = source.getSelectedItem();
    String byDefault = null;
    sources.clear();
    List<Reply> groups = project.objects("screenGroups");
    String houseStyle = groups.isEmpty() ? null : "House style: " + groups.get(0).text("summary");
    if (houseStyle != null) sources.put(houseStyle, Map.of("houseStyle", true));
    groups.stream().skip(1).forEach(group -> sources.put(group.text("summary"), Map.of("like", group.text("sample"))));
    for (Reply set : project.objects("sets")) {
      String entry = "Template set " + set.text("name");
      sources.put(entry, set.is("isDefault") ? Map.of("houseStyle", false) : Map.of("template", set.text("name")));
      if (set.is("isDefault")) byDefault = entry;
    }
    if (project.is("prefersHouseStyle")) byDefault = houseStyle;
    for (String screen : project.texts("screens")) sources.put("Existing screen " + screen, Map.of("like", screen));
    source.removeAllItems();
    sources.keySet().forEach(source::addItem);
    source.setSelectedItem(sources.containsKey(earlier) ? earlier : byDefault);
  }

  /** Nothing is preselected: a guess would be written by the next Enter. */
  void askChoice(String label, List<String> choices, Consumer<String> onChoice) {
    JComboBox<String> box = choiceBoxes.computeIfAbsent(label, absent -> {
      JComboBox<String> added = new JComboBox<>();
      added.addActionListener(event -> onChoice.accept((String) added.getSelectedItem()));
      addRow(label, added);
      return added;
    });
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(choices.toArray(new String[0]));
    model.setSelectedItem(null);
    box.setModel(model);
    box.requestFocusInWindow();
  }

  void askValue(String key) {
    if (!values.containsKey(key)) {
      JTextField field = new JTextField();
      values.put(key, field);
      addRow(key, field);
      // A value belongs to the set that asked for it, and another set would refuse it.
      source.addActionListener(event -> field.setEnabled(false));
    }
    values.get(key).setEnabled(true);
    values.get(key).requestFocusInWindow();
  }

  void askNamespace() {
    if (namespace.getParent() == null) addRow("Namespace", namespace);
    namespace.requestFocusInWindow();
  }

  void askNodeLocation() {
    if (node.getParent() == null) {
      JButton browse = new JButton("Browse…");
      browse.addActionListener(event -> browseForNode());
      JPanel row = new JPanel(new BorderLayout(6, 0));
      row.add(node, BorderLayout.CENTER);
      row.add(browse, BorderLayout.EAST);
      addRow("Node location", row).setLabelFor(node);
    }
    node.requestFocusInWindow();
  }

  private void browseForNode() {
    JFileChooser chooser = new JFileChooser();
    // Version managers keep Node in hidden folders.
    chooser.setFileHidingEnabled(false);
    if (chooser.showOpenDialog(panel) == JFileChooser.APPROVE_OPTION) node.setText(chooser.getSelectedFile().getPath());
  }

  private JLabel addRow(String name, JComponent field) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(name + ":");
    label.setLabelFor(field);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = panel.getComponentCount() / 2;
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(3, 0, 3, 10);
    panel.add(label, cell);
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(3, 0, 3, 0);
    panel.add(field, cell);
    return label;
  }
}
