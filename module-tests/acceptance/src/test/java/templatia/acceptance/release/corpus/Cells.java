package templatia.acceptance.release.corpus;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of cells between tabs. It is printable ASCII with Java's escapes, and ends in no blank.
 */
final class Cells {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(.{4})|.)");

  private Cells() {}

  static String join(List<String> cells) {
    return cells.stream().map(Cells::escape).collect(joining("\t")).replaceFirst(" $", "\\\\s");
  }

  static List<String> split(String line) {
    return Stream.of(line.split("\t", -1)).map(Cells::unescape).toList();
  }

  private static String escape(String cell) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      int named = "\\\n\r\t".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("\\nrt".charAt(named));
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group().translateEscapes()
                        : Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }
}
