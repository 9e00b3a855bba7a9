import templatia.api.TypeConverter;
import templatia.converters.time.Providers;

/** Converters for the types of {@code java.time}. The engine finds them; nothing is exported. */
module templatia.converters.time {
  requires templatia.api;

  provides TypeConverter with
      Providers.ForInstant,
      Providers.ForLocalDate,
      Providers.ForLocalTime,
      Providers.ForLocalDateTime,
      Providers.ForOffsetTime,
      Providers.ForOffsetDateTime,
      Providers.ForZonedDateTime,
      Providers.ForYear,
      Providers.ForYearMonth,
      Providers.ForMonthDay,
      Providers.ForMonth,
      Providers.ForDayOfWeek,
      Providers.ForDuration,
      Providers.ForPeriod,
      Providers.ForZoneId,
      Providers.ForZoneOffset;
}
