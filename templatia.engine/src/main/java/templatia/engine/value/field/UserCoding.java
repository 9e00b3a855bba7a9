package templatia.engine.value.field;

import java.util.Objects;
import java.util.function.IntPredicate;
import templatia.api.TypeConverter;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Coding;

/** A modifier of the user's own. */
public record UserCoding(String name, TypeConverter<String> converter) implements Coding {

  @Override
  public String encode(String text, IntPredicate misread) {
    return Objects.requireNonNull(converter.render(text), "a modifier returned null");
  }

  @Override
  public String decode(String text, int start, int end) {
    try {
      return converter.parseOrNull(text, start, end);
    } catch (RuntimeException rejected) {
      return null;
    }
  }

  @Override
  public String fault(String text) {
    try {
      converter.parse(text);
      return "the modifier " + name + " rejects it";
    } catch (RuntimeException rejected) {
      return "the modifier " + name + " rejects it: " + Wording.reason(rejected);
    }
  }
}
