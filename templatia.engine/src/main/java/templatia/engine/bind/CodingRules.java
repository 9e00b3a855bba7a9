package templatia.engine.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.coding.Coding;
import templatia.engine.plan.Exclusion;
import templatia.engine.plan.Op;
import templatia.engine.plan.Text;
import templatia.engine.plan.Value;
import templatia.engine.text.CharSet;

/** States the rules of {@code csv} and {@code html} that depend on the pattern around a value. */
final class CodingRules {
  /** Beside the comma, what spreadsheets split a row at. */
  private static final String USUAL_SEPARATORS = ";\t|";

  private static final CharSet QUOTES = CharSet.of("\"'");

  private CodingRules() {}

  static void apply(List<Op> ops, Surroundings surroundings) {
    List<Value> fields = new ArrayList<>(0);
    List<Value> markup = new ArrayList<>(0);
    for (Op op : ops) {
      if (op instanceof Value value && value.field.content().outerCoding() != null) {
        Coding.Family family = value.field.content().outerCoding().family();
        if (family != Coding.Family.OTHER) {
          (family == Coding.Family.CSV ? fields : markup).add(value);
        }
      }
    }
    if (!fields.isEmpty()) {
      goBySeparators(fields, ops, surroundings);
    }
    if (!markup.isEmpty()) {
      goByMarkup(markup, ops, surroundings);
    }
  }

  /** A field is quoted for every separator of the row, and may hold a comma where that is none. */
  private static void goBySeparators(List<Value> fields, List<Op> ops, Surroundings surroundings) {
    Set<String> separators = new LinkedHashSet<>();
    for (Value field : fields) {
      boolean hasOther = false;
      boolean hasComma = false;
      for (Op neighbour : neighbours(field, surroundings)) {
        hasComma |= neighbour instanceof Value;
        if (neighbour instanceof Text text && isSeparator(text, surroundings)) {
          separators.add(text.literal);
          hasComma |= text.literal.contains(",");
          hasOther = true;
        }
      }
      if (hasComma || !hasOther) {
        field.exclude(Exclusion.of(Exclusion.Reason.CSV_COMMA, CharSet.of(',')));
      }
    }
    for (Op op : ops) {
      for (int i = 0; op instanceof Text text && i < USUAL_SEPARATORS.length(); i++) {
        if (text.literal.indexOf(USUAL_SEPARATORS.charAt(i)) >= 0) {
          separators.add(USUAL_SEPARATORS.substring(i, i + 1));
        }
      }
    }
    for (Value field : fields) {
      field.hidden.addAll(separators);
    }
  }

  private static List<Op> neighbours(Value value, Surroundings surroundings) {
    List<Op> neighbours = surroundings.before(value);
    neighbours.addAll(surroundings.after(value));
    for (Op follower : value.follow.leaders) {
      if (follower instanceof Text text && text.role != Text.Role.PLAIN) {
        neighbours.add(text);
      }
    }
    return neighbours;
  }

  private static boolean isSeparator(Text text, Surroundings surroundings) {
    return !text.literal.contains("\n")
        && !text.literal.contains("\r")
        && holdsValue(surroundings.before(text))
        && holdsValue(surroundings.after(text));
  }

  private static boolean holdsValue(List<Op> steps) {
    for (Op step : steps) {
      if (step instanceof Value) {
        return true;
      }
    }
    return false;
  }

  /**
   * A value cannot hold what would close the attribute or the tag that the literals have opened.
   */
  private static void goByMarkup(List<Value> markup, List<Op> ops, Surroundings surroundings) {
    Set<Value> coded = new HashSet<>(markup);
    boolean inTag = false;
    char quote = 0;
    char previous = 0;
    for (Op op : ops) {
      for (int i = 0; op instanceof Text text && i < text.literal.length(); i++) {
        char c = text.literal.charAt(i);
        if (quote != 0) {
          quote = c == quote ? 0 : quote;
        } else if (QUOTES.contains(c) && previous == '=') {
          quote = c;
        } else if (c == '<' || c == '>') {
          inTag = c == '<';
        }
        previous = Text.isBlank(c) ? previous : c;
      }
      if (op instanceof Value value) {
        previous = 0;
        if (coded.contains(value)) {
          CharSet open = quote != 0 ? CharSet.of(quote) : inTag ? CharSet.of('>') : CharSet.NONE;
          value.exclude(
              Exclusion.of(Exclusion.Reason.MARKUP, open.union(closers(value, surroundings))));
        }
      }
    }
  }

  /** Returns the quotes that stand on both sides of a value, and {@code >} if that may end it. */
  private static CharSet closers(Value value, Surroundings surroundings) {
    CharSet before = CharSet.NONE;
    CharSet after = CharSet.NONE;
    for (Op leader : surroundings.before(value)) {
      if (leader instanceof Text text) {
        before = before.with(text.literal.charAt(text.literal.length() - 1));
      } else {
        after = after.with('>');
      }
    }
    for (Op follower : surroundings.after(value)) {
      if (follower instanceof Text text) {
        after = after.with(text.literal.charAt(0));
      } else if (follower instanceof Value) {
        after = after.with('>');
      }
    }
    return after.intersect(before.intersect(QUOTES).with('>'));
  }
}
