package templatia.engine.run.generate.bytecode;

/** What a generated class extends. */
public abstract class GeneratedRoutine {
  protected GeneratedRoutine() {}

  /** Runs the code. What a method handle throws passes through, checked or not. */
  public abstract Object run(Object input) throws Exception;
}
