package templatia.api;

/** A value is refused, because it has no text that would read back as the same value. */
public class TemplateRenderException extends TemplateException {
  private static final long serialVersionUID = 1L;

  /** The name or path of the placeholder at fault. */
  private final String placeholder;

  /**
   * Makes an error.
   *
   * @param message the cause and the remedy
   * @param placeholder the name or path at fault, or empty text for the whole value
   * @param cause the error that led to this one, or null
   */
  public TemplateRenderException(String message, String placeholder, Throwable cause) {
    super(message, cause);
    this.placeholder = placeholder;
  }

  /**
   * Returns the placeholder at fault.
   *
   * @return its name or path, or empty text for the whole value
   */
  public String placeholder() {
    return placeholder;
  }
}
