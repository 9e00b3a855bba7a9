package templatia.engine.bind;

import java.util.List;
import templatia.engine.field.Bounds;
import templatia.engine.field.Form;
import templatia.engine.field.Range;
import templatia.engine.scalar.format.Digits;
import templatia.engine.syntax.Element.Modifier;
import templatia.engine.text.CharSet;

/** Reads the arguments of the limits. An {@code IllegalArgumentException} says what is wrong. */
final class LimitParser {
  private LimitParser() {}

  static Bounds bounds(Modifier modifier) {
    String source = source(modifier);
    return switch (modifier.name()) {
      case "word" -> new Bounds(source, CharSet.WHITESPACE.complement(), 1, Form.UNBOUNDED);
      case "chars" -> new Bounds(source, CharSet.parse(modifier.joined()), 0, Form.UNBOUNDED);
      case "without" ->
          new Bounds(source, CharSet.parse(modifier.joined()).complement(), 0, Form.UNBOUNDED);
      default -> length(source, modifier.arguments());
    };
  }

  private static String source(Modifier modifier) {
    return modifier.arguments().isEmpty()
        ? modifier.name()
        : modifier.name() + ":" + modifier.joined();
  }

  private static Bounds length(String source, List<String> arguments) {
    int min = count(arguments.get(0), 0);
    int max = count(arguments.get(arguments.size() - 1), Form.UNBOUNDED);
    if (arguments.size() > 2 || min < 0 || max < min) {
      throw new IllegalArgumentException(
          "it takes a length, or the least and the greatest one, as in length:1:8");
    }
    return new Bounds(source, CharSet.ALL, min, max);
  }

  private static int count(String text, int ifEmpty) {
    long count = text.isEmpty() ? ifEmpty : Digits.parseLong(text, 0, text.length());
    return count < 0 || count > Integer.MAX_VALUE ? -1 : (int) count;
  }

  static Range range(Modifier modifier, Layers layers) {
    List<String> arguments = modifier.arguments();
    if (arguments.size() != 2) {
      throw new IllegalArgumentException(
          "it takes the least and the greatest value, as in range:0:65535; quote one that holds"
              + " a colon");
    }
    Range range =
        new Range(
            source(modifier), bound(arguments.get(0), layers), bound(arguments.get(1), layers));
    if (range.low() != null && !range.contains(range.low())) {
      throw new IllegalArgumentException("its first bound is greater than its second");
    }
    return range;
  }

  private static Object bound(String text, Layers layers) {
    if (text.isEmpty()) {
      return null;
    }
    Object value = layers.readerOf(text).parse(text);
    if (!(value instanceof Comparable<?>) || (value instanceof String && layers.form().free())) {
      throw new IllegalArgumentException(
          "it is for numbers, dates and other values with an order; for text, use length:");
    }
    return value;
  }
}
