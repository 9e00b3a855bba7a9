package templatia.engine.value.field;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import templatia.api.TemplateParseException.LimitExceeded;
import templatia.api.TypeConverter;
import templatia.engine.text.Wording;
import templatia.engine.value.coding.Coding;
import templatia.engine.value.convert.UntypedConverter;
import templatia.engine.value.scalar.Scalars;

/**
 * A value that is present, as text.
 *
 * @param words those of the converter, if their case does not matter; else null
 * @param transforms applied to the converter's text in this order, before the bounds are checked
 * @param range null if there is none
 * @param codings applied after that, in this order
 */
public record ContentCodec(
    TypeConverter<Object> converter,
    List<String> words,
    List<Coding> transforms,
    List<TextLimit> bounds,
    RangeLimit range,
    List<Coding> codings) {

  /** Tells whether the text is the converter's own, with nothing checked or changed. */
  public boolean isBare() {
    return isUnchecked() && codings.isEmpty();
  }

  boolean isUnchecked() {
    return words == null && range == null && transforms.isEmpty() && bounds.isEmpty();
  }

  /** Tells whether only the library's own code reads the text, and gives it no meaning. */
  public boolean takesTextAsItIs() {
    for (int i = 0; i < transforms.size() + codings.size(); i++) {
      if (layer(i) instanceof UserCoding) {
        return false;
      }
    }
    return converter instanceof UntypedConverter || Scalars.isText(converter);
  }

  /** Returns the last coding, or null. */
  public Coding outerCoding() {
    return codings.isEmpty() ? null : codings.get(codings.size() - 1);
  }

  /** Returns the value of a range, or null. */
  public Object read(String source, int from, int to) {
    String text = source;
    int start = from;
    int end = to;
    for (int i = transforms.size() + codings.size() - 1; i >= 0; i--) {
      text = layer(i).decode(text, start, end);
      if (text == null) {
        return null;
      }
      start = 0;
      end = text.length();
    }
    if (!bounds.isEmpty() && brokenBounds(text, start, end) != null) {
      return null;
    }
    Object value = convert(text, start, end);
    if (value == null && words != null) {
      value = convertInAnyCase(text.substring(start, end));
    }
    return value == null || range == null || range.contains(value) ? value : null;
  }

  private Coding layer(int index) {
    return index < transforms.size()
        ? transforms.get(index)
        : codings.get(index - transforms.size());
  }

  private TextLimit brokenBounds(String text, int start, int end) {
    for (TextLimit limit : bounds) {
      if (!limit.accepts(text, start, end)) {
        return limit;
      }
    }
    return null;
  }

  private Object convert(String text, int start, int end) {
    try {
      return converter.parseOrNull(text, start, end);
    } catch (LimitExceeded undecided) {
      throw undecided;
    } catch (RuntimeException rejected) {
      return null;
    }
  }

  private Object convertInAnyCase(String text) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text)) {
        return convert(word, 0, word.length());
      }
    }
    String upper = text.toUpperCase(Locale.ROOT);
    for (String other : List.of(text.toLowerCase(Locale.ROOT), upper, asNames(upper))) {
      Object value =
          words.isEmpty() && !other.equals(text) ? convert(other, 0, other.length()) : null;
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Capitalises each word of three letters or more, as a month's name is, but not PM. */
  private static String asNames(String upper) {
    StringBuilder names = new StringBuilder();
    int start = 0;
    while (start < upper.length()) {
      int end = start + 1;
      while (end < upper.length()
          && Character.isLetter(upper.charAt(start))
          && Character.isLetter(upper.charAt(end))) {
        end++;
      }
      String rest = upper.substring(start + 1, end);
      names
          .append(upper.charAt(start))
          .append(end - start < 3 ? rest : rest.toLowerCase(Locale.ROOT));
      start = end;
    }
    return names.toString();
  }

  /** Returns why {@link #read} rejects the text, as the message of an exception; else null. */
  RuntimeException fault(String coded) {
    String text = coded;
    for (int i = transforms.size() + codings.size() - 1; i >= 0; i--) {
      String decoded = layer(i).decode(text, 0, text.length());
      if (decoded == null) {
        return new IllegalArgumentException(layer(i).fault(text));
      }
      text = decoded;
    }
    try {
      checkBounds(text);
      if (read(coded, 0, coded.length()) == null) {
        checkRange(Objects.requireNonNull(converter.parse(text), "its converter returned null"));
      }
      return null;
    } catch (RuntimeException rejected) {
      return rejected;
    }
  }

  /** Returns the text before any coding. Any exception refuses the value. */
  public String plainText(Object value) {
    checkRange(value);
    String text = Objects.requireNonNull(converter.render(value), "its converter returned null");
    for (int i = 0; i < transforms.size(); i++) {
      text = transforms.get(i).encode(text, null);
    }
    checkBounds(text);
    return text;
  }

  /** Applies the codings. The last one hides what the hazards say would be misread. */
  String encode(String plain, Hazards hazards, boolean isNumber) {
    String text = plain;
    for (int i = 0; i < codings.size(); i++) {
      IntPredicate misread = i == codings.size() - 1 ? hazards.in(text) : null;
      Coding coding = isNumber ? codings.get(i).forNumber(text) : codings.get(i);
      text = coding.encode(text, misread);
    }
    return text;
  }

  private void checkBounds(String text) {
    TextLimit broken = bounds.isEmpty() ? null : brokenBounds(text, 0, text.length());
    if (broken != null) {
      throw new IllegalArgumentException(broken.fault(text));
    }
  }

  private void checkRange(Object value) {
    if (range != null && !range.contains(value)) {
      throw new IllegalArgumentException("it is outside " + Wording.visible(range.source(), 80));
    }
  }
}
