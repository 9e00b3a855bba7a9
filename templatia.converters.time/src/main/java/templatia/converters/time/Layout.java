package templatia.converters.time;

import java.util.ArrayList;
import java.util.List;

/** Collects the steps of a format, and with them the extent of its text. */
final class Layout {
  private final List<Step> steps = new ArrayList<>();
  private Extent extent = Extent.EMPTY;
  private Extent previous = Extent.EMPTY;
  private boolean runsTogether;
  private int lead = Step.NO_LEAD;

  // The open optional part, and the extent before it. Such parts do not nest.
  private Step optional;
  private Extent beforeOptional;

  Layout literal(String text) {
    if (text.length() > 1) {
      Step step = new Step(Step.LITERAL);
      step.text = text;
      return add(step, Extent.oneOf(List.of(text)));
    }
    flushLead();
    lead = text.charAt(0);
    return extend(Extent.oneOf(List.of(text)));
  }

  Layout twoDigits(int field) {
    return number(Step.TWO_DIGITS, field, 2, false);
  }

  Layout number(int operation, int field, int width, boolean twelveHours) {
    Step step = new Step(operation);
    step.field = field;
    step.width = width;
    step.min = field == Fields.MONTH || field == Fields.DAY || twelveHours ? 1 : 0;
    step.max =
        switch (field) {
          case Fields.MONTH -> 12;
          case Fields.DAY -> 31;
          case Fields.HOUR -> twelveHours ? 12 : 23;
          default -> 59;
        };
    String characters = operation == Step.SPACED_NUMBER ? Extent.DIGITS + " " : Extent.DIGITS;
    return add(step, Extent.run(characters, characters, operation == Step.NUMBER ? 1 : width, 2));
  }

  Layout name(int field, Names names) {
    Step step = new Step(Step.NAME);
    step.field = field;
    step.names = names;
    step.max = names.words.size();
    return add(step, Extent.oneOf(names.words));
  }

  Layout year(int width) {
    return add(sized(Step.YEAR, width), Extent.digits(width, width));
  }

  Layout isoYear(int maxDigits) {
    Step step = sized(Step.ISO_YEAR, 4);
    step.max = maxDigits;
    String characters = Extent.DIGITS + "+-";
    return add(step, Extent.run(characters, characters, 4, 1 + maxDigits));
  }

  Layout fraction(int width) {
    return add(sized(Step.FRACTION, width), Extent.digits(width, width));
  }

  Layout isoFraction(int groupWidth) {
    return add(sized(Step.ISO_FRACTION, groupWidth), Extent.run(".", Extent.DIGITS + ".", 0, 10));
  }

  Layout offset(OffsetStyle style) {
    Step step = new Step(Step.OFFSET);
    step.offsetStyle = style;
    return add(step, style.extent());
  }

  Layout isoZone() {
    return add(
        new Step(Step.ISO_ZONE),
        Extent.run("[", Zones.ID_CHARACTERS + "[]", 0, Zones.MAX_ID_LENGTH + 2));
  }

  Layout isoT() {
    Step step = new Step(Step.ISO_T);
    step.text = "T";
    return add(step, Extent.run("Tt", "Tt", 1, 1));
  }

  /** Opens a part that is always written, and read if one of the characters comes next. */
  Layout optionalFrom(String firstCharacters) {
    flushLead();
    optional = new Step(Step.OPTIONAL);
    optional.text = firstCharacters;
    steps.add(optional);
    beforeOptional = extent;
    extent = Extent.EMPTY;
    return this;
  }

  Layout endOptional() {
    flushLead();
    optional.next = steps.size();
    extent = beforeOptional.then(extent.optional());
    return this;
  }

  Step[] steps() {
    flushLead();
    return steps.toArray(new Step[0]);
  }

  Extent extent() {
    return extent;
  }

  /** Tells whether a step could take text of the next one: steps never give any back. */
  boolean runsTogether() {
    return runsTogether;
  }

  private static Step sized(int operation, int width) {
    Step step = new Step(operation);
    step.width = width;
    return step;
  }

  private Layout add(Step step, Extent piece) {
    extend(piece);
    step.lead = lead;
    lead = Step.NO_LEAD;
    steps.add(step);
    return this;
  }

  private Layout extend(Extent piece) {
    if (!previous.isFixed()) {
      boolean afterOffset = steps.get(steps.size() - 1).operation == Step.OFFSET;
      runsTogether |= piece.mayStartWith(afterOffset ? Extent.DIGITS + ":" : Extent.DIGITS);
    }
    previous = piece;
    extent = extent.then(piece);
    return this;
  }

  private void flushLead() {
    if (lead != Step.NO_LEAD) {
      Step step = new Step(Step.LITERAL);
      step.text = String.valueOf((char) lead);
      steps.add(step);
      lead = Step.NO_LEAD;
    }
  }
}
