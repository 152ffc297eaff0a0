package scaffoldmvp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Base64;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** One HTTP download. A socket cannot be interrupted, so a helper thread waits on it while this one can give up. */
final class Download {
  private static final int SILENCE_MILLIS = 30_000;
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final String CHECK_NETWORK = "Check the connection and the proxy settings";
  private static final String CHECK_LOGIN =
      "Check its user and password. For HTTPS, a JVM sends them only if it was started with"
          + " -Djdk.http.auth.tunneling.disabledSchemes=\"\"";

  private final ExecutorService helper = Executors.newSingleThreadExecutor(Download::daemon);
  private final Proxies proxies;
  private final Host host;
  private URI address;
  private Proxy proxy;
  private HttpURLConnection connection;

  Download(URI address, Proxies proxies, Host host) {
    this.address = address;
    this.proxies = proxies;
    this.host = host;
  }

  /** The address without a password, or a redirect's signed query. */
  static String shown(URI address) {
    String port = address.getPort() < 0 ? "" : ":" + address.getPort();
    return address.getScheme() + "://" + address.getHost() + port + address.getRawPath();
  }

  /** An IOException comes from `out`. What goes wrong on the network is a Failure. */
  void to(OutputStream out, NodeInstaller.Progress progress) throws Failure, IOException {
    try {
      open();
      copy(out, progress);
    } finally {
      if (connection != null) helper.execute(connection::disconnect);
      helper.shutdown();
    }
  }

  /** Redirects are followed here, since each address may have another proxy. */
  private void open() throws Failure {
    int status = request();
    for (int hops = 0; REDIRECTS.contains(status) && hops < MOST_REDIRECTS; hops++) {
      address = redirection();
      helper.execute(connection::disconnect);
      status = request();
    }
    if (status == HttpURLConnection.HTTP_PROXY_AUTH) throw failed("the proxy asks for a valid login.", CHECK_LOGIN);
    if (status != HttpURLConnection.HTTP_OK) {
      throw failed("the server answered " + status + ".", "Try again, or name a mirror that has this file");
    }
  }

  private int request() throws Failure {
    proxy = proxies.forAddress(address);
    connection = await(() -> (HttpURLConnection) address.toURL().openConnection(proxy));
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(SILENCE_MILLIS);
    connection.setReadTimeout(SILENCE_MILLIS);
    proxies.login(address).ifPresent(connection::setAuthenticator);
    if (address.getUserInfo() != null) {
      String login = Base64.getEncoder().encodeToString(address.getUserInfo().getBytes(UTF_8));
      connection.setRequestProperty("Authorization", "Basic " + login);
    }
    return await(connection::getResponseCode);
  }

  private URI redirection() throws Failure {
    String location = connection.getHeaderField("Location");
    URI next = await(() -> address.resolve(location));
    boolean isAsSafe = "https".equals(next.getScheme()) || address.getScheme().equals(next.getScheme());
    if (isAsSafe && next.getHost() != null) return next;
    throw failed("the server redirects to an address that is not HTTPS.", "Name another mirror");
  }

  private void copy(OutputStream out, NodeInstaller.Progress progress) throws Failure, IOException {
    InputStream in = await(connection::getInputStream);
    long total = connection.getContentLengthLong();
    long done = 0;
    byte[] buffer = new byte[1 << 16];
    for (int count = 0; count >= 0; count = await(() -> in.read(buffer))) {
      out.write(buffer, 0, count);
      done += count;
      progress.downloaded(done, total);
    }
    if (done < total) throw failed("it was cut short after " + done + " of " + total + " bytes.", "Try again");
  }

  private <T> T await(Callable<T> step) throws Failure {
    Future<T> result = helper.submit(step);
    while (!host.isCancelled()) {
      try {
        return result.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        // Look for a cancellation, then wait on.
      } catch (InterruptedException shutdown) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException failure) {
        Throwable cause = failure.getCause();
        String advice = cause instanceof SSLException ? "Check that this JVM trusts the certificate" : CHECK_NETWORK;
        throw failed(cause.getClass().getSimpleName() + ": " + cause.getMessage(), advice);
      }
    }
    throw new Failure.Cancelled();
  }

  private Failure failed(String why, String advice) {
    String route = proxy.type() == Proxy.Type.DIRECT ? "" : " through the proxy " + proxyName();
    return new Failure(
        "node-download-failed",
        shown(address) + " could not be downloaded" + route + ": " + why,
        advice + ". Or install Node yourself, and " + host.howToNameNode() + ".");
  }

  private String proxyName() {
    return proxy.address().toString().replaceFirst("/.*:", ":");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "scaffold-mvp download");
    thread.setDaemon(true);
    return thread;
  }
}
