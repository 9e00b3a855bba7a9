package templatia.spark;

import java.io.Serializable;

/** The sums over some lines of a log. */
record Totals(long hits, long bytes, long badLines) implements Serializable {
  static final Totals NONE = new Totals(0, 0, 0);
  static final Totals BAD_LINE = new Totals(0, 0, 1);

  static Totals of(Hit hit) {
    return new Totals(1, hit.bytes().orElse(0L), 0);
  }

  Totals plus(Totals other) {
    return new Totals(hits + other.hits, bytes + other.bytes, badLines + other.badLines);
  }
}
