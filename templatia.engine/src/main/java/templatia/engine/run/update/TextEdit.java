package templatia.engine.run.update;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import templatia.engine.text.CommonEnds;

/**
 * Replaces a range of a text: with new text, or with a copy of another range.
 *
 * @param text null for a copy
 * @param staysLeft whether an insertion belongs to what is before it, where comments stand between
 */
public record TextEdit(
    int start, int end, String text, int copyStart, int copyEnd, boolean staysLeft)
    implements Comparable<TextEdit> {
  public static TextEdit replace(int start, int end, String text) {
    return new TextEdit(start, end, text, 0, 0, false);
  }

  /** Removes an element. If that is a whole line, its comment goes too. */
  static TextEdit removeElement(int start, int end) {
    return new TextEdit(start, end, "", -1, -1, false);
  }

  public boolean removesElement() {
    return copyStart < 0;
  }

  TextEdit leftwards() {
    return new TextEdit(start, end, text, copyStart, copyEnd, true);
  }

  /** Returns a text after some edits that do not overlap. Those at one place keep their order. */
  public static String apply(String text, List<TextEdit> edits) {
    return apply(text, 0, text.length(), edits);
  }

  /** Likewise for a range of the text that holds them all. */
  static String apply(String text, int from, int to, List<TextEdit> edits) {
    List<TextEdit> sorted = new ArrayList<>(edits);
    Collections.sort(sorted);
    StringBuilder out = new StringBuilder(to - from + 64);
    int copied = from;
    for (TextEdit edit : sorted) {
      out.append(text, copied, Math.max(copied, Math.min(edit.start, to)));
      out.append(edit.text != null ? edit.text : text.substring(edit.copyStart, edit.copyEnd));
      copied = Math.max(copied, Math.min(edit.end, to));
    }
    return out.append(text, copied, to).toString();
  }

  @Override
  public int compareTo(TextEdit other) {
    return start != other.start
        ? Integer.compare(start, other.start)
        : Integer.compare(end, other.end);
  }

  /**
   * Returns the change from one text to another as an edit of a third, which begins or ends as the
   * first does up to that change; else null.
   */
  public static TextEdit carriedOver(String before, String after, String text) {
    int head = CommonEnds.head(before, after);
    int tail = CommonEnds.tail(before, after, head);
    int end = before.length() - tail;
    boolean beginsAlike = text.startsWith(before.substring(0, end));
    int shift = beginsAlike ? 0 : text.length() - before.length();
    return beginsAlike || text.endsWith(before.substring(head))
        ? replace(head + shift, end + shift, after.substring(head, after.length() - tail))
        : null;
  }
}
