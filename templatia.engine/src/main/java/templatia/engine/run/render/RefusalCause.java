package templatia.engine.run.render;

import java.util.List;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Exclusions;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.Wording;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.field.FieldCodec;

/**
 * What it is about one value that keeps a text from reading back.
 *
 * @param what a clause that begins with the value's text
 * @param remedy goes on from "Change the value, or"
 */
record RefusalCause(String name, String what, String remedy) {
  static final String CODING = "give the placeholder a coding such as quoted, escaped or url";

  /** Returns the cause in the value of that name, else the first in any value, else null. */
  static RefusalCause find(Draft draft, String text, String name) {
    RefusalCause first = null;
    for (int i = 0; i < draft.size(); i++) {
      if (draft.step(i) instanceof ValueStep value && (first == null || value.name.equals(name))) {
        RefusalCause cause = in(value, text, draft.start(i), draft.mark(i), draft.unpadded(i));
        if (cause != null && value.name.equals(name)) {
          return cause;
        }
        first = first == null ? cause : first;
      }
    }
    return first;
  }

  private static RefusalCause in(ValueStep value, String text, int start, int end, String own) {
    if (value.part == null && value.field.read(text, start, end) == null) {
      return new RefusalCause("_", "it has no valid text to write", "give it a default:");
    }
    if (own == null || value.part == null) {
      return null;
    }
    RefusalCause cause = lookAlike(value, own);
    boolean inQuotes = value.shape.quoting() != null && own.startsWith("\"");
    return cause != null || inQuotes || !value.shape.free() ? cause : neighbour(value, own);
  }

  private static RefusalCause lookAlike(ValueStep value, String own) {
    FieldCodec field = value.field;
    AbsentText absence = field.absence();
    if (own.isEmpty() && absence.read(own, 0, 0) != null) {
      return absence.fallback() != null
          ? of(value, own, "stands for the default", "give the placeholder the coding quoted")
          : of(
              value, own, "is what an absent value has", "use none:, KEEP_EMPTY_STRINGS or quoted");
    }
    if (absence.read(own, 0, own.length()) != null) {
      return of(value, own, "is the text of none:", "choose another text, or " + CODING);
    }
    if (!own.isEmpty()
        && (field.misreads(own, 0) || field.misreads(own, own.offsetByCodePoints(own.length(), -1)))
        && value.shape.free()) {
      return of(value, own, "looks like its own padding", "choose another fill, or " + CODING);
    }
    if (value.loose && !own.equals(own.strip())) {
      return of(value, own, "has blanks at an end, which LOOSE_SPACES drops", CODING);
    }
    return null;
  }

  private static RefusalCause neighbour(ValueStep value, String own) {
    String coding =
        value.field.content().codings().isEmpty()
            ? CODING
            : "choose a literal that its coding can hide";
    Exclusions.Breach breach = value.exclusions.firstIn(value.field, own, 0, own.length());
    if (breach != null) {
      return excluded(value, own, breach, coding);
    }
    String literal = held(value.guards, own);
    literal = literal != null || !value.guarded ? literal : held(value.closings, own);
    if (literal != null) {
      String what = "holds " + Wording.quoteOwn(literal) + ", which marks the section beside it";
      return of(value, own, what, coding);
    }
    literal = value.lazy ? held(value.follow.leaders, own) : null;
    return literal == null
        ? null
        : of(
            value,
            own,
            "holds " + Wording.quoteOwn(literal) + ", which ends the placeholder",
            coding);
  }

  private static RefusalCause excluded(
      ValueStep value, String own, Exclusions.Breach breach, String coding) {
    Exclusion.ExclusionReason reason = breach.reason();
    String held = own.substring(breach.start(), breach.end());
    if (reason == Exclusion.ExclusionReason.SEPARATOR) {
      return of(
          value,
          own,
          "holds the separator " + Wording.quoteOwn(held),
          "choose another with sep: or kv:, or " + coding);
    }
    String what =
        reason == Exclusion.ExclusionReason.LINE_BREAK ? "a line break" : breach.describe(own);
    return of(
        value,
        own,
        "holds " + what + (reason.isStrict ? ", which STRICT forbids" : ""),
        reason.liftedBy == null ? coding : "mark it as " + reason.liftedBy + ", or " + coding);
  }

  private static String held(List<? extends Step> steps, String own) {
    for (Step step : steps) {
      for (int i = 0; step instanceof LiteralStep literal && i < own.length(); i++) {
        if (literal.match(own, i, 0) > i) {
          return literal.literal;
        }
      }
    }
    return null;
  }

  private static RefusalCause of(ValueStep value, String own, String what, String remedy) {
    return new RefusalCause(
        value.name, (own.isEmpty() ? "empty text" : Wording.quote(own)) + " " + what, remedy);
  }
}
