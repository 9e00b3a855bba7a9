package templatia.converters.time.value;

import java.time.LocalDateTime;
import java.time.ZoneId;

/** Says why a value is not written, in the same words for every kind of format. */
public final class LossErrors {
  private LossErrors() {}

  public static IllegalArgumentException yearChanges(int year, int readBack, boolean byModifier) {
    return new IllegalArgumentException(
        "the year "
            + year
            + " would read back as "
            + readBack
            + (byModifier
                ? "; put yyyy in the format in place of year:"
                : "; write the year as yyyy"));
  }

  public static IllegalArgumentException yearTooWide(int year) {
    return new IllegalArgumentException(
        "the year " + year + " does not fit in four digits; write the year as u, or use ISO 8601");
  }

  public static IllegalArgumentException zoneLost(ZoneId zone) {
    return new IllegalArgumentException(
        "the zone "
            + zone
            + " would not read back; add VV to the format, add |zone:"
            + zone
            + ", or use an OffsetDateTime");
  }

  public static IllegalArgumentException offsetLost(LocalDateTime time, ZoneId zone) {
    return new IllegalArgumentException(
        "the clocks in "
            + zone
            + " change around "
            + time
            + ", so it would not read back as the same instant; add XXX to the format");
  }
}
