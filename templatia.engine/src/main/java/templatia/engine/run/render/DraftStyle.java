package templatia.engine.run.render;

import java.util.List;
import templatia.engine.plan.Fork;

/**
 * The freedoms that a writer has.
 *
 * @param care how much the codings hide
 * @param forced the sections to write even where their values are absent
 * @param following whether to write each optional section in turn, as another draft did; or null
 */
record DraftStyle(Care care, List<Fork> forced, List<Boolean> following) {
  /** What a coding hides beyond what it always does. */
  enum Care {
    /** The neighbouring literals, if it is a coding that is meant for that. */
    USUAL,
    /** The neighbouring literals. */
    NEIGHBOURS,
    /**
     * Also what a file would lose: comments, line breaks, and text that is empty or ends in blanks.
     */
    FILE,
    /** All punctuation and the first character too. */
    UTMOST
  }

  static final DraftStyle PLAIN = new DraftStyle(Care.USUAL, List.of(), null);
}
