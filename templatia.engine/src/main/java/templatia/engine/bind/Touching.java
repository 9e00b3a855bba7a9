package templatia.engine.bind;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.field.Absence;
import templatia.engine.field.Form;
import templatia.engine.field.Padding;
import templatia.engine.model.Types;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Op;
import templatia.engine.plan.Part;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** Checks that where two placeholders touch, the first one's end is certain. */
final class Touching {
  private final Binding binding;

  Touching(Binding binding) {
    this.binding = binding;
  }

  /**
   * Makes the widths of touching placeholders exact, and tells whether there were any.
   *
   * @param quietly whether to report nothing
   */
  boolean check(List<Value> values, boolean quietly) {
    boolean narrowed = false;
    for (Value first : values) {
      Value unclear = null;
      for (Value second : touchedBy(first)) {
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
    for (Value value : values) {
      if (binding.checksReading() && losesPadding(value)) {
        binding.problems.add(
            value.span,
            ("{" + value.name + "} is a column of fixed width, but LOOSE_SPACES would take the")
                + " blanks that pad it. Remove the option, or pad with another character.");
      }
    }
    return narrowed;
  }

  private static boolean losesPadding(Value value) {
    Padding padding = value.field.padding();
    boolean endsInBlanks =
        value.loose
            && value.exactWidth
            && padding != null
            && padding.fill() == ' '
            && padding.align() != '>';
    for (int i = 0; endsInBlanks && i < value.follow.leaders.size(); i++) {
      Op next = value.follow.leaders.get(i);
      if (next instanceof Op.End || (next instanceof Text text && text.starts().isAll())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFreeText(Value value) {
    return value.form.body().isAll() && value.exclusions.characters.isEmpty();
  }

  private static List<Value> touchedBy(Value first) {
    List<Value> touched = new ArrayList<>(0);
    for (Op leader : first.follow.leaders) {
      if (leader instanceof Value value) {
        touched.add(value);
      }
    }
    if (!touched.isEmpty()) {
      touched.retainAll(new Lookahead(first.next, null, false).leaders);
    }
    return touched;
  }

  private static boolean fixWidth(Value value) {
    int width = value.field.width();
    if (width == 0 || value.exactWidth) {
      return false;
    }
    value.exactWidth = true;
    value.form = value.form.within(CharSet.ALL, width, width);
    return true;
  }

  private static boolean endsBefore(Value first, Value second) {
    Form form = first.form;
    Absence absence = first.field.absence();
    List<String> words = new ArrayList<>(form.words());
    // An Optional counts as its content.
    words.remove(absence.none());
    if (absence.whenEmpty()) {
      words.remove("");
    }
    CharSet goesOn = CharSet.NONE;
    if (form.hasRun() && form.min() < form.max()) {
      goesOn = form.min() == 0 ? form.body().union(form.first()) : form.body();
    }
    return goesOn
        .union(form.continuationsOf(words))
        .minus(first.exclusions.characters)
        .intersect(second.form.starts().minus(second.exclusions.characters))
        .isEmpty();
  }

  private static String typeOf(Value value) {
    Part list = value.list == null ? null : value.list.part;
    return list != null && list.content != null && list.path.equals(value.name)
        ? Types.displayName(list.content)
        : value.field.typeName();
  }

  private static String problem(Value first, Value second) {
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
