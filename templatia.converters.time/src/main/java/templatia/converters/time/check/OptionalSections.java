package templatia.converters.time.check;

import java.util.ArrayList;
import java.util.List;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TemporalKind;

/** Finds the optional sections of a format that are alternatives, of which the first is written. */
public final class OptionalSections {
  /** The letters that show the same field. D and g show several. */
  private static final List<String> FIELDS =
      List.of(
          "yug", "MLDg", "dDg", "Eec", "HhKkAN", "aBHkAN", "mAN", "sAN", "SnAN", "XxZO", "V", "zv",
          "G", "Qq", "Y", "w", "W", "F");

  private final List<FormatToken> tokens;
  private final TemporalKind kind;
  private final List<FormatToken> written = new ArrayList<>();
  private int next;

  private OptionalSections(List<FormatToken> tokens, TemporalKind kind) {
    this.tokens = tokens;
    this.kind = kind;
  }

  /** Returns the tokens without the sections that would repeat an earlier one. */
  public static List<FormatToken> written(List<FormatToken> tokens, TemporalKind kind) {
    OptionalSections sections = new OptionalSections(tokens, kind);
    sections.copyLevel();
    return sections.written;
  }

  /** Copies up to the closing bracket, and returns the fields that this writes, as bits. */
  private int copyLevel() {
    List<Integer> siblings = new ArrayList<>();
    int fields = 0;
    int justBefore = 0;
    boolean isWritten = true;
    while (next < tokens.size() && tokens.get(next).letter() != ']') {
      FormatToken token = tokens.get(next++);
      int start = written.size();
      written.add(token);
      if (token.letter() != '[') {
        isWritten &= kind.has(FormatCheck.needs(token));
        fields |= fieldsOf(token);
        justBefore = 0;
        continue;
      }
      int shown = copyLevel();
      written.add(tokens.get(next++));
      // [:ss.SSS][:ss] are alternatives too, although the second shows less.
      if (shown != 0 && (siblings.contains(shown) || (shown & ~justBefore) == 0)) {
        written.subList(start, written.size()).clear();
      } else if (shown != 0) {
        siblings.add(shown);
        justBefore = shown;
        fields |= shown;
      }
    }
    return isWritten ? fields : 0;
  }

  private static int fieldsOf(FormatToken token) {
    if (token.isAnyOf("zv") && token.count() == 4) {
      // A zone's full name tells more than its abbreviation.
      return 1 << FIELDS.size();
    }
    int fields = 0;
    for (int i = 0; i < FIELDS.size(); i++) {
      fields |= token.isAnyOf(FIELDS.get(i)) ? 1 << i : 0;
    }
    return fields;
  }
}
