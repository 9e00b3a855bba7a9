package templatia.engine.text;

/** How much two texts share at their starts and at their ends. */
public final class CommonEnds {
  private CommonEnds() {}

  public static int head(String one, String other) {
    int head = 0;
    while (head < one.length() && head < other.length() && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    return head;
  }

  /** Counts only what lies after the head. */
  public static int tail(String one, String other, int head) {
    int most = Math.min(one.length(), other.length()) - head;
    int tail = 0;
    while (tail < most
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    return tail;
  }
}
