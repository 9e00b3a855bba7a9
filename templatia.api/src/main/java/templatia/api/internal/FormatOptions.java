package templatia.api.internal;

/**
 * What a template's options mean for a format. The engine's {@link templatia.api.FormatSpec} has
 * this type too.
 */
public interface FormatOptions {
  /**
   * Tells whether names and literal text are to be read in any case.
   *
   * @return whether case is ignored
   */
  boolean ignoresCase();

  /**
   * Tells whether slips are errors. Then nothing that is in doubt is guessed, either.
   *
   * @return whether the template is strict
   */
  boolean isStrict();

  /**
   * Reports a format that works, but hardly means what its author wanted.
   *
   * @param slip what it means and what to write, as a clause without a full stop
   * @throws IllegalArgumentException if the template allows no slips
   */
  void reportSlip(String slip);
}
