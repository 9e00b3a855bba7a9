package templatia.engine.value.scalar.format;

import templatia.api.TemplateParseException;
import templatia.engine.text.Limits;

/** Says why a number is not read or not written, in the same words for every type. */
public final class NumberErrors {
  private NumberErrors() {}

  /** For text that the style does not read. The example is a number as the style writes it. */
  public static RuntimeException malformed(String text, NumberStyle style, String example) {
    if (text.length() > Limits.NUMBER_LENGTH) {
      return tooLongToRead();
    }
    int width = style.format().width();
    return new IllegalArgumentException(
        "expected "
            + (style.hasFraction() ? "a number" : "a whole number")
            + (width > 1 ? " of at least " + width + " characters," : "")
            + " such as "
            + example);
  }

  static RuntimeException tooLongToRead() {
    return new TemplateParseException.LimitExceeded(
        longerThan(Limits.NUMBER_LENGTH), null, "number length");
  }

  public static RuntimeException tooLongToWrite() {
    return tooLong(Limits.NUMBER_LENGTH);
  }

  public static RuntimeException tooLong(int maxLength) {
    return new IllegalArgumentException(longerThan(maxLength));
  }

  public static RuntimeException exponentTooLargeToRead() {
    return new TemplateParseException.LimitExceeded(exponentTooLarge(), null, "number exponent");
  }

  public static RuntimeException exponentTooLargeToWrite() {
    return new IllegalArgumentException(exponentTooLarge());
  }

  public static RuntimeException outOfRange(Object min, Object max) {
    return new IllegalArgumentException("it is outside the range " + min + " to " + max);
  }

  private static String longerThan(int maxLength) {
    return "the number is longer than " + maxLength + " characters";
  }

  private static String exponentTooLarge() {
    return "the number's exponent is outside the range -"
        + Limits.NUMBER_EXPONENT
        + " to "
        + Limits.NUMBER_EXPONENT;
  }
}
