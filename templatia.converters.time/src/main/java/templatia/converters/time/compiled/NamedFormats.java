package templatia.converters.time.compiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.converters.time.text.EnglishNames;
import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.value.PackedFields;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/** The formats that have a name in place of letters. */
public final class NamedFormats {
  private NamedFormats() {}

  /** Writes as the ISO constants of DateTimeFormatter do. Months and weekdays are enum names. */
  public static CompiledFormat iso(TargetType<?> target) {
    TemporalKind kind = target.kind;
    if (target.type.isEnum()) {
      return constants(kind, false);
    }
    CompiledFormat compiled = new CompiledFormat();
    if (kind.has(TemporalKind.YEAR)) {
      compiled.isoYear(kind == TemporalKind.INSTANT ? 10 : 9);
    }
    if (kind.has(TemporalKind.MONTH)) {
      compiled.literal(kind.has(TemporalKind.YEAR) ? "-" : "--").twoDigits(PackedFields.MONTH);
    }
    if (kind.has(TemporalKind.DAY)) {
      compiled.literal("-").twoDigits(PackedFields.DAY);
    }
    if (kind.has(TemporalKind.DATE | TemporalKind.TIME)) {
      compiled.isoT();
    }
    if (kind.has(TemporalKind.TIME)) {
      upToSeconds(compiled).isoFraction(kind == TemporalKind.INSTANT ? 3 : 1).endOptional();
    }
    if (target.zone != null) {
      compiled.optionalFrom("+-Zz").offset(OffsetStyle.ISO).endOptional();
    } else if (kind.has(TemporalKind.OFFSET)) {
      compiled.offset(OffsetStyle.ISO);
    }
    return kind == TemporalKind.ZONED_DATE_TIME ? compiled.isoZone() : compiled;
  }

  /** The day is written with two digits, which HTTP requires and RFC 1123 allows. */
  public static CompiledFormat rfc1123() {
    CompiledFormat compiled = new CompiledFormat();
    compiled
        .optionalFrom("MTWFS")
        .name(PackedFields.WEEKDAY, new NameTable(EnglishNames.abbreviated(EnglishNames.WEEKDAYS)));
    compiled.literal(", ").endOptional();
    compiled.number(FormatStep.NUMBER, PackedFields.DAY, 2, false).literal(" ");
    compiled
        .name(PackedFields.MONTH, new NameTable(EnglishNames.abbreviated(EnglishNames.MONTHS)))
        .literal(" ")
        .year(4)
        .literal(" ");
    return upToSeconds(compiled).endOptional().literal(" ").offset(OffsetStyle.RFC_1123);
  }

  public static CompiledFormat constants(TemporalKind kind, boolean lowerCase) {
    boolean months = kind == TemporalKind.MONTH_ONLY;
    List<String> words = new ArrayList<>();
    for (String word : months ? EnglishNames.MONTHS : EnglishNames.WEEKDAYS) {
      words.add(lowerCase ? word.toLowerCase(Locale.ROOT) : word.toUpperCase(Locale.ROOT));
    }
    return new CompiledFormat()
        .name(months ? PackedFields.MONTH : PackedFields.WEEKDAY, new NameTable(words));
  }

  /** Leaves the optional part of the seconds open. */
  private static CompiledFormat upToSeconds(CompiledFormat compiled) {
    compiled.twoDigits(PackedFields.HOUR).literal(":").twoDigits(PackedFields.MINUTE);
    return compiled.optionalFrom(":").literal(":").twoDigits(PackedFields.SECOND);
  }
}
