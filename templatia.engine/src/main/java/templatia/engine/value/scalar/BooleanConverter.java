package templatia.engine.value.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import templatia.api.FormatSpec;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.engine.text.Wording;

/** One of two words: true and false, or those of a format such as {@code yes/no}. */
final class BooleanConverter implements TypeConverter<Boolean> {
  private final String trueWord;
  private final String falseWord;

  BooleanConverter(String trueWord, String falseWord) {
    this.trueWord = trueWord;
    this.falseWord = falseWord;
  }

  @Override
  public Class<Boolean> type() {
    return Boolean.class;
  }

  @Override
  public Shape shape() {
    return Shape.oneOf(trueWord, falseWord);
  }

  @Override
  public Optional<Boolean> defaultValue() {
    return Optional.of(false);
  }

  @Override
  public TypeConverter<Boolean> withFormat(FormatSpec spec) {
    if (spec.format().isEmpty()) {
      return this;
    }
    List<String> words = words(spec.format());
    if (words.size() != 2 || words.contains("")) {
      throw new IllegalArgumentException(
          "a boolean's format is a word for true and a word for false, as in yes/no");
    }
    // The template may ignore case.
    if (words.get(0).equalsIgnoreCase(words.get(1))) {
      throw new IllegalArgumentException(
          "its two words must differ in more than case, as in yes/no");
    }
    return new BooleanConverter(words.get(0), words.get(1));
  }

  /** Splits at each slash outside single quotes. Inside them, two quotes stand for one. */
  private static List<String> words(String format) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    int index = 0;
    while (index < format.length()) {
      char c = format.charAt(index++);
      if (c == '\'' && quoted && format.startsWith("'", index)) {
        word.append(format.charAt(index++));
      } else if (c == '\'') {
        quoted = !quoted;
      } else if (c == '/' && !quoted) {
        words.add(word.toString());
        word.setLength(0);
      } else {
        word.append(c);
      }
    }
    words.add(word.toString());
    return words;
  }

  @Override
  public Boolean parseOrNull(String text, int start, int end) {
    if (end - start == trueWord.length() && text.startsWith(trueWord, start)) {
      return true;
    }
    if (end - start == falseWord.length() && text.startsWith(falseWord, start)) {
      return false;
    }
    return null;
  }

  @Override
  public Boolean parse(String text) {
    Boolean value = parseOrNull(text, 0, text.length());
    if (value == null) {
      throw new IllegalArgumentException(
          "expected " + Wording.quoteOwn(trueWord) + " or " + Wording.quoteOwn(falseWord));
    }
    return value;
  }

  @Override
  public String render(Boolean value) {
    return value ? trueWord : falseWord;
  }
}
