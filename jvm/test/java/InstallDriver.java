package scaffoldmvp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs one command of the installer, and prints its outcome as JSON. A byte on stdin cancels it. */
public final class InstallDriver implements Host {
  public static void main(String[] args) throws Exception {
    Reply given = new Reply(Json.readObject(args[0]));
    if (!given.text("os").isEmpty()) pretend(given.text("os"), given.text("arch"));
    Host host = new InstallDriver();
    NodeFinder finder = new NodeFinder("^20.20 || ^22.13 || >=23.5", host);
    NodeInstaller installer = new NodeInstaller(host, finder).mirror(given.text("mirror")).offline(given.is("offline"));
    if (!given.text("proxyPort").isEmpty()) {
      int port = Integer.parseInt(given.text("proxyPort"));
      installer.proxySelector(ProxySelector.of(new InetSocketAddress("127.0.0.1", port)));
    }
    Map<String, Object> outcome = new LinkedHashMap<>();
    try {
      if (given.is("search")) outcome.put("node", finder.searchWithoutShell());
      else outcome.put("node", installer.install((bytes, total) -> outcome.put("progress", bytes + "/" + total)));
    } catch (Failure failure) {
      outcome.putAll(Map.of("code", failure.code, "reason", failure.reason, "solution", failure.solution));
    }
    System.out.println(Json.write(outcome));
  }

  /** The JDK reads the real name when it starts its first process, and when it opens its first socket. */
  private static void pretend(String os, String arch) throws Exception {
    new ProcessBuilder("/bin/sh", "-c", ":").start().waitFor();
    Class.forName("jdk.net.ExtendedSocketOptions");
    System.setProperty("os.name", os);
    System.setProperty("os.arch", arch);
  }

  @Override
  public Map<String, String> environment() {
    return System.getenv();
  }

  @Override
  public boolean isCancelled() {
    try {
      return System.in.available() > 0;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public String howToNameNode() {
    return "name it";
  }

  @Override
  public String howToRaiseTimeout() {
    return "wait";
  }
}
