package templatia.engine.syntax;

import java.util.List;

/** A part of a pattern. */
public sealed interface Element {
  Span span();

  /** Plain text, with its escapes resolved. */
  record Literal(Span span, String text) implements Element {}

  /** {@code {path?:format|modifier}}. */
  record Placeholder(
      Span span, List<String> path, boolean nullable, String format, List<ModifierCall> modifiers)
      implements Element {
    public String name() {
      return path.size() == 1 ? path.get(0) : String.join(".", path);
    }

    /** Tells whether this is {@code {_}}. */
    public boolean discards() {
      return path.size() == 1 && path.get(0).equals("_");
    }
  }

  /** {@code [ … ]?} or {@code [ … ]*}. */
  record Section(Span span, boolean repeated, List<Element> body) implements Element {}

  /** {@code {if} … {/if}}; only the last branch may lack a test. */
  record Conditional(Span span, List<Branch> branches) implements Element {}

  /** A partial, with its elements in place. */
  record Include(Span span, List<Element> body) implements Element {}

  /** {@code {# … }}. */
  record Comment(Span span) implements Element {}

  /** {@code |name:argument:argument}. */
  record ModifierCall(Span span, String name, List<String> arguments) {
    /** Returns the arguments as one, so that {@code default:12:30} needs no quotes. */
    public String joined() {
      return String.join(":", arguments);
    }
  }

  /** One branch of a conditional; the test is null for {@code {else}}. */
  record Branch(ConditionTest test, List<Element> body) {}

  /** {@code x}, {@code !x} or {@code x=text}; the text is null unless there is an equals sign. */
  record ConditionTest(Span span, List<String> path, boolean negated, String text) {}
}
