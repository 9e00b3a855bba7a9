package templatia.engine.value.scalar.format;

import java.util.List;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.engine.text.Limits;

/**
 * What {@code implied:} and {@code sign:last} ask for: numbers as bank and mainframe records have
 * them.
 *
 * @param impliedDigits how many digits follow a point that is not written; -1 if it is written
 */
record RecordNotation(int impliedDigits, boolean signLast) {
  static final RecordNotation NONE = new RecordNotation(-1, false);

  /** Reads the modifiers, or throws with the reason. */
  static RecordNotation of(FormatSpec spec) {
    Optional<List<String>> implied = spec.modifier("implied");
    Optional<List<String>> sign = spec.modifier("sign");
    if (sign.isPresent() && !sign.get().equals(List.of("last"))) {
      throw new IllegalArgumentException("sign: takes only the argument last, as in sign:last");
    }
    int digits = implied.isPresent() ? digits(String.join(":", implied.get())) : -1;
    return new RecordNotation(digits, sign.isPresent());
  }

  private static int digits(String argument) {
    long digits = AsciiDigits.magnitude(argument, 0, argument.length(), 10);
    if (argument.isEmpty() || digits < 0 || digits > Limits.WIDTH) {
      throw new IllegalArgumentException(
          "implied: takes the number of decimals, at most " + Limits.WIDTH + ", as in implied:2");
    }
    return (int) digits;
  }

  boolean isImplied() {
    return impliedDigits >= 0;
  }

  /** Returns the format that gives the digits: under {@code implied:2}, that of {@code .2f}. */
  StandardFormat applyTo(StandardFormat format) {
    if (!isImplied()) {
      return format;
    }
    if (format.grouped() || format.alternate() || "\0df".indexOf(format.type()) < 0) {
      throw new IllegalArgumentException(
          "implied: is for plain decimal digits; keep only a sign and a width, as in +08");
    }
    if (format.precision() >= 0 && format.precision() != impliedDigits) {
      throw new IllegalArgumentException(
          "implied: already gives the number of decimals; remove the precision");
    }
    String width = format.zeroPadded() ? "0" + format.width() : "";
    return StandardFormat.parse((format.plus() ? "+" : "") + width + "." + impliedDigits + "f");
  }

  /** Turns {@code 0.07} into {@code 7}. */
  static String withoutPoint(String magnitude) {
    String digits = magnitude.replace(".", "");
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.substring(first);
  }
}
