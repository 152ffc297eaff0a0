package scaffoldmvp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** JSON as maps, lists and strings. The platform promises no JSON library, and the build needs only a JDK. */
final class Json {
  private static final Pattern LITERAL = Pattern.compile("true|false|null|-?\\d[\\d.eE+-]*");

  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  /** The result is one line. */
  static String write(Object value) {
    if (value instanceof Map) {
      return ((Map<?, ?>) value).entrySet().stream()
          .map(entry -> write(entry.getKey()) + ":" + write(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List) {
      return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Boolean) return value.toString();
    StringBuilder quoted = new StringBuilder("\"");
    for (char each : ((String) value).toCharArray()) {
      // Node's line reader also breaks at the Unicode line and paragraph separators.
      boolean needsEscape = each < ' ' || each == '"' || each == '\\' || each == 0x2028 || each == 0x2029;
      quoted.append(needsEscape ? String.format("\\u%04x", (int) each) : String.valueOf(each));
    }
    return quoted.append('"').toString();
  }

  /** Numbers and booleans come back as their text. Throws IllegalArgumentException for anything but an object. */
  static Map<String, Object> readObject(String text) {
    return new Json(text).object();
  }

  private Object value() {
    char first = peek();
    if (first == '{') return object();
    if (first == '[') return array();
    if (first == '"') return string();
    Matcher literal = LITERAL.matcher(text).region(at, text.length());
    if (!literal.lookingAt()) throw unexpected();
    at = literal.end();
    return literal.group().equals("null") ? null : literal.group();
  }

  private Map<String, Object> object() {
    Map<String, Object> fields = new LinkedHashMap<>();
    expect('{');
    while (!take('}')) {
      if (!fields.isEmpty()) expect(',');
      String key = string();
      expect(':');
      fields.put(key, value());
    }
    return fields;
  }

  private List<Object> array() {
    List<Object> items = new ArrayList<>();
    expect('[');
    while (!take(']')) {
      if (!items.isEmpty()) expect(',');
      items.add(value());
    }
    return items;
  }

  private String string() {
    expect('"');
    StringBuilder content = new StringBuilder();
    for (char each = next(); each != '"'; each = next()) content.append(each == '\\' ? escaped() : each);
    return content.toString();
  }

  private char escaped() {
    char code = next();
    if (code == 'u') return (char) Integer.parseInt(new String(new char[] {next(), next(), next(), next()}), 16);
    int control = "bfnrt".indexOf(code);
    return control < 0 ? code : "\b\f\n\r\t".charAt(control);
  }

  private char next() {
    if (at == text.length()) throw unexpected();
    return text.charAt(at++);
  }

  private char peek() {
    char found = next();
    while (Character.isWhitespace(found)) found = next();
    at--;
    return found;
  }

  private boolean take(char wanted) {
    boolean isThere = peek() == wanted;
    if (isThere) at++;
    return isThere;
  }

  private void expect(char wanted) {
    if (!take(wanted)) throw unexpected();
  }

  private IllegalArgumentException unexpected() {
    return new IllegalArgumentException("Not JSON at character " + at);
  }
}
