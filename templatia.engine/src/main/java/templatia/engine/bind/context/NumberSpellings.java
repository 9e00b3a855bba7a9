package templatia.engine.bind.context;

/**
 * Which spellings of a number a plan reads. Each is for text that has no reading under the one
 * before it, since the further characters may just as well belong to a number's neighbour.
 */
public enum NumberSpellings {
  /** Those that the format writes, or close to them. */
  USUAL,
  /** Also a locale's own signs and an exponent under {@code f}. */
  FOREIGN,
  /** Also an ordinary space between groups of digits. */
  SPACED
}
