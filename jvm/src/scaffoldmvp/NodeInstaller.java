package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.zip.ZipException;

/**
 * Puts an official Node release into the user's cache, where NodeFinder looks. It never asks: that is the caller's
 * job, and `source` and `folder` give the words. It is cancelled through Host.isCancelled.
 */
final class NodeInstaller {
  static final String VERSION = NodeRelease.VERSION;
  private static final String OFFICIAL_SITE = "https://nodejs.org/dist";
  private static final String CHECKSUMS = "SHASUMS256.txt";

  /** Called often, on the thread that installs. `total` is -1 when the server does not tell. */
  interface Progress {
    void downloaded(long bytes, long total);
  }

  private final NodeRelease release = new NodeRelease();
  private final Host host;
  private final NodeFinder finder;
  private final UserCache cache;
  private String mirror;
  private boolean isOffline;
  private ProxySelector proxySelector = ProxySelector.getDefault();

  /** The finder checks that the new Node runs here. */
  NodeInstaller(Host host, NodeFinder finder) {
    this.host = host;
    this.finder = finder;
    cache = new UserCache(host);
    mirror = host.variable("SCAFFOLD_NODE_MIRROR");
  }

  /** An address laid out like the official site. An empty one leaves SCAFFOLD_NODE_MIRROR, else that site. */
  NodeInstaller mirror(String address) {
    if (!address.isBlank()) mirror = address;
    return this;
  }

  /** Offline, `install` fails rather than open a connection. */
  NodeInstaller offline(boolean isOffline) {
    this.isOffline = isOffline;
    return this;
  }

  /** The default is the JVM's. Where the selector names no proxy, HTTPS_PROXY and NO_PROXY count. */
  NodeInstaller proxySelector(ProxySelector selector) {
    proxySelector = selector;
    return this;
  }

  /** The archive's address, fit to be shown. Fails for a bad mirror, and where Node has no release. */
  String source() throws Failure {
    return Download.shown(addressOf(release.archive()));
  }

  Path folder() {
    return cache.folder.resolve(release.name());
  }

  /** Blocks, and returns the path of the program. Throws Failure.Cancelled when the host cancels. */
  String install(Progress progress) throws Failure {
    if (isInstalled()) return cache.node().toString();
    if (isOffline) throw offlineFailure();
    Path draft = null;
    try {
      String checksum = publishedChecksum();
      draft = cache.newDraft();
      Path archive = draft.resolve(release.archive());
      if (!download(archive, progress).equalsIgnoreCase(checksum)) {
        throw corrupt("does not match its checksum in " + CHECKSUMS);
      }
      unpack(archive, draft);
      publish(draft);
      return cache.node().toString();
    } catch (IOException cause) {
      throw host.isCancelled() ? new Failure.Cancelled() : cache.notWritable(cause);
    } finally {
      if (draft != null) UserCache.delete(draft);
    }
  }

  private boolean isInstalled() {
    try {
      finder.at(cache.node().toString());
      return true;
    } catch (Failure.NodeNeeded absentOrDamaged) {
      return false;
    }
  }

  private URI addressOf(String file) throws Failure {
    if (!release.exists()) {
      String machine = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
      throw new Failure("node-unavailable", "Node has no official release for " + machine + ".", installYourself());
    }
    String site = mirror.isBlank() ? OFFICIAL_SITE : mirror.strip().replaceFirst("/+$", "");
    try {
      URI address = new URI(site + "/v" + VERSION + "/" + file);
      if (address.getHost() != null && site.matches("https?://[^?#]+")) return address;
    } catch (URISyntaxException malformed) {
      // Reported below, without the value, which may hold a password.
    }
    throw new Failure(
        "node-mirror-invalid",
        "The Node mirror is not an HTTP or HTTPS address.",
        "Name the folder that holds v" + VERSION + "/, as " + OFFICIAL_SITE + " does.");
  }

  private String publishedChecksum() throws Failure, IOException {
    ByteArrayOutputStream list = new ByteArrayOutputStream();
    fetch(CHECKSUMS, list, (bytes, total) -> {});
    for (String line : list.toString(UTF_8).split("\n")) {
      String[] sumAndFile = line.strip().split(" [ *]", 2);
      if (sumAndFile.length == 2 && sumAndFile[1].equals(release.archive())) return sumAndFile[0];
    }
    throw new Failure(
        "node-download-failed",
        Download.shown(addressOf(CHECKSUMS)) + " has no checksum for " + release.archive() + ".",
        "Check the mirror's address, and that the network needs no sign-in.");
  }

  /** Returns the checksum of what arrived. */
  private String download(Path archive, Progress progress) throws Failure, IOException {
    try (DigestOutputStream out = new DigestOutputStream(Files.newOutputStream(archive), sha256())) {
      fetch(release.archive(), out, progress);
      return String.format("%064x", new BigInteger(1, out.getMessageDigest().digest()));
    }
  }

  private void fetch(String file, OutputStream out, Progress progress) throws Failure, IOException {
    new Download(addressOf(file), new Proxies(proxySelector, host), host).to(out, progress);
  }

  /** The engine needs neither npm nor the headers. */
  private void unpack(Path archive, Path draft) throws Failure, IOException {
    Path program = draft.resolve(release.program());
    String top = release.name() + "/";
    try {
      Archive.extract(archive, Map.of(top + release.program(), program, top + "LICENSE", draft.resolve("LICENSE")));
      program.toFile().setExecutable(true, false);
      finder.at(program.toString());
    } catch (ZipException | EOFException damage) {
      throw corrupt("is not a Node release (" + damage.getMessage() + ")");
    } catch (Failure.NodeNeeded fault) {
      if (host.isCancelled()) throw new Failure.Cancelled();
      String reason = "The official Node " + VERSION + " does not run here. " + fault.reason;
      throw new Failure("node-unavailable", reason, installYourself());
    }
    if (host.isCancelled()) throw new Failure.Cancelled();
  }

  /** One rename makes the program appear, so two installs at once need no lock. */
  private void publish(Path draft) throws IOException {
    Files.createDirectories(cache.node().getParent());
    try {
      Files.move(draft.resolve("LICENSE"), folder().resolve("LICENSE"), ATOMIC_MOVE);
      Files.move(draft.resolve(release.program()), cache.node(), ATOMIC_MOVE);
    } catch (IOException refused) {
      // Windows does not replace a program that the other install already runs.
      if (!isInstalled()) throw refused;
    }
  }

  private Failure offlineFailure() {
    return new Failure(
        "node-offline",
        "No suitable Node was found, and none can be downloaded in offline mode.",
        "Run once without offline mode. Or install Node yourself, and " + host.howToNameNode() + ".");
  }

  private Failure corrupt(String why) throws Failure {
    return new Failure(
        "node-download-corrupt",
        source() + " " + why + ", so nothing was installed.",
        "Try again. If it happens again, name another mirror.");
  }

  private String installYourself() {
    return "Install Node yourself, and " + host.howToNameNode() + ".";
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJvmHasIt) {
      throw new IllegalStateException(everyJvmHasIt);
    }
  }
}
