package templatia.engine.fast.code;

/** What a generated class extends. */
public abstract class Routine {
  protected Routine() {}

  /** Runs the code. What a method handle throws passes through, checked or not. */
  public abstract Object run(Object input) throws Exception;
}
