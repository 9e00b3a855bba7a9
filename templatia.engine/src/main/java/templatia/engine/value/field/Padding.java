package templatia.engine.value.field;

/**
 * Fills text up to a width in code points.
 *
 * @param align {@code <}, {@code >}, {@code ^}, or {@link #BY_VALUE}
 */
public record Padding(int fill, char align, int width) {
  /** For an untyped value: numbers go to the right, and all else to the left. */
  public static final char BY_VALUE = '?';

  String pad(String text, boolean isNumber) {
    int missing = width - text.codePointCount(0, text.length());
    if (missing <= 0) {
      return text;
    }
    char side = align != BY_VALUE ? align : isNumber ? '>' : '<';
    int before = side == '<' ? 0 : side == '>' ? missing : missing / 2;
    String unit = Character.toString(fill);
    return unit.repeat(before) + text + unit.repeat(missing - before);
  }

  int contentStart(String text, int start, int end) {
    int index = start;
    while (align != '<' && index < end && text.codePointAt(index) == fill) {
      index += Character.charCount(fill);
    }
    return index;
  }

  int contentEnd(String text, int start, int end) {
    int index = end;
    while (align != '>' && index > start && text.codePointBefore(index) == fill) {
      index -= Character.charCount(fill);
    }
    return index;
  }

  /** Tells whether the code point at an index of a value's text would be taken for padding. */
  boolean wouldStrip(String text, int index) {
    return index < text.length()
        && text.codePointAt(index) == fill
        && ((index == 0 && align != '<')
            || (index + Character.charCount(fill) == text.length() && align != '>'));
  }
}
