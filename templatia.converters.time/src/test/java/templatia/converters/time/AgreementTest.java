package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static templatia.converters.time.Converters.assertBothWays;
import static templatia.converters.time.Converters.assertReads;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;

/** Seeded random values and mutated text, against the JDK. */
class AgreementTest {
  private static final int ROUNDS = Integer.getInteger("templatia.rounds", 150);
  private static final String NOISE = "0123456789012301 :+-./,TZzJaMPSh[]\u0663";
  private static final List<String> REGIONS =
      List.of("Europe/Paris", "America/New_York", "Australia/Lord_Howe", "Asia/Kathmandu", "UTC");

  private final Random random = new Random(2031);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          OffsetDateTime; dd/MMM/yyyy:HH:mm:ss Z; en
          OffsetDateTime; yyyy-MM-dd'T'HH:mm:ss.SSSXXX; en
          OffsetDateTime; yyyyMMddHHmmssX; en
          OffsetDateTime; yyyy-MM-dd HH:mm xxxxx; en
          OffsetDateTime; yyyy-MM-dd HH:mm ZZZZZ; en
          OffsetDateTime; yyyy-MM-dd HH:mm ZZZZ; en
          OffsetDateTime; yyyy-MM-dd HH:mm O; fr
          OffsetDateTime; XXyyyyMMddHH; en
          Instant; yyyy-MM-dd HH:mm:ss.SSSSSSSSSXX; en
          Instant; yyyy-DDD HH:mm:ssxxx; en
          ZonedDateTime; yyyy-MM-dd HH:mm:ssXXX VV; en
          LocalDateTime; yyMMdd HHmmss; en
          LocalDateTime; yyyy-MM-dd HH:mm:ss,SSS; en
          LocalDateTime; EEE MMM dd HH:mm:ss yyyy; en
          LocalDateTime; EEE MMM ppd HH:mm:ss yyyy; en
          LocalDateTime; yyyyMMddHHmmssSSS; en
          LocalDateTime; M/d/yy h:mm a; en
          LocalDateTime; EEEE, MMMM d, yyyy 'at' hh 'o''clock' a; en
          LocalDateTime; EEEE d. MMMM yyyy H:m:s; de
          LocalDateTime; yyyy\u5e74M\u6708d\u65e5 ah:mm; ja
          LocalDateTime; yyyy-MM-dd HH:mm[:ss[.SSS]]; en
          LocalDateTime; yyyy-MM-dd kk:mm; en
          LocalDateTime; yyyy-MM-dd h:mm B; en
          LocalDate; yyyyMMdd; en
          LocalDate; d MMM yyyy; fr
          LocalDate; d MMMM yyyy; ru
          LocalDate; dd LLLL yyyy; pl
          LocalDate; EEE dd MMM yyyy; tr
          LocalDate; dMMMyyyy; en
          LocalDate; yyyyDDD; en
          LocalDate; YYYY-'W'ww-e; de-DE
          LocalDate; yyyy/MM/yyyy-MM-dd; en
          LocalDate; d.M.y G; en
          LocalDate; QQQ yyyy-MM-dd; en
          LocalDate; \uD83D\uDCC5 yyyy-MM-dd; en
          LocalDate; g; en
          LocalTime; HH; en
          LocalTime; Hmm; en
          LocalTime; KK:mm a; en
          LocalTime; HH:mm a; en
          LocalTime; pppH:mm:ss.n; en
          LocalTime; A; en
          LocalTime; N; en
          OffsetTime; HH:mm:ss.SXXXX; en
          OffsetTime; HHmmxx; en
          Year; yy; en
          Year; u; en
          YearMonth; MMMM yyyy; en
          YearMonth; MM/yy; en
          MonthDay; dd.MM.; en
          Month; MMM; en
          Month; M; en
          DayOfWeek; EEEE; es
          DayOfWeek; e; de-DE
          ZoneOffset; Z; en
          ZoneOffset; XXX; en
          """)
  void formatLetters(String typeName, String format, String language) throws Exception {
    Locale locale = Locale.forLanguageTag(language);
    DateTimeFormatter jdk =
        DateTimeFormatter.ofPattern(
                format.contains("G") ? format : format.replace('y', 'u'), locale)
            .withResolverStyle(ResolverStyle.STRICT);
    compare(Converters.of(Converters.type(typeName), format + "|locale:" + language), jdk, true);
  }

  @ParameterizedTest
  @CsvSource({
    "Instant, ISO_INSTANT",
    "LocalDate, ISO_LOCAL_DATE",
    "LocalTime, ISO_LOCAL_TIME",
    "LocalDateTime, ISO_LOCAL_DATE_TIME",
    "OffsetTime, ISO_OFFSET_TIME",
    "OffsetDateTime, ISO_OFFSET_DATE_TIME",
    "ZonedDateTime, ISO_ZONED_DATE_TIME"
  })
  void isoDefaults(String typeName, String constant) throws Exception {
    DateTimeFormatter jdk =
        (DateTimeFormatter) DateTimeFormatter.class.getField(constant).get(null);
    compare(Converters.of(Converters.type(typeName)), jdk, false);
  }

  @Test
  void aFormatKnowsWhenItLosesNothing() {
    LocalDateTime time = LocalDateTime.of(2031, 5, 17, 10, 5, 3, 250_000_000);
    assertTrue(losesNothing("yyyy-MM-dd HH:mm:ss.SS", time));
    assertFalse(losesNothing("yyyy-MM-dd HH:mm:ss.S", time));
    assertTrue(losesNothing("dd/MMM/yyyy:HH:mm:ss", time.withNano(0)));
    assertFalse(losesNothing("dd/MMM/yyyy:HH:mm:ss", time));
    assertFalse(losesNothing("dd/MMM/yyyy:HH:mm", time.withNano(0)));
  }

  private static boolean losesNothing(String format, LocalDateTime time) {
    return ((ExactConverter) Converters.of(LocalDateTime.class, format)).losesNothingOf(time);
  }

  private <T> void compare(TypeConverter<T> converter, DateTimeFormatter jdk, boolean lettered)
      throws Exception {
    Class<T> type = converter.type();
    for (int round = 0; round < ROUNDS; round++) {
      ZonedDateTime time = randomTime(type == ZonedDateTime.class);
      T value = from(type, time);
      String text =
          jdk.format(
              type == Instant.class
                  ? time.withZoneSameInstant(ZoneOffset.UTC)
                  : (TemporalAccessor) value);
      assertEquals(text, converter.render(value));
      assertReads(converter, text, from(type, jdk.parse(text)));
      Converters.assertHasWrittenShape(converter, text);
      if (converter instanceof ExactConverter exact && exact.losesNothingOf(value)) {
        assertEquals(value, converter.parse(text));
      }
      for (int i = 0; i < 4; i++) {
        String mutated = mutate(text);
        T read = readEitherWay(converter, mutated);
        // Beyond the JDK, ISO text may leave out more, and a day may be padded.
        if (read != null && lettered && !mutated.contains("  ")) {
          assertEquals(from(type, jdk.parse(mutated)), read, mutated);
        }
      }
    }
  }

  @Test
  void rfc1123() {
    TypeConverter<OffsetDateTime> converter = Converters.of(OffsetDateTime.class, "rfc1123");
    for (int round = 0; round < ROUNDS; round++) {
      OffsetDateTime time = randomTime(false).toOffsetDateTime().withNano(0);
      String text = converter.render(time);
      assertEquals(time, OffsetDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
      Converters.assertHasWrittenShape(converter, text);
      assertReads(converter, text, time);
      assertReads(converter, DateTimeFormatter.RFC_1123_DATE_TIME.format(time), time);
      readEitherWay(converter, mutate(text));
    }
  }

  @Test
  void epochs() {
    TypeConverter<Instant> seconds = Converters.of(Instant.class, "epoch");
    TypeConverter<Instant> millis = Converters.of(Instant.class, "epochMillis");
    for (int round = 0; round < ROUNDS; round++) {
      long count = random.nextLong() >> random.nextInt(64);
      assertBothWays(millis, Instant.ofEpochMilli(count), Long.toString(count));
      assertBothWays(seconds, Instant.ofEpochSecond(count / 1000), Long.toString(count / 1000));
      readEitherWay(millis, mutate(Long.toString(count)));
      readEitherWay(seconds, mutate(Long.toString(count)));
    }
  }

  @Test
  void durationsAndPeriods() {
    TypeConverter<Duration> iso = Converters.of(Duration.class);
    TypeConverter<Duration> brief = Converters.of(Duration.class, "short");
    TypeConverter<Period> periods = Converters.of(Period.class);
    for (int round = 0; round < ROUNDS * 5; round++) {
      Duration duration = Duration.ofSeconds(random.nextLong() >> random.nextInt(64), randomNano());
      assertBothWays(iso, duration, duration.toString());
      assertReads(brief, brief.render(duration), duration);
      readEitherWay(brief, mutate(brief.render(duration)));
      String text = mutate(duration.toString());
      Duration read = readEitherWay(iso, text);
      assertEquals(read == null ? null : Duration.parse(text), read, text);

      Period period = Period.of(randomInt(), randomInt(), randomInt());
      assertBothWays(periods, period, period.toString());
      text = mutate(period.toString());
      Period readPeriod = readEitherWay(periods, text);
      assertEquals(readPeriod == null ? null : Period.parse(text), readPeriod, text);
    }
  }

  @Test
  void everyZone() {
    TypeConverter<ZoneId> converter = Converters.of(ZoneId.class);
    for (String id : ZoneId.getAvailableZoneIds().stream().sorted().toList()) {
      assertBothWays(converter, ZoneId.of(id), id);
      String text = mutate(id);
      ZoneId read = readEitherWay(converter, text);
      assertEquals(read == null ? null : ZoneId.of(text), read, text);
    }
  }

  /** Checks that both ways to parse agree, and that whatever they accept fits the shape. */
  private static <T> T readEitherWay(TypeConverter<T> converter, String text) {
    T value = converter.parseOrNull("-" + text + "1]", 1, 1 + text.length());
    if (value == null) {
      assertFalse(Converters.rejection(converter, text).isBlank());
    } else {
      assertEquals(value, converter.parse(text));
      assertTrue(Converters.fits(converter.shape(), text), text);
    }
    return value;
  }

  private String mutate(String text) {
    int at = random.nextInt(text.length());
    char noise = NOISE.charAt(random.nextInt(NOISE.length()));
    return switch (random.nextInt(5)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(at + 1);
      case 2 -> text.substring(0, at + 1) + noise + text.substring(at + 1);
      default -> text.substring(0, at) + noise + text.substring(at + 1);
    };
  }

  private ZonedDateTime randomTime(boolean inRegion) {
    long second = 946_900_000L + random.nextLong(3_150_000_000L);
    ZoneId zone =
        inRegion
            ? ZoneId.of(REGIONS.get(random.nextInt(REGIONS.size())))
            : ZoneOffset.ofTotalSeconds(random.nextInt(4) == 0 ? 0 : random.nextInt(-72, 73) * 900);
    return Instant.ofEpochSecond(second, randomNano()).atZone(zone);
  }

  private int randomNano() {
    int unit = (int) Math.pow(10, random.nextInt(10));
    return random.nextInt(1_000_000_000) / unit * unit;
  }

  private int randomInt() {
    return random.nextInt() >> random.nextInt(32);
  }

  private static <T> T from(Class<T> type, TemporalAccessor source) throws Exception {
    return type.cast(type.getMethod("from", TemporalAccessor.class).invoke(null, source));
  }
}
