package templatia.engine.run.generate.bytecode;

/** A place to jump to. */
public final class Label {
  /** Negative until it is marked. */
  int offset = -1;

  public Label() {}
}
