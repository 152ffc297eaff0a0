import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.intellij.ide.plugins.IdeaPluginDescriptorImpl;
import com.intellij.openapi.actionSystem.AnAction;
import com.intellij.openapi.actionSystem.AnActionEvent;
import com.intellij.openapi.actionSystem.CommonDataKeys;
import com.intellij.openapi.actionSystem.Presentation;
import com.intellij.openapi.editor.Editor;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jdom.Element;

/** Loads the unpacked plugin, and acts as the user. A line of stdin is a command; a line of stdout answers it. */
public final class Driver {
  private final Platform platform;
  private final Map<String, AnAction> actions = new HashMap<>();

  private Driver(Path pluginDir, Path settings) throws Exception {
    platform = new Platform(settings);
    URLClassLoader loader = new URLClassLoader(new URL[] {pluginDir.resolve("lib/scaffold-mvp.jar").toUri().toURL()});
    IdeaPluginDescriptorImpl descriptor = new IdeaPluginDescriptorImpl(pluginDir.toFile(), false);
    descriptor.readExternal(loader.findResource("META-INF/plugin.xml"));
    for (Element declared : descriptor.getActionsDescriptionElements()) {
      Class<?> action = loader.loadClass(declared.getAttributeValue("class"));
      actions.put(declared.getAttributeValue("id"), (AnAction) action.getConstructor().newInstance());
    }
  }

  public static void main(String[] args) throws Exception {
    Driver driver = new Driver(Path.of(args[0]), Path.of(args[1]));
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Platform.faults.add(fault.toString()));
    Gson gson = new GsonBuilder().serializeNulls().create();
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] command = gson.fromJson(line, String[].class);
      Map<String, Object> answer = new HashMap<>();
      try {
        if (command[0].equals("press")) press(command[1]);
        answer.put("value", onUiThread(() -> driver.perform(command)));
      } catch (Exception failure) {
        answer.put("error", line + ": " + failure);
      }
      out.println(gson.toJson(answer));
    }
    System.exit(0);
  }

  private Object perform(String[] command) throws Exception {
    Screen top = Screen.top();
    switch (command[0]) {
      case "invoke":
        invoke(actions.get(command[1]), command[2], command[3], Boolean.parseBoolean(command[4]));
        break;
      case "reset":
        for (Window window : Window.getWindows()) {
          window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
        }
        platform.reset();
        break;
      case "proxy":
        // This is how the IDE applies its HTTP Proxy settings.
        ProxySelector.setDefault(ProxySelector.of(new InetSocketAddress("127.0.0.1", Integer.parseInt(command[1]))));
        break;
      case "edit":
        Platform.unsaved.put(command[1], command[2]);
        break;
      case "fill":
        top.fill(command[1], command[2]);
        break;
      case "click":
        SwingUtilities.invokeLater(top.button(command[1])::doClick);
        break;
      case "photograph":
        top.photograph(command[1]);
        break;
      case "dialog":
        return top == null ? null : top.describe();
      case "record":
        return Map.of("opened", Platform.opened, "refreshed", Platform.refreshed, "faults", Platform.faults);
      default:
    }
    return null;
  }

  private void invoke(AnAction action, String projectDir, String selection, boolean isInEditor) {
    Map<String, Object> data = new HashMap<>();
    if (projectDir != null) data.put(CommonDataKeys.PROJECT.getName(), platform.project(projectDir));
    if (selection != null) {
      data.put(CommonDataKeys.VIRTUAL_FILE.getName(), platform.getLocalFileSystem().findFileByPath(selection));
    }
    if (isInEditor) {
      Object editor = Proxy.newProxyInstance(
          Driver.class.getClassLoader(), new Class<?>[] {Editor.class}, (self, method, arguments) -> null);
      data.put(CommonDataKeys.EDITOR.getName(), editor);
    }
    action.actionPerformed(new AnActionEvent(null, data::get, "MainMenu", new Presentation(), null, 0));
  }

  /** A real key press, through the X server. */
  private static void press(String key) throws Exception {
    while (!onUiThread(() -> Screen.top().takeFocus())) Thread.sleep(50);
    Robot robot = new Robot();
    int code = KeyStroke.getKeyStroke(key).getKeyCode();
    robot.keyPress(code);
    robot.keyRelease(code);
    robot.waitForIdle();
  }

  private static <T> T onUiThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }
}
