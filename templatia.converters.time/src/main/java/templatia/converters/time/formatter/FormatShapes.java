package templatia.converters.time.formatter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import templatia.converters.time.names.LocalizedNames;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.text.OffsetStyle;
import templatia.converters.time.text.TextExtent;
import templatia.converters.time.text.ZoneIds;

/** Works out what text format letters can have. */
final class FormatShapes {
  /** Far above the longest name that the JDK's locale data gives a zone. */
  private static final int MAX_ZONE_NAME_LENGTH = 100;

  private FormatShapes() {}

  /** Returns the extent of a format's own text. */
  static TextExtent of(List<FormatToken> tokens, Locale locale) {
    List<TextExtent> pieces = new ArrayList<>();
    for (FormatToken token : tokens) {
      pieces.add(of(token, locale));
    }
    return join(tokens, pieces);
  }

  /** Returns the extent of a format, given that of each token. */
  static TextExtent join(List<FormatToken> tokens, List<TextExtent> pieces) {
    Deque<TextExtent> enclosing = new ArrayDeque<>();
    TextExtent extent = TextExtent.EMPTY;
    for (int i = 0; i < tokens.size(); i++) {
      FormatToken token = tokens.get(i);
      if (token.letter() == '[') {
        enclosing.push(extent);
        extent = TextExtent.EMPTY;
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

  static TextExtent of(FormatToken token, Locale locale) {
    int count = token.count();
    if (token.isName()) {
      return TextExtent.oneOf(LocalizedNames.names(token, locale));
    }
    OffsetStyle style = OffsetStyle.of(token);
    if (style != null) {
      return style.extent();
    }
    String signed = TextExtent.DIGITS + "-";
    return switch (token.letter()) {
      case FormatToken.LITERAL -> TextExtent.oneOf(List.of(token.text()));
      case 'y', 'u', 'Y' ->
          count == 1 || count == 3
              ? TextExtent.run(signed, signed, count, 10)
              : TextExtent.digits(count, count);
      case 'g' -> TextExtent.run(signed, signed, count, Math.max(count + 1, 13));
      case 'S', 'Q', 'q', 'e', 'c', 'W', 'F' -> TextExtent.digits(count, count);
      case 'D' -> TextExtent.digits(count, 3);
      case 'A' -> TextExtent.digits(count, Math.max(count, 8));
      case 'n' -> TextExtent.digits(count, Math.max(count, 9));
      case 'N' -> TextExtent.digits(count, Math.max(count, 14));
      case 'V' -> TextExtent.run(ZoneIds.ID_START, ZoneIds.ID_CHARACTERS, 1, ZoneIds.MAX_ID_LENGTH);
      case 'z', 'v', 'O', 'Z' -> zoneName(token, locale);
      default -> TextExtent.digits(count, 2);
    };
  }

  private static TextExtent zoneName(FormatToken token, Locale locale) {
    boolean english = locale.getLanguage().equals("en");
    if (english && token.isAnyOf("OZ")) {
      return TextExtent.run("G", "GMT+-:" + TextExtent.DIGITS, 3, "GMT+hh:mm:ss".length());
    }
    // In place of a name there may be a zone's id.
    return english && token.count() < 4
        ? TextExtent.run(ZoneIds.ID_START, ZoneIds.ID_CHARACTERS, 1, ZoneIds.MAX_ID_LENGTH)
        : TextExtent.anyText(1, MAX_ZONE_NAME_LENGTH);
  }
}
