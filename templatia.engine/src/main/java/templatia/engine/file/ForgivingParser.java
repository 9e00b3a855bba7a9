package templatia.engine.file;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.api.Template;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.UnexpectedInput;

/**
 * Parses text whose line ends may not be the pattern's. It offers the template the likeliest form
 * first, and then others, since nested types and hand-written templates hide their line ends. A
 * later form counts only if its line ends are needed as such, and did not go into a value.
 */
final class ForgivingParser<T> {
  /** How many of the blank lines at the end are offered one by one. */
  private static final int BLANK_LINES = 4;

  private static final List<String> LINE_ENDINGS = List.of("", "\n", "\r\n");

  /** A text up to its last line end, and what may follow that, likeliest first. */
  private record Spelling(String body, List<String> endings) {
    /** On Java 17 the generated {@code equals} would keep the engine's class loader alive. */
    boolean isAmong(List<Spelling> others) {
      for (Spelling other : others) {
        if (body.equals(other.body) && endings.equals(other.endings)) {
          return true;
        }
      }
      return false;
    }
  }

  private final Template<T> template;
  private final String patternEnding;
  private final boolean patternHasReturn;

  ForgivingParser(Template<T> template) {
    this.template = template;
    this.patternEnding = Lines.finalBreak(template.pattern());
    this.patternHasReturn = template.pattern().indexOf('\r') >= 0;
  }

  /** Returns the value of a line that has no line end, or null if it does not match. */
  T tryLine(String line) {
    if (!patternEnding.isEmpty()) {
      return template.tryParse(line + patternEnding).orElse(null);
    }
    T value = template.tryParse(line).orElse(null);
    for (int i = 1; value == null && i < LINE_ENDINGS.size(); i++) {
      value = tryLaterForm(line + LINE_ENDINGS.get(i));
    }
    return value;
  }

  /** Returns the value of a line that has no line end. */
  T parseLine(String line) {
    T value = tryLine(line);
    if (value != null) {
      return value;
    }
    throw lineError(line);
  }

  /** Says why a line that has no line end does not match. */
  TemplateParseException lineError(String line) {
    return error(List.of(new Spelling(line, lineEndings())));
  }

  /** Returns a line that matches, with the line end that the template needs, if any. */
  String asMatched(String line) {
    for (String ending : lineEndings()) {
      if (template.tryParse(line + ending).isPresent()) {
        return line + ending;
      }
    }
    return line;
  }

  private List<String> lineEndings() {
    return patternEnding.isEmpty() ? LINE_ENDINGS : List.of(patternEnding);
  }

  /** Returns the value of a file's whole text. */
  T parseFile(String stored) {
    String plain = Lines.withLineFeeds(stored);
    List<Spelling> tried = new ArrayList<>();
    for (String lineEnd : lineEnds(stored)) {
      Spelling spelling =
          lineEnd.isEmpty()
              ? spelling(stored, stored.contains("\r\n") ? "\r\n" : "\r")
              : spelling(lineEnd.equals("\n") ? plain : plain.replace("\n", lineEnd), lineEnd);
      if (spelling.isAmong(tried)) {
        continue;
      }
      boolean isFirst = tried.isEmpty();
      for (String ending : spelling.endings()) {
        String form = spelling.body().concat(ending);
        T value = isFirst ? template.tryParse(form).orElse(null) : tryLaterForm(form);
        if (value != null) {
          return value;
        }
        isFirst = false;
      }
      tried.add(spelling);
    }
    throw error(tried);
  }

  /** Returns the line ends to try, in order; empty text stands for the file's own. */
  private List<String> lineEnds(String stored) {
    boolean hasReturn = stored.indexOf('\r') >= 0;
    if (!patternHasReturn) {
      return hasReturn ? List.of("\n", "\r\n", "") : List.of("\n", "\r\n");
    }
    String own = template.pattern().contains("\r\n") ? "\r\n" : "\r";
    return stored.contains(own) ? List.of("", own, "\n") : List.of(own, "\n");
  }

  private Spelling spelling(String text, String lineEnd) {
    int end = Lines.contentEnd(text);
    Set<String> endings = new LinkedHashSet<>();
    endings.add(patternEnding.isEmpty() ? "" : lineEnd);
    endings.add(lineEnd);
    int next = end;
    for (int i = 0; i < BLANK_LINES && next < text.length(); i++) {
      while (next < text.length() && !Lines.isBreak(text.charAt(next))) {
        next++;
      }
      endings.add(text.substring(end, next));
      next = Math.min(text.length(), next + (text.startsWith("\r\n", next) ? 2 : 1));
      endings.add(text.substring(end, next));
    }
    endings.add(lineEnd + lineEnd);
    endings.add(text.substring(end, text.length() - Lines.finalBreak(text).length()));
    endings.add(text.substring(end));
    List<String> ordered = new ArrayList<>(endings);
    if (!patternEnding.isEmpty() && ordered.remove("")) {
      ordered.add("");
    }
    return new Spelling(text.substring(0, end), ordered);
  }

  private T tryLaterForm(String form) {
    T value = tryQuietly(form);
    if (value == null) {
      return null;
    }
    // Where a letter does as well as the line end, free text has taken it.
    boolean tookReturn =
        !patternHasReturn && form.indexOf('\r') >= 0 && tryQuietly(form.replace('\r', 'x')) != null;
    boolean tookEnding =
        !Lines.finalBreak(form).isEmpty()
            && tryQuietly(form.substring(0, form.length() - 1) + 'x') != null;
    return tookReturn || tookEnding ? null : value;
  }

  /** A hand-written template may fail in any way on a form that was made up here. */
  private T tryQuietly(String form) {
    try {
      return template.tryParse(form).orElse(null);
    } catch (LimitExceeded undecided) {
      throw undecided;
    } catch (RuntimeException mismatch) {
      return null;
    }
  }

  /** Returns the likeliest spelling's error, unless another gets to a later line. */
  private TemplateParseException error(List<Spelling> spellings) {
    TemplateParseException best = null;
    for (Spelling spelling : spellings) {
      TemplateParseException error = error(spelling);
      if (best == null || (error != null && isMismatch(best) && error.line() > best.line())) {
        best = error;
      }
    }
    return best != null ? best : new TemplateParseException("the text does not match.");
  }

  /** Returns the first error that is about more than a missing last line end, else the first. */
  private TemplateParseException error(Spelling spelling) {
    TemplateParseException first = null;
    for (String ending : spelling.endings()) {
      TemplateParseException error = errorOrNull(spelling.body().concat(ending));
      if (error != null && !lacksOnlyEnding(error)) {
        return error;
      }
      first = first == null ? error : first;
    }
    return first;
  }

  private TemplateParseException errorOrNull(String form) {
    try {
      template.parse(form);
      return null;
    } catch (TemplateParseException error) {
      return error;
    } catch (RuntimeException onMadeUpForm) {
      return null;
    }
  }

  private static boolean isMismatch(TemplateParseException error) {
    return error instanceof UnexpectedInput || error instanceof TemplateParseException.ParseToType;
  }

  private static boolean lacksOnlyEnding(TemplateParseException error) {
    return error instanceof UnexpectedInput e
        && !Lines.finalBreak(e.expectedNextLiteral()).isEmpty()
        && !Lines.hasBreak(e.remainingText().stripTrailing());
  }
}
