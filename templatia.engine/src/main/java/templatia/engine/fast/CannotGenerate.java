package templatia.engine.fast;

/** Stops a compiler at something that only the general path can do. */
final class CannotGenerate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CannotGenerate(String what) {
    super(what, null, false, false);
  }

  static void when(boolean found, String what) {
    if (found) {
      throw new CannotGenerate(what);
    }
  }
}
