package templatia.engine.file.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.text.LineBreaks;

/**
 * One way to offer a stored text to a template: the text up to its last line end, and what may
 * follow that.
 *
 * @param endings the likeliest first
 * @param isOpaque whether no plan keeps a line end that is offered out of the values
 */
record Spelling<T>(Template<T> template, String body, List<String> endings, boolean isOpaque) {
  /** How many of the blank lines at the end are offered one by one. */
  private static final int BLANK_LINES = 4;

  /**
   * Offers a whole file without the blank lines at its end, with some of them, and with line ends
   * that it lacks.
   *
   * @param endsInBreak whether the pattern does, so that a text without one is the least likely
   */
  static <T> Spelling<T> ofFile(
      Template<T> template, String text, String lineEnd, boolean endsInBreak, boolean isOpaque) {
    int end = LineBreaks.contentEnd(text);
    Set<String> endings = new LinkedHashSet<>(List.of(endsInBreak ? lineEnd : "", lineEnd));
    int next = end;
    for (int i = 0; i < BLANK_LINES && next < text.length(); i++) {
      next = LineBreaks.endOfLine(text, next);
      endings.add(text.substring(end, next));
      next = LineBreaks.startOfNextLine(text, next);
      endings.add(text.substring(end, next));
    }
    endings.add(lineEnd + lineEnd);
    endings.add(text.substring(end, text.length() - LineBreaks.finalBreak(text).length()));
    endings.add(text.substring(end));
    List<String> ordered = new ArrayList<>(endings);
    if (endsInBreak && ordered.remove("")) {
      ordered.add("");
    }
    return new Spelling<>(template, text.substring(0, end), ordered, isOpaque);
  }

  /**
   * Returns it without the endings that hold a line break, for a plan in which none can be last.
   */
  Spelling<T> withoutFinalBreaks() {
    List<String> kept = new ArrayList<>();
    for (String ending : endings) {
      if (!LineBreaks.hasBreak(ending)) {
        kept.add(ending);
      }
    }
    return new Spelling<>(template, body, kept, isOpaque);
  }

  /** Returns the first error that is about more than a missing last line end, else the first. */
  TemplateParseException error() {
    TemplateParseException first = null;
    for (String ending : endings) {
      TemplateParseException error = errorOrNull(body.concat(ending));
      if (error != null && !lacksOnlyEnding(error)) {
        return error;
      }
      first = first == null ? error : first;
    }
    return first;
  }

  private TemplateParseException errorOrNull(String text) {
    try {
      template.parse(text);
      return null;
    } catch (TemplateParseException error) {
      return error;
    } catch (RuntimeException ofHandWrittenCode) {
      return null;
    }
  }

  private static boolean lacksOnlyEnding(TemplateParseException error) {
    return error instanceof UnexpectedInput e
        && !LineBreaks.finalBreak(e.expectedNextLiteral()).isEmpty()
        && !LineBreaks.hasBreak(e.remainingText().stripTrailing());
  }
}
