package templatia.engine.value.field;

import java.util.ArrayList;
import java.util.List;
import templatia.api.Shape;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;

/**
 * The text that a placeholder may take: a run of characters, one of some words, or a quotation. It
 * may cover more than the field accepts, but never less.
 *
 * @param free whether it is free text
 * @param first what a run begins with
 * @param body what a run goes on with
 * @param min a run's least length, in code points
 * @param anyCase whether the words match in any case
 * @param quoting the coding that finds the end of text which begins with a quote, or null
 */
public record FieldShape(
    boolean free,
    CodePointSet first,
    CodePointSet body,
    int min,
    int max,
    List<String> words,
    boolean anyCase,
    Coding quoting) {

  public static final int UNBOUNDED = Integer.MAX_VALUE;
  public static final FieldShape ANY = run(true, CodePointSet.ALL, CodePointSet.ALL, 0, UNBOUNDED);

  public static FieldShape run(
      boolean free, CodePointSet first, CodePointSet body, int min, int max) {
    return new FieldShape(free, first, body, min, max, List.of(), false, null);
  }

  /**
   * Translates a converter's shape.
   *
   * @throws IllegalArgumentException if one of its sets is malformed
   */
  public static FieldShape of(Shape shape) {
    CodePointSet body =
        shape.characters().isPresent()
            ? CodePointSet.parse(shape.characters().get())
            : CodePointSet.ALL;
    CodePointSet first =
        shape.firstCharacters().isPresent()
            ? CodePointSet.parse(shape.firstCharacters().get())
            : body;
    return new FieldShape(
        shape.isFreeText(),
        first,
        body,
        shape.minLength(),
        shape.maxLength(),
        shape.words(),
        false,
        null);
  }

  /** Tells whether there is text besides the words and quotations. */
  public boolean hasRun() {
    return min <= max && (min == 0 || !first.isEmpty());
  }

  public boolean mayBeEmpty() {
    return (hasRun() && min == 0) || words.contains("");
  }

  /** Returns what any of its text begins with. */
  public CodePointSet starts() {
    CodePointSet starts = hasRun() && max > 0 ? first : CodePointSet.NONE;
    for (String word : words) {
      if (!word.isEmpty()) {
        CodePointSet initial = CodePointSet.of(word.codePointAt(0));
        starts = starts.union(anyCase ? initial.inAnyCase() : initial);
      }
    }
    return quoting == null ? starts : starts.with('"');
  }

  /** Returns the characters with which one of some words goes on where another one ends. */
  public CodePointSet continuationsOf(List<String> some) {
    CodePointSet goesOn = CodePointSet.NONE;
    for (String word : some) {
      for (String shorter : some) {
        if (shorter.length() < word.length()
            && word.regionMatches(anyCase, 0, shorter, 0, shorter.length())) {
          CodePointSet next = CodePointSet.of(word.codePointAt(shorter.length()));
          goesOn = goesOn.union(anyCase ? next.inAnyCase() : next);
        }
      }
    }
    return goesOn;
  }

  /** Tells whether all of its text is in quotes. */
  public boolean isAlwaysQuoted() {
    return quoting != null && !hasRun() && words.isEmpty();
  }

  public FieldShape or(String word) {
    List<String> all = new ArrayList<>(words);
    all.add(word);
    return new FieldShape(free, first, body, min, max, all, anyCase, quoting);
  }

  public FieldShape withWordsInAnyCase() {
    return new FieldShape(free, first, body, min, max, words, true, quoting);
  }

  /** Returns a shape that also covers this one's text in any other case. */
  public FieldShape inAnyCase() {
    return new FieldShape(
        free, first.inAnyCase(), body.inAnyCase(), min, max, words, true, quoting);
  }

  public FieldShape withQuoting(Coding coding) {
    return new FieldShape(free, first, body, min, max, words, anyCase, coding);
  }

  /** Takes characters out of the run. */
  public FieldShape without(CodePointSet barred) {
    return within(barred.complement(), 0, UNBOUNDED);
  }

  /** Narrows the run. */
  public FieldShape within(CodePointSet allowed, int least, int most) {
    int newMin = Math.max(min, least);
    int newMax = Math.min(max, most);
    return new FieldShape(
        free,
        first.intersect(allowed),
        body.intersect(allowed),
        newMin,
        newMax,
        words,
        anyCase,
        quoting);
  }

  /** Returns a single run that covers all of this shape's text. */
  public FieldShape asRun() {
    if (quoting != null) {
      return run(true, starts(), CodePointSet.ALL, mayBeEmpty() ? 0 : 1, UNBOUNDED);
    }
    CodePointSet all = hasRun() ? body : CodePointSet.NONE;
    int least = hasRun() ? min : UNBOUNDED;
    int most = hasRun() ? max : 0;
    for (String word : words) {
      all = all.union(anyCase ? CodePointSet.of(word).inAnyCase() : CodePointSet.of(word));
      int length = word.codePointCount(0, word.length());
      least = Math.min(least, length);
      most = Math.max(most, length);
    }
    return run(free, starts(), all, least, most);
  }

  /** Returns a run that may also hold the given characters anywhere, and has other lengths. */
  public FieldShape widened(CodePointSet more, int least, long most) {
    FieldShape run = asRun();
    CodePointSet all = run.body.union(run.first).union(more);
    return run(run.free, run.first.union(more), all, least, (int) Math.min(most, UNBOUNDED));
  }
}
