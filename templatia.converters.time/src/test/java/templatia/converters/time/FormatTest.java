package templatia.converters.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.converters.time.text.EnglishNames;

/** What the engine learns when a template is built: providers, shapes and bad formats. */
class FormatTest {
  @Test
  void theModulePathAndTheClassPathHaveTheSameProviders() throws Exception {
    Path classes =
        Path.of(Providers.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(classes).find("templatia.converters.time").orElseThrow().descriptor();
    List<String> onClassPath = new ArrayList<>();
    for (TypeConverter<?> converter : ServiceLoader.load(TypeConverter.class)) {
      onClassPath.add(converter.getClass().getName());
    }
    assertEquals(16, onClassPath.size());
    assertEquals(onClassPath, module.provides().iterator().next().providers());
    assertEquals(Set.of(), module.exports());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LocalDate; yyyyMMdd; 8; 8; 0-9; 0-9
          LocalDate; yyyyDDD; 7; 7; 0-9; 0-9
          LocalDate; yyyy-MM-dd; 10; 10; 0-9; 0-9-
          LocalDate; d.M.yy; 6; 8; 0-9; .0-9
          LocalTime; HH[:mm]; 2; 5; 0-9; 0-:
          OffsetDateTime; dd/MMM/yyyy:HH:mm:ss Z; 26; 26; 0-9; ' +/-:ADFJM-OSa-cegln-prt-vy-'
          """)
  void shapes(String typeName, String format, int min, int max, String first, String all)
      throws Exception {
    Shape shape = Converters.of(Converters.type(typeName), format).shape();
    assertEquals(List.of(min, max), List.of(shape.minLength(), shape.maxLength()));
    assertEquals(Optional.of(first), shape.firstCharacters());
    assertEquals(Optional.of(all), shape.characters());
  }

  @Test
  void aNameAloneIsASetOfWords() {
    assertEquals(EnglishNames.MONTHS, Converters.of(Month.class, "MMMM").shape().words());
  }

  @Test
  void aSettingWithoutAUseIsLeftForTheEngineToReport() {
    FormatSpec spec = mock(FormatSpec.class);
    when(spec.format()).thenReturn("short");
    Converters.of(Duration.class).withFormat(spec);
    verify(spec, never()).modifier(anyString());
    verify(spec, never()).locale();

    when(spec.format()).thenReturn("yyyyMMdd");
    when(spec.locale()).thenReturn(Locale.ROOT);
    Converters.of(LocalDate.class).withFormat(spec);
    verify(spec, never()).modifier("zone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          LocalDate# YYYY-MM-dd# YYYY is the week-based year, which is wrong around New Year; write yyyy for the year
          LocalDate# yyyy-MM-DD# DD is the day of the year; write dd for the day of the month
          LocalDate# yyyy-mm-dd# mm is the minute; write MM for the month
          LocalDateTime# yyyy-mm-dd HH:mm# mm is the minute; write MM for the month
          LocalDateTime# yyyy-MM-dd HH:MM# MM is the month; write mm for the minute
          LocalTime# hh:mm# hh is the hour on a 12-hour clock; write HH for 0 to 23, or add a for AM and PM
          LocalTime# HH:mm:SS# SS is the fraction of a second; write ss for the second
          LocalTime# HH:mm:ss.sss# sss is too long for the second; write SSS for milliseconds
          LocalTime# HH:ss# the format has no minute, which a LocalTime needs; add mm
          LocalTime# HHH# HHH has no meaning; change the number of letters, or put them in quotes
          LocalTime# HHp# p pads the letters after it, as in ppd; remove it
          LocalTime# HH 'h# a quote in the format is never closed; close it, or write '' for a literal quote
          LocalTime# HH]# the format's [ and ] do not pair up; for a literal bracket write '[' or ']'
          LocalDateTime# yyyy-MM-ddTHH# T is not a format letter; put literal text in quotes, as in 'T'
          LocalDateTime# yyyy-MM-dd# the format has no hour, which a LocalDateTime needs; add HH:mm, or use a LocalDate
          LocalDateTime# yyyyMMddHHZ# a LocalDateTime has no offset for Z; remove it, put it in quotes if it is literal text, or use a type that has one
          LocalDate# MMM d# the format has no year, which a LocalDate needs; add yyyy, or supply one as in |year:2031
          LocalDate# yyyy-MM# the format has no day, which a LocalDate needs; add dd, or use a YearMonth
          LocalDate# yyyyMMdd|year:2031# the format has a year of its own; remove year:
          LocalDate# MMdd|year:31# year: takes four digits, as in year:2031
          LocalDate# yyyyMd# the format writes 20311123, which does not read back as a LocalDate; give each field its full width or a separator, as in yyyy-MM-dd
          Month# MMMMM# MMMMM gives one name to more than one month, so it cannot be read; use three or four letters
          Instant# yyyyMMddHH# the format has no offset, which an Instant needs; add XXX, or supply a zone as in |zone:UTC
          Instant# |zone:Paris# zone:Paris names no zone; write one as in zone:UTC, zone:Europe/Paris or zone:+02:00
          Instant# short# short is for a Duration; use format letters such as yyyy-MM-dd HH:mm:ssXXX
          OffsetTime# HH|zone:Europe/Paris# the offset of Europe/Paris depends on a date, which an OffsetTime lacks; give an offset, as in zone:+02:00
          LocalDate# epoch# epoch is a point in time, which a LocalDate is not; use an Instant
          OffsetDateTime# epoch# epoch has no zone, which an OffsetDateTime needs; supply one as in |zone:UTC, or use an Instant
          LocalDate# rfc1123# rfc1123 is for an Instant, OffsetDateTime or ZonedDateTime; use one of these, or format letters
          Duration# HH:mm# a Duration takes the format short (1h30m), or none for ISO 8601 (PT1H30M)
          Period# short# a Period has one text only; remove the format
          """)
  void invalidFormats(String typeName, String settings, String reason) throws Exception {
    Class<?> type = Converters.type(typeName);
    Exception invalid =
        assertThrows(IllegalArgumentException.class, () -> Converters.of(type, settings));
    assertEquals(reason, invalid.getMessage());
  }
}
