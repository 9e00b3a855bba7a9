package templatia.engine.file.decode;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import templatia.api.TemplateParseException;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Limits;
import templatia.engine.text.LineBreaks;

/**
 * Runs of NUL that stand where text was lost. Rotation leaves one at the start of a log that is
 * still open, and a crash leaves one where the last writes were. A shorter run may be part of a
 * value, and stays text.
 */
public final class NulRuns {
  /** A run of a disk sector's length is lost text, wherever it stands. */
  static final int SECTOR = 512;

  /** Rotating a small log leaves a shorter run, but none shorter than a line. */
  static final int SHORTEST_LINE = 8;

  private static final int BLOCK = 8 << 10;

  private NulRuns() {}

  /**
   * Returns a stream that {@link #countLeading} can read: with a buffer if it begins with a zero.
   */
  static PushbackInputStream withRoomToCount(PushbackInputStream in) throws IOException {
    int first = in.read();
    if (first >= 0) {
      in.unread(first);
    }
    return first == 0 ? new PushbackInputStream(in, BLOCK) : in;
  }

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

  /**
   * Tells whether the zeros before a text are what rotation left. A short run before a single line
   * is likelier to be the start of a value.
   */
  static boolean isRotation(long zeros, byte[] after, int from, int to) {
    if (zeros < SHORTEST_LINE || zeros >= SECTOR) {
      return zeros >= SECTOR;
    }
    for (int i = LineScanner.indexOfBreak(after, from, to); i < to; i++) {
      if (after[i] != 0 && !LineBreaks.isBreak(after[i])) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether reading would skip the start of a file that begins with these bytes. */
  public static boolean wouldBeSkipped(byte[] start, int length, ExpectedControls controls) {
    return skippedIn(start, length, controls) > 0;
  }

  /** Returns how many zeros reading would skip at the start of a text. */
  public static int skippedIn(String text, ExpectedControls controls) {
    byte[] bytes = text.startsWith("\0") ? text.getBytes(StandardCharsets.UTF_8) : new byte[0];
    return skippedIn(bytes, bytes.length, controls);
  }

  private static int skippedIn(byte[] start, int length, ExpectedControls controls) {
    int zeros = 0;
    while (zeros < length && start[zeros] == 0) {
      zeros++;
    }
    return controls.isStray(0) && isRotation(zeros, start, zeros, length) ? zeros : 0;
  }

  /** Returns where the first run begins that is long enough to be damage, or -1. */
  public static int indexIn(String text, ExpectedControls controls) {
    if (text.length() < SECTOR || !controls.isStray(0)) {
      return -1;
    }
    int end;
    for (int start = text.indexOf(0); start >= 0; start = text.indexOf(0, end)) {
      end = start + 1;
      while (end < text.length() && text.charAt(end) == 0) {
        end++;
      }
      if (end - start >= SECTOR) {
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
