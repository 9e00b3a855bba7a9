package templatia.converters.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The layouts that have a name in place of format letters. */
final class StandardLayouts {
  private StandardLayouts() {}

  /** Writes as the ISO constants of DateTimeFormatter do. Months and weekdays are enum names. */
  static Layout iso(Target<?> target) {
    Kind kind = target.kind;
    if (target.type.isEnum()) {
      return constants(kind, false);
    }
    Layout layout = new Layout();
    if (kind.has(Kind.YEAR)) {
      layout.isoYear(kind == Kind.INSTANT ? 10 : 9);
    }
    if (kind.has(Kind.MONTH)) {
      layout.literal(kind.has(Kind.YEAR) ? "-" : "--").twoDigits(Fields.MONTH);
    }
    if (kind.has(Kind.DAY)) {
      layout.literal("-").twoDigits(Fields.DAY);
    }
    if (kind.has(Kind.DATE | Kind.TIME)) {
      layout.isoT();
    }
    if (kind.has(Kind.TIME)) {
      upToSeconds(layout).isoFraction(kind == Kind.INSTANT ? 3 : 1).endOptional();
    }
    if (target.zone != null) {
      layout.optionalFrom("+-Zz").offset(OffsetStyle.ISO).endOptional();
    } else if (kind.has(Kind.OFFSET)) {
      layout.offset(OffsetStyle.ISO);
    }
    return kind == Kind.ZONED_DATE_TIME ? layout.isoZone() : layout;
  }

  /** The day is written with two digits, which HTTP requires and RFC 1123 allows. */
  static Layout rfc1123() {
    Layout layout = new Layout();
    layout
        .optionalFrom("MTWFS")
        .name(Fields.WEEKDAY, new Names(EnglishNames.abbreviated(EnglishNames.WEEKDAYS)));
    layout.literal(", ").endOptional();
    layout.number(Step.NUMBER, Fields.DAY, 2, false).literal(" ");
    layout
        .name(Fields.MONTH, new Names(EnglishNames.abbreviated(EnglishNames.MONTHS)))
        .literal(" ")
        .year(4)
        .literal(" ");
    return upToSeconds(layout).endOptional().literal(" ").offset(OffsetStyle.RFC_1123);
  }

  static Layout constants(Kind kind, boolean lowerCase) {
    boolean months = kind == Kind.MONTH_ONLY;
    List<String> words = new ArrayList<>();
    for (String word : months ? EnglishNames.MONTHS : EnglishNames.WEEKDAYS) {
      words.add(lowerCase ? word.toLowerCase(Locale.ROOT) : word.toUpperCase(Locale.ROOT));
    }
    return new Layout().name(months ? Fields.MONTH : Fields.WEEKDAY, new Names(words));
  }

  /** Leaves the optional part of the seconds open. */
  private static Layout upToSeconds(Layout layout) {
    layout.twoDigits(Fields.HOUR).literal(":").twoDigits(Fields.MINUTE);
    return layout.optionalFrom(":").literal(":").twoDigits(Fields.SECOND);
  }
}
