package templatia.engine.value.scalar;

import java.util.List;
import templatia.api.TypeConverter;
import templatia.engine.value.scalar.format.AsciiDigits;
import templatia.engine.value.scalar.format.NumberStyle;
import templatia.engine.value.scalar.number.BigDecimalConverter;
import templatia.engine.value.scalar.number.BigIntegerConverter;
import templatia.engine.value.scalar.number.FloatingPointConverter;
import templatia.engine.value.scalar.number.PlainIntegerConverter;

/** Finds the built-in converters by name, so that a program loads only those that it uses. */
public final class Scalars {
  private Scalars() {}

  /** Returns the converter of a class such as {@code java.lang.Integer}, or null if it has none. */
  public static TypeConverter<?> forType(String className) {
    return switch (className) {
      case "java.lang.String" -> StringConverter.INSTANCE;
      case "java.lang.Character" -> new CharacterConverter();
      case "java.lang.Boolean" -> new BooleanConverter("true", "false");
      case "java.lang.Byte" -> PlainIntegerConverter.BYTE;
      case "java.lang.Short" -> PlainIntegerConverter.SHORT;
      case "java.lang.Integer" -> PlainIntegerConverter.INT;
      case "java.lang.Long" -> PlainIntegerConverter.LONG;
      case "java.lang.Float" -> new FloatingPointConverter<>(Float.class, NumberStyle.PLAIN);
      case "java.lang.Double" -> new FloatingPointConverter<>(Double.class, NumberStyle.PLAIN);
      case "java.math.BigInteger" -> new BigIntegerConverter(NumberStyle.PLAIN_WHOLE);
      case "java.math.BigDecimal" -> new BigDecimalConverter(NumberStyle.PLAIN);
      case "java.util.UUID" -> new UuidConverter();
      case "java.nio.file.Path" -> new PathConverter();
      case "java.util.Locale" -> new LocaleConverter();
      case "java.util.Currency" -> new CurrencyConverter();
      case "java.nio.charset.Charset" -> new CharsetConverter();
      default -> null;
    };
  }

  /** Returns every name that {@link #forType} knows. */
  public static List<String> classNames() {
    return List.of(
        "java.lang.String",
        "java.lang.Character",
        "java.lang.Boolean",
        "java.lang.Byte",
        "java.lang.Short",
        "java.lang.Integer",
        "java.lang.Long",
        "java.lang.Float",
        "java.lang.Double",
        "java.math.BigInteger",
        "java.math.BigDecimal",
        "java.util.UUID",
        "java.nio.file.Path",
        "java.util.Locale",
        "java.util.Currency",
        "java.nio.charset.Charset");
  }

  /** Tells whether the converter only wraps the text: in a string, a character or a path. */
  public static boolean isText(TypeConverter<?> converter) {
    return isPlainText(converter)
        || converter instanceof CharacterConverter
        || converter instanceof PathConverter;
  }

  /** Tells whether the converter's values are the text itself. */
  public static boolean isPlainText(TypeConverter<?> converter) {
    return converter == StringConverter.INSTANCE;
  }

  /**
   * Tells whether the converter reads the ints that {@link AsciiDigits} does, and writes plain
   * ones.
   */
  public static boolean isPlainInt(TypeConverter<?> converter) {
    return converter == PlainIntegerConverter.INT;
  }

  /**
   * Tells whether the converter reads the longs that {@link AsciiDigits} does, and writes plain
   * ones.
   */
  public static boolean isPlainLong(TypeConverter<?> converter) {
    return converter == PlainIntegerConverter.LONG;
  }
}
