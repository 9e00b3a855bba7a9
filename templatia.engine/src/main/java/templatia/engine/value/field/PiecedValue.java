package templatia.engine.value.field;

import java.util.List;
import java.util.Objects;
import templatia.api.internal.PiecewiseConverter.JoinedFormat;

/** Makes one value of what several placeholders have read, as of a date in parts. */
public final class PiecedValue {
  /** What the placeholder of a piece reads. */
  public record PieceText(int piece, String text) {}

  /**
   * Why some readings give no value.
   *
   * @param dissenter the index of a reading that contradicts the value; -1 if there is no value
   */
  public record Discord(int dissenter, Object value) {}

  /** How many placeholders the value has, if they all stand in one section; else 0. */
  public final int fixedCount;

  private final JoinedFormat format;
  private final int pieceCount;
  private final List<RangeLimit> ranges;

  /** Takes the {@code range:} of each piece, which holds for the value. */
  public PiecedValue(JoinedFormat format, int pieceCount, List<RangeLimit> ranges, int fixedCount) {
    this.format = format;
    this.pieceCount = pieceCount;
    this.ranges = ranges;
    this.fixedCount = fixedCount;
  }

  /**
   * Returns the value, null for none, or a {@link Discord}.
   *
   * @param readings each a piece's text, a whole value, or null for none
   */
  public Object combine(List<Object> readings) {
    int whole = 0;
    while (whole < readings.size() && readings.get(whole) instanceof PieceText) {
      whole++;
    }
    boolean isJoined = whole == readings.size();
    Object value = isJoined ? join(readings, false) : readings.get(whole);
    if (value == null ? isJoined : brokenRange(value) != null) {
      return new Discord(-1, value);
    }
    for (int i = 0; i < readings.size(); i++) {
      boolean agrees =
          readings.get(i) instanceof PieceText read
              ? (isJoined && format.needs(read.piece())) || agrees(value, read)
              : Objects.equals(value, readings.get(i));
      if (!agrees) {
        return new Discord(i, value);
      }
    }
    return value;
  }

  /** Likewise for generated code, which hands over on an exception. */
  public Object combineOrThrow(List<Object> readings) {
    Object value = combine(readings);
    if (value instanceof Discord) {
      throw new IllegalArgumentException("the parts give no value");
    }
    return value;
  }

  private Object join(List<Object> readings, boolean explain) {
    String[] texts = new String[pieceCount];
    for (Object reading : readings) {
      texts[((PieceText) reading).piece()] = ((PieceText) reading).text();
    }
    for (int i = 0; i < pieceCount; i++) {
      if (texts[i] == null && format.needs(i)) {
        if (explain) {
          throw new IllegalArgumentException("one of them is missing");
        }
        return null;
      }
    }
    return format.valueOf(texts, explain);
  }

  private boolean agrees(Object value, PieceText read) {
    try {
      return value != null && format.agrees(value, read.piece(), read.text());
    } catch (RuntimeException cannotBeShown) {
      return false;
    }
  }

  private RangeLimit brokenRange(Object value) {
    for (int i = 0; i < ranges.size(); i++) {
      if (!ranges.get(i).contains(value)) {
        return ranges.get(i);
      }
    }
    return null;
  }

  /** Returns why there is no value, as the message of an exception. */
  public RuntimeException fault(List<Object> readings, Discord discord) {
    try {
      checkRanges(discord.value() != null ? discord.value() : join(readings, true));
    } catch (RuntimeException reason) {
      return reason;
    }
    throw new IllegalStateException("The readings were rejected, and now give a value");
  }

  private void checkRanges(Object value) {
    RangeLimit broken = brokenRange(value);
    if (broken != null) {
      throw new IllegalArgumentException("it is outside " + broken.source());
    }
  }

  String textOf(Object value, int piece) {
    checkRanges(value);
    return format.textOf(value, piece);
  }
}
