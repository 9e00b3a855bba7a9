package templatia.engine.run.match.attempt;

/**
 * A long value that is made only once the rest has matched. Making it for every end that is tried
 * would take quadratic time.
 *
 * @param inside the captures of its scope; null for a single field
 * @param choices those that were open when it was read, to go back to if it proves invalid
 */
public record DeferredValue(Capture inside, ChoicePoint choices) {
  /** Shorter values are made at once. */
  public static final int LENGTH = 256;
}
