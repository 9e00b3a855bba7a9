package templatia.engine.run.generate.parser;

import templatia.engine.plan.Plan;
import templatia.engine.run.generate.bytecode.GeneratedRoutine;
import templatia.engine.run.generate.support.MeteredParse;

/** Parses by code that was generated for one plan. */
public final class GeneratedParser {
  /** The answer for a text that certainly does not match. */
  static final Object MISMATCH = new Object();

  private final GeneratedRoutine routine;

  public GeneratedParser(GeneratedRoutine routine) {
    this.routine = routine;
  }

  /** Returns the parser of a plan, or null if there can be none. */
  public static GeneratedParser of(Plan plan) {
    try {
      return new GeneratedParser(new ParserCompiler(plan).compile());
    } catch (Exception | Error leftToGeneralPath) {
      // Some runtimes define no classes, and say so with an error of their own.
      return null;
    }
  }

  @SuppressWarnings("ReferenceEquality") // The marker has identity alone.
  public static boolean isMismatch(Object answer) {
    return answer == MISMATCH;
  }

  /**
   * Returns the value, a {@linkplain #isMismatch mismatch}, or null if only the general matcher can
   * tell.
   */
  public Object parse(String text) {
    return run(text);
  }

  /** Likewise for one start in a search. The meter then stands at the end of the match. */
  public Object parseAt(MeteredParse search, int start) {
    return search.begin(start) ? run(search) : null;
  }

  private Object run(Object input) {
    try {
      return routine.run(input);
    } catch (Exception | StackOverflowError leftToGeneralPath) {
      // User code has refused a value, or the caller's stack has no room for the rules.
      return null;
    }
  }
}
