package templatia.engine.run.match.diagnose;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateParseException;
import templatia.api.TemplateParseException.InconsistentValues;
import templatia.api.TemplateParseException.Place;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.plan.Fork;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.attempt.AttemptState;
import templatia.engine.run.match.attempt.FurthestFailure;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.search.PlanMatcher;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Wording;

/** Turns the furthest failure into an exception. */
public final class Diagnosis {
  private final String text;
  private final boolean isDefaultTemplate;
  private final FurthestFailure failures;
  private final AttemptState state;
  private final TextSearch searches;
  private final ValueDiagnosis values;

  private Diagnosis(Plan plan, String text, FurthestFailure failures) {
    this.text = text;
    this.isDefaultTemplate = plan.isDefault();
    this.failures = failures;
    this.state = failures.state;
    this.searches = new TextSearch(plan, text);
    this.values = new ValueDiagnosis(text, searches, state);
  }

  /** Returns the value of a whole text, or throws the error that says why it has none. */
  public static Object parse(Plan plan, String text) {
    PlanMatcher matcher = new PlanMatcher(plan, text).explaining();
    if (!matcher.matches()) {
      throw of(matcher);
    }
    return matcher.result();
  }

  /** Says why an {@linkplain PlanMatcher#explaining explaining} matcher found no match. */
  public static TemplateParseException of(PlanMatcher matcher) {
    TemplateParseException error =
        new Diagnosis(matcher.plan, matcher.text, matcher.failures()).toException();
    return StrictHint.addTo(error, matcher.plan, matcher.text);
  }

  private TemplateParseException toException() {
    if (failures.objection != null) {
      return objected(failures.objection);
    }
    Expectation expected = new Expectation();
    TemplateParseException swallowed = null;
    for (Step step : failures.steps) {
      if (step instanceof Fork fork && fork.kind == Fork.ForkKind.ROWS) {
        return unknownLine(fork);
      }
      swallowed = swallowed == null && step instanceof Step.Skip skip ? swallowed(skip) : swallowed;
      expected.addLeaders(step, state.invocation);
    }
    if (swallowed != null) {
      return swallowed;
    }
    TemplateParseException furthest = null;
    for (ValueStep value : expected.values()) {
      if (expected.values().size() == 1 || values.hasBegun(value)) {
        TemplateParseException error = values.explain(value, expected);
        furthest = furthest == null || tellsMore(error, furthest) ? error : furthest;
      }
    }
    return furthest != null ? furthest : expected.butFound(text, state.position, "");
  }

  /** At one place, a later value says more than an earlier one that just found no end. */
  private static boolean tellsMore(TemplateParseException later, TemplateParseException earlier) {
    return later.offset() > earlier.offset()
        || (later.offset() == earlier.offset() && earlier instanceof UnexpectedInput);
  }

  private TemplateParseException objected(Objection objection) {
    if (objection.problem() == null && objection.placeholder() == null) {
      return values.rejected((ValueStep) objection.step(), objection.start(), objection.end(), "");
    }
    Place place = Excerpt.place(text, objection.start(), objection.end());
    if (objection.step() instanceof ValueStep value && objection.cause() != null) {
      String found = text.substring(objection.start(), objection.end());
      return new TemplateParseException.ParseToType(
          objection.problem(), place, value.name, found, value.field.typeName(), objection.cause());
    }
    if (objection.placeholder() == null) {
      return new TemplateParseException(objection.problem(), place, objection.cause());
    }
    String first = objection.first().toString();
    String second = objection.second().toString();
    boolean computed =
        objection.step().part != null && objection.step().part.link == Part.Relation.COMPUTED;
    String problem =
        objection.problem() != null
            ? objection.problem()
            : ("{" + objection.placeholder() + "} is " + Wording.quote(second) + " here, but ")
                + (computed ? "is computed as " : "was ")
                + (Wording.quote(first) + (computed ? "." : " before."));
    return new InconsistentValues(problem, place, objection.placeholder(), first, second);
  }

  private TemplateParseException swallowed(Step.Skip skip) {
    LiteralStep held = state.swallowed(skip, searches);
    return held == null
        ? null
        : values.swallows(state.freeText, state.freeStart, state.position, held);
  }

  private TemplateParseException unknownLine(Fork rows) {
    int start = state.position;
    int lineBreak = text.indexOf('\n', start);
    int end = lineBreak < 0 ? text.length() : lineBreak;
    Expectation expected = new Expectation();
    for (Step way : rows.ways) {
      expected.addLeaders(way, null);
    }
    List<String> keys = new ArrayList<>();
    for (String literal : expected.literals()) {
      keys.add(firstWord(literal));
    }
    String line = text.substring(start, end);
    String key = firstWord(line);
    String hint = Wording.didYouMean(key, keys);
    int known = keys.indexOf(key);
    if (known >= 0) {
      hint = " Expected " + Wording.quoteOwn(expected.literals().get(known)) + ".";
    } else if (hint.isEmpty() && !keys.isEmpty()) {
      hint = " A line begins with " + Wording.list(Expectation.quoted(keys), "or") + ".";
    }
    return new UnexpectedInput(
        "The line "
            + Wording.quote(line)
            + " is unknown."
            + hint
            + (known >= 0
                ? ""
                : skipsUnknown(rows)
                    ? " It is not skipped, since it may be meant to count."
                    : " IGNORE_UNKNOWN skips such lines.")
            + (isDefaultTemplate ? LayoutHint.of(text) : ""),
        Excerpt.place(text, start, end),
        known >= 0 ? expected.literals().get(known) : "",
        text.substring(start));
  }

  private static boolean skipsUnknown(Fork rows) {
    return rows.ways.get(rows.ways.size() - 1) instanceof Step.Filler filler
        && filler.known != null;
  }

  private static String firstWord(String line) {
    int start = LiteralStep.skipBlanks(line, 0);
    int end = Math.min(start + 1, line.length());
    while (end < line.length() && " \t=:".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    return line.substring(start, end);
  }
}
