package templatia.engine.value.field;

import java.util.function.IntPredicate;

/** Knows which characters of a value the pattern around it would misread. */
public interface Hazards {
  /** Hides nothing. */
  Hazards NONE =
      new Hazards() {
        @Override
        public IntPredicate in(String text) {
          return null;
        }
      };

  /** Returns a test for the indexes of the text, as {@code Coding.encode} takes it, or null. */
  IntPredicate in(String text);
}
