package scaffoldmvp;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a screen came to, read from a preview with diffs. */
final class Plan {
  private static final List<String> CODE_ROLES = List.of("activity", "fragment", "presenter");
  private static final Pattern PACKAGE = Pattern.compile("^[+ ]package ([\\w.`]+)", Pattern.MULTILINE);
  private static final Pattern GRAPH = Pattern.compile("/navigation/(\\w+)\\.xml$");

  private final List<Reply> changes;

  Plan(Reply preview) {
    changes = preview.objects("changes");
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  /** Layouts are in no package, so only a class shows that the screen is where it was looked for. */
  boolean changesCode() {
    return code().anyMatch(change -> !change.text("action").equals("keep"));
  }

  boolean changesAnything() {
    return changes.stream().anyMatch(change -> !change.text("action").equals("keep"));
  }

  boolean has(String role) {
    return changes.stream().anyMatch(change -> change.text("role").equals(role));
  }

  boolean isKotlin() {
    return code().anyMatch(change -> change.text("path").endsWith(".kt"));
  }

  boolean hasComposable() {
    return changes.stream().anyMatch(change -> change.text("diff").contains("\n+@Composable"));
  }

  /** Empty when the screen's files exist already, and no diff shows it. */
  String packageName() {
    return firstMatch(PACKAGE, code().map(change -> change.text("diff"))).orElse("").replace("`", "");
  }

  Optional<String> navGraph() {
    return firstMatch(GRAPH, changes.stream().map(change -> change.text("path")));
  }

  private Stream<Reply> code() {
    return changes.stream().filter(change -> CODE_ROLES.contains(change.text("role")));
  }

  private static Optional<String> firstMatch(Pattern pattern, Stream<String> texts) {
    return texts.map(pattern::matcher).filter(Matcher::find).map(match -> match.group(1)).findFirst();
  }
}
