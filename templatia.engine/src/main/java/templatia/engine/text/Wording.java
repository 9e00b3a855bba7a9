package templatia.engine.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import templatia.api.TemplateParseException;

/** Puts foreign text into messages so that it stays short, visible and on one line. */
public final class Wording {
  private static final int QUOTED_LENGTH = 60;
  private static final int REASON_LENGTH = 240;
  private static final int LISTED_ITEMS = 12;

  private Wording() {}

  /** Returns the text in quotes, cut short if it is long, unless it may be a secret. */
  public static String quote(String text) {
    return Secrecy.isOn() ? Secrecy.HIDDEN : quoteOwn(text);
  }

  /** Likewise for text of the template, which is never a secret. */
  public static String quoteOwn(String text) {
    char mark = text.indexOf('"') >= 0 && text.indexOf('\'') < 0 ? '\'' : '"';
    return mark + visible(text, QUOTED_LENGTH) + mark;
  }

  /** Returns at most about so many characters of the text, with invisible ones spelled out. */
  public static String visible(String text, int maxLength) {
    if (text.length() <= maxLength && isPrintableAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int index = 0;
    while (index < text.length() && out.length() < maxLength) {
      int codePoint = text.codePointAt(index);
      out.append(visible(codePoint));
      index += Character.charCount(codePoint);
    }
    return index < text.length() ? out + "..." : out.toString();
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Returns the character itself, or an escape if it would not be seen. */
  public static String visible(int codePoint) {
    return switch (codePoint) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case ' ' -> " ";
      default -> isInvisible(codePoint) ? escape(codePoint) : Character.toString(codePoint);
    };
  }

  /** Tells whether a character would not be seen, or be taken for a blank. */
  public static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  private static String escape(int codePoint) {
    String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return hex.length() > 4 ? "\\u{" + hex + "}" : "\\u" + "0".repeat(4 - hex.length()) + hex;
  }

  /** Returns an exception's message as a clause, without a full stop. It may echo the input. */
  public static String reason(Throwable error) {
    String message =
        error instanceof TemplateParseException inner ? inner.problem() : error.getMessage();
    if (message == null || message.isBlank() || (Secrecy.isOn() && !isEngines(error))) {
      return error.getClass().getSimpleName();
    }
    return visible(
        message.endsWith(".") ? message.substring(0, message.length() - 1) : message,
        REASON_LENGTH);
  }

  /** Only the engine's own messages are known to hide a secret. */
  private static boolean isEngines(Throwable error) {
    StackTraceElement[] trace = error.getStackTrace();
    return trace.length > 0 && trace[0].getClassName().startsWith("templatia.engine.");
  }

  /** Returns {@link #reason} with the mark that ends a sentence. */
  public static String sentenceEnd(Throwable error) {
    String reason = reason(error);
    return reason.endsWith("?") ? reason : reason + ".";
  }

  /** Returns "a, b or c", with the given last word, cut short if there are many. */
  public static String list(Collection<String> items, String conjunction) {
    List<String> all = List.copyOf(items);
    int size = all.size();
    if (size > LISTED_ITEMS) {
      String shown = String.join(", ", all.subList(0, LISTED_ITEMS));
      return shown + " " + conjunction + " " + (size - LISTED_ITEMS) + " more";
    }
    if (size < 2) {
      return String.join("", all);
    }
    return String.join(", ", all.subList(0, size - 1))
        + " "
        + conjunction
        + " "
        + all.get(size - 1);
  }

  /** Returns a sentence, with a space before it, that offers a near name; else empty text. */
  public static String didYouMean(String name, Collection<String> known) {
    String best = nearest(name, known);
    return best == null ? "" : " Did you mean " + quoteOwn(best) + "?";
  }

  /** Returns the known name that is a slip away, or null. */
  static String nearest(String name, Collection<String> known) {
    String best = null;
    int bestDistance = Math.min(3, Math.max(1, name.length() / 3)) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < bestDistance
          && name.length() <= QUOTED_LENGTH) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance && distance < name.length()) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
