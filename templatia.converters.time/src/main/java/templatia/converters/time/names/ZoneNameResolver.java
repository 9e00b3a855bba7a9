package templatia.converters.time.names;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import templatia.converters.time.text.ZoneIds;

/** Finds the offset and the zone that a zone's name stands for at some time. */
public final class ZoneNameResolver {
  /**
   * What a name means.
   *
   * @param zone null if no region is known to have that offset at that time
   * @param offset null if the name is that of a whole zone, not of one of its seasons
   */
  public record ResolvedZone(ZoneId zone, ZoneOffset offset) {}

  private final Locale locale;
  private final boolean keepsGuess;
  private final Map<String, DateTimeFormatter> writers = new ConcurrentHashMap<>();

  /** The users of each name whose guess was wrong. The JDK knows only so many names. */
  private final Map<String, List<ZoneSeason>> users = new ConcurrentHashMap<>();

  /**
   * Starts a resolver for one format.
   *
   * @param keepsGuess whether the JDK's guess holds, even in doubt, where that zone has the name at
   *     that time. A ZonedDateTime of just that zone is written so, and must read back
   */
  public ZoneNameResolver(Locale locale, boolean keepsGuess) {
    this.locale = locale;
    this.keepsGuess = keepsGuess;
  }

  /**
   * Returns the meaning of the names in one text, or throws a {@link DateTimeException}.
   *
   * @param stated the offset that the text has beside them, or null
   * @param preferred the zone that the text or {@code zone:} gives, or null
   */
  public ResolvedZone resolve(
      List<ZoneMention> names, LocalDateTime time, ZoneOffset stated, ZoneId preferred) {
    ZoneOffset offset = stated;
    ZoneId zone = null;
    // A full name can settle an abbreviation.
    for (boolean full : new boolean[] {true, false}) {
      for (int i = 0; i < names.size(); i++) {
        ZoneMention name = names.get(i);
        if ((name.token().count() == 4) == full) {
          ResolvedZone place = resolve(name, time, offset, preferred != null ? preferred : zone);
          offset = place.offset() != null ? place.offset() : offset;
          zone = zone == null || i == names.size() - 1 ? place.zone() : zone;
        }
      }
    }
    return new ResolvedZone(zone, offset);
  }

  private ResolvedZone resolve(
      ZoneMention name, LocalDateTime time, ZoneOffset stated, ZoneId preferred) {
    ZoneAbbreviations.Meanings listed = ZoneAbbreviations.of(name.text());
    if (listed == null && isId(name)) {
      return new ResolvedZone(name.guess(), null);
    }
    ZoneOffset current = preferred == null ? null : offsetNamed(name, time, stated, preferred);
    if (keepsGuess && name.guess() != null && (preferred == null || current != null)) {
      ZoneOffset guessed =
          offsetNamed(name, time, current != null ? current : stated, name.guess());
      if (guessed != null) {
        return new ResolvedZone(name.guess(), guessed);
      }
    }
    if (current != null) {
      return new ResolvedZone(preferred, current);
    }
    ZoneSeason season = preferred == null ? null : seasonNamed(name, preferred);
    if (season == null && listed != null) {
      season = choose(name, listed.seasons(), listed.inDoubt(), time, stated, preferred);
    }
    season = season != null ? season : seasonNamed(name, name.guess());
    if (season == null && isGeneric(name, time, preferred)) {
      return new ResolvedZone(preferred, null);
    }
    if (season == null && (isGeneric(name, time, name.guess()) || usersOf(name).isEmpty())) {
      return new ResolvedZone(name.guess(), null);
    }
    season = season != null ? season : choose(name, usersOf(name), true, time, stated, preferred);
    ZoneOffset offset = season.offsetAt(time, stated);
    if (stated != null && !stated.equals(offset)) {
      throw new DateTimeException(name.text() + " is " + offset + ", not " + stated);
    }
    for (ZoneId zone : new ZoneId[] {preferred, season.region()}) {
      if (zone != null && zone.getRules().isValidOffset(time, offset)) {
        return new ResolvedZone(zone, offset);
      }
    }
    return new ResolvedZone(null, offset);
  }

  private static boolean isId(ZoneMention name) {
    String capitals = name.text().toUpperCase(Locale.ROOT);
    return name.guess().getId().equalsIgnoreCase(capitals)
        || ZoneIds.find(capitals, 0, capitals.length()) != null;
  }

  /** Returns the offset with which a zone is written under this name at a time, or null. */
  private ZoneOffset offsetNamed(
      ZoneMention name, LocalDateTime time, ZoneOffset stated, ZoneId zone) {
    for (ZoneOffset offset : zone.getRules().getValidOffsets(time)) {
      if ((stated == null || stated.equals(offset))
          && isWritten(name, name.token().text(), ZonedDateTime.ofLocal(time, zone, offset))) {
        return offset;
      }
    }
    return null;
  }

  /** Tells whether the name is that of a zone all year, as Pacific Time is. */
  private boolean isGeneric(ZoneMention name, LocalDateTime time, ZoneId zone) {
    return zone != null
        && isWritten(name, name.token().count() < 4 ? "v" : "vvvv", time.atZone(zone));
  }

  private boolean isWritten(ZoneMention name, String letters, ZonedDateTime time) {
    DateTimeFormatter writer = writers.get(letters);
    if (writer == null) {
      writer = DateTimeFormatter.ofPattern(letters, locale);
      writers.put(letters, writer);
    }
    return writer.format(time).equalsIgnoreCase(name.text());
  }

  private ZoneSeason seasonNamed(ZoneMention name, ZoneId zone) {
    TimeZone names = TimeZone.getTimeZone(zone);
    int style = name.token().count() < 4 ? TimeZone.SHORT : TimeZone.LONG;
    for (boolean summer : new boolean[] {false, true}) {
      if (names.getDisplayName(summer, style, locale).equalsIgnoreCase(name.text())) {
        return new ZoneSeason(zone.getId(), summer);
      }
    }
    return null;
  }

  private List<ZoneSeason> usersOf(ZoneMention name) {
    String key = name.token().count() + name.text().toUpperCase(Locale.ROOT);
    List<ZoneSeason> found = users.get(key);
    if (found == null) {
      found = new ArrayList<>();
      for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
        ZoneSeason season = seasonNamed(name, ZoneId.of(id));
        if (season != null) {
          found.add(season);
        }
      }
      users.put(key, found);
    }
    return found;
  }

  /**
   * Picks one of a name's meanings. A region settles it only by being one of them: New York in
   * winter has the offset of Cuba's CST, but does not mean that.
   */
  private static ZoneSeason choose(
      ZoneMention name,
      List<ZoneSeason> seasons,
      boolean inDoubt,
      LocalDateTime time,
      ZoneOffset stated,
      ZoneId preferred) {
    ZoneOffset wanted =
        stated == null && inDoubt && preferred instanceof ZoneOffset fixed ? fixed : stated;
    if (!inDoubt && wanted == null && preferred == null) {
      return seasons.get(0);
    }
    List<ZoneOffset> offsets = new ArrayList<>();
    StringBuilder choices = new StringBuilder();
    for (ZoneSeason season : seasons) {
      ZoneOffset offset = season.offsetAt(time, wanted);
      if (offset.equals(wanted) || (preferred != null && preferred.getId().equals(season.id()))) {
        return season;
      }
      if (!offsets.contains(offset)) {
        choices
            .append(offsets.isEmpty() ? "" : " or ")
            .append(offset)
            .append(" in ")
            .append(season.id());
        offsets.add(offset);
      }
    }
    if (!inDoubt || offsets.size() == 1) {
      return seasons.get(0);
    }
    throw new DateTimeException(
        (name.text() + " may be " + choices)
            + (stated != null
                ? ", but not " + stated
                : "; say which, as in |zone:" + seasons.get(0).id()));
  }
}
