package templatia.engine.run.generate.analysis;

/** Stops a compiler at something that only the general path can do. */
public final class CannotGenerate extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotGenerate(String what) {
    super(what, null, false, false);
  }

  public static void when(boolean found, String what) {
    if (found) {
      throw new CannotGenerate(what);
    }
  }
}
