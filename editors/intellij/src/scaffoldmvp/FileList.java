package scaffoldmvp;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** The files of a plan: what happens to each, its name and its folder. */
final class FileList {
  private static final Map<String, String> WORDS = Map.of(
      "create", "Create",
      "update", "Edit",
      "remove", "Delete",
      "conflict", "Differs",
      "identical", "Exists");
  private static final int COLUMN_GAP = 14;

  final JComponent panel = new JPanel(new BorderLayout(0, 4));

  private final JLabel heading = Rows.plainLabel(" ");
  private final JList<Line> list = new JList<>();
  private int nameWidth;

  FileList() {
    list.setVisibleRowCount(12);
    list.setCellRenderer((owner, line, index, isSelected, hasFocus) -> render(line, isSelected));
    list.setFixedCellHeight(list.getFontMetrics(list.getFont()).getHeight() + 4);
    list.getAccessibleContext().setAccessibleName("Files");
    JScrollPane pane = new JScrollPane(list);
    // Long paths scroll, and do not widen the dialog.
    pane.setPreferredSize(new Dimension(0, pane.getPreferredSize().height));
    panel.add(heading, BorderLayout.NORTH);
    panel.add(pane, BorderLayout.CENTER);
  }

  void showNone(String why) {
    heading.setText(why);
    list.setListData(new Line[0]);
  }

  /** Files that stay as they are come last. */
  void show(List<Reply> changes) {
    Line[] lines = changes.stream().map(Line::new).sorted(Comparator.comparing(Line::stays)).toArray(Line[]::new);
    nameWidth = 0;
    for (Line line : lines) nameWidth = Math.max(nameWidth, widthOf(line.name));
    heading.setText("Files:");
    list.setListData(lines);
  }

  private Component render(Line line, boolean isSelected) {
    Color plain = isSelected ? list.getSelectionForeground() : list.getForeground();
    Color dim = isSelected ? plain : Rows.hintColor();
    Color main = line.stays() ? dim : plain;
    Box row = Box.createHorizontalBox();
    row.add(cell(line.word, widthOf("Differs"), line.differs() && !isSelected ? ScreenDialog.errorColor() : main));
    row.add(cell(line.name, nameWidth, main));
    row.add(cell(line.folder, widthOf(line.folder), dim));
    JPanel background = new JPanel(new BorderLayout());
    background.add(row, BorderLayout.WEST);
    background.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
    background.setBackground(isSelected ? list.getSelectionBackground() : list.getBackground());
    background.getAccessibleContext().setAccessibleName(line.toString());
    return background;
  }

  private JLabel cell(String text, int width, Color color) {
    JLabel label = Rows.plainLabel(text);
    label.setFont(list.getFont());
    label.setForeground(color);
    Dimension size = new Dimension(width + COLUMN_GAP, list.getFixedCellHeight());
    label.setPreferredSize(size);
    label.setMaximumSize(size);
    return label;
  }

  private int widthOf(String text) {
    return list.getFontMetrics(list.getFont()).stringWidth(text);
  }

  private static final class Line {
    final String word;
    final String path;
    final String name;
    final String folder;

    Line(Reply change) {
      word = WORDS.getOrDefault(change.text("action"), "Keep");
      path = change.text("path");
      name = path.substring(path.lastIndexOf('/') + 1);
      folder = path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    boolean stays() {
      return word.equals("Keep") || word.equals("Exists");
    }

    boolean differs() {
      return word.equals("Differs");
    }

    @Override
    public String toString() {
      return word + " " + path;
    }
  }
}
