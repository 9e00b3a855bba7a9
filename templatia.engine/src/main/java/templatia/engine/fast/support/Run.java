package templatia.engine.fast.support;

/** A run of characters, from {@code min} to {@code max} code points long. */
public record Run(CharTable first, CharTable body, int min, int max) {

  /** Returns how far the run goes from a start, but no further than a bound. */
  public int end(String text, int start, int bound) {
    int last = bound - start > max ? start + max : bound;
    int at = start;
    if (at < last && first.lists(text.charAt(at))) {
      do {
        at++;
      } while (at < last && body.lists(text.charAt(at)));
    }
    return at < last && text.charAt(at) >= CharTable.SIZE ? endOfAny(text, start, bound) : at;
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
    return end(text, 0, text.length()) == text.length() && isLongEnough(text, 0, text.length());
  }
}
