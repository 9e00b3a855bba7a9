package templatia.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Says what text a type can have.
 *
 * <pre>{@code
 * Shape.fixed(7)
 * Shape.oneOf("on", "off")
 * Shape.chars("0-9").startingWith("0-9-").length(1, 11).or("NaN")
 * }</pre>
 *
 * <p>A shape is a run of characters, a list of words, or both. It may cover more than the converter
 * accepts, never less. Lengths count code points. In a set of characters {@code a-z} is a range,
 * and a {@code -} that comes first or last is itself.
 */
public final class Shape {
  private static final Shape ANY = new Shape(true, null, null, 0, Integer.MAX_VALUE, List.of());

  private final boolean freeText;
  private final String characters;
  private final String firstCharacters;
  private final int minLength;
  private final int maxLength;
  private final List<String> words;

  private Shape(
      boolean freeText,
      String characters,
      String firstCharacters,
      int minLength,
      int maxLength,
      List<String> words) {
    if (minLength < 0 || maxLength < minLength) {
      throw new IllegalArgumentException(
          "A length needs 0 <= min <= max, not " + minLength + " and " + maxLength);
    }
    this.freeText = freeText;
    this.characters = characters;
    this.firstCharacters = firstCharacters;
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.words = words;
  }

  /**
   * Returns the shape of free text, which takes the shortest stretch that lets the rest match.
   * Every other shape takes the longest.
   *
   * @return the shape
   */
  public static Shape any() {
    return ANY;
  }

  /**
   * Returns the shape of exactly so many characters, of any kind.
   *
   * @param length the number of code points
   * @return the shape
   */
  public static Shape fixed(int length) {
    return new Shape(false, null, null, length, length, List.of());
  }

  /**
   * Returns the shape of a few words.
   *
   * @param words the words
   * @return the shape
   */
  public static Shape oneOf(String... words) {
    return chars("").or(words);
  }

  /**
   * Returns the shape of one or more characters from a set.
   *
   * @param set such as {@code 0-9a-f}
   * @return the shape
   */
  public static Shape chars(String set) {
    return new Shape(false, Objects.requireNonNull(set), null, 1, Integer.MAX_VALUE, List.of());
  }

  /**
   * Bounds the length of the run. An upper bound keeps the time spent on bad input linear.
   *
   * @param min the least number of code points
   * @param max the greatest
   * @return a new shape
   */
  public Shape length(int min, int max) {
    return new Shape(freeText, characters, firstCharacters, min, max, words);
  }

  /**
   * Gives the run's first character a set of its own, as for a sign.
   *
   * @param set every character that may come first
   * @return a new shape
   */
  public Shape startingWith(String set) {
    return new Shape(
        freeText, characters, Objects.requireNonNull(set), minLength, maxLength, words);
  }

  /**
   * Also allows some words, whatever their characters and length.
   *
   * @param others the words
   * @return a new shape
   */
  public Shape or(String... others) {
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(others));
    return new Shape(freeText, characters, firstCharacters, minLength, maxLength, List.copyOf(all));
  }

  /**
   * Tells whether this comes from {@link #any}.
   *
   * @return whether the shortest stretch is taken
   */
  public boolean isFreeText() {
    return freeText;
  }

  /**
   * Returns the characters of the run.
   *
   * @return their set, which is empty text if there are only words; none if any will do
   */
  public Optional<String> characters() {
    return Optional.ofNullable(characters);
  }

  /**
   * Returns the characters that may begin the run.
   *
   * @return their set; none if any will do
   */
  public Optional<String> firstCharacters() {
    return firstCharacters == null ? characters() : Optional.of(firstCharacters);
  }

  /**
   * Returns the run's least length.
   *
   * @return a number of code points
   */
  public int minLength() {
    return minLength;
  }

  /**
   * Returns the run's greatest length.
   *
   * @return a number of code points, or {@link Integer#MAX_VALUE}
   */
  public int maxLength() {
    return maxLength;
  }

  /**
   * Returns the words that are allowed beside the run.
   *
   * @return the words
   */
  public List<String> words() {
    return words;
  }
}
