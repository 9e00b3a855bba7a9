package templatia.engine.plan;

import java.util.List;
import templatia.engine.text.KeySpelling;

/**
 * Tells which lines {@code IGNORE_UNKNOWN} may skip.
 *
 * @param known the literals that the pattern's lines begin with
 * @param rejectsOtherLayouts whether a line of another layout is no unknown key, as in the default
 *     template
 */
public record KnownKeys(List<LiteralStep> known, boolean rejectsOtherLayouts) {
  /**
   * A line with a known key is never skipped, however it spells that key and whatever its value.
   */
  boolean isUnknown(String line) {
    String content = line.strip();
    if (rejectsOtherLayouts && (content.startsWith("[") || content.startsWith("export "))) {
      return false;
    }
    for (LiteralStep literal : known) {
      int keyEnd = literal.literal.length();
      while (keyEnd > 0 && !Character.isLetterOrDigit(literal.literal.charAt(keyEnd - 1))) {
        keyEnd--;
      }
      int after =
          KeySpelling.afterPrefix(content, KeySpelling.loose(literal.literal.substring(0, keyEnd)));
      boolean isIndented =
          literal.blanks == LiteralStep.Blanks.EXACT && LiteralStep.isBlank(line.charAt(0));
      boolean hasKey =
          keyEnd > 0
              && after >= 0
              && endsKey(content, after, literal.literal.substring(keyEnd).strip(), isIndented);
      if (hasKey || literal.match(line, 0, LiteralStep.NO_VALUE) > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether a known word at a line's start is its whole key. It is not where more words come
   * before the separator, as in {@code model name: x}, nor in indented prose that continues an
   * earlier line.
   */
  private static boolean endsKey(String line, int end, String separator, boolean isIndented) {
    int next = LiteralStep.skipBlanks(line, end);
    if (next < line.length() && "=:".indexOf(line.charAt(next)) >= 0) {
      return true;
    }
    int afterWords = next;
    while (afterWords < line.length()
        && (Character.isLetterOrDigit(line.charAt(afterWords))
            || KeySpelling.isSeparator(line.charAt(afterWords)))) {
      afterWords++;
    }
    boolean isLongerKey =
        !separator.isEmpty()
            && line.startsWith(separator, afterWords)
            && !line.startsWith("://", afterWords);
    boolean isProse = isIndented && !separator.isEmpty();
    return (next > end || next == line.length()) && !isProse && !isLongerKey;
  }
}
