package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Span;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.FieldCodec;
import templatia.engine.value.field.FieldShape;

/** A placeholder whose text one converter reads. Its part is null for {@code {_}}. */
public final class ValueStep extends Step {
  /** The path from the template's value, for messages. */
  public final String name;

  public final Span span;

  /** It is replaced if the placeholder turns out to show a piece, before the steps are linked. */
  public FieldCodec field;

  /** The field's shape, narrowed by its place in the pattern. */
  public FieldShape shape;

  /** What {@link #shape} begins with. */
  public CodePointSet starts;

  public Lookahead follow;

  /** Whether the shortest text is tried first. */
  public boolean lazy;

  /** Whether it is free text that cannot hold the literals of a section left out beside it. */
  public boolean guarded;

  /** Whether it is as wide as its format says and no wider, since it touches another. */
  public boolean exactWidth;

  /** Whether null is written as the field's text for no value. */
  public boolean writesAbsent;

  /** Whether null is written as empty text, as for a map's missing key. */
  public boolean nullIsEmpty;

  /** Whether its converter is unknown, under javac, so that no rule applies to it. */
  public boolean undecided;

  /** Whether blanks around it belong to no value. */
  public boolean loose;

  /** The outermost collection written as {@code a,b,c} that it is in, or null. */
  public Open list;

  /** Whether it cannot take a line break that only blank lines follow. */
  public boolean leavesFinalBreaks;

  /** With fewer characters than this, it may end its line, whose blanks an editor has trimmed. */
  public int trimmedBelow;

  public Exclusions exclusions = Exclusions.NONE;

  /** Whether its padding, or the quotes inside that, may hold what is excluded from the value. */
  public boolean exemptMargins;

  /** What its coding hides although the matcher would not misread it, as another program might. */
  public final List<String> hidden = new ArrayList<>(0);

  /** The opening literals of the sections that may be left out directly after it. */
  public final List<LiteralStep> guards = new ArrayList<>(0);

  /** The closing literals of those before it. */
  public final List<LiteralStep> closings = new ArrayList<>(0);

  public ValueStep(Part part, String name, Span span, FieldCodec field) {
    super(part);
    this.name = name;
    this.span = span;
    this.field = field;
    this.shape = field.shape();
  }

  public void exclude(Exclusion rule) {
    exclusions = exclusions.and(rule);
    exemptMargins = mayExcludeMargins();
  }

  /**
   * Returns every literal that its text cannot hold, always or beside a section that is left out.
   */
  public List<LiteralStep> forbiddenLiterals() {
    List<LiteralStep> all = new ArrayList<>(exclusions.literals);
    all.addAll(guards);
    all.addAll(closings);
    return all;
  }

  /**
   * Tells whether its shape and exclusions say all about its ends. If not, only {@code ValueEnds}
   * can find them, and generated code calls that: a new kind of rule needs no code of its own
   * there.
   */
  public boolean hasPlainEnds() {
    return field.content().codings().isEmpty() && hasNoOtherRule();
  }

  /** Likewise for its text outside quotes, if its coding has quotes and so no escapes there. */
  public boolean hasPlainEndsUnlessQuoted() {
    return shape.quoting() != null && shape.words().isEmpty() && hasNoOtherRule();
  }

  private boolean hasNoOtherRule() {
    return !exemptMargins && !leavesFinalBreaks && trimmedBelow == 0;
  }

  /** Tells whether its text may hold a line break outside quotes. */
  public boolean mayHoldLineBreak() {
    CodePointSet inside =
        shape.hasRun()
            ? shape.first().union(shape.body()).minus(exclusions.characters)
            : CodePointSet.NONE;
    for (String word : shape.words()) {
      inside = inside.union(CodePointSet.of(word));
    }
    return !inside.intersect(CodePointSet.LINE_BREAKS).isEmpty();
  }

  private boolean mayExcludeMargins() {
    CodePointSet margins = field.leadingMargin().union(field.trailingMargin());
    return !margins.isEmpty()
        && (!exclusions.literals.isEmpty()
            || !exclusions.characters.intersect(margins).isEmpty()
            || (!exclusions.characters.isEmpty() && !field.content().codings().isEmpty()));
  }
}
