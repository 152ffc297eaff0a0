package scaffoldmvp;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A combo box whose entries stay text, and which reports only the user's own choices. */
final class Dropdown {
  final JComboBox<String> box = new JComboBox<>();

  private boolean isBeingFilled;

  Dropdown() {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    box.setRenderer(renderer);
    // A long entry must not widen the dialog.
    box.setPrototypeDisplayValue("A few words");
  }

  void onChoice(Consumer<String> listener) {
    box.addActionListener(event -> {
      if (!isBeingFilled && box.getSelectedItem() != null) listener.accept((String) box.getSelectedItem());
    });
  }

  /** Nothing is selected: a guess would be written by the next Enter. */
  void offer(List<String> entries) {
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(entries.toArray(new String[0]));
    model.setSelectedItem(null);
    box.setModel(model);
  }

  void show(String entry) {
    isBeingFilled = true;
    box.setSelectedItem(entry);
    isBeingFilled = false;
  }

  /** Empty when nothing is selected. */
  String selected() {
    return box.getSelectedItem() == null ? "" : (String) box.getSelectedItem();
  }
}
