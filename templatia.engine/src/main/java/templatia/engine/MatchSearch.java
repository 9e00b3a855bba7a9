package templatia.engine;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ends.MatchEdges;
import templatia.engine.run.generate.parser.GeneratedParser;
import templatia.engine.run.generate.support.MeteredParse;
import templatia.engine.run.match.search.PlanMatcher;

/**
 * The matches in one text, found as they are asked for. Generated code, if there is any, has the
 * first try at each start.
 */
final class MatchSearch extends Spliterators.AbstractSpliterator<Object> {
  private final Plan plan;
  private final String text;
  private final MatchEdges edges;
  private final PlanMatcher matcher;

  /** Null until the template is hot. */
  private final GeneratedParser fast;

  private final MeteredParse attempts;

  /** Whether every match that begins in a run of blanks begins by taking all of it. */
  private final boolean takesWholeBlanks;

  /** Where the next start is sought. */
  private int position;

  private int start;
  private Object result;

  MatchSearch(Plan plan, String text, GeneratedParser fast) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.plan = plan;
    this.text = text;
    this.edges = new MatchEdges(text);
    this.matcher = new PlanMatcher(plan, text);
    this.fast = fast;
    boolean isLoose = !plan.start().admitsAnything();
    for (Step leader : plan.start().leaders) {
      isLoose &=
          leader instanceof LiteralStep literal
              && literal.blanks != LiteralStep.Blanks.EXACT
              && !literal.leavesBlanks;
    }
    this.takesWholeBlanks = isLoose;
    this.attempts = fast == null ? null : new MeteredParse(plan, text, edges);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Object> action) {
    boolean found = findNext();
    if (found) {
      action.accept(result);
    }
    return found;
  }

  /** Finds the next match that is not empty. */
  boolean findNext() {
    int from = position;
    Lookahead begins = plan.start();
    for (start = from; (start = begins.skip(text, start, text.length())) < text.length(); start++) {
      if (!isInsideBlanks(from)
          && begins.admits(text, start, LiteralStep.NO_VALUE)
          && !splitsPair()) {
        edges.attempt(from, start);
        if (matches()) {
          return true;
        }
      }
    }
    position = text.length();
    return false;
  }

  /** Tells whether the attempt before this one has taken the same run of blanks, and failed. */
  private boolean isInsideBlanks(int from) {
    return takesWholeBlanks
        && start > from
        && LiteralStep.isBlank(text.charAt(start))
        && LiteralStep.isBlank(text.charAt(start - 1));
  }

  private boolean splitsPair() {
    return start > 0 && Character.isSurrogatePair(text.charAt(start - 1), text.charAt(start));
  }

  private boolean matches() {
    result = fast == null ? null : fast.parseAt(attempts, start);
    if (result == null) {
      if (!matcher.matchesAt(start, edges)) {
        return false;
      }
      result = matcher.result();
      position = matcher.end();
    } else if (GeneratedParser.isMismatch(result)) {
      return false;
    } else {
      position = attempts.position();
    }
    return true;
  }

  Object result() {
    return result;
  }

  int start() {
    return start;
  }

  int end() {
    return position;
  }
}
