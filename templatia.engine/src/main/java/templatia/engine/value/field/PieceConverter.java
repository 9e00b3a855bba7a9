package templatia.engine.value.field;

import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ForgivingConverter;
import templatia.api.internal.PiecewiseConverter;
import templatia.api.internal.PiecewiseConverter.FormatPiece;

/**
 * The converter of a placeholder that shows a piece of its value. It writes values, but reads only
 * a {@link PiecedValue.PieceText}, of which {@link PiecedValue} makes the value.
 *
 * @param plain the type's converter, which is a {@link PiecewiseConverter}
 * @param piece null until it has a format
 * @param whole null until all the pieces are known
 * @param index among those
 */
public record PieceConverter(
    TypeConverter<Object> plain, FormatPiece piece, PiecedValue whole, int index)
    implements TypeConverter<Object>, ForgivingConverter {

  /** Returns a converter that takes each format for a piece. */
  public static PieceConverter of(TypeConverter<Object> plain) {
    return new PieceConverter(plain, null, null, -1);
  }

  @Override
  public TypeConverter<Object> withFormat(FormatSpec spec) {
    return new PieceConverter(plain, ((PiecewiseConverter) plain).piece(spec), null, -1);
  }

  @Override
  public Class<Object> type() {
    return plain.type();
  }

  @Override
  public Shape shape() {
    return piece.shape();
  }

  @Override
  public Shape usualShape() {
    return piece.usualShape();
  }

  @Override
  public String overrun() {
    return "";
  }

  @Override
  public Object parseOrNull(String text, int start, int end) {
    return piece.accepts(text, start, end)
        ? new PiecedValue.PieceText(index, text.substring(start, end))
        : null;
  }

  @Override
  public Object parse(String text) {
    Object read = parseOrNull(text, 0, text.length());
    if (read == null) {
      throw new IllegalArgumentException("expected a part such as " + piece.example());
    }
    return read;
  }

  @Override
  public String render(Object value) {
    return value instanceof PiecedValue.PieceText read ? read.text() : whole.textOf(value, index);
  }
}
