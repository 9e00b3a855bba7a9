package templatia.engine.bind.check;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.bind.UsualSpelling;
import templatia.engine.bind.context.Binding;
import templatia.engine.model.Types;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.field.AbsentText;
import templatia.engine.value.field.FieldShape;
import templatia.engine.value.field.Padding;

/** Checks that where two placeholders touch, the first one's end is certain. */
public final class TouchingCheck {
  private final Binding binding;

  public TouchingCheck(Binding binding) {
    this.binding = binding;
  }

  /**
   * Makes the widths of touching placeholders exact, and tells whether there were any.
   *
   * @param quietly whether to report nothing
   */
  public boolean check(List<ValueStep> values, boolean quietly) {
    boolean narrowed = false;
    for (ValueStep first : values) {
      ValueStep unclear = null;
      for (ValueStep second : touchedBy(first)) {
        narrowed |= fixWidth(first);
        narrowed |= fixWidth(second);
        boolean known =
            !first.undecided && (!second.undecided || (second.part != null && isFreeText(first)));
        if (known && !endsBefore(first, second)) {
          narrowed |= UsualSpelling.narrow(first);
          narrowed |= UsualSpelling.narrow(second);
        }
        if (unclear == null && known && !endsBefore(first, second)) {
          unclear = second;
        }
      }

      if (unclear != null && !quietly && binding.checksReading()) {
        binding.problems.add(first.span, problem(first, unclear));
      }
    }
    for (ValueStep value : values) {
      if (binding.checksReading() && losesPadding(value)) {
        binding.problems.add(
            value.span,
            ("{" + value.name + "} is a column of fixed width, but LOOSE_SPACES would take the")
                + " blanks that pad it. Remove the option, or pad with another character.");
      }
    }
    return narrowed;
  }

  private static boolean losesPadding(ValueStep value) {
    Padding padding = value.field.padding();
    boolean endsInBlanks =
        value.loose
            && value.exactWidth
            && padding != null
            && padding.fill() == ' '
            && padding.align() != '>';
    for (int i = 0; endsInBlanks && i < value.follow.leaders.size(); i++) {
      Step next = value.follow.leaders.get(i);
      if (next instanceof Step.End || (next instanceof LiteralStep text && text.starts().isAll())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFreeText(ValueStep value) {
    return value.shape.body().isAll() && value.exclusions.characters.isEmpty();
  }

  private static List<ValueStep> touchedBy(ValueStep first) {
    List<ValueStep> touched = new ArrayList<>(0);
    for (Step leader : first.follow.leaders) {
      if (leader instanceof ValueStep value) {
        touched.add(value);
      }
    }
    if (!touched.isEmpty()) {
      touched.retainAll(new Lookahead(first.next, null, false).leaders);
    }
    return touched;
  }

  private static boolean fixWidth(ValueStep value) {
    int width = value.field.width();
    if (width == 0 || value.exactWidth) {
      return false;
    }
    value.exactWidth = true;
    value.shape = value.shape.within(CodePointSet.ALL, width, width);
    return true;
  }

  private static boolean endsBefore(ValueStep first, ValueStep second) {
    FieldShape shape = first.shape;
    AbsentText absence = first.field.absence();
    List<String> words = new ArrayList<>(shape.words());
    // An Optional counts as its content.
    words.remove(absence.none());
    if (absence.whenEmpty()) {
      words.remove("");
    }
    CodePointSet goesOn = CodePointSet.NONE;
    if (shape.hasRun() && shape.min() < shape.max()) {
      goesOn = shape.min() == 0 ? shape.body().union(shape.first()) : shape.body();
    }
    return goesOn
        .union(shape.continuationsOf(words))
        .minus(first.exclusions.characters)
        .intersect(second.shape.starts().minus(second.exclusions.characters))
        .isEmpty();
  }

  private static String typeOf(ValueStep value) {
    Part list = value.list == null ? null : value.list.part;
    return list != null && list.content != null && list.path.equals(value.name)
        ? Types.displayName(list.content)
        : value.field.typeName();
  }

  private static String problem(ValueStep first, ValueStep second) {
    String name = "{" + first.name + "}";
    String pair =
        first == second
            ? name + " touches itself as its section repeats"
            : name + " and {" + second.name + "} touch";
    return (pair + ", and nothing tells where " + name + ", of type " + typeOf(first))
        + (", ends. Put a literal between them, or give " + name + " a width (:<8, :04), a limit")
        + " (length:3, chars:a-z) or the coding quoted, or use RENDER_ONLY.";
  }
}
