package templatia.converters.time.compiled;

import java.util.List;
import java.util.Locale;
import templatia.converters.time.names.LocalizedNames;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.value.PackedFields;

/** Turns the common format letters into a {@link CompiledFormat}. */
public final class FormatCompiler {
  private final CompiledFormat compiled = new CompiledFormat();
  private final Locale locale;

  /** One letter for each field so far. A second use would have to be checked against the first. */
  private final StringBuilder used = new StringBuilder();

  private boolean twelveHours;

  private FormatCompiler(Locale locale) {
    this.locale = locale;
  }

  /** Returns null for a format that needs DateTimeFormatter. */
  public static CompiledFormat compile(List<FormatToken> tokens, Locale locale) {
    FormatCompiler compiler = new FormatCompiler(locale);
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      boolean padded = i > 0 && tokens.get(i - 1).letter() == 'p';
      boolean fits;
      if (padded) {
        fits = token.count() == 1 && compiler.number(token, FormatStep.SPACED_NUMBER, 2);
      } else if (token.letter() == 'p') {
        fits = token.count() == 2 && i + 1 < tokens.size();
      } else if (FormatToken.isDayAfterSpace(tokens, i)) {
        fits = compiler.number(token, FormatStep.SPACED_NUMBER, 1);
      } else {
        fits = compiler.add(token);
      }
      if (!fits) {
        return null;
      }
    }
    boolean halfDay = compiler.used.indexOf("a") >= 0;
    return halfDay != compiler.twelveHours || compiler.compiled.runsTogether()
        ? null
        : compiler.compiled;
  }

  private boolean add(FormatToken token) {
    int count = token.count();
    if (token.letter() == FormatToken.LITERAL) {
      compiled.literal(token.text());
      return true;
    }
    if (token.isAnyOf("yu") && (count == 2 || count == 4)) {
      compiled.year(count);
      return isFirst("y");
    }
    if (token.letter() == 'S' && count <= 9) {
      compiled.fraction(count);
      return isFirst("S");
    }
    if (token.isAnyOf("ML") && count >= 3 && count <= 5) {
      return name(token, PackedFields.MONTH, "M");
    }
    if (token.letter() == 'E' && count <= 5) {
      return name(token, PackedFields.WEEKDAY, "E");
    }
    if (token.letter() == 'a' && count == 1) {
      return name(token, PackedFields.HALF_DAY, "a");
    }
    OffsetStyle style = OffsetStyle.of(token);
    if (style != null) {
      compiled.offset(style);
      return isFirst("X");
    }
    return count <= 2
        && number(token, count == 2 ? FormatStep.TWO_DIGITS : FormatStep.NUMBER, count);
  }

  private boolean number(FormatToken token, int operation, int width) {
    int field =
        switch (token.letter()) {
          case 'M', 'L' -> PackedFields.MONTH;
          case 'd' -> PackedFields.DAY;
          case 'H', 'h' -> PackedFields.HOUR;
          case 'm' -> PackedFields.MINUTE;
          case 's' -> PackedFields.SECOND;
          default -> -1;
        };
    if (field < 0) {
      return false;
    }
    twelveHours |= token.letter() == 'h';
    compiled.number(operation, field, width, token.letter() == 'h');
    return isFirst(
        field == PackedFields.MONTH
            ? "M"
            : field == PackedFields.HOUR ? "H" : token.text().substring(0, 1));
  }

  private boolean name(FormatToken token, int field, String use) {
    NameTable names = new NameTable(LocalizedNames.names(token, locale));
    if (!names.areDistinct()) {
      throw new IllegalArgumentException(
          token.text()
              + " gives one name to more than one "
              + PackedFields.name(field)
              + ", so it cannot be read; use three or four letters");
    }
    compiled.name(field, names);
    return isFirst(use);
  }

  private boolean isFirst(String use) {
    boolean first = used.indexOf(use) < 0;
    used.append(use);
    return first;
  }
}
