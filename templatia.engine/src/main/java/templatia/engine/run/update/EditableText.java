package templatia.engine.run.update;

/** A text that has been read, and can be made to give another value. */
public interface EditableText {
  /** Returns its value, which the caller may alter. */
  Object value();

  /**
   * Returns the least edit of the text that reads as a value.
   *
   * @throws TemplateRenderException if there is none
   */
  String with(Object value);
}
