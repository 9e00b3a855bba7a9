package templatia.engine.fast;

import java.util.List;
import templatia.engine.fast.code.Expr;
import templatia.engine.fast.support.Run;
import templatia.engine.fast.support.Words;
import templatia.engine.field.Field;
import templatia.engine.field.Form;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.scalar.Scalars;
import templatia.engine.text.CharSet;

/** What is known of one value's text and of its ends before any text is seen. */
final class Outline {
  final Form form;
  final Follow follow;

  /** Whether any text at all is a run. */
  final boolean isUnrestricted;

  /** The words that are not runs anyway. */
  final List<String> words;

  private final Value value;
  private final CharSet first;
  private final CharSet body;

  Outline(Value value) {
    this.value = value;
    this.form = value.form;
    this.follow = Follow.after(value);
    this.first = form.hasRun() ? form.first().minus(value.exclusions.characters) : CharSet.NONE;
    this.body = form.hasRun() ? form.body().minus(value.exclusions.characters) : CharSet.NONE;
    this.isUnrestricted =
        first.isAll() && body.isAll() && form.min() == 0 && form.max() == Form.UNBOUNDED;
    boolean mayBeLimited =
        !value.exclusions.literals.isEmpty() || !value.closings.isEmpty() || value.list != null;
    this.words = isUnrestricted && !mayBeLimited ? List.of() : form.words();
  }

  Expr run() {
    return Expr.of(Run.of(first, body, form.min(), form.max()));
  }

  Expr wordTable() {
    return Expr.of(Words.of(words, form.anyCase()));
  }

  boolean hasFixedLength() {
    return form.hasRun() && form.min() == form.max() && words.isEmpty();
  }

  /** Tells whether no text of the value holds a character that could also come after it. */
  boolean isSelfEnding() {
    CharSet inside = body;
    if (!words.isEmpty() || form.min() == 0) {
      inside = inside.union(first);
    }
    for (String word : words) {
      inside = inside.union(CharSet.of(word));
    }
    return follow.excludes(inside) && (words.isEmpty() || !form.anyCase());
  }

  /** Tells whether at any start at most one end fits the form and lets the pattern go on. */
  boolean hasOneEnd() {
    return hasFixedLength()
        || isSelfEnding()
        || (!form.hasRun() && form.continuationsOf(words).isEmpty());
  }

  /** Returns how many characters follow the value if they are all literal and exact, else -1. */
  int fixedTail() {
    int length = 0;
    for (Op op = value.next; !(op instanceof Op.End); op = op.next) {
      if (op instanceof Text text && text.isExact()) {
        length += text.literal.length();
      } else if (!(op instanceof Op.Close)) {
        return -1;
      }
    }
    return length;
  }

  /** Tells whether a present value is just its converter's text. */
  static boolean isBare(Field field) {
    return field.padding() == null && field.content().isBare();
  }

  /** Tells whether some text stands for no value, or for the default. */
  static boolean hasAbsence(Field field) {
    return field.absence().none() != null || field.absence().whenEmpty();
  }

  /**
   * Returns {@code int} or {@code long} if a present value is nothing but its digits, else null.
   */
  static Class<?> wholeType(Field field) {
    if (!isBare(field)) {
      return null;
    }
    return Scalars.isPlainInt(field.content().converter())
        ? int.class
        : Scalars.isPlainLong(field.content().converter()) ? long.class : null;
  }

  /**
   * Tells whether the value is a whole number whose digits are all of its text, wherever they are.
   */
  boolean isPlainWhole() {
    String none = value.field.absence().none();
    return wholeType(value.field) != null
        && !value.exactWidth
        && value.hasPlainEnds()
        && isSelfEnding()
        && (none == null || none.chars().noneMatch(c -> c >= '0' && c <= '9'));
  }
}
