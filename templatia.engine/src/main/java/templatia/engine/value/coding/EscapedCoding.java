package templatia.engine.value.coding;

import java.lang.ref.WeakReference;
import java.util.function.IntPredicate;

/** A backslash before a backslash, and before whatever would be misread. */
final class EscapedCoding implements Coding {
  private static final int SHORT_RUN = 32;

  /** A whole run of backslashes. It does not keep its text alive. */
  private record BackslashRun(WeakReference<String> text, int start, int end) {}

  /** Counting back from each index of a long run would be quadratic. Never changes a result. */
  private volatile BackslashRun lastLongRun;

  @Override
  public String encode(String text, IntPredicate misread) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (text.charAt(i) == '\\' || (misread != null && misread.test(i))) {
        if (out == null) {
          out = new StringBuilder(text.length() + 8);
        }
        out.append(text, copied, i).append('\\');
        copied = i;
      }
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  @Override
  public String decode(String text, int start, int end) {
    if (isInsideEscape(text, start, end)) {
      return null;
    }
    StringBuilder out = null;
    int copied = start;
    int index = start;
    while (index < end) {
      if (text.charAt(index) == '\\') {
        if (out == null) {
          out = new StringBuilder(end - start);
        }
        out.append(text, copied, index);
        copied = ++index;
      }
      index++;
    }
    return out == null ? text.substring(start, end) : out.append(text, copied, end).toString();
  }

  @Override
  public boolean hidesOnSight() {
    return true;
  }

  @Override
  public String fault(String text) {
    return "it ends in a backslash that escapes nothing; write \\\\ for a backslash";
  }

  @Override
  public boolean isInsideEscape(String text, int start, int index) {
    int runStart = index;
    while (runStart > start && text.charAt(runStart - 1) == '\\') {
      runStart--;
      if (index - runStart == SHORT_RUN) {
        runStart = Math.max(start, startOfLongRun(text, runStart));
        break;
      }
    }
    return (index - runStart) % 2 == 1;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the characters would cost what this saves.
  private int startOfLongRun(String text, int inside) {
    BackslashRun run = lastLongRun;
    if (run != null && run.text().get() == text && inside >= run.start() && inside < run.end()) {
      return run.start();
    }
    int start = inside;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    int end = inside;
    while (end < text.length() && text.charAt(end) == '\\') {
      end++;
    }
    lastLongRun = new BackslashRun(new WeakReference<>(text), start, end);
    return start;
  }
}
