package scaffoldmvp;

import com.intellij.ide.util.PropertiesComponent;

/** What the IDE keeps across restarts, for all projects. */
enum Setting {
  AUTHOR("scaffold.mvp.author"),
  NODE("scaffold.mvp.node"),
  NODE_MIRROR("scaffold.mvp.nodeMirror");

  private final String key;

  Setting(String key) {
    this.key = key;
  }

  String get() {
    String value = PropertiesComponent.getInstance().getValue(key);
    return value == null ? "" : value;
  }

  void set(String value) {
    PropertiesComponent.getInstance().setValue(key, value);
  }
}
