package templatia.api;

import java.io.Serializable;
import java.util.Optional;

/**
 * Text does not match. This class is the general failure, such as a constructor's refusal, which is
 * then its cause; the nested classes are the common kinds.
 *
 * <p>The message shows a short window of the input, with invisible characters spelled out, and a
 * caret. The accessors give the input as it is.
 */
public class TemplateParseException extends TemplateException {
  private static final long serialVersionUID = 1L;

  /** What is wrong, without its place. */
  private final String problem;

  /** Where it is wrong, or null. */
  private final Place place;

  /**
   * Where an error is.
   *
   * @param source the file's name, or empty text
   * @param line the line, from 1
   * @param column the column in code points, from 1
   * @param offset the index from 0 in the text that was parsed; where a file is read by lines, in
   *     the record
   * @param excerpt the window of the input with its caret, or empty text
   */
  public record Place(String source, int line, int column, int offset, String excerpt)
      implements Serializable {}

  /**
   * Makes an error without a place, as a hand-written template does.
   *
   * @param message what is wrong
   */
  public TemplateParseException(String message) {
    this(message, null, null);
  }

  /**
   * Makes an error without a place, which another one led to.
   *
   * @param message what is wrong
   * @param cause the other error, or null
   */
  public TemplateParseException(String message, Throwable cause) {
    this(message, null, cause);
  }

  /**
   * Makes an error at a place.
   *
   * @param problem what is wrong
   * @param place where, or null
   * @param cause the error that led to this one, or null
   */
  public TemplateParseException(String problem, Place place, Throwable cause) {
    super(place == null ? problem : message(problem, place), cause);
    this.problem = problem;
    this.place = place;
  }

  private static String message(String problem, Place place) {
    return (place.source().isEmpty() ? "Line " : place.source() + ", line ")
        + place.line()
        + ", column "
        + place.column()
        + ": "
        + problem
        + (place.excerpt().isEmpty() ? "" : "\n" + place.excerpt());
  }

  /**
   * Returns what is wrong.
   *
   * @return the message without its place
   */
  public String problem() {
    return problem;
  }

  /**
   * Returns where the error is.
   *
   * @return the place; none if a hand-written template gave none
   */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }

  /**
   * Returns the line.
   *
   * @return the line from 1; 1 if there is no place
   */
  public int line() {
    return place == null ? 1 : place.line();
  }

  /**
   * Returns the column.
   *
   * @return the column in code points, from 1; 1 if there is no place
   */
  public int column() {
    return place == null ? 1 : place.column();
  }

  /**
   * Returns the index in the text that was parsed.
   *
   * @return the index from 0; 0 if there is no place
   */
  public int offset() {
    return place == null ? 0 : place.offset();
  }

  /** A literal of the pattern, or the end of the text, is not where it should be. */
  public static final class UnexpectedInput extends TemplateParseException {
    private static final long serialVersionUID = 1L;

    /** The literal that was looked for. */
    private final String expectedNextLiteral;

    /** The text in which it was looked for. */
    private final String remainingText;

    /**
     * Makes an error.
     *
     * @param problem what is wrong
     * @param place where, or null
     * @param expectedNextLiteral the literal that was looked for
     * @param remainingText the text in which it was looked for
     */
    public UnexpectedInput(
        String problem, Place place, String expectedNextLiteral, String remainingText) {
      super(problem, place, null);
      this.expectedNextLiteral = expectedNextLiteral;
      this.remainingText = remainingText;
    }

    /**
     * Returns the literal that was looked for.
     *
     * @return the literal, or empty text where the text should have ended
     */
    public String expectedNextLiteral() {
      return expectedNextLiteral;
    }

    /**
     * Returns the text in which the literal was looked for.
     *
     * @return the text from {@link #offset} on
     */
    public String remainingText() {
      return remainingText;
    }
  }

  /** A placeholder's text is no value of its type, or breaks one of its limits. */
  public static final class ParseToType extends TemplateParseException {
    private static final long serialVersionUID = 1L;

    /** The placeholder's name or path. */
    private final String placeholder;

    /** The rejected text. */
    private final String value;

    /** The placeholder's type. */
    private final String typeName;

    /**
     * Makes an error.
     *
     * @param problem what is wrong
     * @param place where, or null
     * @param placeholder the placeholder's name or path
     * @param value the rejected text
     * @param typeName the placeholder's type
     * @param cause the converter's error, or null
     */
    public ParseToType(
        String problem,
        Place place,
        String placeholder,
        String value,
        String typeName,
        Throwable cause) {
      super(problem, place, cause);
      this.placeholder = placeholder;
      this.value = value;
      this.typeName = typeName;
    }

    /**
     * Returns the placeholder.
     *
     * @return its name or path
     */
    public String placeholder() {
      return placeholder;
    }

    /**
     * Returns the rejected text.
     *
     * @return the text up to the next literal or the end
     */
    public String value() {
      return value;
    }

    /**
     * Returns the placeholder's type.
     *
     * @return its name as in source code, such as {@code int} or {@code List<Integer>}
     */
    public String typeName() {
      return typeName;
    }
  }

  /** A name that is used twice has two values, or a computed one is not what the text says. */
  public static final class InconsistentValues extends TemplateParseException {
    private static final long serialVersionUID = 1L;

    /** The placeholder's name or path. */
    private final String placeholder;

    /** The text of the first value. */
    private final String firstValue;

    /** The text of the second value. */
    private final String secondValue;

    /**
     * Makes an error.
     *
     * @param problem what is wrong
     * @param place where, or null
     * @param placeholder the placeholder's name or path
     * @param firstValue the text of the first value
     * @param secondValue the text of the second value
     */
    public InconsistentValues(
        String problem, Place place, String placeholder, String firstValue, String secondValue) {
      super(problem, place, null);
      this.placeholder = placeholder;
      this.firstValue = firstValue;
      this.secondValue = secondValue;
    }

    /**
     * Returns the placeholder.
     *
     * @return its name or path
     */
    public String placeholder() {
      return placeholder;
    }

    /**
     * Returns the first value.
     *
     * @return its text; for a computed placeholder, the computed one
     */
    public String firstValue() {
      return firstValue;
    }

    /**
     * Returns the value that differs from the first.
     *
     * @return its text
     */
    public String secondValue() {
      return secondValue;
    }
  }

  /** Reading stopped at one of the limits that bound time and memory. */
  public static final class LimitExceeded extends TemplateParseException {
    private static final long serialVersionUID = 1L;

    /** The limit's name. */
    private final String limit;

    /**
     * Makes an error.
     *
     * @param problem what is wrong
     * @param place where, or null
     * @param limit the limit's name
     */
    public LimitExceeded(String problem, Place place, String limit) {
      super(problem, place, null);
      this.limit = limit;
    }

    /**
     * Returns which limit was reached.
     *
     * @return its name, such as {@code work budget} or {@code recursion depth}
     */
    public String limit() {
      return limit;
    }
  }
}
