package templatia.engine.bind.field;

import java.util.List;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.field.RangeLimit;
import templatia.engine.value.field.TextLimit;
import templatia.engine.value.scalar.format.AsciiDigits;

/** Reads the arguments of the limits. An {@code IllegalArgumentException} says what is wrong. */
final class LimitParser {
  private LimitParser() {}

  static TextLimit bounds(ModifierCall modifier) {
    String source = source(modifier);
    return switch (modifier.name()) {
      case "word" ->
          new TextLimit(source, CodePointSet.WHITESPACE.complement(), 1, FieldShape.UNBOUNDED);
      case "chars" ->
          new TextLimit(source, CodePointSet.parse(modifier.joined()), 0, FieldShape.UNBOUNDED);
      case "without" ->
          new TextLimit(
              source, CodePointSet.parse(modifier.joined()).complement(), 0, FieldShape.UNBOUNDED);
      default -> length(source, modifier.arguments());
    };
  }

  private static String source(ModifierCall modifier) {
    return modifier.arguments().isEmpty()
        ? modifier.name()
        : modifier.name() + ":" + modifier.joined();
  }

  private static TextLimit length(String source, List<String> arguments) {
    int min = count(arguments.get(0), 0);
    int max = count(arguments.get(arguments.size() - 1), FieldShape.UNBOUNDED);
    if (arguments.size() > 2 || min < 0 || max < min) {
      throw new IllegalArgumentException(
          "it takes a length, or the least and the greatest one, as in length:1:8");
    }
    return new TextLimit(source, CodePointSet.ALL, min, max);
  }

  private static int count(String text, int ifEmpty) {
    long count = text.isEmpty() ? ifEmpty : AsciiDigits.parseLong(text, 0, text.length());
    return count < 0 || count > Integer.MAX_VALUE ? -1 : (int) count;
  }

  static RangeLimit range(ModifierCall modifier, FieldBuilder builder) {
    List<String> arguments = modifier.arguments();
    if (arguments.size() != 2) {
      throw new IllegalArgumentException(
          "it takes the least and the greatest value, as in range:0:65535; quote one that holds"
              + " a colon");
    }
    RangeLimit range =
        new RangeLimit(
            source(modifier), bound(arguments.get(0), builder), bound(arguments.get(1), builder));
    if (range.low() != null && !range.contains(range.low())) {
      throw new IllegalArgumentException("its first bound is greater than its second");
    }
    return range;
  }

  private static Object bound(String text, FieldBuilder builder) {
    if (text.isEmpty()) {
      return null;
    }
    Object value = builder.readerOf(text).parse(text);
    if (!(value instanceof Comparable<?>) || (value instanceof String && builder.shape().free())) {
      throw new IllegalArgumentException(
          "it is for numbers, dates and other values with an order; for text, use length:");
    }
    return value;
  }
}
