package templatia.engine;

import templatia.engine.plan.HotAfter;
import templatia.engine.plan.Plan;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.renderer.GeneratedRenderer;

/**
 * Counts a template's calls, and has code generated for each direction once it is used often. Until
 * then no class of the fast path is loaded.
 */
final class HotPaths {
  /** A long text counts as several calls. */
  private static final int CHARACTERS_PER_CALL = 256;

  private static final int SETTLED = -1;

  final Plan reading;

  private final Plan writing;
  private final int hotAfter;

  // Counted down without a lock. A lost count only delays the change, and the flags prevent a
  // second.
  private int parsesLeft;
  private int rendersLeft;

  // Guarded by this.
  private boolean parserTried;
  private boolean rendererTried;

  private volatile GeneratedParser parser;
  private volatile GeneratedRenderer renderer;

  HotPaths(Plan writing, Plan reading) {
    this(writing, reading, HotAfter.calls());
  }

  private HotPaths(Plan writing, Plan reading, int hotAfter) {
    this.writing = writing;
    this.reading = reading;
    this.hotAfter = hotAfter;
    this.parsesLeft = hotAfter;
    this.rendersLeft = hotAfter;
  }

  /** Begins to count for another plan of the same template. */
  HotPaths forPlan(Plan other) {
    return new HotPaths(writing, other, hotAfter);
  }

  /** Counts a parse, and returns the fast parser if there is one by now. */
  GeneratedParser parser(String text) {
    GeneratedParser known = parser;
    return known != null ? known : countParse(text);
  }

  private GeneratedParser countParse(String text) {
    int left = parsesLeft;
    if (left < 0) {
      return null;
    }
    left -= 1 + text.length() / CHARACTERS_PER_CALL;
    if (left < 0) {
      return makeParser();
    }
    parsesLeft = left;
    return null;
  }

  private synchronized GeneratedParser makeParser() {
    parsesLeft = SETTLED;
    if (!parserTried && !writing.renderOnly()) {
      parserTried = true;
      parser = GeneratedParser.of(reading);
    }
    return parser;
  }

  /** Counts a render, and returns the fast renderer if there is one by now. */
  GeneratedRenderer renderer() {
    GeneratedRenderer known = renderer;
    return known != null ? known : countRender();
  }

  private GeneratedRenderer countRender() {
    int left = rendersLeft;
    if (left > 0) {
      rendersLeft = left - 1;
    }
    return left == 0 ? makeRenderer() : null;
  }

  private synchronized GeneratedRenderer makeRenderer() {
    rendersLeft = SETTLED;
    if (!rendererTried) {
      rendererTried = true;
      renderer = GeneratedRenderer.of(writing, makeParser());
    }
    return renderer;
  }
}
