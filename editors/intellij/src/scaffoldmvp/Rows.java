package scaffoldmvp;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** The labelled rows of a dialog. Some stay hidden until a run needs their answer. */
final class Rows {
  final JPanel panel = new JPanel(new GridBagLayout());

  private final Map<JComponent, JComponent[]> cellsOfField = new HashMap<>();

  /** A label that never reads its text as HTML. */
  static JLabel plainLabel(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  static JLabel hint(String text) {
    JLabel label = plainLabel(text);
    label.setForeground(hintColor());
    return label;
  }

  static Color hintColor() {
    Color themed = UIManager.getColor("Label.infoForeground");
    return themed != null ? themed : new Color(0x767676);
  }

  static void onEdit(JTextField field, Runnable listener) {
    field.getDocument().addDocumentListener(new DocumentListener() {
      @Override public void insertUpdate(DocumentEvent event) { listener.run(); }
      @Override public void removeUpdate(DocumentEvent event) { listener.run(); }
      @Override public void changedUpdate(DocumentEvent event) { listener.run(); }
    });
  }

  void add(String name, JComponent field) {
    add(name, field, null);
  }

  /** `beside` is a hint or a button at the end of the row. */
  void add(String name, JComponent field, JComponent beside) {
    JLabel label = plainLabel(name + ":");
    label.setLabelFor(field);
    JPanel content = new JPanel(new BorderLayout(8, 0));
    content.add(field, BorderLayout.CENTER);
    if (beside != null) content.add(beside, BorderLayout.EAST);

    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = cellsOfField.size();
    cell.anchor = GridBagConstraints.LINE_START;
    cell.insets = new Insets(3, 0, 3, 10);
    panel.add(label, cell);
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(3, 0, 3, 0);
    panel.add(content, cell);
    cellsOfField.put(field, new JComponent[] {label, content});
  }

  void setShown(JComponent field, boolean isShown) {
    for (JComponent cell : cellsOfField.get(field)) cell.setVisible(isShown);
  }
}
