package templatia.api;

/** The base of Templatia's errors. It is thrown itself when the engine is missing. */
public class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes an error.
   *
   * @param message the cause and the remedy
   */
  public TemplateException(String message) {
    super(message);
  }

  /**
   * Makes an error that another one led to.
   *
   * @param message the cause and the remedy
   * @param cause the other error, or null
   */
  public TemplateException(String message, Throwable cause) {
    super(message, cause);
  }
}
