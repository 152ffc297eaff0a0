package scaffoldmvp;

import com.intellij.openapi.application.PathManager;
import com.intellij.util.EnvironmentUtil;
import java.nio.file.Path;
import java.util.Map;

/** The IDE, as one piece of background work sees it. */
final class IdeHost implements Host {
  // The jar is <plugin>/lib/scaffold-mvp.jar.
  private static final Path PLUGIN_DIR = Path.of(PathManager.getJarPathForClass(IdeHost.class)).getParent().getParent();

  final Engine engine = new Engine(PLUGIN_DIR, this);

  private volatile boolean isCancelled;

  /** It uses the JVM's default proxy selector and authenticator, which the IDE sets from its HTTP Proxy settings. */
  NodeInstaller installer(String mirror) throws Failure {
    return new NodeInstaller(this, engine.nodeFinder()).mirror(mirror);
  }

  void cancel() {
    isCancelled = true;
  }

  @Override
  public Map<String, String> environment() {
    return EnvironmentUtil.getEnvironmentMap();
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }

  @Override
  public String howToNameNode() {
    return "enter its location above";
  }

  @Override
  public String howToRaiseTimeout() {
    return "add -Dscaffold.mvp.timeoutSeconds=300 under Help | Edit Custom VM Options";
  }
}
