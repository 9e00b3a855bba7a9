package templatia.converters.time.compiled;

import java.util.ArrayList;
import java.util.List;
import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.text.ZoneIds;
import templatia.converters.time.value.PackedFields;

/** Collects the steps of a format, and with them the extent of its text. */
public final class CompiledFormat {
  private final List<FormatStep> steps = new ArrayList<>();
  private TextExtent extent = TextExtent.EMPTY;
  private TextExtent previous = TextExtent.EMPTY;
  private boolean runsTogether;
  private int lead = FormatStep.NO_LEAD;

  // The open optional part, and the extent before it. Such parts do not nest.
  private FormatStep optional;
  private TextExtent beforeOptional;

  CompiledFormat literal(String text) {
    if (text.length() > 1) {
      FormatStep step = new FormatStep(FormatStep.LITERAL);
      step.text = text;
      return add(step, TextExtent.oneOf(List.of(text)));
    }
    flushLead();
    lead = text.charAt(0);
    return extend(TextExtent.oneOf(List.of(text)));
  }

  CompiledFormat twoDigits(int field) {
    return number(FormatStep.TWO_DIGITS, field, 2, false);
  }

  CompiledFormat number(int operation, int field, int width, boolean twelveHours) {
    FormatStep step = new FormatStep(operation);
    step.field = field;
    step.width = width;
    step.min = field == PackedFields.MONTH || field == PackedFields.DAY || twelveHours ? 1 : 0;
    step.max =
        switch (field) {
          case PackedFields.MONTH -> 12;
          case PackedFields.DAY -> 31;
          case PackedFields.HOUR -> twelveHours ? 12 : 23;
          default -> 59;
        };
    String characters =
        operation == FormatStep.SPACED_NUMBER ? TextExtent.DIGITS + " " : TextExtent.DIGITS;
    return add(
        step,
        TextExtent.run(characters, characters, operation == FormatStep.NUMBER ? 1 : width, 2));
  }

  CompiledFormat name(int field, NameTable names) {
    FormatStep step = new FormatStep(FormatStep.NAME);
    step.field = field;
    step.names = names;
    step.max = names.words.size();
    return add(step, TextExtent.oneOf(names.words));
  }

  CompiledFormat year(int width) {
    return add(sized(FormatStep.YEAR, width), TextExtent.digits(width, width));
  }

  CompiledFormat isoYear(int maxDigits) {
    FormatStep step = sized(FormatStep.ISO_YEAR, 4);
    step.max = maxDigits;
    String characters = TextExtent.DIGITS + "+-";
    return add(step, TextExtent.run(characters, characters, 4, 1 + maxDigits));
  }

  CompiledFormat fraction(int width) {
    return add(sized(FormatStep.FRACTION, width), TextExtent.digits(width, width));
  }

  CompiledFormat isoFraction(int groupWidth) {
    return add(
        sized(FormatStep.ISO_FRACTION, groupWidth),
        TextExtent.run(".", TextExtent.DIGITS + ".", 0, 10));
  }

  CompiledFormat offset(OffsetStyle style) {
    FormatStep step = new FormatStep(FormatStep.OFFSET);
    step.offsetStyle = style;
    return add(step, style.extent());
  }

  CompiledFormat isoZone() {
    return add(
        new FormatStep(FormatStep.ISO_ZONE),
        TextExtent.run("[", ZoneIds.ID_CHARACTERS + "[]", 0, ZoneIds.MAX_ID_LENGTH + 2));
  }

  CompiledFormat isoT() {
    FormatStep step = new FormatStep(FormatStep.ISO_T);
    step.text = "T";
    return add(step, TextExtent.run("Tt", "Tt", 1, 1));
  }

  /** Opens a part that is always written, and read if one of the characters comes next. */
  CompiledFormat optionalFrom(String firstCharacters) {
    flushLead();
    optional = new FormatStep(FormatStep.OPTIONAL);
    optional.text = firstCharacters;
    steps.add(optional);
    beforeOptional = extent;
    extent = TextExtent.EMPTY;
    return this;
  }

  CompiledFormat endOptional() {
    flushLead();
    optional.next = steps.size();
    extent = beforeOptional.then(extent.optional());
    return this;
  }

  FormatStep[] steps() {
    flushLead();
    return steps.toArray(new FormatStep[0]);
  }

  TextExtent extent() {
    return extent;
  }

  /** Tells whether a step could take text of the next one: steps never give any back. */
  boolean runsTogether() {
    return runsTogether;
  }

  private static FormatStep sized(int operation, int width) {
    FormatStep step = new FormatStep(operation);
    step.width = width;
    return step;
  }

  private CompiledFormat add(FormatStep step, TextExtent piece) {
    extend(piece);
    step.lead = lead;
    lead = FormatStep.NO_LEAD;
    steps.add(step);
    return this;
  }

  private CompiledFormat extend(TextExtent piece) {
    if (!previous.isFixed()) {
      boolean afterOffset = steps.get(steps.size() - 1).operation == FormatStep.OFFSET;
      runsTogether |= piece.mayStartWith(afterOffset ? TextExtent.DIGITS + ":" : TextExtent.DIGITS);
    }
    previous = piece;
    extent = extent.then(piece);
    return this;
  }

  private void flushLead() {
    if (lead != FormatStep.NO_LEAD) {
      FormatStep step = new FormatStep(FormatStep.LITERAL);
      step.text = String.valueOf((char) lead);
      steps.add(step);
      lead = FormatStep.NO_LEAD;
    }
  }
}
