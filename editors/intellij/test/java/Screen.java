import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** The topmost dialog as a user sees it: fields by their labels, buttons by their text. For the UI thread. */
final class Screen {
  private final JDialog dialog;

  private Screen(JDialog dialog) {
    this.dialog = dialog;
  }

  /** Null when no dialog shows. */
  static Screen top() {
    return Arrays.stream(Window.getWindows())
        .filter(window -> window instanceof JDialog && window.isShowing())
        .reduce((lower, upper) -> upper)
        .map(window -> new Screen((JDialog) window))
        .orElse(null);
  }

  Map<String, Object> describe() {
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, Object> choices = new LinkedHashMap<>();
    Map<String, Object> seen = new LinkedHashMap<>(Map.of("fields", fields, "choices", choices));
    fields().forEach((label, field) -> {
      if (field.isFocusOwner()) seen.put("focus", label);
      if (field instanceof JTextField) fields.put(label, ((JTextField) field).getText());
      if (field instanceof JProgressBar) {
        seen.put("work", Map.of("text", label, "percent", ((JProgressBar) field).getValue()));
      }
      if (field instanceof JComboBox) {
        JComboBox<?> box = (JComboBox<?>) field;
        fields.put(label, box.getSelectedItem());
        choices.put(label, IntStream.range(0, box.getItemCount()).mapToObj(box::getItemAt).toArray());
      }
    });
    all(JCheckBox.class).forEach(box -> fields.put(box.getText(), box.isSelected()));
    seen.put("files", all(JList.class).flatMap(Screen::linesOf).toArray());
    seen.put("labels", all(JLabel.class).map(JLabel::getText).toArray());
    seen.put("title", dialog.getTitle());
    seen.put("message", all(JTextArea.class).map(JTextArea::getText).collect(Collectors.joining()));
    seen.put("buttons", all(JButton.class).map(JButton::getText).filter(text -> !text.isEmpty()).toArray());
    return seen;
  }

  private static Stream<String> linesOf(JList<?> list) {
    return IntStream.range(0, list.getModel().getSize()).mapToObj(row -> list.getModel().getElementAt(row).toString());
  }

  /** There is no window manager to hand the focus back when a dialog above this one closes. */
  boolean takeFocus() {
    if (dialog.getFocusOwner() != null) return true;
    Component latest = dialog.getMostRecentFocusOwner();
    (latest == null ? dialog : latest).requestFocus();
    return false;
  }

  void fill(String label, String value) {
    Component field = fields().get(label);
    if (field instanceof JTextField) ((JTextField) field).setText(value);
    else ((JComboBox<?>) field).setSelectedItem(value);
  }

  AbstractButton button(String text) {
    return all(AbstractButton.class).filter(button -> button.getText().equals(text)).findFirst().orElseThrow();
  }

  void photograph(String path) throws IOException {
    Container content = dialog.getRootPane();
    BufferedImage image = new BufferedImage(content.getWidth(), content.getHeight(), BufferedImage.TYPE_INT_RGB);
    content.paint(image.getGraphics());
    ImageIO.write(image, "png", new File(path));
  }

  private Map<String, Component> fields() {
    Map<String, Component> fields = new LinkedHashMap<>();
    all(JLabel.class)
        .filter(label -> label.getLabelFor() != null && label.getLabelFor().isShowing())
        .forEach(label -> fields.put(label.getText().replaceAll(":$", ""), label.getLabelFor()));
    return fields;
  }

  private <T> Stream<T> all(Class<T> type) {
    return below(dialog).filter(Component::isShowing).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Component> below(Component parent) {
    if (!(parent instanceof Container)) return Stream.of(parent);
    return Stream.concat(Stream.of(parent), Arrays.stream(((Container) parent).getComponents()).flatMap(Screen::below));
  }
}
