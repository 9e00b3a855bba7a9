package templatia.engine.run.generate.analysis;

import java.util.List;
import templatia.api.Shape;
import templatia.api.TypeConverter;
import templatia.api.internal.ExactConverter;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.generate.bytecode.Expr;
import templatia.engine.run.generate.support.CharacterRun;
import templatia.engine.run.generate.support.WordTable;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.scalar.Scalars;
import templatia.engine.value.scalar.number.DecimalConverter;
import templatia.engine.value.scalar.number.NumberConverter;

/** What is known of one value's text and of its ends before any text is seen. */
public final class ValueTraits {
  public final FieldShape shape;
  public final FollowSet follow;

  /** Whether any text at all is a run. */
  public final boolean isUnrestricted;

  /** The words that are not runs anyway. */
  public final List<String> words;

  private final ValueStep value;
  private final CodePointSet first;
  private final CodePointSet body;

  public ValueTraits(ValueStep value) {
    this.value = value;
    this.shape = value.shape;
    this.follow = FollowSet.after(value);
    this.first =
        shape.hasRun() ? shape.first().minus(value.exclusions.characters) : CodePointSet.NONE;
    this.body =
        shape.hasRun() ? shape.body().minus(value.exclusions.characters) : CodePointSet.NONE;
    this.isUnrestricted =
        first.isAll() && body.isAll() && shape.min() == 0 && shape.max() == FieldShape.UNBOUNDED;
    boolean mayBeLimited =
        !value.exclusions.literals.isEmpty() || !value.closings.isEmpty() || value.list != null;
    this.words = isUnrestricted && !mayBeLimited ? List.of() : shape.words();
  }

  public Expr run() {
    return Expr.of(CharacterRun.of(first, body, shape.min(), shape.max()));
  }

  public Expr wordTable() {
    return Expr.of(WordTable.of(words, shape.anyCase()));
  }

  public boolean hasFixedLength() {
    return shape.hasRun() && shape.min() == shape.max() && words.isEmpty();
  }

  /** Tells whether no text of the value holds a character that could also come after it. */
  public boolean isSelfEnding() {
    CodePointSet inside = body;
    if (!words.isEmpty() || shape.min() == 0) {
      inside = inside.union(first);
    }
    for (String word : words) {
      inside = inside.union(CodePointSet.of(word));
    }
    return follow.excludes(inside) && (words.isEmpty() || !shape.anyCase());
  }

  /** Tells whether at any start at most one end fits the shape and lets the pattern go on. */
  public boolean hasOneEnd() {
    return hasFixedLength()
        || isSelfEnding()
        || (!shape.hasRun() && shape.continuationsOf(words).isEmpty());
  }

  /** Returns how many characters follow the value if they are all literal and exact, else -1. */
  public int fixedTail() {
    int length = 0;
    Step step = value.next;
    for (; !(step instanceof Step.End); step = step.next) {
      if (step instanceof LiteralStep text && text.isExact()) {
        length += text.literal.length();
      } else if (!(step instanceof Step.Close)) {
        return -1;
      }
    }
    return ((Step.End) step).anywhere ? -1 : length;
  }

  /** Tells whether it is the last text of a match in a search. */
  public boolean endsMatch() {
    Step step = value.next;
    while (step instanceof Step.Close) {
      step = step.next;
    }
    return step instanceof Step.End end && end.anywhere;
  }

  /** Tells whether its text is a run that ends at a space at the latest. */
  public boolean isOneWord() {
    return words.isEmpty() && !body.contains(' ');
  }

  /** Returns the shape that all of its text is sure to be written in, or null. */
  public FieldShape writtenShape() {
    FieldCodec field = value.field;
    if (!isBare(field) || field.untyped() != null || value.writesAbsent || value.nullIsEmpty) {
      return null;
    }
    TypeConverter<Object> converter = field.content().converter();
    Shape written =
        converter instanceof ExactConverter exact
            ? exact.writtenShape()
            : converter instanceof NumberConverter<?> ? converter.shape() : null;
    return written == null ? null : FieldShape.of(written);
  }

  /** Tells whether the value may take all text of another shape. */
  public boolean covers(FieldShape other) {
    return shape.words().containsAll(other.words())
        && other.first().minus(first).isEmpty()
        && other.body().minus(body).isEmpty()
        && other.min() >= shape.min()
        && other.max() <= shape.max();
  }

  /** Tells whether a present value is just its converter's text. */
  public static boolean isBare(FieldCodec field) {
    return field.padding() == null && field.content().isBare();
  }

  /** Tells whether some text stands for no value, or for the default. */
  public static boolean hasAbsence(FieldCodec field) {
    return field.absence().none() != null || field.absence().whenEmpty();
  }

  /**
   * Returns {@code int} or {@code long} if a present value is nothing but its digits, else null.
   */
  public static Class<?> wholeType(FieldCodec field) {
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
  public boolean isPlainWhole() {
    return wholeType(value.field) != null && endsWithItsDigits();
  }

  /**
   * Returns the converter of a decimal whose short, plain text is all of the value's; else null.
   */
  public DecimalConverter<?> plainDecimal() {
    if (!isBare(value.field)
        || !(value.field.content().converter() instanceof DecimalConverter<?> decimal)
        || !decimal.style().readsPlainDecimals()
        || decimal.style().format().width() > 0) {
      return null;
    }
    return endsWithItsDigits() && covers(FieldShape.of(decimal.shape())) ? decimal : null;
  }

  private boolean endsWithItsDigits() {
    String none = value.field.absence().none();
    return !value.exactWidth
        && value.hasPlainEnds()
        && value.exclusions.literals.isEmpty()
        && isSelfEnding()
        && (none == null || none.chars().noneMatch(c -> c >= '0' && c <= '9'));
  }
}
