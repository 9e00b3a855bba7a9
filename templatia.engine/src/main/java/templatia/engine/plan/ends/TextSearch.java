package templatia.engine.plan.ends;

import templatia.engine.plan.Exclusions;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.FieldCodec;

/**
 * Searches one text for where runs stop and literals occur. It remembers its last long search for
 * each step, so that asking again from nearby costs nothing and a match stays linear.
 */
public final class TextSearch {
  public static final int NOWHERE = Integer.MAX_VALUE;

  private static final int SHORT = 128;
  private static final CodePointSet QUOTE = CodePointSet.of('"');

  /** The first hit from any position in {@code from..at} begins at {@code at}. */
  private record Stretch(ValueStep seeker, int from, int at, int end) {
    boolean covers(int position) {
      return position >= from && position <= at;
    }
  }

  private final String text;
  private final int stepCount;

  /** By step; then by step again for the margin before a value, and for the one after it. */
  private Stretch[] stretches;

  private boolean relaxed;

  /** Where the blanks and line breaks that end the text begin; negative until it is asked for. */
  private int blankEnd = -1;

  public TextSearch(Plan plan, String text) {
    this.text = text;
    this.stepCount = plan.steps().size();
  }

  /** Makes the searches pass over what only {@code STRICT} excludes. */
  public void relax() {
    relaxed = true;
  }

  /** Returns how far a value's run can go from its start, but no further than a bound. */
  int runEnd(ValueStep value, int start, int bound) {
    Exclusions excluded = relaxed ? value.exclusions.relaxed : value.exclusions;
    if (!value.exemptMargins) {
      return contentEnd(value, excluded, value.shape.first(), start, bound);
    }
    FieldCodec field = value.field;
    int content = marginEnd(field.leadingMargin(), stepCount + value.index, start, bound);
    int end;
    if (field.isQuotedAt(text, content)) {
      int closed = field.content().outerCoding().quotedEnd(text, content);
      // A quote of the pattern's own makes the closing one look like half of a pair.
      end =
          Math.min(
              bound, closed >= 0 ? closed : value.follow.mayBeginWith(QUOTE) ? bound : content);
    } else {
      end =
          contentEnd(
              value,
              excluded,
              content == start ? value.shape.first() : value.shape.body(),
              content,
              bound);
    }
    return marginEnd(field.trailingMargin(), 2 * stepCount + value.index, end, bound);
  }

  private int marginEnd(CodePointSet margin, int slot, int from, int bound) {
    Stretch known = remembered(slot);
    if (known != null && known.covers(from)) {
      return Math.min(bound, known.at);
    }
    int end = margin.skip(text, from, unknownUntil(known, from));
    return Math.min(bound, joinRun(slot, known, from, end));
  }

  /** Returns a position before which a value cannot end, since it is a quotation with padding. */
  int leastEnd(ValueStep value, int start) {
    boolean isClosedByItself =
        value.exemptMargins
            && value.field.isQuotedAt(text, start)
            && !value.follow.mayBeginWith(QUOTE);
    return isClosedByItself ? value.field.content().outerCoding().quotedEnd(text, start) : start;
  }

  private int contentEnd(
      ValueStep value, Exclusions excluded, CodePointSet first, int start, int bound) {
    if (start == bound || !isPart(value, first, excluded.characters, start, start)) {
      return start;
    }
    int end = bodyEnd(value, excluded.characters, start, bound);
    for (int i = 0; i < excluded.literals.size(); i++) {
      end = Math.min(end, find(excluded.literals.get(i), value, start) - 1);
    }
    return end;
  }

  private int bodyEnd(ValueStep value, CodePointSet barred, int start, int bound) {
    if (value.shape.body().isAll() && barred.isEmpty()) {
      return bound;
    }
    int from = start + Character.charCount(text.codePointAt(start));
    if (bound - start <= 2 * SHORT) {
      return Math.min(bound, skipBody(value, barred, start, from, bound));
    }
    Stretch known = remembered(value.index);
    if (known != null && known.covers(from)) {
      return Math.min(bound, known.at);
    }
    int end = skipBody(value, barred, start, from, unknownUntil(known, from));
    return Math.min(bound, joinRun(value.index, known, from, end));
  }

  /** Returns how far a run has to be followed: to where a known one begins, else to the end. */
  private int unknownUntil(Stretch known, int from) {
    return known != null && from < known.from ? known.from : text.length();
  }

  /** Remembers a run and returns its end, which is that of the known run if it leads into it. */
  private int joinRun(int slot, Stretch known, int from, int reached) {
    int end = known != null && from < known.from && reached >= known.from ? known.at : reached;
    remember(slot, null, from, end, end);
    return end;
  }

  private Stretch remembered(int slot) {
    return stretches == null ? null : stretches[slot];
  }

  private int skipBody(ValueStep value, CodePointSet barred, int start, int from, int to) {
    CodePointSet body = value.shape.body();
    int index = from;
    while (index < to && isPart(value, body, barred, start, index)) {
      index += Character.isHighSurrogate(text.charAt(index)) && splitsPair(index + 1) ? 2 : 1;
    }
    return index;
  }

  private boolean isPart(
      ValueStep value, CodePointSet allowed, CodePointSet barred, int start, int index) {
    int c = text.codePointAt(index);
    return allowed.contains(c)
        && (!barred.contains(c) || value.field.isEscaped(text, start, index));
  }

  /** Returns the end of the first unescaped occurrence of a literal, or {@link #NOWHERE}. */
  public int find(LiteralStep literal, ValueStep seeker, int from) {
    ValueStep escaper = seeker.field.content().codings().isEmpty() ? null : seeker;
    Stretch known = remembered(literal.index);
    known = known != null && known.seeker == escaper && from <= known.at ? known : null;
    int to = known == null ? text.length() : known.from;
    int at = from;
    int end = -1;
    for (; at < to; at++) {
      // Inside a run of blanks, a loose literal has no start.
      end = literal.match(text, at, from);
      if (end > at && !seeker.field.isEscaped(text, from, at)) {
        break;
      }
    }
    if (at >= to) {
      at = known == null ? text.length() : known.at;
      end = known == null ? NOWHERE : known.end;
    }
    if (known == null || from < known.from) {
      remember(literal.index, escaper, from, at, end);
    }
    return end;
  }

  private void remember(int slot, ValueStep seeker, int from, int at, int end) {
    if (at - from > SHORT) {
      if (stretches == null) {
        stretches = new Stretch[3 * stepCount];
      }
      stretches[slot] = new Stretch(seeker, from, at, end);
    }
  }

  /** Tells whether free text before a section that is left out holds an opening literal. */
  public LiteralStep swallowed(Step.Skip skip, ValueStep before, int start, int end) {
    for (int i = 0; i < skip.opening.size(); i++) {
      if (find(skip.opening.get(i), before, start) <= end) {
        return skip.opening.get(i);
      }
    }
    return null;
  }

  /** Returns how far free text after a section that is left out can go. */
  public int limitAfter(Step.Skip skip, int start) {
    int limit = NOWHERE;
    for (int i = 0; skip.follower != null && i < skip.closing.size(); i++) {
      int end = find(skip.closing.get(i), skip.follower, start);
      limit = end == NOWHERE ? limit : Math.min(limit, end - 1);
    }
    return limit;
  }

  /** Returns the first line break from a position on that only blank lines follow, else the end. */
  int finalBreak(int from) {
    if (blankEnd < 0) {
      blankEnd = text.length();
      while (blankEnd > 0 && " \t\f\r\n".indexOf(text.charAt(blankEnd - 1)) >= 0) {
        blankEnd--;
      }
    }
    int at = Math.max(from, blankEnd);
    while (at < text.length() && !CodePointSet.LINE_BREAKS.contains(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Tells whether a position lies between the halves of a surrogate pair. */
  public boolean splitsPair(int position) {
    return position > 0
        && position < text.length()
        && Character.isLowSurrogate(text.charAt(position))
        && Character.isHighSurrogate(text.charAt(position - 1));
  }
}
