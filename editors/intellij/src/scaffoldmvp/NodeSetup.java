package scaffoldmvp;

import java.util.Map;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JTextField;

/** Gets a dialog its Node: one that is found, one that the user names, or one that they choose to download. */
final class NodeSetup {
  private static final String DOWNLOAD = "Download Node";
  private static final int BYTES_IN_A_MB = 1_000_000;

  private final JTextField location = new JTextField();
  private final JTextField mirror = new JTextField(Setting.NODE_MIRROR.get());
  private final JButton download = new JButton(DOWNLOAD);
  private final ScreenDialog dialog;
  private final Worker worker;
  private final Runnable onReady;
  private volatile String node;
  private String whyNeeded = "";

  NodeSetup(ScreenDialog dialog, Worker worker, Runnable onReady) {
    this.dialog = dialog;
    this.worker = worker;
    this.onReady = onReady;
  }

  void addRows() {
    JButton browse = new JButton("Browse…");
    browse.addActionListener(event -> browse());
    download.addActionListener(event -> {
      if (worker.isWriting()) stopDownload();
      else startDownload();
    });
    Rows.onEdit(mirror, () -> {
      if (!worker.isWriting()) showOffer();
    });
    dialog.rows.add("Node mirror", mirror, download);
    dialog.rows.add("Node location", location, browse);
    setShown(false);
  }

  /** A call of the engine. It first checks a typed location and remembers it, or else searches, once. */
  Worker.Work<Reply> call(String command, Map<String, Object> options) {
    String typed = location.isShowing() ? location.getText().strip() : "";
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

  /** The fields stay after a download that failed, for another try. */
  void show(Failure failure) {
    download.setText(DOWNLOAD);
    if (failure instanceof Failure.NodeNeeded) {
      node = null;
      whyNeeded = failure.reason + " " + failure.solution;
      setShown(true);
      showOffer();
    } else {
      dialog.showError(failure.getMessage());
    }
  }

  void setShown(boolean isShown) {
    dialog.rows.setShown(mirror, isShown);
    dialog.rows.setShown(location, isShown);
    // There is no plan without Node, and the offer needs the room.
    dialog.files.panel.setVisible(!isShown);
  }

  /** Nothing is downloaded before the user has read from where, and to where. */
  private void showOffer() {
    try {
      NodeInstaller installer = new IdeHost().installer(mirror.getText());
      String offer = "\"" + DOWNLOAD + "\" gets " + installer.source() + ", and keeps it in " + installer.folder();
      dialog.showStatus(whyNeeded + "\n" + offer + ". The mirror is optional.");
    } catch (Failure failure) {
      dialog.showError(whyNeeded + "\n" + failure.getMessage());
    }
  }

  private void startDownload() {
    String address = mirror.getText().strip();
    // The IDE keeps these settings as plain text, so an address with a password is not remembered.
    if (!address.contains("@")) Setting.NODE_MIRROR.set(address);
    showOffer();
    download.setText("Stop Download");
    worker.startWriting("Downloading Node…", host -> install(host, address), installed -> {
      node = installed;
      download.setText(DOWNLOAD);
      setShown(false);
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
