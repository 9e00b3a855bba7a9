package templatia.converters.time.formatter;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TargetType;

/** Builds a DateTimeFormatter from tokens. */
final class Formatters {
  private Formatters() {}

  /**
   * Returns the writer of some tokens.
   *
   * @param isRead whether the text must read back, for which y is not the year of an unnamed era
   */
  static DateTimeFormatter writer(List<FormatToken> tokens, Locale locale, boolean isRead) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      append(builder, tokens, i, isRead);
    }
    return builder.toFormatter(locale);
  }

  /** Returns the reader of the text that lacks the tokens at some indexes. */
  static DateTimeFormatter reader(
      List<FormatToken> tokens, BitSet omitted, int year, Locale locale, boolean anyCase) {
    DateTimeFormatterBuilder builder = forReading(anyCase);
    for (int i = 0; i < tokens.size(); i++) {
      if (omitted.get(i)) {
        // An empty section keeps the numbers on both sides apart.
        builder.optionalStart().optionalEnd();
      } else {
        appendForReading(builder, tokens, i);
      }
    }
    if (year != TargetType.NO_YEAR) {
      builder.parseDefaulting(ChronoField.YEAR, year);
    }
    return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Returns the reader of the tokens between two indexes. The preferred zone may be null. */
  static DateTimeFormatter piece(
      List<FormatToken> tokens,
      int from,
      int to,
      ZoneId preferred,
      Locale locale,
      boolean anyCase) {
    DateTimeFormatterBuilder builder = forReading(anyCase);
    for (int i = from; i < to; i++) {
      FormatToken token = tokens.get(i);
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
      DateTimeFormatterBuilder builder, List<FormatToken> tokens, int i) {
    if (FormatToken.isDayAfterSpace(tokens, i)) {
      builder.optionalStart().appendLiteral(' ').optionalEnd();
    }
    append(builder, tokens, i, true);
  }

  private static void append(
      DateTimeFormatterBuilder builder, List<FormatToken> tokens, int i, boolean isRead) {
    FormatToken token = tokens.get(i);
    if (token.letter() == 'p') {
      if (i + 1 == tokens.size() || tokens.get(i + 1).isAnyOf("[]'")) {
        throw new IllegalArgumentException("p pads the letters after it, as in ppd; remove it");
      }
      builder.padNext(token.count());
    } else if (token.letter() == FormatToken.LITERAL) {
      builder.appendLiteral(token.text());
    } else {
      // Strict resolving makes no date from a year of an era without the era.
      boolean lacksEra = isRead && FormatToken.find(tokens, "G") == null;
      appendLetters(builder, token, lacksEra ? token.text().replace('y', 'u') : token.text());
    }
  }

  private static void appendLetters(
      DateTimeFormatterBuilder builder, FormatToken token, String letters) {
    try {
      builder.appendPattern(letters);
    } catch (IllegalArgumentException wrongCount) {
      throw new IllegalArgumentException(
          token.text() + " has no meaning; change the number of letters, or put them in quotes",
          wrongCount);
    }
  }
}
