package templatia.converters.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Builds a DateTimeFormatter from tokens, and works out what text it can have. */
final class Formatters {
  /** Far above the longest name that the JDK's locale data gives a zone. */
  private static final int MAX_ZONE_NAME_LENGTH = 100;

  private Formatters() {}

  static DateTimeFormatter writer(List<Token> tokens, Locale locale) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      append(builder, tokens, i, Token.find(tokens, "G") == null);
    }
    return builder.toFormatter(locale);
  }

  /** Here y stays the year of the era, as nothing has to read it. */
  static DateTimeFormatter oneWay(List<Token> tokens, Locale locale) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      append(builder, tokens, i, false);
    }
    return builder.toFormatter(locale);
  }

  /** Returns the reader of the text that lacks the tokens at some indexes. */
  static DateTimeFormatter reader(
      List<Token> tokens, BitSet omitted, int year, Locale locale, boolean anyCase) {
    DateTimeFormatterBuilder builder = forReading(anyCase);
    for (int i = 0; i < tokens.size(); i++) {
      if (omitted.get(i)) {
        // An empty section keeps the numbers on both sides apart.
        builder.optionalStart().optionalEnd();
      } else {
        appendForReading(builder, tokens, i);
      }
    }
    if (year != Target.NO_YEAR) {
      builder.parseDefaulting(ChronoField.YEAR, year);
    }
    return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Returns the reader of the tokens between two indexes. The preferred zone may be null. */
  static DateTimeFormatter piece(
      List<Token> tokens, int from, int to, ZoneId preferred, Locale locale, boolean anyCase) {
    DateTimeFormatterBuilder builder = forReading(anyCase);
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      if (token.letter() == 'z' && preferred != null) {
        TextStyle style = token.count() == 4 ? TextStyle.FULL : TextStyle.SHORT;
        builder.appendZoneText(style, Set.of(preferred));
      } else {
        appendForReading(builder, tokens, i);
      }
    }
    return builder.toFormatter(locale);
  }

  private static DateTimeFormatterBuilder forReading(boolean anyCase) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    return anyCase ? builder.parseCaseInsensitive() : builder;
  }

  private static void appendForReading(
      DateTimeFormatterBuilder builder, List<Token> tokens, int i) {
    if (Token.isDayAfterSpace(tokens, i)) {
      builder.optionalStart().appendLiteral(' ').optionalEnd();
    }
    // Strict resolving makes no date from a year of an era without the era.
    append(builder, tokens, i, Token.find(tokens, "G") == null);
  }

  private static void append(
      DateTimeFormatterBuilder builder, List<Token> tokens, int i, boolean prolepticYear) {
    Token token = tokens.get(i);
    if (token.letter() == 'p') {
      if (i + 1 == tokens.size() || tokens.get(i + 1).isAnyOf("[]'")) {
        throw new IllegalArgumentException("p pads the letters after it, as in ppd; remove it");
      }
      builder.padNext(token.count());
    } else if (token.letter() == Token.LITERAL) {
      builder.appendLiteral(token.text());
    } else {
      appendLetters(builder, token, prolepticYear ? token.text().replace('y', 'u') : token.text());
    }
  }

  private static void appendLetters(DateTimeFormatterBuilder builder, Token token, String letters) {
    try {
      builder.appendPattern(letters);
    } catch (IllegalArgumentException wrongCount) {
      throw new IllegalArgumentException(
          token.text() + " has no meaning; change the number of letters, or put them in quotes",
          wrongCount);
    }
  }

  /** Returns every name of a token, in the order of its field's values. */
  static List<String> names(Token token, Locale locale) {
    if (token.isAnyOf("MLEa") && token.count() < 5 && Names.isPlainEnglish(locale)) {
      List<String> words = token.letter() == 'E' ? Names.WEEKDAYS : Names.MONTHS;
      return token.letter() == 'a'
          ? List.of("AM", "PM")
          : token.count() == 4 ? words : Names.abbreviated(words);
    }
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(token.text(), locale);
    LocalDateTime mondayInJanuary = LocalDateTime.of(2024, 1, 1, 0, 0);
    List<String> names = new ArrayList<>();
    for (int i = 0; ; i++) {
      LocalDateTime sample =
          switch (token.letter()) {
            case 'E', 'e', 'c' -> i < 7 ? mondayInJanuary.plusDays(i) : null;
            case 'a' -> i < 2 ? mondayInJanuary.plusHours(12L * i) : null;
            case 'B' -> i < 48 ? mondayInJanuary.plusMinutes(30L * i) : null;
            case 'G' -> i < 2 ? mondayInJanuary.withYear(i) : null;
            case 'Q', 'q' -> i < 4 ? mondayInJanuary.plusMonths(3L * i) : null;
            default -> i < 12 ? mondayInJanuary.plusMonths(i) : null;
          };
      if (sample == null) {
        return names;
      }
      names.add(formatter.format(sample));
    }
  }

  /** Returns the extent of a format's own text. */
  static Extent extent(List<Token> tokens, Locale locale) {
    List<Extent> pieces = new ArrayList<>();
    for (Token token : tokens) {
      pieces.add(extent(token, locale));
    }
    return join(tokens, pieces);
  }

  /** Returns the extent of a format, given that of each token. */
  static Extent join(List<Token> tokens, List<Extent> pieces) {
    Deque<Extent> enclosing = new ArrayDeque<>();
    Extent extent = Extent.EMPTY;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.letter() == '[') {
        enclosing.push(extent);
        extent = Extent.EMPTY;
      } else if (token.letter() == ']') {
        extent = enclosing.pop().then(extent.optional());
      } else if (i > 0 && tokens.get(i - 1).letter() == 'p') {
        extent = extent.then(pieces.get(i).paddedTo(tokens.get(i - 1).count()));
      } else if (token.letter() != 'p') {
        extent = extent.then(pieces.get(i));
      }
    }
    return extent;
  }

  static Extent extent(Token token, Locale locale) {
    int count = token.count();
    if (token.isName()) {
      return Extent.oneOf(names(token, locale));
    }
    OffsetStyle style = OffsetStyle.of(token);
    if (style != null) {
      return style.extent();
    }
    String signed = Extent.DIGITS + "-";
    return switch (token.letter()) {
      case Token.LITERAL -> Extent.oneOf(List.of(token.text()));
      case 'y', 'u', 'Y' ->
          count == 1 || count == 3
              ? Extent.run(signed, signed, count, 10)
              : Extent.digits(count, count);
      case 'g' -> Extent.run(signed, signed, count, Math.max(count + 1, 13));
      case 'S', 'Q', 'q', 'e', 'c', 'W', 'F' -> Extent.digits(count, count);
      case 'D' -> Extent.digits(count, 3);
      case 'A' -> Extent.digits(count, Math.max(count, 8));
      case 'n' -> Extent.digits(count, Math.max(count, 9));
      case 'N' -> Extent.digits(count, Math.max(count, 14));
      case 'V' -> Extent.run(Zones.ID_START, Zones.ID_CHARACTERS, 1, Zones.MAX_ID_LENGTH);
      case 'z', 'v', 'O', 'Z' -> zoneName(token, locale);
      default -> Extent.digits(count, 2);
    };
  }

  private static Extent zoneName(Token token, Locale locale) {
    boolean english = locale.getLanguage().equals("en");
    if (english && token.isAnyOf("OZ")) {
      return Extent.run("G", "GMT+-:" + Extent.DIGITS, 3, "GMT+hh:mm:ss".length());
    }
    // In place of a name there may be a zone's id.
    return english && token.count() < 4
        ? Extent.run(Zones.ID_START, Zones.ID_CHARACTERS, 1, Zones.MAX_ID_LENGTH)
        : Extent.anyText(1, MAX_ZONE_NAME_LENGTH);
  }
}
