package templatia.engine.run.generate.support;

import templatia.engine.text.CodePointSet;

/**
 * A run of characters, from {@code min} to {@code max} code points long.
 *
 * @param stops all characters that end the run, if they are few; else null
 */
public record CharacterRun(CharTable first, CharTable body, int min, int max, String stops) {
  private static final int MOST_STOPS = 5;

  /** Looking up so many characters costs about as much as a search for one stop. */
  private static final int LOOKED_UP = 16;

  /** A search for a stop that is not there runs to the end of the text, so that must be near. */
  private static final int MOST_SEARCHED = 512;

  public static CharacterRun of(CodePointSet first, CodePointSet body, int min, int max) {
    String stops = max == Integer.MAX_VALUE ? body.complement().members(MOST_STOPS) : null;
    boolean searchable =
        stops != null && stops.chars().noneMatch(c -> Character.isSurrogate((char) c));
    return new CharacterRun(
        CharTable.of(first), CharTable.of(body), min, max, searchable ? stops : null);
  }

  /** Returns how far the run goes from a start, but no further than a bound. */
  public int end(String text, int start, int bound) {
    int last = bound - start > max ? start + max : bound;
    if (start >= last) {
      return last;
    }
    boolean maySearch = stops != null && text.length() - start < MOST_SEARCHED;
    int near = maySearch ? Math.min(last, start + LOOKED_UP * stops.length() + 1) : last;
    int at = first.lists(text.charAt(start)) ? body.skip(text, start + 1, near) : start;
    if (at == near) {
      return at == last ? last : firstStop(text, at, bound);
    }
    return text.charAt(at) < CharTable.SIZE ? at : endOfAny(text, start, bound);
  }

  private int firstStop(String text, int from, int bound) {
    int end = bound;
    for (int i = 0; i < stops.length(); i++) {
      int found = text.indexOf(stops.charAt(i), from);
      end = found >= 0 && found < end ? found : end;
    }
    boolean splitsPair =
        end < text.length() && Character.isSurrogatePair(text.charAt(end - 1), text.charAt(end));
    return splitsPair ? end - 1 : end;
  }

  private int endOfAny(String text, int start, int bound) {
    int at = start;
    for (int count = 0; count < max && at < bound; count++) {
      int c = text.codePointAt(at);
      if (!(count == 0 ? first : body).set().contains(c) || at + Character.charCount(c) > bound) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  public boolean isLongEnough(String text, int start, int end) {
    return end - start >= min && (min < 2 || text.codePointCount(start, end) >= min);
  }

  /** Returns an end, or -1 if the run up to it is too short. */
  public int ifLongEnough(String text, int start, int end) {
    return isLongEnough(text, start, end) ? end : -1;
  }

  /** Tells whether a whole text is such a run. */
  public boolean covers(String text) {
    int length = text.length();
    boolean isShortRun =
        length > 0
            && length <= 2 * LOOKED_UP
            && length >= min
            && length <= max
            && first.lists(text.charAt(0))
            && body.skip(text, 1, length) == length;
    return isShortRun || coversAny(text);
  }

  private boolean coversAny(String text) {
    return end(text, 0, text.length()) == text.length() && isLongEnough(text, 0, text.length());
  }
}
