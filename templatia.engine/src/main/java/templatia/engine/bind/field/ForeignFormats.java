package templatia.engine.bind.field;

import java.util.List;
import java.util.Map;
import templatia.engine.text.Wording;
import templatia.engine.value.scalar.format.StandardFormat;

/**
 * Recognises what other libraries write after a placeholder's colon. Text takes no format, so such
 * a one would check nothing.
 */
final class ForeignFormats {
  private static final List<String> REGEX_SIGNS =
      List.of(
          "\\d", "\\w", "\\s", "\\S", "\\p", ".*", ".+", "[^", "]+", "]*", "]?", "]{", ")+", ")*",
          ")?", "(?", "0-9", "1-9", "a-z", "A-Z", "a-f", "A-F");

  private static final Map<String, String> TYPE_NAMES =
      Map.of(
          "int", "int", "integer", "int", "float", "double", "double", "double", "bool", "boolean",
          "boolean", "boolean", "uuid", "UUID", "guid", "UUID");

  private ForeignFormats() {}

  /** Tells whether untyped text must not have the format. A type's name may be a mere note. */
  static boolean misleads(String format, boolean strict) {
    return (strict || !TYPE_NAMES.containsKey(format)) && remedy(format, true) != null;
  }

  /** Returns a sentence that says what the format is and what to write, or null for any other. */
  static String remedy(String format, boolean isUntyped) {
    String type = TYPE_NAMES.get(format);
    if (type != null && isUntyped) {
      return "To read that type, write |as:" + type + ".";
    }
    // Any text is what .* asks for, so a template with it has never been wrong.
    if (format.isEmpty()
        || (isUntyped && format.equals(".*"))
        || StandardFormat.parse(format) != null
        || !looksLikeRegex(format)) {
      return null;
    }
    int close = format.indexOf(']');
    String set = format.startsWith("[") && close > 1 ? format.substring(1, close) : format;
    boolean isDigits = set.equals("0-9") || set.startsWith("\\d");
    String limit;
    if (set.equals(format) || set.contains("\\")) {
      limit = isDigits ? "chars:0-9" : "chars:a-z0-9";
    } else {
      limit = set.startsWith("^") ? "without:" + set.substring(1) : "chars:" + set;
    }
    return "A format is no regular expression. Limit the text, as in |"
        + Wording.visible(limit, 60)
        + (isUntyped ? ", or give it a type, as in |as:int." : ".");
  }

  private static boolean looksLikeRegex(String format) {
    StringBuilder unquoted = new StringBuilder();
    String[] stretches = format.split("'", -1);
    for (int i = 0; i < stretches.length; i += 2) {
      unquoted.append(stretches[i]).append(' ');
    }
    for (String sign : REGEX_SIGNS) {
      if (unquoted.indexOf(sign) >= 0) {
        return true;
      }
    }
    return format.startsWith("^") && format.endsWith("$");
  }
}
