package templatia.engine.run.match.diagnose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import templatia.api.TemplateParseException.UnexpectedInput;
import templatia.engine.plan.LiteralStep;
import templatia.engine.plan.Lookahead;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.run.match.attempt.RuleInvocation;
import templatia.engine.text.Excerpt;
import templatia.engine.text.Wording;

/** What could have come at some point, for a message. */
final class Expectation {
  private final Set<Step> leaders = new LinkedHashSet<>();

  /** Adds what can come from a step on. Unlike a lookahead, it knows who called a rule. */
  void addLeaders(Step from, RuleInvocation innermost) {
    Step step = from;
    for (RuleInvocation call = innermost; step != null; call = call == null ? null : call.caller) {
      Lookahead ahead = new Lookahead(step);
      Step.Return exit = null;
      for (Step passed : ahead.passed) {
        if (call != null && passed instanceof Step.Return end && end.rule == call.call.rule) {
          exit = end;
        }
      }
      leaders.addAll((exit == null ? ahead : new Lookahead(step, exit, true)).leaders);
      step = exit == null ? null : call.call.next;
    }
  }

  List<ValueStep> values() {
    List<ValueStep> values = new ArrayList<>();
    for (Step leader : leaders) {
      if (leader instanceof ValueStep value) {
        values.add(value);
      }
    }
    return values;
  }

  List<LiteralStep> texts() {
    List<LiteralStep> texts = new ArrayList<>();
    for (Step leader : leaders) {
      if (leader instanceof LiteralStep literal) {
        texts.add(literal);
      }
    }
    return texts;
  }

  List<String> literals() {
    Set<String> literals = new LinkedHashSet<>();
    for (LiteralStep literal : texts()) {
      literals.add(literal.literal);
    }
    return new ArrayList<>(literals);
  }

  /** Returns the literal to name: the last, which comes if every optional part is left out. */
  String literal() {
    List<LiteralStep> texts = texts();
    return texts.isEmpty() ? "" : texts.get(texts.size() - 1).literal;
  }

  /** Lists the alternatives. */
  String describe() {
    Set<String> all = new LinkedHashSet<>();
    for (Step leader : leaders) {
      if (leader instanceof LiteralStep literal) {
        all.add(Wording.quoteOwn(literal.literal));
      } else if (leader instanceof ValueStep value) {
        all.addAll(describe(value, values().size() == 1));
      } else {
        all.add(leader instanceof Step.End ? "the end of the text" : "the end of the line");
      }
    }
    return all.isEmpty() ? "other text" : Wording.list(all, "or");
  }

  private static List<String> describe(ValueStep value, boolean isOnlyValue) {
    if (!value.shape.hasRun() && value.shape.quoting() == null) {
      List<String> words = new ArrayList<>(value.shape.words());
      words.remove("");
      return quoted(words);
    }
    String what =
        value.shape.hasRun() ? "a value of type " + value.field.typeName() : "quoted text";
    return List.of(isOnlyValue ? what + " for {" + value.name + "}" : what);
  }

  /** Returns the error for text that begins with none of these. */
  UnexpectedInput butFound(String text, int position, String where) {
    String rest = text.substring(position);
    String found = rest.isEmpty() ? "the text ends" : "found " + Wording.quote(rest);
    return new UnexpectedInput(
        "Expected " + describe() + where + ", but " + found + "." + savedAs(rest),
        Excerpt.place(text, position, position),
        literal(),
        rest);
  }

  /** Explains what an editor leaves in a file. */
  private static String savedAs(String rest) {
    String what =
        rest.startsWith("\r\n")
            ? "CRLF"
            : rest.startsWith("\uFEFF")
                ? "a byte-order mark"
                : rest.equals("\n") ? "a final line break" : null;
    return what == null ? "" : " Unlike read and lines, parse does not forgive " + what + ".";
  }

  static List<String> quoted(List<String> texts) {
    List<String> quoted = new ArrayList<>();
    for (String text : texts) {
      quoted.add(Wording.quoteOwn(text));
    }
    return quoted;
  }
}
