package templatia.engine.run.generate.support;

/**
 * A rendered text of which only a parse can tell that it reads back.
 *
 * @param isOnlyRounded whether it is sure to be read as it was written, but for a format's losses
 */
public record UnprovedText(String text, boolean isOnlyRounded) {

  public static Object doubted(String text) {
    return new UnprovedText(text, false);
  }

  public static Object rounded(String text) {
    return new UnprovedText(text, true);
  }
}
