package templatia.engine.bind.context;

/**
 * Which spellings of its values a plan reads. Each is for text that has no reading under the one
 * before it, since the further characters may just as well belong to a value's neighbour.
 */
public enum ValueSpellings {
  /** Those that are written, or close to them. */
  USUAL,
  /**
   * Also a locale's own signs, an exponent under {@code f}, and a bare comma under {@code csv} or
   * {@code >} under {@code html}.
   */
  FOREIGN,
  /** Also an ordinary space between groups of digits. */
  SPACED
}
