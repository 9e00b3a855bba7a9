package templatia.engine.file.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import templatia.api.Template;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.engine.text.LineBreaks;

/**
 * Line ends for code that has no plan to ask: a hand-written template, or a converter whose text
 * has lines. Such code may need a line end that a file lacks or spells otherwise, and the only sign
 * of that is that it takes the line end and no other character in its place.
 */
final class OpaqueLineEnds {
  private OpaqueLineEnds() {}

  static <T> Spelling<T> ofLine(Template<T> template, String line) {
    String own = LineBreaks.finalBreak(template.pattern());
    return new Spelling<>(
        template, line, own.isEmpty() ? List.of("", "\n", "\r\n") : List.of(own), true);
  }

  /** Returns the spellings of a file, the likeliest first. */
  static <T> List<Spelling<T>> ofFile(Template<T> template, String stored) {
    String pattern = template.pattern();
    String plain = LineBreaks.withLineFeeds(stored);
    String own = pattern.contains("\r") && !pattern.contains("\r\n") ? "\r" : "\r\n";
    Map<String, String> lineEnds = new LinkedHashMap<>();
    if (pattern.contains("\r")) {
      lineEnds.put(stored.contains(own) ? stored : plain.replace("\n", own), own);
    }
    lineEnds.putIfAbsent(plain, "\n");
    lineEnds.putIfAbsent(plain.replace("\n", own), own);
    lineEnds.putIfAbsent(stored, LineBreaks.lineEnd(stored));
    boolean endsInBreak = !LineBreaks.finalBreak(pattern).isEmpty();
    List<Spelling<T>> spellings = new ArrayList<>();
    for (Map.Entry<String, String> form : lineEnds.entrySet()) {
      spellings.add(Spelling.ofFile(template, form.getKey(), form.getValue(), endsInBreak, true));
    }
    if (!LineBreaks.hasBreak(stored)) {
      spellings.add(ofLine(template, stored));
    }
    return spellings;
  }

  /** Returns the value of a text, unless its line ends would go into that value; else null. */
  static <T> T parseIfNeeded(Template<T> template, String text) {
    T value = parseQuietly(template, text);
    if (value == null) {
      return null;
    }
    // The text's own last character suits a value that takes only some characters.
    int contentEnd = text.stripTrailing().length();
    for (char other : new char[] {'x', contentEnd == 0 ? '0' : text.charAt(contentEnd - 1)}) {
      boolean tookReturn =
          text.contains("\r")
              && !template.pattern().contains("\r")
              && parseQuietly(template, text.replace('\r', other)) != null;
      boolean tookEnding =
          !LineBreaks.finalBreak(text).isEmpty()
              && parseQuietly(template, text.substring(0, text.length() - 1) + other) != null;
      if (tookReturn || tookEnding) {
        return null;
      }
    }
    return value;
  }

  /** Hand-written code may fail in any way on a text that the file does not hold as such. */
  private static <T> T parseQuietly(Template<T> template, String text) {
    try {
      return template.tryParse(text).orElse(null);
    } catch (LimitExceeded undecided) {
      throw undecided;
    } catch (RuntimeException mismatch) {
      return null;
    }
  }
}
