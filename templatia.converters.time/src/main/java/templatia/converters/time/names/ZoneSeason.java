package templatia.converters.time.names;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * The standard time or the summer time of a region.
 *
 * @param id the region's; its rules are loaded only when they are needed
 */
record ZoneSeason(String id, boolean summer) {
  private static final Duration HALF_A_YEAR = Duration.ofDays(182);

  ZoneId region() {
    return ZoneId.of(id);
  }

  /**
   * Returns the season's offset, also at a time when the region is in the other season.
   *
   * @param wanted the one to take if the clocks repeat the time within a season, or null
   */
  ZoneOffset offsetAt(LocalDateTime time, ZoneOffset wanted) {
    ZoneRules rules = region().getRules();
    ZoneOffset found = null;
    for (ZoneOffset offset : rules.getValidOffsets(time)) {
      if (rules.isDaylightSavings(time.toInstant(offset)) == summer
          && (found == null || offset.equals(wanted))) {
        found = offset;
      }
    }
    if (found != null) {
      return found;
    }
    Instant instant = time.toInstant(rules.getOffset(time));
    ZoneOffset standard = rules.getStandardOffset(instant);
    if (!summer) {
      return standard;
    }
    long saving = rules.getDaylightSavings(instant.minus(HALF_A_YEAR)).toSeconds();
    return saving > 0
        ? ZoneOffset.ofTotalSeconds(standard.getTotalSeconds() + (int) saving)
        : summerWithoutChange(rules, instant, standard);
  }

  /**
   * A region may have made its summer time its standard, as Britain did in 1968. Else summer is an
   * hour ahead.
   */
  private static ZoneOffset summerWithoutChange(
      ZoneRules rules, Instant instant, ZoneOffset standard) {
    ZoneOffsetTransition last = rules.previousTransition(instant);
    return last != null
            && last.getOffsetAfter().equals(standard)
            && rules.isDaylightSavings(last.getInstant())
        ? standard
        : ZoneOffset.ofTotalSeconds(standard.getTotalSeconds() + 3600);
  }
}
