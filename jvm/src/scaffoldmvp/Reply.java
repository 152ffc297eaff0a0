package scaffoldmvp;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An engine result, or an object inside one. A field that is absent reads as empty. */
final class Reply {
  private final Map<?, ?> fields;

  Reply(Object fields) {
    this.fields = fields instanceof Map ? (Map<?, ?>) fields : Map.of();
  }

  String text(String key) {
    Object value = fields.get(key);
    return value instanceof String ? (String) value : "";
  }

  boolean is(String key) {
    return text(key).equals("true");
  }

  Reply object(String key) {
    return new Reply(fields.get(key));
  }

  List<Reply> objects(String key) {
    return list(key).stream().map(Reply::new).collect(Collectors.toList());
  }

  List<String> texts(String key) {
    return list(key).stream().map(String::valueOf).collect(Collectors.toList());
  }

  /** The engine puts the reason for a failure first. */
  Reply firstProblem() {
    return objects("problems").stream().findFirst().orElse(new Reply(null));
  }

  private List<?> list(String key) {
    Object value = fields.get(key);
    return value instanceof List ? (List<?>) value : List.of();
  }
}
