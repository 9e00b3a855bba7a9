package templatia.engine.layout.csv;

import java.util.concurrent.Callable;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;

/** Counts the rows of some columns in one direction, and has code generated once there are many. */
final class HotRows {
  static final int NEVER = -1;

  private final Callable<GeneratedRoutine> compiler;

  /** Counted down without a lock, as a lost count only delays the code. */
  private int rowsLeft;

  private volatile GeneratedRoutine routine;

  /** The compiler returns null if it cannot serve the columns. */
  HotRows(int hotAfter, Callable<GeneratedRoutine> compiler) {
    this.rowsLeft = hotAfter;
    this.compiler = compiler;
  }

  /** Returns what the code makes of a row, or null if the general path must do that. */
  Object run(Object input) {
    GeneratedRoutine known = routine;
    if (known == null) {
      count();
      known = routine;
    }
    try {
      return known == null ? null : known.run(input);
    } catch (Exception leftToGeneralPath) {
      return null;
    }
  }

  private void count() {
    int left = rowsLeft;
    if (left >= 0) {
      rowsLeft = left - 1;
    }
    if (left == 0) {
      try {
        routine = compiler.call();
      } catch (Exception | Error leftToGeneralPath) {
        // Some runtimes define no classes, and say so with an error of their own.
      }
    }
  }
}
