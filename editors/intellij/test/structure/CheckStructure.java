import com.jetbrains.plugin.structure.base.plugin.PluginCreationFail;
import com.jetbrains.plugin.structure.base.plugin.PluginCreationResult;
import com.jetbrains.plugin.structure.base.plugin.PluginCreationSuccess;
import com.jetbrains.plugin.structure.intellij.plugin.IdePlugin;
import com.jetbrains.plugin.structure.intellij.plugin.IdePluginManager;
import java.nio.file.Path;

/** Prints the verdict of JetBrains' structure check on each archive. The first argument is a folder to unpack in. */
public final class CheckStructure {
  public static void main(String[] args) {
    IdePluginManager manager = IdePluginManager.createManager(Path.of(args[0]));
    for (int index = 1; index < args.length; index++) {
      System.out.println(verdictOf(manager.createPlugin(Path.of(args[index]))));
    }
  }

  private static String verdictOf(PluginCreationResult<IdePlugin> result) {
    if (result instanceof PluginCreationFail) {
      return "invalid " + ((PluginCreationFail<IdePlugin>) result).getErrorsAndWarnings();
    }
    PluginCreationSuccess<IdePlugin> success = (PluginCreationSuccess<IdePlugin>) result;
    return "valid " + success.getWarnings() + " " + success.getUnacceptableWarnings();
  }
}
