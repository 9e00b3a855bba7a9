package templatia.engine.text;

import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;

/**
 * Tells whether this thread is working for a template with a secret. {@link Wording} and {@link
 * Excerpt} then show no foreign text, so a new message hides it without a thought.
 */
public final class Secrecy {
  public static final String HIDDEN = "(hidden)";

  private static final ThreadLocal<Boolean> IS_ON = new ThreadLocal<>();

  private Secrecy() {}

  public static boolean isOn() {
    return IS_ON.get() != null;
  }

  /** Returns the state before, which the caller restores in a {@code finally}. */
  public static boolean set(boolean on) {
    boolean before = isOn();
    IS_ON.set(on ? Boolean.TRUE : null);
    return before;
  }

  /** Returns text of the input or of a value, or what stands for it. */
  public static String shown(String foreign) {
    return isOn() ? HIDDEN : foreign;
  }

  /**
   * Returns the error anew, without its cause and the texts that it carries. Others stay as they
   * are.
   */
  public static RuntimeException stripped(RuntimeException error) {
    if (error instanceof TemplateRenderException refusal) {
      return new TemplateRenderException(refusal.getMessage(), refusal.placeholder(), null);
    }
    return error instanceof TemplateParseException mismatch
        ? ParseErrors.withoutInput(mismatch)
        : error;
  }
}
