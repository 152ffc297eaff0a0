package scaffoldmvp;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;

/** The small dialogs. Their text goes into text areas, because a label would render HTML. */
final class Prompts {
  static final String TITLE = "MVP Screen";

  private Prompts() {}

  static void tell(Component owner, String message) {
    JOptionPane.showMessageDialog(owner, scrolling(message), TITLE, JOptionPane.INFORMATION_MESSAGE);
  }

  /** The engine's word for the answer, or nothing for Cancel. Enter picks Skip, which loses nothing. */
  static Optional<String> askAboutConflicts(Component owner, List<String> paths) {
    String message = "These files exist with other content:\n\n" + String.join("\n", paths)
        + "\n\nOverwrite replaces them. Skip keeps them, and writes the rest.";
    String[] buttons = {"Overwrite", "Skip", "Cancel"};
    int answer = JOptionPane.showOptionDialog(
        owner, scrolling(message), "Files Exist", JOptionPane.DEFAULT_OPTION, JOptionPane.WARNING_MESSAGE, null,
        buttons, buttons[1]);
    return Optional.ofNullable(answer == 0 ? "overwrite" : answer == 1 ? "skip" : null);
  }

  /** Looks like a label, but wraps, and can be copied from. */
  static JTextArea plainText(int rows, int columns) {
    JTextArea area = new JTextArea(rows, columns);
    area.setEditable(false);
    area.setOpaque(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(UIManager.getFont("Label.font"));
    // A text area would swallow the Enter that confirms the dialog.
    area.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
    return area;
  }

  static JComponent scrolling(JTextArea area) {
    JScrollPane pane = new JScrollPane(area);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setOpaque(false);
    pane.getViewport().setOpaque(false);
    return pane;
  }

  private static JComponent scrolling(String message) {
    JTextArea area = plainText((int) Math.min(message.lines().count() + 2, 14), 48);
    area.setText(message);
    area.setCaretPosition(0);
    return scrolling(area);
  }
}
