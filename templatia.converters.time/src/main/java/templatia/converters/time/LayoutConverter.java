package templatia.converters.time;

import java.time.ZoneId;

/** Reads the steps of a layout, allocating nothing but the value. */
final class LayoutConverter<T> extends RangeConverter<T> implements OtherSpellings.UsualReader<T> {
  private final Target<T> target;
  private final Step[] steps;
  private final Head head;
  private final LayoutWriter<T> writer;

  /** The only step after the head, if that is an offset; else null. It is not worth the loop. */
  private final Step closingOffset;

  /** Null if there are none. */
  private final OtherSpellings<T> spellings;

  private final Extent usualExtent;

  LayoutConverter(Target<T> target, Layout layout, OtherSpellings<T> spellings) {
    super(target.type, widened(layout.extent(), spellings), layout.extent());
    this.spellings = spellings;
    this.usualExtent = layout.extent();
    this.target = target;
    this.steps = layout.steps();
    this.head = new Head(steps);
    Step only = head.stepCount() == steps.length - 1 ? steps[steps.length - 1] : null;
    this.closingOffset = only != null && only.operation == Step.OFFSET ? only : null;
    this.writer = new LayoutWriter<>(target, steps, head);
  }

  private static Extent widened(Extent usual, OtherSpellings<?> spellings) {
    return spellings == null ? usual : spellings.widen(usual);
  }

  Extent extent() {
    return widened(usualExtent, spellings);
  }

  Extent usualExtent() {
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
  T read(String text, int start, int end, boolean explain) {
    T value = readUsual(text, start, end, false);
    if (value == null && spellings != null) {
      return spellings.read(text, start, end, this, explain);
    }
    return explain ? readUsual(text, start, end, true) : value;
  }

  @Override
  public T readUsual(String text, int start, int end, boolean explain) {
    // Reasons come from the steps alone, which also lets tests compare the two.
    long leading = explain ? Head.UNUSUAL : head.read(text, start, end);
    if (leading == Head.UNUSUAL) {
      return readSteps(text, start, end, 0, 0, target.year, explain);
    }
    long fields = Head.fields(leading);
    int year = head.year(leading, target.year);
    int at = start + head.width();
    if (closingOffset != null) {
      if (closingOffset.lead != Step.NO_LEAD
          && (at == end || text.charAt(at++) != closingOffset.lead)) {
        return null;
      }
      long offset = closingOffset.offsetStyle.read(text, at, end);
      if (offset < 0) {
        return null;
      }
      fields |= Fields.ofOffset(OffsetStyle.seconds(offset));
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
      Step step = steps[index++];
      if (step.lead != Step.NO_LEAD) {
        if (at == end || text.charAt(at) != step.lead) {
          return explain ? fail("\"" + (char) step.lead + "\"", text, at) : null;
        }
        at++;
      }
      // The index after the step's text, or -1 if that does not match.
      int next = -1;
      switch (step.operation) {
        case Step.TWO_DIGITS -> {
          int value = end - at < 2 ? -1 : Digits.readTwo(text, at);
          if (value >= step.min && value <= step.max) {
            fields |= Fields.of(step.field, value);
            next = at + 2;
          }
        }
        case Step.NUMBER, Step.SPACED_NUMBER -> {
          boolean spaced = step.operation == Step.SPACED_NUMBER;
          int first = spaced && at < end && text.charAt(at) == ' ' ? at + 1 : at;
          int last = Digits.skip(text, first, Math.min(end, at + 2));
          int value = (int) Digits.read(text, first, last);
          if (value >= step.min && value <= step.max && (!spaced || last - at >= step.width)) {
            fields |= Fields.of(step.field, value);
            next = last;
          }
        }
        case Step.NAME -> {
          int value = step.names.find(text, at, end);
          if (value != 0) {
            fields |= Fields.of(step.field, value);
            next = at + step.names.length(value);
          }
        }
        case Step.YEAR -> {
          if (end - at >= step.width) {
            int century = step.width == 2 ? 20 : Digits.readTwo(text, at);
            int rest = Digits.readTwo(text, at + step.width - 2);
            year = century * 100 + rest;
            next = (century | rest) < 0 ? -1 : at + step.width;
          }
        }
        case Step.ISO_YEAR -> {
          next = isoYearEnd(text, at, end, step.max);
          year = next < 0 ? year : isoYear(text, at, next);
        }
        case Step.FRACTION -> {
          if (end - at >= step.width) {
            int value = (int) Digits.read(text, at, at + step.width);
            nano = value * Digits.powerOfTen(9 - step.width);
            next = value < 0 ? -1 : at + step.width;
          }
        }
        case Step.ISO_FRACTION -> {
          next = isoFractionEnd(text, at, end);
          nano = next > at ? Digits.readFraction(text, at + 1, next) : 0;
        }
        case Step.OFFSET -> {
          long offset = step.offsetStyle.read(text, at, end);
          if (offset >= 0) {
            fields |= Fields.ofOffset(OffsetStyle.seconds(offset));
            next = OffsetStyle.end(offset);
          }
        }
        case Step.ISO_ZONE -> {
          if (at == end || text.charAt(at) != '[') {
            next = at;
          } else if (text.charAt(end - 1) == ']') {
            zone = Zones.find(text, at + 1, end - 1);
            next = zone == null ? -1 : end;
          }
        }
        case Step.ISO_T -> next = at < end && (text.charAt(at) | 0x20) == 't' ? at + 1 : -1;
        case Step.OPTIONAL -> {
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
      return end - at >= 4 && Digits.skip(text, at, at + 4) == at + 4 ? at + 4 : -1;
    }
    int last = Digits.skip(text, at + 1, Math.min(end, at + 1 + maxDigits));
    long size = Digits.read(text, at + 1, last);
    boolean needsSign = sign == '-' ? size > 0 : size > 9999;
    return needsSign && last - at > 4 ? last : -1;
  }

  private static int isoYear(String text, int at, int end) {
    if (end - at == 4) {
      return Digits.readTwo(text, at) * 100 + Digits.readTwo(text, at + 2);
    }
    int size = (int) Math.min(Digits.read(text, at + 1, end), Integer.MAX_VALUE);
    return text.charAt(at) == '-' ? -size : size;
  }

  private static int isoFractionEnd(String text, int at, int end) {
    if (at == end || text.charAt(at) != '.') {
      return at;
    }
    int last = Digits.skip(text, at + 1, Math.min(end, at + 11));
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
