package templatia.api.internal;

import java.util.List;
import templatia.api.FormatSpec;
import templatia.api.Shape;

/**
 * A converter whose values several placeholders may show together, as <code>{day:yyyy}</code> and
 * <code>{day:MM-dd}</code> do.
 */
public interface PiecewiseConverter {
  /** A format that need not show a whole value. */
  interface FormatPiece {
    /** Returns a shape that covers all text that is read or written. */
    Shape shape();

    /** Returns the shape without the spellings that are only read. */
    Shape usualShape();

    /** Tells whether a range can be this piece of some value. */
    boolean accepts(String text, int start, int end);

    /** Returns a text that it accepts. */
    String example();
  }

  /** The pieces of one value. Each goes by its index. */
  interface JoinedFormat {
    /** Tells whether values are made from this piece. Any other only has to agree. */
    boolean needs(int piece);

    /**
     * Returns the value of the needed pieces' texts. If they have none, it returns null, or under
     * {@code explain} throws with the reason.
     */
    Object valueOf(String[] texts, boolean explain);

    /** Returns a piece's text. Any exception refuses the value. */
    String textOf(Object value, int piece);

    /** Tells whether a text is that piece of the value, in any spelling. */
    boolean agrees(Object value, int piece, String text);
  }

  /**
   * Returns a placeholder's format as a piece.
   *
   * @throws IllegalArgumentException if it cannot be one
   */
  FormatPiece piece(FormatSpec spec);

  /**
   * Joins pieces that {@link #piece} has made.
   *
   * @param certain those of them that are there whenever any is; null if a whole value then is
   * @param options takes the slips
   * @throws IllegalArgumentException with the reason and the remedy, if they give no value
   */
  JoinedFormat join(List<FormatPiece> pieces, List<FormatPiece> certain, FormatOptions options);
}
