package scaffoldmvp;

import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The proxy for an address: the JVM's, which the IDE and Gradle set, else the one in HTTPS_PROXY or HTTP_PROXY. */
final class Proxies {
  private final ProxySelector selector;
  private final Host host;

  Proxies(ProxySelector selector, Host host) {
    this.selector = selector;
    this.host = host;
  }

  Proxy forAddress(URI address) throws Failure {
    Proxy chosen = selected(address);
    return fromVariables(address)
        .map(proxy -> InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))
        .map(socket -> new Proxy(Proxy.Type.HTTP, socket))
        .orElse(chosen);
  }

  /** With none, the JVM's default authenticator is asked, which the IDE sets. */
  Optional<Authenticator> login(URI address) throws Failure {
    String user = System.getProperty(address.getScheme() + ".proxyUser");
    String password = System.getProperty(address.getScheme() + ".proxyPassword", "");
    return fromVariables(address)
        .map(URI::getUserInfo)
        .or(() -> Optional.ofNullable(user).map(name -> name + ":" + password))
        .map(Proxies::forProxyOnly);
  }

  private Proxy selected(URI address) {
    return selector == null ? Proxy.NO_PROXY : selector.select(address).stream().findFirst().orElse(Proxy.NO_PROXY);
  }

  private Optional<URI> fromVariables(URI address) throws Failure {
    boolean hasJvmDecided =
        selected(address).type() != Proxy.Type.DIRECT || System.getProperty(address.getScheme() + ".proxyHost") != null;
    String name = address.getScheme().toUpperCase(Locale.ROOT) + "_PROXY";
    String value = variable(name);
    if (hasJvmDecided || value.isEmpty() || isExempt(address.getHost())) return Optional.empty();
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      if (proxy.getHost() != null && proxy.getScheme().equals("http")) return Optional.of(proxy);
    } catch (URISyntaxException malformed) {
      // Reported below, without the value, which may hold a password.
    }
    throw new Failure("proxy-invalid", name + " is not the address of an HTTP proxy.", "Write it as http://host:port.");
  }

  private boolean isExempt(String server) {
    String name = "." + server.toLowerCase(Locale.ROOT);
    return Arrays.stream(variable("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .anyMatch(entry -> entry.equals("*") || name.endsWith("." + entry.replaceFirst("^\\*?\\.", "")));
  }

  private String variable(String name) {
    String lowerCase = host.variable(name.toLowerCase(Locale.ROOT));
    return lowerCase.isEmpty() ? host.variable(name) : lowerCase;
  }

  private static Authenticator forProxyOnly(String userAndPassword) {
    String[] parts = userAndPassword.split(":", 2);
    char[] password = (parts.length == 2 ? parts[1] : "").toCharArray();
    return new Authenticator() {
      private boolean hasAnswered;

      @Override
      protected PasswordAuthentication getPasswordAuthentication() {
        // The JVM would send a wrong password twenty times, which can lock an account.
        if (getRequestorType() != RequestorType.PROXY || hasAnswered) return null;
        hasAnswered = true;
        return new PasswordAuthentication(parts[0], password);
      }
    };
  }
}
