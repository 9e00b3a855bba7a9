package templatia.converters.time.compiled;

import java.time.ZoneId;
import templatia.api.Shape;
import templatia.api.internal.ExactConverter;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.text.ZoneIds;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;

/** Reads the steps of a compiled format, allocating nothing but the value. */
public final class CompiledConverter<T> extends SubstringConverter<T>
    implements OtherSpellings.UsualReader<T>, ExactConverter {
  private final TargetType<T> target;
  private final FormatStep[] steps;
  private final FixedWidthHead head;
  private final CompiledWriter<T> writer;
  private final KeptFields kept;

  /** Null if there are none. */
  private final OtherSpellings<T> spellings;

  private final TextExtent usualExtent;

  public CompiledConverter(
      TargetType<T> target, CompiledFormat compiled, OtherSpellings<T> spellings) {
    super(target.type, widened(compiled.extent(), spellings), compiled.extent());
    this.spellings = spellings;
    this.usualExtent = compiled.extent();
    this.target = target;
    this.steps = compiled.steps();
    this.head = new FixedWidthHead(steps);
    this.writer = new CompiledWriter<>(target, steps, head);
    this.kept = new KeptFields(target, steps);
  }

  private static TextExtent widened(TextExtent usual, OtherSpellings<?> spellings) {
    return spellings == null ? usual : spellings.widen(usual);
  }

  public TextExtent extent() {
    return widened(usualExtent, spellings);
  }

  public TextExtent usualExtent() {
    return usualExtent;
  }

  @Override
  public String overrun() {
    return spellings == null ? "" : spellings.overrun();
  }

  @Override
  public void renderTo(T value, StringBuilder out) {
    out.append(writer.write(value));
  }

  @Override
  public String render(T value) {
    return writer.write(value);
  }

  @Override
  public boolean losesNothingOf(Object value) {
    return kept.areAllOf(value);
  }

  /** A zone's id comes from outside. */
  @Override
  public Shape writtenShape() {
    return writer.showsZone ? null : usualShape();
  }

  @Override
  public T read(String text, int start, int end, boolean explain) {
    T value = readUsual(text, start, end, false);
    if (value == null && spellings != null) {
      return spellings.read(text, start, end, this, explain);
    }
    return explain ? readUsual(text, start, end, true) : value;
  }

  @Override
  public T readUsual(String text, int start, int end, boolean explain) {
    // Reasons come from the steps alone, which also lets tests compare the two.
    long leading = explain ? FixedWidthHead.UNUSUAL : head.read(text, start, end);
    if (leading == FixedWidthHead.UNUSUAL) {
      return readSteps(text, start, end, 0, 0, target.year, explain);
    }
    long fields = FixedWidthHead.fields(leading);
    int year = head.year(leading, target.year);
    int at = start + head.width();
    FormatStep closingOffset = head.closingOffset;
    if (closingOffset != null) {
      if (closingOffset.lead != FormatStep.NO_LEAD
          && (at == end || text.charAt(at++) != closingOffset.lead)) {
        return null;
      }
      long offset = closingOffset.offsetStyle.read(text, at, end);
      if (offset < 0) {
        return null;
      }
      fields |= PackedFields.ofOffset(OffsetStyle.seconds(offset));
      at = OffsetStyle.end(offset);
    } else if (head.stepCount() < steps.length) {
      return readSteps(text, at, end, head.stepCount(), fields, year, false);
    }
    return at == end ? target.build(year, fields, 0, null, false) : null;
  }

  /** Reads from a step on, given the fields and the year so far. */
  private T readSteps(
      String text, int at, int end, int index, long fields, int year, boolean explain) {
    int nano = 0;
    ZoneId zone = null;
    while (index < steps.length) {
      FormatStep step = steps[index++];
      if (step.lead != FormatStep.NO_LEAD) {
        if (at == end || text.charAt(at) != step.lead) {
          return explain ? fail("\"" + (char) step.lead + "\"", text, at) : null;
        }
        at++;
      }
      // The index after the step's text, or -1 if that does not match.
      int next = -1;
      switch (step.operation) {
        case FormatStep.TWO_DIGITS -> {
          int value = end - at < 2 ? -1 : DateDigits.readTwo(text, at);
          if (value >= step.min && value <= step.max) {
            fields |= PackedFields.of(step.field, value);
            next = at + 2;
          }
        }
        case FormatStep.NUMBER, FormatStep.SPACED_NUMBER -> {
          boolean spaced = step.operation == FormatStep.SPACED_NUMBER;
          int first = spaced && at < end && text.charAt(at) == ' ' ? at + 1 : at;
          int last = DateDigits.skip(text, first, Math.min(end, at + 2));
          int value = (int) DateDigits.read(text, first, last);
          if (value >= step.min && value <= step.max && (!spaced || last - at >= step.width)) {
            fields |= PackedFields.of(step.field, value);
            next = last;
          }
        }
        case FormatStep.NAME -> {
          int value = step.names.find(text, at, end);
          if (value != 0) {
            fields |= PackedFields.of(step.field, value);
            next = at + step.names.length(value);
          }
        }
        case FormatStep.YEAR -> {
          if (end - at >= step.width) {
            int century = step.width == 2 ? 20 : DateDigits.readTwo(text, at);
            int rest = DateDigits.readTwo(text, at + step.width - 2);
            year = century * 100 + rest;
            next = (century | rest) < 0 ? -1 : at + step.width;
          }
        }
        case FormatStep.ISO_YEAR -> {
          next = isoYearEnd(text, at, end, step.max);
          year = next < 0 ? year : isoYear(text, at, next);
        }
        case FormatStep.FRACTION -> {
          if (end - at >= step.width) {
            int value = (int) DateDigits.read(text, at, at + step.width);
            nano = value * DateDigits.powerOfTen(9 - step.width);
            next = value < 0 ? -1 : at + step.width;
          }
        }
        case FormatStep.ISO_FRACTION -> {
          next = isoFractionEnd(text, at, end);
          nano = next > at ? DateDigits.readFraction(text, at + 1, next) : 0;
        }
        case FormatStep.OFFSET -> {
          long offset = step.offsetStyle.read(text, at, end);
          if (offset >= 0) {
            fields |= PackedFields.ofOffset(OffsetStyle.seconds(offset));
            next = OffsetStyle.end(offset);
          }
        }
        case FormatStep.ISO_ZONE -> {
          if (at == end || text.charAt(at) != '[') {
            next = at;
          } else if (text.charAt(end - 1) == ']') {
            zone = ZoneIds.find(text, at + 1, end - 1);
            next = zone == null ? -1 : end;
          }
        }
        case FormatStep.ISO_T -> next = at < end && (text.charAt(at) | 0x20) == 't' ? at + 1 : -1;
        case FormatStep.OPTIONAL -> {
          index = at < end && step.text.indexOf(text.charAt(at)) >= 0 ? index : step.next;
          next = at;
        }
        default -> {
          int length = step.text.length();
          next = end - at >= length && text.startsWith(step.text, at) ? at + length : -1;
        }
      }
      if (next < 0) {
        return explain ? fail(step.expectation(), text, at) : null;
      }
      at = next;
    }
    if (at != end) {
      return explain ? fail("the end", text, at) : null;
    }
    return target.build(year, fields, nano, zone, explain);
  }

  private static int isoYearEnd(String text, int at, int end, int maxDigits) {
    char sign = at < end ? text.charAt(at) : ' ';
    if (sign != '+' && sign != '-') {
      return end - at >= 4 && DateDigits.skip(text, at, at + 4) == at + 4 ? at + 4 : -1;
    }
    int last = DateDigits.skip(text, at + 1, Math.min(end, at + 1 + maxDigits));
    long size = DateDigits.read(text, at + 1, last);
    boolean needsSign = sign == '-' ? size > 0 : size > 9999;
    return needsSign && last - at > 4 ? last : -1;
  }

  private static int isoYear(String text, int at, int end) {
    if (end - at == 4) {
      return DateDigits.readTwo(text, at) * 100 + DateDigits.readTwo(text, at + 2);
    }
    int size = (int) Math.min(DateDigits.read(text, at + 1, end), Integer.MAX_VALUE);
    return text.charAt(at) == '-' ? -size : size;
  }

  private static int isoFractionEnd(String text, int at, int end) {
    if (at == end || text.charAt(at) != '.') {
      return at;
    }
    int last = DateDigits.skip(text, at + 1, Math.min(end, at + 11));
    return last == at + 1 || last == at + 11 ? -1 : last;
  }

  private T fail(String expected, String text, int at) {
    String place =
        at == text.length() ? "the end" : "character " + (text.codePointCount(0, at) + 1);
    throw new IllegalArgumentException("expected " + expected + " at " + place + example());
  }

  private String example() {
    try {
      return ", as in " + render(target.example());
    } catch (IllegalArgumentException unwritable) {
      // Under year: and zone:, the offset of that time may have seconds that the format lacks.
      return "";
    }
  }
}
