package templatia.engine.run.generate.parser;

import static templatia.engine.run.generate.bytecode.Expr.Constant.FALSE;

import java.util.List;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.analysis.PlanTraits;
import templatia.engine.run.generate.analysis.ValueTraits;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.bytecode.Expr.Local;
import templatia.engine.run.generate.bytecode.Label;
import templatia.engine.run.generate.bytecode.MethodBody;
import templatia.engine.run.generate.bytecode.MethodBody.Comparison;
import templatia.engine.run.generate.support.TextScans;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.scalar.number.DecimalConverter;

/** Writes the code that tries one value's ends in the order of {@code ValueEnds}. */
final class EndSearchCode {
  private static final Expr ZERO = Expr.of(0);

  private final MethodBody code;
  private final InputCode input;
  private final ParserJumps flow;
  private final PlanTraits traits;
  private final ValueStep value;
  private final ValueTraits valueTraits;
  private final ParserState path;

  /** Null unless the value is a decimal that can be read in one pass. */
  private final DecimalConverter<?> decimal;

  private final Expr text;
  private final Expr start;
  private final Local end;

  /** Where to go once no end is left. */
  private Label exhausted;

  /** Whether the value is in quotes, and so no free text. */
  private Expr quoted = FALSE;

  /** Takes the state before the value, which {@link #read} turns into that after it. */
  EndSearchCode(
      MethodBody code,
      InputCode input,
      ParserJumps flow,
      PlanTraits traits,
      ValueStep value,
      ParserState path) {
    this.code = code;
    this.input = input;
    this.flow = flow;
    this.traits = traits;
    this.value = value;
    this.valueTraits = new ValueTraits(value);
    this.path = path;
    this.decimal = valueTraits.plainDecimal();
    this.text = input.text;
    this.start = path.position;
    this.end = code.local(int.class);
  }

  /**
   * Returns an expression for the content, with null for none.
   *
   * @param later takes a conversion that can wait until more of the text has matched; or null
   */
  Expr read(List<Runnable> later) {
    if (path.earlierChoice != null && takesAnyText()) {
      path.choice = path.earlierChoice;
    }
    exhausted = flow.backTo(path.choice);
    if (traits.isSearch) {
      code.jumpUnless(input.meter.call("edges").call("mayStart", Expr.of(value), start), exhausted);
    }
    ConversionCode conversion = new ConversionCode(code, value.field, text, start, end);
    if (isPlainNumber() && !traits.ignoresCase) {
      Label done = new Label();
      if (decimal != null) {
        conversion.tryDecimal(decimal, valueTraits.follow.gate(), done);
      } else {
        conversion.tryDigits(done);
      }
      findEnd();
      conversion.write(exhausted);
      code.mark(done);
    } else {
      Expr choiceBefore = path.choice;
      findEnd();
      if (later != null && path.choice.equals(choiceBefore)) {
        later.add(() -> conversion.write(exhausted));
      } else {
        conversion.write(flow.backTo(path.choice));
      }
    }
    noteAsNeighbour();
    path.position = end;
    return conversion.content();
  }

  private boolean isPlainNumber() {
    return decimal != null || valueTraits.isPlainWhole();
  }

  private void findEnd() {
    Expr earlier = path.earlierChoice;
    path.earlierChoice = null;
    path.matched = null;
    if (valueTraits.shape.isAlwaysQuoted()) {
      quotedEnd();
    } else if (value.hasPlainEndsUnlessQuoted() && valueTraits.hasOneEnd() && !isLimited()) {
      quotedOrOnlyEnd();
    } else if (needsGeneralEnds()) {
      generalEnds();
    } else if (valueTraits.fixedTail() >= 0 && !isPlainNumber()) {
      endBeforeTail();
    } else if (valueTraits.hasOneEnd()) {
      onlyEnd();
      // From a later start, such a value ends no earlier.
      boolean steady =
          valueTraits.shape.min() > 0
              && (valueTraits.hasFixedLength() || valueTraits.isSelfEnding());
      path.earlierChoice = steady && !isLimited() ? earlier : null;
    } else if (value.lazy) {
      path.earlierChoice = path.choice;
      shortestFirst();
    } else {
      longestFirst();
    }
  }

  /** Tells whether all that follows the value depends on its end alone, and any end will do. */
  private boolean takesAnyText() {
    return valueTraits.isUnrestricted
        && value.hasPlainEnds()
        && value.field.isPlainText()
        && value.guards.isEmpty()
        && value.list == null
        && !isLimited()
        && !traits.isLoose
        && !traits.isInLoop(value);
  }

  private boolean needsGeneralEnds() {
    List<LiteralStep> excluded = value.exclusions.literals;
    // A plain search keeps no memory, so in a loop it would take quadratic time.
    return !value.hasPlainEnds()
        || (!excluded.isEmpty()
            && (traits.isInLoop(value) || !excluded.stream().allMatch(LiteralStep::isExact)));
  }

  private boolean isLimited() {
    return isGuardLimited() || !value.exclusions.literals.isEmpty();
  }

  private boolean isGuardLimited() {
    return value.guarded && !path.limit.equals(ParserState.NO_LIMIT);
  }

  /** Lowers a position to the limit of guarded free text, and to the first excluded literal. */
  private Expr limited(Expr position) {
    Expr limit =
        isGuardLimited()
            ? min(position, Expr.call(Math.class, "max", start, path.limit))
            : position;
    for (LiteralStep excluded : value.exclusions.literals) {
      limit =
          Expr.call(TextScans.class, "limitBefore", text, start, Expr.of(excluded.literal), limit);
    }
    return limit;
  }

  private static Expr min(Expr one, Expr other) {
    return Expr.call(Math.class, "min", one, other);
  }

  /** Makes what comes next a choice, to which a later failure returns for another end. */
  private void beginChoice(Expr beforeFirstEnd) {
    code.set(end, beforeFirstEnd);
    Label again = new Label();
    path.choice = flow.number(again);
    code.mark(again);
  }

  private void takeEnd(Expr endOrNegative) {
    code.set(end, endOrNegative);
    code.jumpIf(end, Comparison.LESS, ZERO, exhausted);
  }

  private void generalEnds() {
    Expr ends = input.ends();
    beginChoice(Expr.of(-1));
    takeEnd(
        input.meter != null
            ? input.meter.call("nextEnd", Expr.of(value), start, path.limit, end)
            : Expr.call(TextScans.class, "nextEnd", ends, Expr.of(value), start, path.limit, end));
    quoted = valueTraits.shape.quoting() == null ? FALSE : ends.call("isQuoted");
  }

  private void quotedEnd() {
    input.expect("\"", start, exhausted);
    Expr quoting = Expr.of(Coding.class, valueTraits.shape.quoting());
    takeEnd(input.searched(start, quoting.call("quotedEnd", text, start)));
    checkFollower();
  }

  private void quotedOrOnlyEnd() {
    Label plain = new Label();
    Label done = new Label();
    quoted = code.let(Expr.call(TextScans.class, "isAt", text, start, Expr.of('"')));
    code.jumpUnless(quoted, plain);
    quotedEnd();
    code.jump(done);
    code.mark(plain);
    onlyEnd();
    code.mark(done);
  }

  private void endBeforeTail() {
    code.set(end, input.length.plus(-valueTraits.fixedTail()));
    code.jumpIf(end, Comparison.LESS, start, exhausted);
    checkForm(exhausted);
    path.matched = valueTraits.follow.onlyLiteral() == traits.suffix ? traits.suffix : null;
  }

  private void onlyEnd() {
    Expr longest = null;
    if (valueTraits.shape.hasRun()) {
      longest = valueTraits.run().call("ifLongEnough", text, start, runEnd());
    }
    takeEnd(orLongestWord(longest, input.length));
    checkFollower();
  }

  /** An exact literal makes its own check, and splits no surrogate pair. */
  private void checkFollower() {
    if (valueTraits.follow.literals == null) {
      code.jumpUnless(valueTraits.follow.gate().call("admits", text, end, start), exhausted);
    }
  }

  private Expr runEnd() {
    return input.passed(start, valueTraits.run().call("end", text, start, limited(input.length)));
  }

  private Expr orLongestWord(Expr ofRun, Expr bound) {
    if (valueTraits.words.isEmpty()) {
      return ofRun != null ? ofRun : Expr.of(-1);
    }
    Expr ofWord = valueTraits.wordTable().call("longest", text, start, bound);
    return ofRun == null ? ofWord : Expr.call(Math.class, "max", ofRun, ofWord);
  }

  private void shortestFirst() {
    beginChoice(start.plus(-1));
    LiteralStep literal = valueTraits.follow.onlyLiteral();
    Expr from = end.plus(1);
    if (valueTraits.endsMatch()) {
      from = input.meter.call("nextEndOfMatch", Expr.of(value), start, from);
    }
    if (input.meter != null && valueTraits.isOneWord()) {
      takeEnd(
          input.meter.call(
              "nextEndInRun", valueTraits.follow.gate(), valueTraits.run(), start, from));
    } else if (literal != null) {
      takeEnd(input.searched(start, input.find(literal.literal, from)));
      path.matched = literal;
    } else {
      if (valueTraits.follow.isOnlyEnd()) {
        from = Expr.call(TextScans.class, "trailingBlanks", text, from);
      }
      takeEnd(input.searched(start, valueTraits.follow.gate().call("forward", text, start, from)));
    }
    checkForm(flow.backTo(path.choice));
  }

  /**
   * Checks the text up to the end. It looks no further, or a loop would take quadratic time.
   *
   * @param longer where to go if only a longer text may fit
   */
  private void checkForm(Label longer) {
    Label fits = new Label();
    Label noRun = valueTraits.words.isEmpty() ? exhausted : new Label();
    if (!valueTraits.words.isEmpty()) {
      code.jumpIf(valueTraits.wordTable().call("has", text, start, end), fits);
    }
    if (!valueTraits.shape.hasRun()) {
      code.jump(noRun);
    } else if (!valueTraits.isUnrestricted) {
      Expr run = valueTraits.run();
      code.jumpIf(run.call("end", text, start, limited(end)), Comparison.UNEQUAL, end, noRun);
      if (valueTraits.shape.min() > 0) {
        code.jumpUnless(run.call("isLongEnough", text, start, end), longer);
      }
    } else if (isLimited()) {
      code.jumpIf(limited(end), Comparison.UNEQUAL, end, noRun);
    }
    if (!valueTraits.words.isEmpty()) {
      code.jump(fits);
      code.mark(noRun);
      code.jumpIf(valueTraits.wordTable().call("mayExceed", start, end), longer);
      code.jump(exhausted);
      code.mark(fits);
    }
  }

  private void longestFirst() {
    Expr gate = valueTraits.follow.gate();
    Expr runEnd = null;
    if (valueTraits.shape.hasRun()) {
      runEnd =
          code.let(
              valueTraits.isUnrestricted ? input.passed(start, limited(input.length)) : runEnd());
    }
    beginChoice(input.length.plus(1));
    Expr ofRun = null;
    if (runEnd != null) {
      Expr admitted = gate.call("backward", text, start, min(runEnd, end.plus(-1)));
      ofRun = valueTraits.run().call("ifLongEnough", text, start, admitted);
    }
    takeEnd(input.passed(start, orLongestWord(ofRun, end.plus(-1))));
    if (!valueTraits.words.isEmpty()) {
      code.jumpUnless(gate.call("admits", text, end, start), flow.backTo(path.choice));
    }
  }

  private void noteAsNeighbour() {
    if (traits.hasSkips && value.guarded) {
      noteAsFreeText();
    } else {
      path.forgetFreeText();
    }
    if (traits.needsValueStart()) {
      path.valueStart = start;
    }
    if (traits.isSearch) {
      path.lastValue = Expr.of(value);
    }
  }

  private void noteAsFreeText() {
    path.freeStart =
        path.freeText.equals(ParserState.NO_FREE_TEXT)
            ? start
            : code.let(
                Expr.call(
                    TextScans.class,
                    "freeStart",
                    path.freeText,
                    path.freeStart,
                    path.valueStart,
                    start));
    path.freeText = Expr.of(value);
    path.limit = value.list != null ? path.limit : ParserState.NO_LIMIT;
    if (!quoted.equals(FALSE)) {
      Local freeText = code.let(path.freeText);
      Local limit = code.let(path.limit);
      Label unquoted = new Label();
      code.jumpUnless(quoted, unquoted);
      code.set(freeText, ParserState.NO_FREE_TEXT);
      code.set(limit, ParserState.NO_LIMIT);
      code.mark(unquoted);
      path.freeText = freeText;
      path.limit = limit;
    }
  }
}
