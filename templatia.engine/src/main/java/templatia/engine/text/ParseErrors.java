package templatia.engine.text;

import java.nio.file.Path;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateParseException.Place;
import templatia.api.TemplateParseException.UnexpectedInput;

/** Makes an error anew, at its place in a file or with more to say. */
public final class ParseErrors {
  private static final int NAME_LENGTH = 4096;

  private ParseErrors() {}

  /** Returns the file's name for messages: its path, as the caller gave it. */
  public static String name(Path file) {
    return Wording.visible(file.toString(), NAME_LENGTH);
  }

  /**
   * Returns the error anew, for a text that begins at the given line of the source.
   *
   * @param shown the text to show if the error has no place, or empty text
   */
  public static TemplateParseException inFile(
      TemplateParseException error, String source, long firstLine, String shown) {
    Place old = error.place().orElse(null);
    if (old == null) {
      old = new Place("", 1, 1, 0, shown.isEmpty() ? "" : Excerpt.of(shown, 0, shown.length()));
    }
    int line = (int) Math.min(Integer.MAX_VALUE, firstLine + old.line() - 1);
    Place place = new Place(source, line, old.column(), old.offset(), old.excerpt());
    return copy(error, error.problem(), place);
  }

  /** Returns a placed error anew, for a text that begins at some line and index of a longer one. */
  public static TemplateParseException inText(
      TemplateParseException error, long firstLine, int start) {
    Place old = inFile(error, "", firstLine, "").place().orElseThrow();
    return copy(
        error,
        error.problem(),
        new Place("", old.line(), old.column(), start + old.offset(), old.excerpt()));
  }

  /** Returns the error anew, with one more sentence. */
  public static TemplateParseException withNote(TemplateParseException error, String note) {
    return copy(error, error.problem() + " " + note, error.place().orElse(null));
  }

  /** Returns the error anew, with neither a cause nor the input in its accessors. */
  public static TemplateParseException withoutInput(TemplateParseException error) {
    String problem = error.problem();
    Place place = error.place().orElse(null);
    if (error instanceof UnexpectedInput e) {
      return new UnexpectedInput(problem, place, e.expectedNextLiteral(), "");
    }
    if (error instanceof ParseToType e) {
      return new ParseToType(problem, place, e.placeholder(), "", e.typeName(), null);
    }
    if (error instanceof InconsistentValues e) {
      return new InconsistentValues(problem, place, e.placeholder(), "", "");
    }
    return error instanceof LimitExceeded
        ? error
        : new TemplateParseException(problem, place, null);
  }

  private static TemplateParseException copy(
      TemplateParseException error, String problem, Place place) {
    if (error instanceof UnexpectedInput e) {
      return new UnexpectedInput(problem, place, e.expectedNextLiteral(), e.remainingText());
    }
    if (error instanceof ParseToType e) {
      return new ParseToType(
          problem, place, e.placeholder(), e.value(), e.typeName(), e.getCause());
    }
    if (error instanceof InconsistentValues e) {
      return new InconsistentValues(
          problem, place, e.placeholder(), e.firstValue(), e.secondValue());
    }
    if (error instanceof LimitExceeded e) {
      return new LimitExceeded(problem, place, e.limit());
    }
    // A user's own subclass cannot be built anew, so it stays within reach as the cause.
    boolean isSubclass = error.getClass() != TemplateParseException.class;
    return new TemplateParseException(problem, place, isSubclass ? error : error.getCause());
  }
}
