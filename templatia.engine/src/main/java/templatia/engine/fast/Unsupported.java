package templatia.engine.fast;

/** Stops a compiler at something that only the general path can do. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsupported(String what) {
    super(what, null, false, false);
  }

  static void when(boolean found, String what) {
    if (found) {
      throw new Unsupported(what);
    }
  }
}
