package templatia.engine.file;

import java.io.IOException;
import java.io.PushbackInputStream;
import templatia.api.TemplateParseException;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Limits;

/**
 * Runs of NUL that stand where text was lost. Rotation leaves one at the start of a log that is
 * still open, and a crash leaves one where the last writes were. A shorter run may be part of a
 * value, and stays text.
 */
final class NulRuns {
  /** At a line's start, a run is as long as the lines that were lost. */
  static final int AT_LINE_START = 8;

  /** Inside a line, a run stands for lost disk sectors. */
  static final int INSIDE_LINE = 512;

  private static final int BLOCK = 8 << 10;

  private NulRuns() {}

  /**
   * Consumes and counts the zero bytes with which a stream begins. It gives up on a long run in a
   * stream that does not know its size, such as gzip or a device, since that may never end.
   */
  static long countLeading(PushbackInputStream in) throws IOException {
    int first = in.read();
    if (first != 0) {
      if (first > 0) {
        in.unread(first);
      }
      return 0;
    }
    long most = mostToSkip(in);
    byte[] block = new byte[BLOCK];
    long zeros = 1;
    int count;
    while (zeros < most && (count = in.read(block)) >= 0) {
      int index = 0;
      while (index < count && block[index] == 0) {
        index++;
      }
      zeros += index;
      if (index < count) {
        in.unread(block, index, count - index);
        break;
      }
    }
    return zeros;
  }

  private static long mostToSkip(PushbackInputStream in) {
    try {
      long size = in.available();
      return size == Integer.MAX_VALUE ? Long.MAX_VALUE : size + Limits.FILE_LENGTH;
    } catch (IOException pipeHasNoSize) {
      return Limits.FILE_LENGTH;
    }
  }

  /** Tells, without a search, whether {@link #indexIn} can find anything in a single line. */
  static boolean mayBeIn(String line) {
    return line.length() >= INSIDE_LINE || (line.length() >= AT_LINE_START && line.charAt(0) == 0);
  }

  /** Returns where the first run begins that is long enough to be damage, or -1. */
  static int indexIn(String text, ExpectedControls controls) {
    if (!controls.isStray(0)) {
      return -1;
    }
    int end;
    for (int start = text.indexOf(0); start >= 0; start = text.indexOf(0, end)) {
      end = start + 1;
      while (end < text.length() && text.charAt(end) == 0) {
        end++;
      }
      boolean beginsLine = start == 0 || Lines.isBreak(text.charAt(start - 1));
      if (end - start >= (beginsLine ? AT_LINE_START : INSIDE_LINE)) {
        return start;
      }
    }
    return -1;
  }

  /** Returns the error for a run, placed after the text before it. */
  static TemplateParseException error(String before) {
    return new TemplateParseException(
        "a run of NUL characters stands where text was lost, as after a crash. Remove it, or pass"
            + " over such lines with reader().onBadLine(..).",
        Excerpt.place(before, before.length(), before.length()),
        null);
  }
}
