package templatia.engine.layout.cells;

import java.util.Arrays;
import templatia.engine.text.KeySpelling;
import templatia.engine.value.scalar.number.NumberConverter;
import templatia.engine.value.scalar.number.ShortDecimals;

/** The text of some rows. Unlike a {@code StringBuilder}, it checks a cell while it copies it. */
public final class CsvOutput {
  private static final byte NEEDS_QUOTES = 1;
  private static final byte UNUSUAL = 2;

  private char[] chars = new char[128];
  private int length;

  /** Returns what each character of ISO 8859-1 means for a cell that holds it. */
  public static byte[] kinds(char separator) {
    byte[] kinds = new byte[256];
    kinds[separator] = NEEDS_QUOTES;
    kinds['\n'] = NEEDS_QUOTES;
    kinds['\r'] = NEEDS_QUOTES;
    kinds['"'] = NEEDS_QUOTES;
    kinds[0] = UNUSUAL;
    return kinds;
  }

  public int length() {
    return length;
  }

  /** Returns the text, and starts anew. */
  public String take() {
    String text = new String(chars, 0, length);
    length = 0;
    return text;
  }

  public void add(String text) {
    text.getChars(0, text.length(), withRoom(text.length()), length);
    length += text.length();
  }

  /** Adds RFC 4180's line end. */
  public void endRow() {
    addChar('\r');
    addChar('\n');
  }

  public void addChar(char c) {
    withRoom(1)[length++] = c;
  }

  public char charAt(int index) {
    return chars[index];
  }

  public void cutAt(int index) {
    length = index;
  }

  private char[] withRoom(int more) {
    if (chars.length - length < more) {
      chars = Arrays.copyOf(chars, Math.max(2 * chars.length, Math.addExact(length, more)));
    }
    return chars;
  }

  /** Adds a number that is short and plain, or returns false. */
  public boolean addNumber(NumberConverter<Object> converter, Object number) {
    int end = converter.writeShort(number, withRoom(ShortDecimals.ROOM), length);
    length = Math.max(length, end);
    return end >= 0;
  }

  /** Adds a cell that needs no more than quotes, or returns false. */
  public boolean addText(String text, byte[] kinds) {
    int count = text.length();
    char[] out = withRoom(count);
    int at = length;
    int found = 0;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      out[at + i] = c;
      found |= c < 256 ? kinds[c] : c < Character.MIN_SURROGATE ? 0 : UNUSUAL;
    }
    if (count == 0
        || found >= UNUSUAL
        || isUnusualFirst(out[at])
        || KeySpelling.isSpace(out[at + count - 1])) {
      return false;
    }
    if (found == 0) {
      length += count;
    } else {
      addChar('"');
      add(CsvCells.withQuotesDoubled(text));
      addChar('"');
    }
    return true;
  }

  /** Tells whether a cell that begins so may be taken for a formula, a comment or a blank. */
  private static boolean isUnusualFirst(char c) {
    return c < '0' || c == '=' || c == '@' || KeySpelling.isSpace(c);
  }
}
