package templatia.converters.time;

import java.util.List;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.api.internal.ForgivingConverter;
import templatia.api.internal.FormatOptions;
import templatia.api.internal.PiecewiseConverter;
import templatia.converters.time.convert.ConverterChooser;
import templatia.converters.time.pieces.DatePiece;
import templatia.converters.time.pieces.JoinedDate;
import templatia.converters.time.text.SubstringConverter;

/** Stands for a type's default converter, which is built only once a template uses the type. */
abstract class LazyConverter<T>
    implements TypeConverter<T>, ForgivingConverter, PiecewiseConverter, ExactConverter {
  private final Class<T> type;

  // A race only builds it twice: converters are immutable.
  private SubstringConverter<T> standard;

  LazyConverter(Class<T> type) {
    this.type = type;
  }

  private SubstringConverter<T> standard() {
    SubstringConverter<T> converter = standard;
    if (converter == null) {
      converter = ConverterChooser.standard(type);
      standard = converter;
    }
    return converter;
  }

  @Override
  public final Class<T> type() {
    return type;
  }

  @Override
  public final TypeConverter<T> withFormat(FormatSpec spec) {
    return ConverterChooser.of(type, spec);
  }

  @Override
  public final FormatPiece piece(FormatSpec spec) {
    return new DatePiece(type, spec);
  }

  @Override
  public final JoinedFormat join(
      List<FormatPiece> pieces, List<FormatPiece> certain, FormatOptions options) {
    try {
      return new JoinedDate<>(type, pieces, certain, options);
    } catch (IllegalArgumentException unfit) {
      throw JoinedDate.readable(unfit);
    }
  }

  @Override
  public final Shape shape() {
    return standard().shape();
  }

  @Override
  public final Shape usualShape() {
    return standard().usualShape();
  }

  @Override
  public final Shape writtenShape() {
    return standard() instanceof ExactConverter exact ? exact.writtenShape() : null;
  }

  @Override
  public final String overrun() {
    return standard().overrun();
  }

  @Override
  public final T parse(String text) {
    return standard().parse(text);
  }

  @Override
  public final T parseOrNull(String text, int start, int end) {
    return standard().parseOrNull(text, start, end);
  }

  @Override
  public final String render(T value) {
    return standard().render(value);
  }

  @Override
  public final void renderTo(T value, StringBuilder out) {
    standard().renderTo(value, out);
  }
}
