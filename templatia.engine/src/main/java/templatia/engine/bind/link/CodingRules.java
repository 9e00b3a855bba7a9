package templatia.engine.bind.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.ValueSpellings;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.text.CodePointSet;
import templatia.engine.value.coding.Coding;

/** States the rules of {@code csv} and {@code html} that depend on the pattern around a value. */
final class CodingRules {
  /** Beside the comma, what spreadsheets split a row at. */
  private static final String USUAL_SEPARATORS = ";\t|";

  private static final CodePointSet QUOTES = CodePointSet.of("\"'");

  private final Binding binding;

  CodingRules(Binding binding) {
    this.binding = binding;
  }

  void apply(List<Step> steps, Surroundings surroundings) {
    List<ValueStep> fields = new ArrayList<>(0);
    List<ValueStep> markup = new ArrayList<>(0);
    for (Step step : steps) {
      if (step instanceof ValueStep value && value.field.content().outerCoding() != null) {
        Coding.Family family = value.field.content().outerCoding().family();
        if (family != Coding.Family.OTHER) {
          (family == Coding.Family.CSV ? fields : markup).add(value);
        }
      }
    }
    if (!fields.isEmpty()) {
      goBySeparators(fields, steps, surroundings);
    }
    if (!markup.isEmpty()) {
      goByMarkup(markup, steps, surroundings);
    }
  }

  /** A field is quoted for every separator of the row, and may hold a comma where that is none. */
  private void goBySeparators(List<ValueStep> fields, List<Step> steps, Surroundings surroundings) {
    Set<String> separators = new LinkedHashSet<>();
    for (ValueStep field : fields) {
      boolean hasOther = false;
      boolean hasComma = false;
      for (Step neighbour : neighbours(field, surroundings)) {
        hasComma |= neighbour instanceof ValueStep;
        if (neighbour instanceof LiteralStep text && isSeparator(text, surroundings)) {
          separators.add(text.literal);
          hasComma |= text.literal.contains(",");
          hasOther = true;
        }
      }
      if (hasComma || !hasOther || !readsBare()) {
        field.exclude(Exclusion.of(Exclusion.ExclusionReason.CSV_COMMA, CodePointSet.of(',')));
        endMatchAt(field, ',');
      }
    }
    for (Step step : steps) {
      for (int i = 0; step instanceof LiteralStep text && i < USUAL_SEPARATORS.length(); i++) {
        if (text.literal.indexOf(USUAL_SEPARATORS.charAt(i)) >= 0) {
          separators.add(USUAL_SEPARATORS.substring(i, i + 1));
        }
      }
    }
    for (ValueStep field : fields) {
      field.hidden.addAll(separators);
    }
  }

  /**
   * Tells whether a character that the coding always hides may stand bare here. In the usual plan
   * it may not, or it would move the ends of values in text that has a reading without it. A search
   * has no second plan, nor has a type whose whole text is one value.
   */
  private boolean readsBare() {
    boolean isWider =
        binding.spellings != ValueSpellings.USUAL
            && binding.purpose != PlanPurpose.SCAN
            && !binding.isInner;
    binding.readsMore |= isWider && binding.spellings == ValueSpellings.FOREIGN;
    return isWider;
  }

  /**
   * In a search, free text takes all that its shape allows. Padding may stand around quotes, which
   * hold anything.
   */
  private void endMatchAt(ValueStep value, char barred) {
    if (binding.purpose == PlanPurpose.SCAN && value.field.padding() == null) {
      value.shape = value.shape.without(CodePointSet.of(barred));
    }
  }

  private static List<Step> neighbours(ValueStep value, Surroundings surroundings) {
    List<Step> neighbours = surroundings.before(value);
    neighbours.addAll(surroundings.after(value));
    for (Step follower : value.follow.leaders) {
      if (follower instanceof LiteralStep text && text.role != LiteralStep.Role.PLAIN) {
        neighbours.add(text);
      }
    }
    return neighbours;
  }

  private static boolean isSeparator(LiteralStep text, Surroundings surroundings) {
    return !text.literal.contains("\n")
        && !text.literal.contains("\r")
        && holdsValue(surroundings.before(text))
        && holdsValue(surroundings.after(text));
  }

  private static boolean holdsValue(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof ValueStep) {
        return true;
      }
    }
    return false;
  }

  /**
   * A value cannot hold what would close the attribute or the tag that the literals have opened.
   */
  private void goByMarkup(List<ValueStep> markup, List<Step> steps, Surroundings surroundings) {
    Set<ValueStep> coded = new HashSet<>(markup);
    boolean inTag = false;
    char quote = 0;
    char previous = 0;
    for (Step step : steps) {
      for (int i = 0; step instanceof LiteralStep text && i < text.literal.length(); i++) {
        char c = text.literal.charAt(i);
        if (quote != 0) {
          quote = c == quote ? 0 : quote;
        } else if (QUOTES.contains(c) && previous == '=') {
          quote = c;
        } else if (c == '<' || c == '>') {
          inTag = c == '<';
        }
        previous = LiteralStep.isBlank(c) ? previous : c;
      }
      if (step instanceof ValueStep value) {
        previous = 0;
        if (coded.contains(value)) {
          CodePointSet open =
              quote != 0
                  ? CodePointSet.of(quote)
                  : inTag ? CodePointSet.of('>') : CodePointSet.NONE;
          CodePointSet barred = open.union(closers(value, surroundings));
          barred = barred.contains('>') || readsBare() ? barred : barred.with('>');
          value.exclude(Exclusion.of(Exclusion.ExclusionReason.MARKUP, barred));
          endMatchAt(value, '>');
        }
      }
    }
  }

  /** Returns the quotes that stand on both sides of a value, and {@code >} if that may end it. */
  private static CodePointSet closers(ValueStep value, Surroundings surroundings) {
    CodePointSet before = CodePointSet.NONE;
    CodePointSet after = CodePointSet.NONE;
    for (Step leader : surroundings.before(value)) {
      if (leader instanceof LiteralStep text) {
        before = before.with(text.literal.charAt(text.literal.length() - 1));
      } else {
        after = after.with('>');
      }
    }
    for (Step follower : surroundings.after(value)) {
      if (follower instanceof LiteralStep text) {
        after = after.with(text.literal.charAt(0));
      } else if (follower instanceof ValueStep) {
        after = after.with('>');
      }
    }
    return after.intersect(before.intersect(QUOTES).with('>'));
  }
}
