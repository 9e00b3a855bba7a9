package templatia.engine.run.match.diagnose;

import java.util.List;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TemplateParseException.ParseToType;
import templatia.api.TemplateParseException.Place;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.model.Types;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Exclusions;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Wording;
import templatia.engine.value.field.FieldShape;

/** Says why a value found no end: its text is invalid, or what should follow it is missing. */
final class ValueDiagnosis {
  private static final int MOST_CONVERSIONS = 80;

  private final String text;
  private final TextSearch searches;
  private final AttemptState state;
  private final int start;

  ValueDiagnosis(String text, TextSearch searches, AttemptState state) {
    this.text = text;
    this.searches = searches;
    this.state = state;
    this.start = state.position;
  }

  boolean hasBegun(ValueStep value) {
    return start < text.length() && value.starts.contains(text.codePointAt(start));
  }

  /**
   * Explains the failure of a value at the state's position.
   *
   * @param siblings all that could have come there
   */
  TemplateParseException explain(ValueStep value, Expectation siblings) {
    Expectation after = new Expectation();
    after.addLeaders(value.next, state.invocation);
    FieldShape shape = value.shape;
    if (shape.quoting() != null && text.startsWith("\"", start)) {
      int end = shape.quoting().quotedEnd(text, start);
      if (end < 0) {
        return missingQuote(value, "\"");
      }
      return value.field.read(text, start, end) == null
          ? rejected(value, start, end, "")
          : after.butFound(text, end, " after {" + value.name + "}");
    }
    if (shape.free()) {
      return explainFreeText(value, after);
    }
    int unquoted = nextLiteral(value, after, start);
    Exclusions.Breach breach = value.exclusions.firstIn(value.field, text, start, unquoted);
    if (breach != null) {
      return excluded(value, unquoted, breach, after);
    }
    int valid = longestValid(value);
    boolean isFull = valid - start == shape.max() && !after.values().isEmpty();
    if (valid > start && (valid == text.length() || isFull || beginsLiteral(after, valid))) {
      return after.butFound(text, valid, " after {" + value.name + "}");
    }
    if (valid == start && start == text.length()) {
      return after.butFound(text, valid, "");
    }
    boolean hadChoice = !hasBegun(value) && value.list == null && !siblings.texts().isEmpty();
    String others = hadChoice ? " Expected " + siblings.describe() + "." : "";
    return rejected(value, start, typedEnd(value, after, valid), others);
  }

  private int longestValid(ValueStep value) {
    ValueEnds ends = new ValueEnds(text, searches);
    ends.of(value, start, TextSearch.NOWHERE);
    int longest = Math.max(ends.first(), ends.last());
    for (int end = longest; ends.covers(end) && longest - end < MOST_CONVERSIONS; end--) {
      if (ends.fits(end) && value.field.read(text, start, end) != null) {
        return end;
      }
    }
    return -1;
  }

  private boolean beginsLiteral(Expectation after, int position) {
    for (String literal : after.literals()) {
      if (text.charAt(position) == literal.charAt(0)) {
        return true;
      }
    }
    return text.charAt(position) == '\n';
  }

  /** Returns the next literal, but not one that is part of the value's usual text, as in a date. */
  private int typedEnd(ValueStep value, Expectation after, int valid) {
    int unpadded = nextLiteral(value, after, start);
    if (unpadded - start < value.field.width() && value.field.read(text, start, unpadded) != null) {
      return unpadded;
    }
    int first = nextLiteral(value, after, Math.max(start, valid));
    int least = start + (value.shape.hasRun() ? value.shape.min() : 0);
    if (first < least
        && first > start
        && least <= text.length()
        && value.shape.body().skip(text, first, least) == least) {
      return nextLiteral(value, after, least);
    }
    if (first == start && valid < 0 && start < text.length() && hasBegun(value)) {
      return nextLiteral(value, after, text.offsetByCodePoints(start, 1));
    }
    return !after.values().isEmpty() && value.shape.min() == value.shape.max()
        ? Math.min(first, start + value.shape.max())
        : first;
  }

  private int nextLiteral(ValueStep value, Expectation after, int from) {
    List<LiteralStep> literals = after.texts();
    for (int at = from; at < text.length(); at++) {
      boolean escaped = value.field.isEscaped(text, start, at);
      for (LiteralStep literal : literals) {
        if (!escaped && literal.match(text, at, start) >= 0) {
          return at;
        }
      }
      if (!escaped && text.charAt(at) == '\n') {
        return at;
      }
    }
    return text.length();
  }

  private TemplateParseException explainFreeText(ValueStep value, Expectation after) {
    int end = start;
    while (end < text.length() && !isAdmitted(value, end) && !isBarredBreak(value, end)) {
      end++;
    }
    if (!isAdmitted(value, end)) {
      return missingLiteral(value, after, end);
    }
    if (value.field.read(text, start, end) != null) {
      for (LiteralStep closing : value.closings) {
        if (value.guarded && searches.find(closing, value, start) <= end) {
          return swallows(value, start, end, closing);
        }
      }
      Exclusions.Breach breach = value.exclusions.firstIn(value.field, text, start, end);
      if (breach != null) {
        return excluded(value, end, breach, after);
      }
    }
    return rejected(value, start, end, "");
  }

  private TemplateParseException excluded(
      ValueStep value, int end, Exclusions.Breach breach, Expectation after) {
    Exclusion.ExclusionReason reason = breach.reason();
    if (reason == Exclusion.ExclusionReason.LINE_BREAK
        || reason == Exclusion.ExclusionReason.SEPARATOR) {
      return after.butFound(text, breach.start(), " after {" + value.name + "}");
    }
    String found = text.substring(start, end);
    return new ParseToType(
        "{"
            + value.name
            + "} cannot be "
            + Wording.quote(found)
            + ": "
            + (reason.isStrict ? "under STRICT " : "")
            + "it "
            + cannotHold(breach, text),
        Excerpt.place(text, breach.start(), breach.end()),
        value.name,
        found,
        value.field.typeName(),
        null);
  }

  /** Ends a sentence about a value with what it holds, and adds the remedy. */
  static String cannotHold(Exclusions.Breach breach, String text) {
    String modifier = breach.reason().liftedBy;
    return "cannot hold "
        + breach.describe(text)
        + "."
        + (modifier == null ? "" : " If such text is meant, add the modifier " + modifier + ".");
  }

  private boolean isAdmitted(ValueStep value, int end) {
    if (value.follow.admitsAnything()) {
      return end == text.length() || text.codePointCount(start, end) >= value.shape.min();
    }
    return value.follow.admits(text, end, start) && !value.field.isEscaped(text, start, end);
  }

  private boolean isBarredBreak(ValueStep value, int index) {
    char c = text.charAt(index);
    return (c == '\n' || c == '\r')
        && value.exclusions.characters.contains(c)
        && !value.field.isEscaped(text, start, index);
  }

  private TemplateParseException missingLiteral(ValueStep value, Expectation after, int end) {
    String literal = after.literal();
    if (end < text.length() && (literal.isEmpty() || literal.startsWith("\n"))) {
      return after.butFound(text, end, " after {" + value.name + "}");
    }
    if (start > 0 && !literal.isEmpty() && isQuotePair(text.charAt(start - 1), literal.charAt(0))) {
      if (text.indexOf(literal.charAt(0), start) < 0) {
        return missingQuote(value, literal);
      }
    }
    return new UnexpectedInput(
        ("Expected " + after.describe() + " after {" + value.name + "}, but the ")
            + (end < text.length() ? "line" : "text")
            + " ends first.",
        Excerpt.place(text, start, end),
        literal,
        text.substring(start));
  }

  private static boolean isQuotePair(char opening, char closing) {
    return opening == closing && (opening == '"' || opening == '\'');
  }

  private TemplateParseException missingQuote(ValueStep value, String literal) {
    return new UnexpectedInput(
        ("The closing quote is missing: expected " + Wording.quoteOwn(literal) + " after {")
            + (value.name + "}, but the text ends first."),
        Excerpt.place(text, start, text.length()),
        literal,
        text.substring(start));
  }

  TemplateParseException swallows(ValueStep value, int from, int to, LiteralStep literal) {
    String found = text.substring(from, to);
    return new ParseToType(
        ("{" + value.name + "} cannot be " + Wording.quote(found) + ": ")
            + (Wording.quoteOwn(literal.literal)
                + " belongs to the section beside it, which does not")
            + " match. If such text is meant, add the modifier anything.",
        Excerpt.place(text, from, to),
        value.name,
        found,
        value.field.typeName(),
        null);
  }

  /** Returns the error for a range that the value's field does not accept. */
  TemplateParseException rejected(ValueStep value, int from, int end, String addition) {
    int to = searches.splitsPair(end) ? end + 1 : end;
    String found = text.substring(from, to);
    RuntimeException cause = value.field.fault(found);
    Place place = Excerpt.place(text, from, to);
    if (cause instanceof LimitExceeded limit) {
      return new LimitExceeded(limit.problem(), place, limit.limit());
    }
    String reason = reason(value, found, cause);
    String problem =
        (found.isEmpty() ? "Empty text" : Wording.quote(found))
            + (" is not a valid " + value.field.typeName() + " for {" + value.name + "}: ")
            + (reason + (reason.endsWith("?") ? "" : ".") + addition);
    Step.Open list = value.list;
    if (list == null) {
      return new ParseToType(problem, place, value.name, found, value.field.typeName(), cause);
    }
    Expectation after = new Expectation();
    after.addLeaders(list.close.next, state.invocation);
    String whole = text.substring(listStart(list, from), nextLiteral(value, after, to));
    String typeName = list.part.content == null ? "List" : Types.displayName(list.part.content);
    return new ParseToType(problem, place, list.part.path, whole, typeName, cause);
  }

  private static String reason(ValueStep value, String found, RuntimeException cause) {
    if (cause != null) {
      return Wording.reason(cause);
    }
    int length = found.codePointCount(0, found.length());
    FieldShape shape = value.shape;
    if (shape.hasRun() && length < shape.min()) {
      return "it must be "
          + (shape.min() == shape.max() ? "" : "at least ")
          + wide(shape.min())
          + (value.field.padding() == null || value.exactWidth ? "" : ", unless with LOOSE_SPACES");
    }
    if (shape.hasRun() && length > shape.max()) {
      return "it must be " + (shape.min() == shape.max() ? "" : "at most ") + wide(shape.max());
    }
    return "text of this form cannot stand here";
  }

  private static String wide(int characters) {
    return characters + (characters == 1 ? " character wide" : " characters wide");
  }

  /** Returns where a collection starts, looking through the captures that stand for it too. */
  private int listStart(Step.Open list, int otherwise) {
    for (Capture scope = state.captures; scope != null; scope = scope.outer) {
      if (scope.open() == list) {
        return scope.opening.start;
      }
      for (Capture closed = scope; closed != null; closed = closed.previous) {
        if (closed.step == list.close && closed.start <= otherwise && otherwise <= closed.end) {
          return closed.start;
        }
      }
    }
    return otherwise;
  }
}
