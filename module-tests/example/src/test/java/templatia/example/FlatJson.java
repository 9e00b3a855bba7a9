package templatia.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an object of strings and whole numbers by RFC 8259, without the library's help. */
final class FlatJson {
  private static final String STRING =
      "\"((?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+)\"";
  private static final Pattern MEMBER =
      Pattern.compile(
          "\\G(?:^\\{|(?<!^),)" + STRING + ":(?:" + STRING + "|(-?(?:0|[1-9][0-9]*)))(}\\z)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(....)|(.))");

  private FlatJson() {}

  static Map<String, Object> read(String line) {
    Map<String, Object> members = new LinkedHashMap<>();
    Matcher member = MEMBER.matcher(line);
    do {
      assertTrue(member.find(), line);
      members.put(
          unescape(member.group(1)),
          member.group(2) != null ? unescape(member.group(2)) : Long.valueOf(member.group(3)));
    } while (member.group(4) == null);
    return members;
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              char c =
                  escape.group(1) != null
                      ? (char) Integer.parseInt(escape.group(1), 16)
                      : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(escape.group(2)));
              return Matcher.quoteReplacement(String.valueOf(c));
            });
  }
}
