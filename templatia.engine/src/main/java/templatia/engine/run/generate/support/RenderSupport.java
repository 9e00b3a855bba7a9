package templatia.engine.run.generate.support;

import java.util.Iterator;
import templatia.engine.model.CollectionFactory;
import templatia.engine.plan.scope.Part;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.Hazards;

/** Writes and checks the pieces of a rendered text. */
public final class RenderSupport {

  private RenderSupport() {}

  public static void appendChar(StringBuilder builder, char c) {
    builder.append(c);
  }

  public static int length(StringBuilder builder) {
    return builder.length();
  }

  public static String write(FieldCodec field, Hazards hazards, Object value) {
    return field.pad(field.unpadded(value, hazards), value);
  }

  public static int width(String piece) {
    return piece.codePointCount(0, piece.length());
  }

  /** Tells whether a literal begins nowhere in a piece, whatever comes after the piece. */
  public static boolean avoids(String piece, String literal) {
    int at = piece.indexOf(literal.charAt(0));
    return at < 0 || avoidsFrom(piece, literal, at);
  }

  private static boolean avoidsFrom(String piece, String literal, int first) {
    for (int at = first; at >= 0; at = piece.indexOf(literal.charAt(0), at + 1)) {
      if (piece.regionMatches(at, literal, 0, Math.min(literal.length(), piece.length() - at))) {
        return false;
      }
    }
    return true;
  }

  public static boolean endsInHalfPair(String piece) {
    return !piece.isEmpty() && Character.isHighSurrogate(piece.charAt(piece.length() - 1));
  }

  public static boolean isOneQuotation(Coding quoting, String piece) {
    return quoting.quotedEnd(piece, 0) == piece.length();
  }

  /** Tells whether a piece that does not read back exactly has lost only what its format drops. */
  public static boolean isRounded(FieldCodec field, String piece, Object value) {
    if (value == null || ResultSupport.orNull(field.read(piece, 0, piece.length())) == null) {
      return false;
    }
    if (field.padding() == null) {
      return field.absence().read(piece, 0, piece.length()) == null;
    }
    Object back = field.read(piece, 0, piece.length());
    return field.unpadded(back, Hazards.NONE).equals(field.unpadded(value, Hazards.NONE));
  }

  /** Tells whether a content makes its section be written. */
  public static boolean isPresent(Part part, Object content) {
    return isOwnValue(part, content) && !CollectionFactory.isEmpty(content);
  }

  /** Likewise for a content that is no collection, which spares two slow type checks. */
  public static boolean isOwnValue(Part part, Object content) {
    return content != null && (part.fallback == null || !part.fallback.is(content));
  }

  /** Tells whether a content that is not {@link #isPresent present} is what no text reads as. */
  public static boolean isImplied(Part part, Object content) {
    if (part.fallback != null) {
      return part.fallback.is(content);
    }
    return (content == null || part.isUntyped()) == (part.withoutText() == null);
  }

  public static Iterator<?> elementsOf(Iterable<?> collection) {
    return collection.iterator();
  }
}
