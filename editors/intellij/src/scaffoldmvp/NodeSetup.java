package scaffoldmvp;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** Gets a dialog its Node: one that is found, one that the user names, or one that they choose to download. */
final class NodeSetup {
  private static final String DOWNLOAD = "Download Node";
  private static final int BYTES_IN_A_MB = 1_000_000;

  private final JPanel panel = new JPanel(new BorderLayout(0, 8));
  private final JTextArea offer = Prompts.plainText(6, 58);
  private final JTextField location = new JTextField();
  private final JTextField mirror = new JTextField(Setting.NODE_MIRROR.get());
  private final JButton download = new JButton(DOWNLOAD);
  private final ScreenDialog dialog;
  private final Worker worker;
  private final Runnable onReady;
  private volatile String node;

  /** `onReady` tries the engine again. */
  NodeSetup(ScreenDialog dialog, Worker worker, Runnable onReady) {
    this.dialog = dialog;
    this.worker = worker;
    this.onReady = onReady;
    JButton browse = new JButton("Browse…");
    browse.addActionListener(event -> browse());
    download.addActionListener(event -> {
      if (worker.isWriting()) stopDownload();
      else startDownload();
    });
    location.addActionListener(event -> onReady.run());
    Rows.onEdit(mirror, this::describeOffer);
    Rows rows = new Rows();
    rows.add("Mirror", mirror, Rows.hint("Optional"));
    rows.add("Node location", location, browse);
    JPanel button = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    button.add(download);
    panel.add(Prompts.scrolling(offer), BorderLayout.NORTH);
    panel.add(button, BorderLayout.CENTER);
    panel.add(rows.panel, BorderLayout.SOUTH);
  }

  boolean isShown() {
    return panel.getParent() != null;
  }

  /** A call of the engine. It first checks a typed location and remembers it, or else searches, once. */
  Worker.Work<Reply> call(String command, Map<String, Object> options) {
    String typed = isShown() ? location.getText().strip() : "";
    return host -> {
      if (!typed.isEmpty()) {
        node = host.engine.nodeFinder().at(typed);
        Setting.NODE.set(node);
      } else if (node == null) {
        node = host.engine.nodeFinder().search(Setting.NODE.get());
      }
      return host.engine.call(node, command, options);
    };
  }

  /** The panel stays after a download that failed, for another try. */
  void show(Failure failure) {
    download.setText(DOWNLOAD);
    if (failure instanceof Failure.NodeNeeded) node = null;
    if (failure instanceof Failure.NodeNeeded && !isShown()) {
      describeOffer();
      // Not the button, which a space in the name being typed would press.
      dialog.turnTo(panel, location);
      dialog.showStatus(failure.getMessage());
    } else {
      dialog.showError(failure.getMessage());
    }
  }

  void hide(JComponent focused) {
    if (isShown()) dialog.turnTo(dialog.rows.panel, focused);
  }

  /** Nothing is downloaded before the user has read from where, and to where. */
  private void describeOffer() {
    String details;
    try {
      NodeInstaller installer = new IdeHost().installer(mirror.getText());
      details = "From: " + installer.source() + "\nInto: " + installer.folder();
    } catch (Failure failure) {
      details = failure.getMessage();
    }
    offer.setText("The generator runs on Node. The plugin can download Node " + NodeInstaller.VERSION
        + " once, for its own use.\nIf you have a Node already, give its location and press Enter.\n\n" + details);
    offer.setCaretPosition(0);
  }

  private void startDownload() {
    String address = mirror.getText().strip();
    // The IDE keeps these settings as plain text, so an address with a password is not remembered.
    if (!address.contains("@")) Setting.NODE_MIRROR.set(address);
    dialog.showStatus("");
    download.setText("Stop Download");
    worker.startWriting("Downloading Node…", host -> install(host, address), installed -> {
      node = installed;
      download.setText(DOWNLOAD);
      location.setText("");
      onReady.run();
    });
  }

  private String install(IdeHost host, String address) throws Failure {
    return host.installer(address).install((bytes, total) -> {
      String ofTotal = total > 0 ? " of " + total / BYTES_IN_A_MB : "";
      int percent = total > 0 ? (int) (100 * bytes / total) : -1;
      worker.report(host, "Downloading Node… " + bytes / BYTES_IN_A_MB + ofTotal + " MB", percent);
    });
  }

  private void stopDownload() {
    worker.cancel();
    download.setText(DOWNLOAD);
  }

  private void browse() {
    JFileChooser chooser = new JFileChooser();
    // Version managers keep Node in hidden folders.
    chooser.setFileHidingEnabled(false);
    if (chooser.showOpenDialog(location) != JFileChooser.APPROVE_OPTION) return;
    location.setText(chooser.getSelectedFile().getPath());
    onReady.run();
  }
}
