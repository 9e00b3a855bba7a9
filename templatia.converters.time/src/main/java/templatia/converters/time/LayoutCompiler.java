package templatia.converters.time;

import java.util.List;
import java.util.Locale;

/** Turns the common format letters into a {@link Layout}. */
final class LayoutCompiler {
  private final Layout layout = new Layout();
  private final Locale locale;

  /** One letter for each field so far. A second use would have to be checked against the first. */
  private final StringBuilder used = new StringBuilder();

  private boolean twelveHours;

  private LayoutCompiler(Locale locale) {
    this.locale = locale;
  }

  /** Returns null for a format that needs DateTimeFormatter. */
  static Layout compile(List<Token> tokens, Locale locale) {
    LayoutCompiler compiler = new LayoutCompiler(locale);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean padded = i > 0 && tokens.get(i - 1).letter() == 'p';
      boolean compiled;
      if (padded) {
        compiled = token.count() == 1 && compiler.number(token, Step.SPACED_NUMBER, 2);
      } else if (token.letter() == 'p') {
        compiled = token.count() == 2 && i + 1 < tokens.size();
      } else if (Token.isDayAfterSpace(tokens, i)) {
        compiled = compiler.number(token, Step.SPACED_NUMBER, 1);
      } else {
        compiled = compiler.add(token);
      }
      if (!compiled) {
        return null;
      }
    }
    boolean halfDay = compiler.used.indexOf("a") >= 0;
    return halfDay != compiler.twelveHours || compiler.layout.runsTogether()
        ? null
        : compiler.layout;
  }

  private boolean add(Token token) {
    int count = token.count();
    if (token.letter() == Token.LITERAL) {
      layout.literal(token.text());
      return true;
    }
    if (token.isAnyOf("yu") && (count == 2 || count == 4)) {
      layout.year(count);
      return isFirst("y");
    }
    if (token.letter() == 'S' && count <= 9) {
      layout.fraction(count);
      return isFirst("S");
    }
    if (token.isAnyOf("ML") && count >= 3 && count <= 5) {
      return name(token, Fields.MONTH, "M");
    }
    if (token.letter() == 'E' && count <= 5) {
      return name(token, Fields.WEEKDAY, "E");
    }
    if (token.letter() == 'a' && count == 1) {
      return name(token, Fields.HALF_DAY, "a");
    }
    OffsetStyle style = OffsetStyle.of(token);
    if (style != null) {
      layout.offset(style);
      return isFirst("X");
    }
    return count <= 2 && number(token, count == 2 ? Step.TWO_DIGITS : Step.NUMBER, count);
  }

  private boolean number(Token token, int operation, int width) {
    int field =
        switch (token.letter()) {
          case 'M', 'L' -> Fields.MONTH;
          case 'd' -> Fields.DAY;
          case 'H', 'h' -> Fields.HOUR;
          case 'm' -> Fields.MINUTE;
          case 's' -> Fields.SECOND;
          default -> -1;
        };
    if (field < 0) {
      return false;
    }
    twelveHours |= token.letter() == 'h';
    layout.number(operation, field, width, token.letter() == 'h');
    return isFirst(
        field == Fields.MONTH ? "M" : field == Fields.HOUR ? "H" : token.text().substring(0, 1));
  }

  private boolean name(Token token, int field, String use) {
    Names names = new Names(NameVariants.names(token, locale));
    if (!names.areDistinct()) {
      throw new IllegalArgumentException(
          token.text()
              + " gives one name to more than one "
              + Fields.name(field)
              + ", so it cannot be read; use three or four letters");
    }
    layout.name(field, names);
    return isFirst(use);
  }

  private boolean isFirst(String use) {
    boolean first = used.indexOf(use) < 0;
    used.append(use);
    return first;
  }
}
