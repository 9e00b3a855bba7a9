package templatia.converters.time.convert;

import java.text.DateFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.TypeConverter;
import templatia.api.internal.FormatOptions;
import templatia.converters.time.check.FormatCheck;
import templatia.converters.time.check.MisleadingFormats;
import templatia.converters.time.check.OptionalSections;
import templatia.converters.time.compiled.CompiledConverter;
import templatia.converters.time.compiled.CompiledFormat;
import templatia.converters.time.compiled.FormatCompiler;
import templatia.converters.time.compiled.IsoSpellings;
import templatia.converters.time.compiled.LetterSpellings;
import templatia.converters.time.compiled.NamedFormats;
import templatia.converters.time.compiled.OtherSpellings;
import templatia.converters.time.compiled.Rfc1123Spellings;
import templatia.converters.time.formatter.FormatterConverter;
import templatia.converters.time.formatter.OneWayConverter;
import templatia.converters.time.formatter.Respeller;
import templatia.converters.time.text.DateDigits;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.SubstringConverter;
import templatia.converters.time.text.ZoneIds;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/** Picks the converter for a type, a format and its modifiers. */
public final class ConverterChooser {
  private ConverterChooser() {}

  public static <T> SubstringConverter<T> standard(Class<T> type) {
    if (type == Duration.class) {
      return as(type, new IsoDurationConverter());
    }
    if (type == Period.class) {
      return as(type, new PeriodConverter());
    }
    if (type == ZoneId.class || type == ZoneOffset.class) {
      return new ZoneConverter<>(type);
    }
    return iso(type, null);
  }

  private static <T> CompiledConverter<T> iso(Class<T> type, ZoneId zone) {
    TargetType<T> target = new TargetType<>(type, zone, TargetType.NO_YEAR);
    OtherSpellings<T> spellings =
        target.kind.has(TemporalKind.TIME) ? new IsoSpellings<>(target.kind) : null;
    return new CompiledConverter<>(target, NamedFormats.iso(target), spellings);
  }

  /** A setting is asked for only where it has a use, so that the engine reports it elsewhere. */
  public static <T> TypeConverter<T> of(Class<T> type, FormatSpec spec) {
    String format = spec.format();
    if (type == Duration.class && format.equals("short")) {
      return as(type, new ShortDurationConverter());
    }
    if (type == Duration.class || type == Period.class || type == ZoneId.class) {
      if (format.isEmpty() || (type == ZoneId.class && format.equals("VV"))) {
        return standard(type);
      }
      throw new IllegalArgumentException(
          type == Duration.class
              ? "a Duration takes the format short (1h30m), or none for ISO 8601 (PT1H30M)"
              : "a " + type.getSimpleName() + " has one text only; remove the format");
    }
    return temporal(type, TemporalKind.of(type), spec);
  }

  private static <T> TypeConverter<T> temporal(Class<T> type, TemporalKind kind, FormatSpec spec) {
    String format = spec.format();
    ZoneId zone = zone(kind, spec);
    switch (format) {
      case "" -> {
        return zone == null ? standard(type) : iso(type, zone);
      }
      case "isoWeek" -> {
        if (!kind.has(TemporalKind.DATE)) {
          throw new IllegalArgumentException(
              "isoWeek is a whole date, which " + kind.noun() + " lacks; use a LocalDate");
        }
        return new WeekDateConverter<>(iso(type, zone), iso(LocalDate.class, null));
      }
      case "epoch", "epochMillis" -> {
        return new EpochConverter<>(
            type, format, kind == TemporalKind.LOCAL_DATE_TIME ? zone(spec) : zone);
      }
      case "rfc1123" -> {
        if (!kind.has(TemporalKind.ZONE)) {
          throw new IllegalArgumentException(
              "rfc1123 is for an Instant, OffsetDateTime or ZonedDateTime; use one of these, or"
                  + " format letters");
        }
        return new CompiledConverter<>(
            new TargetType<>(type, zone, TargetType.NO_YEAR),
            NamedFormats.rfc1123(),
            new Rfc1123Spellings<>());
      }
      case "short" ->
          throw new IllegalArgumentException(
              "short is for a Duration; use format letters such as " + kind.exampleFormat);
      default -> {
        return lettered(new TargetType<>(type, zone, year(kind, spec)), spec);
      }
    }
  }

  private static <T> TypeConverter<T> lettered(TargetType<T> target, FormatSpec spec) {
    String format = spec.format();
    boolean isEnum = target.type.isEnum();
    if (isEnum && (format.equals("lower") || format.equals("kebab") || format.equals("camel"))) {
      return new CompiledConverter<>(target, NamedFormats.constants(target.kind, true), null);
    }
    List<FormatToken> tokens = FormatToken.split(format);
    FormatOptions options = spec instanceof FormatOptions given ? given : null;
    FormatCheck.check(tokens, target, spec.renderOnly());
    return checked(target, tokens, localeOf(spec), options, spec.renderOnly());
  }

  /** Returns the converter of format letters, for both directions. */
  public static <T> TypeConverter<T> ofLetters(
      TargetType<T> target, List<FormatToken> tokens, Locale locale, FormatOptions options) {
    FormatCheck.check(tokens, target, false);
    return checked(target, tokens, locale, options, false);
  }

  /** The options may be null. */
  private static <T> TypeConverter<T> checked(
      TargetType<T> target,
      List<FormatToken> tokens,
      Locale locale,
      FormatOptions options,
      boolean renderOnly) {
    TypeConverter<T> converter =
        renderOnly ? oneWay(target, tokens, locale) : twoWay(target, tokens, locale, options);
    if (options != null) {
      for (String slip : MisleadingFormats.slips(tokens, target, locale, !renderOnly)) {
        options.reportSlip(slip);
      }
    }
    return converter;
  }

  /** Returns the type with a placeholder's zone and year; throws unless it has format letters. */
  public static <T> TargetType<T> targetOfLetters(Class<T> type, FormatSpec spec) {
    if (type == Duration.class
        || type == Period.class
        || type == ZoneId.class
        || type.isEnum()
        || List.of("", "isoWeek", "epoch", "epochMillis", "rfc1123", "short")
            .contains(spec.format())) {
      throw new IllegalArgumentException("only the format letters of a date or time have parts");
    }
    TemporalKind kind = TemporalKind.of(type);
    return new TargetType<>(type, zone(kind, spec), year(kind, spec));
  }

  /** The root locale has no full names: its January is "Jan". */
  public static Locale localeOf(FormatSpec spec) {
    Locale locale = spec.locale().equals(Locale.ROOT) ? Locale.ENGLISH : spec.locale();
    requireKnown(locale);
    return locale;
  }

  /** The options may be null. */
  private static <T> TypeConverter<T> twoWay(
      TargetType<T> target, List<FormatToken> tokens, Locale locale, FormatOptions options) {
    // The engine itself reads the words of an enum in any case.
    boolean isWord = target.type.isEnum() && tokens.size() == 1;
    boolean anyCase = options != null && options.ignoresCase() && !isWord;
    CompiledFormat compiled = FormatCompiler.compile(tokens, locale);
    if (compiled == null) {
      boolean strict = options != null && options.isStrict();
      return FormatterConverter.of(target, tokens, locale, anyCase, strict);
    }
    Respeller respeller = new Respeller(tokens, locale, null, anyCase);
    return new CompiledConverter<>(
        target, compiled, respeller.isNeeded() ? new LetterSpellings<>(respeller) : null);
  }

  private static <T> TypeConverter<T> oneWay(
      TargetType<T> target, List<FormatToken> tokens, Locale locale) {
    List<TypeConverter<T>> readers = new ArrayList<>(List.of(standard(target.type)));
    try {
      FormatCheck.check(tokens, target, false);
      readers.add(twoWay(target, tokens, locale, null));
    } catch (IllegalArgumentException showsOnlyPart) {
      // The converter completes such text itself.
    }
    // A ZonedDateTime would be refused whenever the format leaves its region out.
    TypeConverter<T> last = readers.get(readers.size() - 1);
    boolean isQuick =
        readers.size() > 1
            && last instanceof CompiledConverter
            && target.type != ZonedDateTime.class;
    return new OneWayConverter<>(
        target,
        OptionalSections.written(tokens, target.kind),
        locale,
        readers,
        isQuick ? last : null);
  }

  /** For a language that it lacks, Java would silently give short English names. */
  private static void requireKnown(Locale locale) {
    String language = locale.getLanguage();
    if (language.equals("en")) {
      return;
    }
    for (Locale known : DateFormatSymbols.getAvailableLocales()) {
      if (known.getLanguage().equals(language)) {
        return;
      }
    }
    throw new IllegalArgumentException(
        "this Java runtime has no names of months and days for "
            + locale.toLanguageTag()
            + "; check the tag, or add the module jdk.localedata");
  }

  private static ZoneId zone(TemporalKind kind, FormatSpec spec) {
    return kind.has(TemporalKind.TIME | TemporalKind.OFFSET) ? zone(spec) : null;
  }

  private static ZoneId zone(FormatSpec spec) {
    String id = argument(spec, "zone");
    if (id == null) {
      return null;
    }
    ZoneId zone = ZoneIds.find(id, 0, id.length());
    if (zone == null) {
      throw new IllegalArgumentException(
          "zone:"
              + id
              + " names no zone; write one as in zone:UTC, zone:Europe/Paris or zone:+02:00");
    }
    return zone;
  }

  private static int year(TemporalKind kind, FormatSpec spec) {
    String digits = kind.has(TemporalKind.YEAR) ? argument(spec, "year") : null;
    if (digits == null) {
      return TargetType.NO_YEAR;
    }
    int year = digits.length() == 4 ? (int) DateDigits.read(digits, 0, 4) : -1;
    if (year < 0) {
      throw new IllegalArgumentException("year: takes four digits, as in year:2031");
    }
    return year;
  }

  /** Joined again, because the colon in {@code zone:+02:00} splits the argument. */
  private static String argument(FormatSpec spec, String modifier) {
    Optional<List<String>> arguments = spec.modifier(modifier);
    return arguments.isPresent() ? String.join(":", arguments.get()) : null;
  }

  @SuppressWarnings("unchecked") // The class is compared first.
  private static <T> SubstringConverter<T> as(Class<T> type, SubstringConverter<?> converter) {
    if (converter.type() != type) {
      throw new AssertionError(type);
    }
    return (SubstringConverter<T>) converter;
  }
}
