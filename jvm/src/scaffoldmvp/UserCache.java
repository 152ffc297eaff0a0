package scaffoldmvp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The user's cache folder, which both plugins share. Things are made in a draft, then renamed into place. */
final class UserCache {
  private static final String DRAFT = "partial-";

  final Path folder;

  UserCache(Host host) {
    String chosen = host.variable("SCAFFOLD_CACHE_DIR");
    folder = (chosen.isEmpty() ? systemCache(host).resolve("scaffold-mvp") : Path.of(chosen)).toAbsolutePath();
  }

  private static Path systemCache(Host host) {
    NodeRelease machine = new NodeRelease();
    String named = host.variable(machine.isForWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (!machine.isForMac() && new File(named).isAbsolute()) return Path.of(named);
    if (machine.isForWindows()) return Path.of(System.getProperty("user.home"), "AppData", "Local");
    String home = host.variable("HOME").isEmpty() ? System.getProperty("user.home") : host.variable("HOME");
    return Path.of(home, machine.isForMac() ? "Library/Caches" : ".cache");
  }

  /** Where NodeInstaller puts the program. */
  Path node() {
    NodeRelease release = new NodeRelease();
    return folder.resolve(release.name()).resolve(release.program());
  }

  /** An empty folder on the same disk, which the caller deletes. */
  Path newDraft() throws IOException {
    Files.createDirectories(folder);
    deleteAbandonedDrafts();
    return Files.createTempDirectory(folder, DRAFT);
  }

  /** A JVM that was killed leaves its draft. A recent one may belong to a run that still goes on. */
  private void deleteAbandonedDrafts() {
    long yesterday = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
    File[] drafts = folder.toFile().listFiles((parent, name) -> name.startsWith(DRAFT));
    for (File draft : drafts == null ? new File[0] : drafts) {
      if (draft.lastModified() < yesterday) delete(draft.toPath());
    }
  }

  /** What cannot be deleted stays: it is only a cache. */
  static void delete(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) delete(child.toPath());
    path.toFile().delete();
  }

  Failure notWritable(IOException cause) {
    return new Failure(
        "cache-not-writable",
        "The cache folder " + folder + " could not be written: " + cause,
        "Check its permissions and the free space, or set SCAFFOLD_CACHE_DIR to another folder.");
  }
}
