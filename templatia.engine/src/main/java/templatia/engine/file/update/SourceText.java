package templatia.engine.file.update;

import java.util.List;
import templatia.engine.file.parse.Comments;
import templatia.engine.run.update.TextEdit;
import templatia.engine.text.FinalNewline;
import templatia.engine.text.KeySpelling;
import templatia.engine.text.LineBreaks;

/**
 * Carries edits of a parsed text over to the text as it was saved, which also has byte-order marks,
 * comments and line ends of its own.
 */
final class SourceText {
  private final FinalNewline saved;
  private final String stored;

  /** Where each character of the parsed text stands in the stored one; then the end. */
  private final int[] places;

  private int length;
  private final boolean isFaithful;

  private StringBuilder out;
  private int copied;

  /** Comment lines out of a replaced range, which wait for the start of a line. */
  private final StringBuilder pending = new StringBuilder();

  SourceText(FinalNewline saved, Comments comments, String parsed) {
    this.saved = saved;
    this.stored = saved.completed();
    this.places = new int[stored.length() + 1];
    boolean atLineStart = true;
    for (int i = 0; i < stored.length(); i++) {
      if (stored.charAt(i) != LineBreaks.BYTE_ORDER_MARK || !atLineStart) {
        places[length++] = i;
        atLineStart = LineBreaks.isBreak(stored.charAt(i));
      }
    }
    leaveOut(
        comments.stripAll(LineBreaks.withoutMarks(stored)).removed(), parsed.indexOf('\r') < 0);
    int content = LineBreaks.contentEnd(parsed);
    this.isFaithful =
        content <= length
            && (content == 0
                || KeySpelling.isSpace(parsed.charAt(content - 1))
                || stored.charAt(places[content - 1]) == parsed.charAt(content - 1));
  }

  private void leaveOut(List<Integer> ranges, boolean dropsReturns) {
    int kept = 0;
    int range = 0;
    for (int i = 0; i < length; i++) {
      while (range < ranges.size() && ranges.get(range) <= i) {
        range++;
      }
      if (range % 2 == 0 && !(dropsReturns && stored.startsWith("\r\n", places[i]))) {
        places[kept++] = places[i];
      }
    }
    length = kept;
    places[length] = stored.length();
  }

  /** Returns the stored text after the edits; null if the parsed text cannot be found in it. */
  String apply(List<TextEdit> edits) {
    if (!isFaithful) {
      return null;
    }
    out = new StringBuilder(stored.length() + 64);
    copied = 0;
    edits.stream().sorted().forEach(this::apply);
    copyUpTo(stored.length());
    return saved.restore(out.append(pending).toString());
  }

  private void apply(TextEdit edit) {
    int start = Math.min(edit.start(), length);
    int end = Math.min(edit.end(), length);
    if ("".equals(edit.text())
        && start < end
        && isBreak(start)
        && isBreak(end)
        && !isLineStart(start)) {
      // Whole lines go with the line ends after them, so that each keeps or loses its own comment.
      start++;
      end++;
    }
    int from = at(start);
    if (start == end && edit.staysLeft() && start > 0) {
      from = places[start - 1] + 1;
    }
    if (start == end && isBreak(start) && edit.text() != null && edit.text().startsWith("\n")) {
      from = breakStart(start);
    }
    copyUpTo(from);
    for (int p = start + 1; p < end; p++) {
      pending.append(stored, places[p - 1] + 1, isLineStart(p) ? at(p) : places[p - 1] + 1);
    }
    flushAtLineStart();
    if (edit.text() != null) {
      out.append(saved.spell(edit.text()));
    } else {
      appendCopy(Math.min(edit.copyStart(), length), Math.min(edit.copyEnd(), length));
    }
    if (start < end) {
      copied =
          Math.max(copied, edit.removesElement() ? afterElement(start, end) : places[end - 1] + 1);
    }
  }

  /** An element that is a whole line has that line's comment. */
  private int afterElement(int start, int end) {
    return isLineStart(start) && isBreak(end) && !isLineStart(end)
        ? breakStart(end)
        : places[end - 1] + 1;
  }

  private void appendCopy(int start, int end) {
    int from = at(start);
    for (int p = start + 1; p < end; p++) {
      if (isLineStart(p)) {
        out.append(stored, from, places[p - 1] + 1);
        from = at(p);
      }
    }
    out.append(stored, from, start < end ? afterElement(start, end) : from);
  }

  private void copyUpTo(int index) {
    if (!pending.isEmpty() && copied < index) {
      int next =
          Math.min(index, LineBreaks.startOfNextLine(stored, LineBreaks.endOfLine(stored, copied)));
      out.append(stored, copied, next);
      copied = next;
      flushAtLineStart();
    }
    out.append(stored, copied, Math.max(copied, index));
    copied = Math.max(copied, index);
  }

  private void flushAtLineStart() {
    if (out.isEmpty() || LineBreaks.isBreak(out.charAt(out.length() - 1))) {
      out.append(pending);
      pending.setLength(0);
    }
  }

  private boolean isBreak(int position) {
    return position < length && LineBreaks.isBreak(stored.charAt(places[position]));
  }

  private boolean isLineStart(int position) {
    return position == 0 || isBreak(position - 1);
  }

  private int breakStart(int position) {
    int place = places[position];
    return place > 0
            && stored.startsWith("\r\n", place - 1)
            && (position == 0 || places[position - 1] < place - 1)
        ? place - 1
        : place;
  }

  /**
   * Returns a position's index: after the comment lines above it, and before the comment beside it.
   */
  private int at(int position) {
    return isLineStart(position) ? breakStart(position) : places[position - 1] + 1;
  }
}
