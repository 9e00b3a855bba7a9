package templatia.engine.run.generate.support;

import templatia.engine.plan.Plan;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.ends.MatchEdges;
import templatia.engine.plan.ends.TextPosition;
import templatia.engine.plan.ends.TextSearch;
import templatia.engine.plan.ends.ValueEnds;

/**
 * What the routines of a recursive plan, or the attempts of a search, share: where the text stands
 * between them, and an allowance of work. Generated code keeps no memo, so once that is spent it
 * leaves the text to the general matcher, and the time stays linear.
 */
public final class MeteredParse {
  private static final long PER_CHARACTER = 16;
  private static final long BASE = 2048;

  /** What a call, or going back, costs in characters. */
  private static final int JUMP = 4;

  /** Within the general matcher's limit, and small enough for any stack. */
  private static final int DEEPEST = 128;

  private final Plan plan;
  private final String text;
  private final MatchEdges edges;
  private final TextPosition at = new TextPosition();
  private TextSearch searches;
  private ValueEnds ends;
  private long allowance;
  private int depth;

  /** Takes null for the edges unless it is a search. */
  public MeteredParse(Plan plan, String text, MatchEdges edges) {
    this.plan = plan;
    this.text = text;
    this.edges = edges;
    this.allowance = BASE + PER_CHARACTER * text.length();
  }

  public static MeteredParse ofWholeText(Plan plan, String text) {
    return new MeteredParse(plan, text, null);
  }

  /** Begins an attempt of a search, unless the allowance is spent. */
  public boolean begin(int start) {
    at.position = start;
    depth = 0;
    return mayJump();
  }

  public boolean mayJump() {
    allowance -= JUMP;
    return allowance >= 0;
  }

  /** Begins a call of a rule, unless it would be one too many. */
  public boolean enter() {
    return ++depth <= DEEPEST && mayJump();
  }

  public void leave() {
    depth--;
  }

  /** Pays for the text up to an end, if there is one, and returns that. */
  public int passed(int start, int end) {
    allowance -= Math.max(0, end - start);
    return end;
  }

  /** Likewise for a search, which has gone through all the text if it found no end. */
  public int searched(int start, int end) {
    allowance -= (end < 0 ? text.length() : end) - start;
    return end;
  }

  /** Does what {@link TextScans#nextEnd} does, and pays for it. */
  public int nextEnd(ValueStep value, int start, int limit, int previous) {
    int end = TextScans.nextEnd(ends(), value, start, limit, previous);
    if (ends.isQuoted()) {
      return searched(start, end);
    }
    boolean isNear = value.lazy && end >= 0;
    if (ends.covers(ends.last())) {
      passed(start, isNear ? end : Math.max(ends.first(), ends.last()));
    }
    return end;
  }

  /** Returns the first end that a gate admits, or -1. It looks no further than the value's run. */
  public int nextEndInRun(FollowGate gate, CharacterRun run, int start, int from) {
    for (int end = from; end <= text.length(); end++) {
      char last = end > start + 1 ? text.charAt(end - 1) : Character.MAX_VALUE;
      if (last < CharTable.SIZE && !run.body().lists(last)) {
        passed(start, end);
        return -1;
      }
      if (gate.admits(text, end, start)) {
        return passed(start, end);
      }
    }
    return searched(start, -1);
  }

  /** Returns the first position, from one on, at which a value could end the match. */
  public int nextEndOfMatch(ValueStep value, int start, int from) {
    int end = from;
    while (end < text.length() && !edges.mayEnd(end, start, value)) {
      end++;
    }
    return passed(from, end);
  }

  public String text() {
    return text;
  }

  public MatchEdges edges() {
    return edges;
  }

  public TextSearch searches() {
    searches = searches != null ? searches : new TextSearch(plan, text);
    return searches;
  }

  public ValueEnds ends() {
    ends = ends != null ? ends : new ValueEnds(text, searches());
    return ends;
  }

  public void moveTo(int position) {
    at.position = position;
  }

  /** Keeps the rest of a {@link TextPosition}, for a plan that asks for it. */
  public void keepNeighbour(
      int valueStart, ValueStep lastValue, ValueStep freeText, int freeStart, int limit) {
    at.valueStart = valueStart;
    at.lastValue = lastValue;
    at.freeText = freeText;
    at.freeStart = freeStart;
    at.limit = limit;
  }

  public int position() {
    return at.position;
  }

  public int valueStart() {
    return at.valueStart;
  }

  public ValueStep lastValue() {
    return at.lastValue;
  }

  public ValueStep freeText() {
    return at.freeText;
  }

  public int freeStart() {
    return at.freeStart;
  }

  public int limit() {
    return at.limit;
  }
}
