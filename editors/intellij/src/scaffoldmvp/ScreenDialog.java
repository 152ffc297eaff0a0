package scaffoldmvp;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.WindowConstants;

/** The window: fields, files, a message, the work that is going on, two buttons, Enter and Esc. */
final class ScreenDialog {
  final Rows rows = new Rows();
  final FileList files = new FileList();
  final JButton confirm = new JButton();
  final JDialog window;

  private final JTextArea message = Prompts.plainText(4, 58);
  private final JProgressBar progress = new JProgressBar();
  private final JLabel work = Rows.hint("");
  private final JPanel top = new JPanel(new BorderLayout());

  ScreenDialog(Window owner, String title, Runnable onConfirm, Runnable onCancel) {
    window = new JDialog(owner, title, Dialog.ModalityType.DOCUMENT_MODAL);
    confirm.addActionListener(event -> onConfirm.run());
    message.getAccessibleContext().setAccessibleName("Message");
    JPanel bottom = new JPanel(new BorderLayout(0, 6));
    bottom.add(Prompts.scrolling(message), BorderLayout.CENTER);
    bottom.add(footer(onCancel), BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, 8));
    content.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
    top.add(rows.panel);
    content.add(top, BorderLayout.NORTH);
    content.add(files.panel, BorderLayout.CENTER);
    content.add(bottom, BorderLayout.SOUTH);
    window.setContentPane(content);

    window.getRootPane().setDefaultButton(confirm);
    window.getRootPane().registerKeyboardAction(
        event -> onCancel.run(), KeyStroke.getKeyStroke("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
    window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(new WindowAdapter() {
      @Override
      public void windowClosing(WindowEvent event) {
        onCancel.run();
      }
    });
  }

  static Color errorColor() {
    Color themed = UIManager.getColor("Label.errorForeground");
    return themed != null ? themed : new Color(0xC7222D);
  }

  private JComponent footer(Runnable onCancel) {
    JButton cancel = new JButton("Cancel");
    cancel.addActionListener(event -> onCancel.run());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    buttons.add(confirm);
    buttons.add(cancel);
    progress.setPreferredSize(new Dimension(80, progress.getPreferredSize().height));
    JPanel centred = new JPanel(new GridBagLayout());
    centred.add(progress);
    work.setLabelFor(progress);
    JPanel footer = new JPanel(new BorderLayout(8, 0));
    footer.add(centred, BorderLayout.WEST);
    footer.add(work, BorderLayout.CENTER);
    footer.add(buttons, BorderLayout.EAST);
    return footer;
  }

  /** Returns when the dialog has closed. */
  void open(JComponent focused) {
    window.pack();
    window.setLocationRelativeTo(window.getOwner());
    focused.requestFocusInWindow();
    window.setVisible(true);
  }

  /** Puts a panel in the place of the fields and the files. `rows.panel` brings them back. */
  void turnTo(JComponent panel, JComponent focused) {
    top.removeAll();
    top.add(panel);
    files.panel.setVisible(panel == rows.panel);
    confirm.setVisible(panel == rows.panel);
    window.pack();
    window.setLocationRelativeTo(window.getOwner());
    focused.requestFocusInWindow();
  }

  /** `percent` is negative when it is not known. */
  void showWork(String text, int percent) {
    work.setText(text);
    progress.setIndeterminate(percent < 0);
    progress.setValue(percent);
    progress.setVisible(true);
  }

  void showIdle() {
    work.setText("");
    progress.setIndeterminate(false);
    progress.setVisible(false);
  }

  void showStatus(String text) {
    show(text, UIManager.getColor("Label.foreground"));
  }

  void showError(String text) {
    show(text, errorColor());
  }

  private void show(String text, Color color) {
    message.setForeground(color);
    message.setText(text);
    message.setCaretPosition(0);
    // Make room for a row that came with the message, but keep a size that the user chose.
    int needed = window.getPreferredSize().height;
    if (needed > window.getHeight()) window.setSize(window.getWidth(), needed);
    window.validate();
  }
}
