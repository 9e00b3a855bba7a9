package templatia.engine.run.match.assemble;

import java.nio.CharBuffer;
import java.util.Objects;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.run.match.attempt.Capture;
import templatia.engine.run.match.attempt.Objection;
import templatia.engine.run.match.attempt.WorkBudget;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.Hazards;

/** Checks that a name which is read twice has one value. */
public final class RepeatedNames {
  private final String text;
  private final WorkBudget budget;
  private final ValueAssembler assembler;

  public RepeatedNames(String text, WorkBudget budget, ValueAssembler assembler) {
    this.text = text;
    this.budget = budget;
    this.assembler = assembler;
  }

  /** Compares a capture with an earlier one of its part, and returns the one to keep. */
  public Object reconcile(Capture newest) {
    Capture earlier = isPiece(newest) ? null : newest.previous;
    while (earlier != null && !(earlier.step.part == newest.step.part && holdsValue(earlier))) {
      earlier = earlier.previous;
    }
    if (earlier == null) {
      return newest;
    }
    int length = newest.end - newest.start;
    boolean sameLength = length == earlier.end - earlier.start;
    boolean bothText = isPlainText(earlier) && isPlainText(newest);
    budget.spend(sameLength ? length / 16 : 0);
    if (bothText || haveOneGrammar(earlier.step, newest.step)) {
      if (sameLength && text.regionMatches(earlier.start, text, newest.start, length)) {
        return earlier;
      }
      if (bothText) {
        return inconsistent(text, newest.step.part, earlier, newest);
      }
    }
    Object first = assembler.force(earlier);
    Object second = first instanceof Objection ? first : assembler.force(newest);
    assembler.takeInvalid();
    if (second instanceof Objection) {
      return second;
    }
    if (Objects.deepEquals(first, second) || isLossyCopy(newest, second, first)) {
      return earlier;
    }
    return isLossyCopy(earlier, first, second)
        ? newest
        : inconsistent(text, newest.step.part, earlier, newest);
  }

  /** If so, the same text is the same value, even of a class that has no {@code equals}. */
  private static boolean haveOneGrammar(Step one, Step other) {
    String source = placeholderOf(one);
    return source != null && source.equals(placeholderOf(other));
  }

  private static String placeholderOf(Step step) {
    if (step instanceof Step.Call call) {
      return call.span.source();
    }
    return step instanceof Step.Close close ? close.open.span.source() : null;
  }

  private static boolean holdsValue(Capture capture) {
    return capture.previous != null && !(capture.step instanceof Step.Assume) && !isPiece(capture);
  }

  /** Pieces are compared when all are read. */
  private static boolean isPiece(Capture capture) {
    return capture.step instanceof ValueStep value && value.field.isPiece();
  }

  private static boolean isPlainText(Capture capture) {
    return capture.step instanceof ValueStep value && value.field.isPlainText();
  }

  /** Tells whether a capture is what its field makes of a more exact value. */
  static boolean isLossyCopy(Capture capture, Object own, Object exact) {
    if (!(capture.step instanceof ValueStep value && value.field.lossy())) {
      return false;
    }
    try {
      return plain(value.field, own).equals(plain(value.field, exact));
    } catch (RuntimeException refused) {
      return false;
    }
  }

  static String plain(FieldCodec field, Object value) {
    return field.unpadded(value, Hazards.NONE);
  }

  static Objection inconsistent(String text, Part part, Capture one, Capture other) {
    return new Objection(
        other.step,
        other.start,
        other.end,
        null,
        null,
        part.path,
        excerpt(text, one),
        excerpt(text, other));
  }

  /** Cuts out a capture's text only if someone asks for it. */
  static CharSequence excerpt(String text, Capture capture) {
    return CharBuffer.wrap(text, capture.start, capture.end);
  }
}
