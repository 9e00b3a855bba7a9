package templatia.example;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import templatia.api.Template;
import templatia.api.TemplateOption;

/** Writes parsed values as JSON, each on one line. */
final class Json {
  /** Gives a date or an address its standard text, which {@code toString} does not always do. */
  private static final Template<Map<String, ?>> STANDARD_TEXT =
      Template.ofMap("{value}", TemplateOption.RENDER_ONLY);

  private Json() {}

  static String of(Object value) {
    if (value instanceof String text) {
      return string(text);
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      map.forEach((key, member) -> members.add(string(standardText(key)) + ":" + of(member)));
      return members.toString();
    }
    if (value instanceof Collection<?> collection) {
      StringJoiner elements = new StringJoiner(",", "[", "]");
      collection.forEach(element -> elements.add(of(element)));
      return elements.toString();
    }
    if (value == null || value instanceof Boolean || isFiniteNumber(value)) {
      return String.valueOf(value);
    }
    return string(standardText(value));
  }

  private static boolean isFiniteNumber(Object value) {
    boolean isFloating = value instanceof Double || value instanceof Float;
    return value instanceof Number number && (!isFloating || Double.isFinite(number.doubleValue()));
  }

  private static String standardText(Object value) {
    return value instanceof String text ? text : STANDARD_TEXT.render(Map.of("value", value));
  }

  private static String string(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    text.codePoints().forEach(c -> append(out, c));
    return out.append('"').toString();
  }

  private static void append(StringBuilder out, int c) {
    int known = "\"\\\n\r\t".indexOf(c);
    if (known >= 0) {
      out.append('\\').append("\"\\nrt".charAt(known));
    } else if (needsEscape(c)) {
      out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
    } else {
      out.appendCodePoint(c);
    }
  }

  /** Beyond what JSON demands: what UTF-8 cannot hold, steers a terminal, or may end a line. */
  private static boolean needsEscape(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
