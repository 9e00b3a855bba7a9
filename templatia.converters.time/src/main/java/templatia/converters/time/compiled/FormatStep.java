package templatia.converters.time.compiled;

import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.value.PackedFields;

/**
 * One instruction of a {@link CompiledFormat}. It is data for a switch, not a class for each
 * operation, so that a reader keeps every field in a local variable. Nothing changes once its
 * compiled format is built.
 */
final class FormatStep {
  /** Exactly two digits. */
  static final int TWO_DIGITS = 0;

  /** One or two digits, written with at least {@link #width}. */
  static final int NUMBER = 1;

  /** As {@link #NUMBER}, or a space and one digit. A width of 2 asks for the space. */
  static final int SPACED_NUMBER = 2;

  static final int NAME = 3;

  /** Two digits for 2000 to 2099, or four. */
  static final int YEAR = 4;

  /** Four digits, or a sign and more. */
  static final int ISO_YEAR = 5;

  /** Exactly {@link #width} digits. */
  static final int FRACTION = 6;

  /** A point and one to nine digits, or nothing. Written in groups of {@link #width}. */
  static final int ISO_FRACTION = 7;

  static final int OFFSET = 8;

  /** A zone in square brackets, or nothing. */
  static final int ISO_ZONE = 9;

  static final int LITERAL = 10;

  /** The T between date and time, read in either case. */
  static final int ISO_T = 11;

  /** Reading goes on at {@link #next} unless a character of {@link #text} follows. */
  static final int OPTIONAL = 12;

  static final int NO_LEAD = -1;

  final int operation;

  /** A literal character before the step's own text, which saves a step for each separator. */
  int lead = NO_LEAD;

  /** A constant of {@link PackedFields}. */
  int field;

  int min;
  int max;
  int width;
  int next;
  String text;
  NameTable names;
  OffsetStyle offsetStyle;

  FormatStep(int operation) {
    this.operation = operation;
  }

  /** Says what the step reads, after "expected". */
  String expectation() {
    return switch (operation) {
      case TWO_DIGITS ->
          "the " + PackedFields.name(field) + " as two digits from 0" + min + " to " + max;
      case NUMBER, SPACED_NUMBER ->
          "the " + PackedFields.name(field) + " from " + min + " to " + max;
      case NAME ->
          field == PackedFields.HALF_DAY
              ? names.get(1) + " or " + names.get(2)
              : "a " + PackedFields.name(field) + " from " + names.get(1) + " to " + names.get(max);
      case YEAR, ISO_YEAR -> "the year as " + (width == 2 ? "two" : "four") + " digits";
      case FRACTION -> "the fraction of a second as " + width + (width == 1 ? " digit" : " digits");
      case ISO_FRACTION -> "a point and one to nine digits";
      case OFFSET -> offsetStyle.expectation();
      case ISO_ZONE -> "a zone such as [Europe/Paris]";
      default -> "\"" + text + "\"";
    };
  }
}
