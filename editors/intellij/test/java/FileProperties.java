import com.intellij.ide.util.PropertiesComponent;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** Stands in for the IDE's settings store. It keeps them in a file, so they outlive the process. */
final class FileProperties extends PropertiesComponent {
  private final Properties values = new Properties();
  private final Path file;

  FileProperties(Path file) throws IOException {
    this.file = file;
    if (!Files.exists(file)) return;
    try (Reader reader = Files.newBufferedReader(file)) {
      values.load(reader);
    }
  }

  void forgetAll() {
    values.clear();
  }

  @Override
  public String getValue(String key) {
    return values.getProperty(key);
  }

  @Override
  public synchronized void setValue(String key, String value) {
    values.setProperty(key, value);
    try (Writer writer = Files.newBufferedWriter(file)) {
      values.store(writer, null);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override public void unsetValue(String key) { throw Platform.unused(); }
  @Override public boolean isValueSet(String key) { throw Platform.unused(); }
  @Override public void setValue(String key, String value, String fallback) { throw Platform.unused(); }
  @Override public void setValue(String key, float value, float fallback) { throw Platform.unused(); }
  @Override public void setValue(String key, int value, int fallback) { throw Platform.unused(); }
  @Override public void setValue(String key, boolean value, boolean fallback) { throw Platform.unused(); }
  @Override public String[] getValues(String key) { throw Platform.unused(); }
  @Override public void setValues(String key, String[] list) { throw Platform.unused(); }
}
