package templatia.converters.time.compiled;

import templatia.converters.time.formatter.Respeller;
import templatia.converters.time.text.TextExtent;

/** The other spellings of a compiled format of letters. */
public final class LetterSpellings<T> implements OtherSpellings<T> {
  private final Respeller respeller;

  public LetterSpellings(Respeller respeller) {
    this.respeller = respeller;
  }

  @Override
  public T read(String text, int start, int end, UsualReader<T> usual, boolean explain) {
    if (!respeller.mayChange(text, start, end)) {
      return explain ? usual.readUsual(text, start, end, true) : null;
    }
    Respeller.Outcome outcome = respeller.respell(text.substring(start, end));
    for (Respeller.Respelling match : outcome.matches()) {
      T value = usual.readUsual(match.text(), 0, match.text().length(), false);
      if (value != null && respeller.extent().covers(text, start, end)) {
        return value;
      }
    }
    if (!explain) {
      return null;
    }
    // The reason should be about the real fault, not about a spelling before it.
    String nearest = outcome.nearest();
    usual.readUsual(nearest, 0, nearest.length(), true);
    return usual.readUsual(text, start, end, true);
  }

  @Override
  public TextExtent widen(TextExtent usual) {
    return usual.or(respeller.extent());
  }
}
