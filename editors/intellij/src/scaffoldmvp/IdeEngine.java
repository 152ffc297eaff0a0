package scaffoldmvp;

import com.intellij.openapi.application.PathManager;
import com.intellij.util.EnvironmentUtil;
import java.nio.file.Path;
import java.util.Map;

/** The engine as one dialog uses it. Its calls block, so keep them off the UI thread. */
final class IdeEngine implements Host {
  // The jar is <plugin>/lib/scaffold-mvp.jar.
  private final Path pluginDir = Path.of(PathManager.getJarPathForClass(IdeEngine.class)).getParent().getParent();
  private final Engine engine = new Engine(pluginDir, this);
  private volatile boolean isCancelled;
  private volatile String node;

  /** Takes the location that the user typed, and remembers it. With none, it searches, once. */
  void findNode(String typedLocation) throws Failure {
    if (!typedLocation.isEmpty()) {
      node = engine.nodeFinder().at(typedLocation);
      Setting.NODE.set(node);
    } else if (node == null) {
      node = engine.nodeFinder().search(Setting.NODE.get());
    }
  }

  Reply call(String command, Map<String, Object> options) throws Failure {
    return engine.call(node, command, options);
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
