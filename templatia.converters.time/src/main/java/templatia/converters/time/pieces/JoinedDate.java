package templatia.converters.time.pieces;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import templatia.api.TypeConverter;
import templatia.api.internal.FormatOptions;
import templatia.api.internal.PiecewiseConverter.FormatPiece;
import templatia.api.internal.PiecewiseConverter.JoinedFormat;
import templatia.converters.time.check.FormatCheck;
import templatia.converters.time.convert.ConverterChooser;
import templatia.converters.time.text.FormatToken;
import templatia.converters.time.value.TargetType;
import templatia.converters.time.value.TemporalKind;

/**
 * Reads and writes pieces as the one format that they make in a row, so that every rule and check
 * of a format holds for them too.
 */
public final class JoinedDate<T> implements JoinedFormat {
  /** Stands between the pieces. No field's text has this control character. */
  private static final char JOINT = '\u001f';

  private final TargetType<T> target;
  private final List<DatePiece> pieces;

  /** For each piece, its place in the joined format; -1 if it only has to agree. */
  private final int[] places;

  /** For each piece that only has to agree, what writes it. */
  private final List<TypeConverter<T>> writers = new ArrayList<>();

  /** Null if a placeholder of the whole value is always there. */
  private final TypeConverter<T> joined;

  /** See {@code PiecewiseConverter.join}. */
  public JoinedDate(
      Class<T> type, List<FormatPiece> all, List<FormatPiece> certain, FormatOptions options) {
    this.pieces = own(all);
    this.target = sharedTarget(type, pieces);
    List<DatePiece> needed = certain == null ? List.of() : withoutRepeats(own(certain));
    this.places = new int[pieces.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = needed.indexOf(pieces.get(i));
      writers.add(places[i] < 0 ? pieces.get(i).writer(target) : null);
    }
    List<FormatToken> shown = inARow(pieces);
    if (certain == null) {
      if (target.kind == TemporalKind.INSTANT && target.zone == null) {
        throw new IllegalArgumentException(
            "the parts of an Instant depend on a zone; give one of them one, as in |zone:UTC");
      }
      shown.addAll(FormatToken.split(" " + target.kind.exampleFormat));
    }
    FormatCheck.checkSlips(shown, target);
    this.joined =
        certain == null
            ? null
            : ConverterChooser.ofLetters(target, inARow(needed), sharedLocale(needed), options);
  }

  private static List<DatePiece> own(List<FormatPiece> pieces) {
    List<DatePiece> own = new ArrayList<>();
    for (FormatPiece piece : pieces) {
      own.add((DatePiece) piece);
    }
    return own;
  }

  private static <T> TargetType<T> sharedTarget(Class<T> type, List<DatePiece> pieces) {
    ZoneId zone = null;
    int year = TargetType.NO_YEAR;
    for (DatePiece piece : pieces) {
      TargetType<?> given = piece.target;
      if (given.zone != null) {
        requireSame("zone:", zone == null || zone.equals(given.zone));
        zone = given.zone;
      }
      if (given.year != TargetType.NO_YEAR) {
        requireSame("year:", year == TargetType.NO_YEAR || year == given.year);
        year = given.year;
      }
    }
    return new TargetType<>(type, zone, year);
  }

  private static Locale sharedLocale(List<DatePiece> pieces) {
    Locale locale = null;
    for (DatePiece piece : pieces) {
      if (piece.dependsOnLocale()) {
        requireSame("locale:", locale == null || locale.equals(piece.locale));
        locale = piece.locale;
      }
    }
    return locale == null ? Locale.ENGLISH : locale;
  }

  private static void requireSame(String modifier, boolean isSame) {
    if (!isSame) {
      throw new IllegalArgumentException("they differ in " + modifier + "; give them the same");
    }
  }

  /** A repeat is better checked apart: its error has a place, and the format stays a quick one. */
  private static List<DatePiece> withoutRepeats(List<DatePiece> pieces) {
    // The fields at the text's own offset may not be those that the value is written with.
    boolean hasOffset = FormatToken.find(inARow(pieces), "XxZOVzv") != null;
    for (int i = pieces.size() - 1; i >= 0 && !hasOffset; i--) {
      if (pieces.get(i).isRepeatedIn(pieces)) {
        pieces.remove(i);
      }
    }
    return pieces;
  }

  private static List<FormatToken> inARow(List<DatePiece> pieces) {
    List<FormatToken> tokens = new ArrayList<>();
    for (DatePiece piece : pieces) {
      if (!tokens.isEmpty()) {
        tokens.add(new FormatToken(FormatToken.LITERAL, String.valueOf(JOINT), false));
      }
      tokens.addAll(piece.tokens);
    }
    return tokens;
  }

  @Override
  public boolean needs(int piece) {
    return places[piece] >= 0;
  }

  @Override
  public Object valueOf(String[] texts, boolean explain) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < places.length; i++) {
      if (places[i] > 0) {
        row.append(JOINT);
      }
      row.append(places[i] < 0 ? "" : texts[i]);
    }
    String text = row.toString();
    try {
      return explain ? joined.parse(text) : joined.parseOrNull(text, 0, text.length());
    } catch (IllegalArgumentException rejected) {
      throw readable(rejected);
    }
  }

  @Override
  public String textOf(Object value, int piece) {
    T typed = target.type.cast(value);
    if (places[piece] < 0) {
      return writers.get(piece).render(typed);
    }
    String row;
    try {
      row = joined.render(typed);
    } catch (IllegalArgumentException refused) {
      throw readable(refused);
    }
    int start = 0;
    for (int place = 0; place < places[piece]; place++) {
      start = row.indexOf(JOINT, start) + 1;
    }
    int end = row.indexOf(JOINT, start);
    return row.substring(start, end < 0 ? row.length() : end);
  }

  /** Returns the exception with a blank for each joint in a text that it quotes. */
  public static IllegalArgumentException readable(IllegalArgumentException error) {
    String message = String.valueOf(error.getMessage());
    return message.indexOf(JOINT) < 0
        ? error
        : new IllegalArgumentException(message.replace(JOINT, ' '));
  }

  @Override
  public boolean agrees(Object value, int piece, String text) {
    String own = textOf(value, piece);
    return own.equals(text) || own.equals(pieces.get(piece).fields.usualSpelling(text));
  }
}
