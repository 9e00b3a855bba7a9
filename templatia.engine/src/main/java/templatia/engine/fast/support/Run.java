package templatia.engine.fast.support;

/** A run of characters, from {@code min} to {@code max} code points long. */
public record Run(CharTable first, CharTable body, int min, int max) {

  /** Returns how far the run goes from a start, but no further than a bound. */
  public int end(String text, int start, int bound) {
    int last = bound - start > max ? start + max : bound;
    CharTable allowed = first;
    for (int at = start; at < last; at++) {
      char c = text.charAt(at);
      if (!allowed.lists(c)) {
        return c < CharTable.SIZE ? at : endOfAny(text, start, bound);
      }
      allowed = body;
    }
    return last;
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
