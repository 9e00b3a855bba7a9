package templatia.engine.value.field;

import templatia.engine.text.CodePointSet;
import templatia.engine.text.Wording;

/**
 * What a limit such as {@code word} or {@code length:1:8} asks of a value's text.
 *
 * @param source the modifier as typed
 */
public record TextLimit(String source, CodePointSet allowed, int min, int max) {

  public boolean accepts(String text, int start, int end) {
    if (!allowed.isAll() && allowed.skip(text, start, end) < end) {
      return false;
    }
    int length = text.codePointCount(start, end);
    return length >= min && length <= max;
  }

  /** Says why the text is not accepted. */
  public String fault(String text) {
    int stop = allowed.skip(text, 0, text.length());
    String limit = Wording.visible(source, 40);
    if (stop < text.length()) {
      return limit + " does not allow " + Wording.quote(Character.toString(text.codePointAt(stop)));
    }
    int length = text.codePointCount(0, text.length());
    return length == 0
        ? limit + " does not allow empty text"
        : limit + " does not allow a length of " + length;
  }
}
