package templatia.converters.time;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Works out what text format letters can have. */
final class FormatShapes {
  /** Far above the longest name that the JDK's locale data gives a zone. */
  private static final int MAX_ZONE_NAME_LENGTH = 100;

  private FormatShapes() {}

  /** Returns the extent of a format's own text. */
  static Extent of(List<Token> tokens, Locale locale) {
    List<Extent> pieces = new ArrayList<>();
    for (Token token : tokens) {
      pieces.add(of(token, locale));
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

  static Extent of(Token token, Locale locale) {
    int count = token.count();
    if (token.isName()) {
      return Extent.oneOf(NameVariants.names(token, locale));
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
