package templatia.engine.render;

import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.plan.Part;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Value;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/** The messages of a refused render. */
final class Refusals {
  private static final String CODING = " a coding such as quoted, escaped or url";

  /** Carries the writer's own refusal past the handler for what users' code throws. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final TemplateRenderException exception;

    Refusal(TemplateRenderException exception) {
      super(null, null, false, false);
      this.exception = exception;
    }
  }

  private Refusals() {}

  static TemplateRenderException of(Plan plan, String name, String reason, Throwable cause) {
    String subject = name.isEmpty() ? "this " + plan.typeName() : "{" + name + "}";
    return new TemplateRenderException("Cannot render " + subject + ": " + reason, name, cause);
  }

  static TemplateRenderException failed(Plan plan, String name, RuntimeException cause) {
    return of(plan, name, Wording.reason(cause) + ".", cause);
  }

  static String missing(Part part, Part absent) {
    String subject = absent == part ? "it" : absent.path.isEmpty() ? "the value" : absent.path;
    if (absent.isOptional()) {
      return (subject + " is empty, but the section that it is in is written for another value.")
          + " Give it a value, a section of its own, or a text with none:.";
    }
    if (absent.link == Part.Link.KEY) {
      return ("the map has no value for " + Wording.quote(absent.name) + ". Add one, or mark the")
          + (" placeholder as {" + part.path + "?}, or use ALLOW_MISSING_PLACEHOLDERS.");
    }
    if (absent.link == Part.Link.ELEMENT) {
      return "an element is null. Remove it, or make the elements Optional.";
    }
    return (subject + " is null. Give it a value, make it an Optional, or mark the placeholder")
        + (" as {" + part.path + "?}.");
  }

  static String tooWide(String text, int width) {
    return (Wording.quote(text) + " is wider than its column of " + width)
        + ", which touches another placeholder. Widen the column.";
  }

  static String tooDeep(String typeName) {
    return (typeName + " is nested deeper than the limit of " + Limits.RECURSION_DEPTH)
        + " levels, or holds itself.";
  }

  static String subclass(Class<?> actual, Class<?> declared) {
    return ("a " + Wording.visible(actual.getName(), 80) + " would read back as a ")
        + (declared.getSimpleName() + ". Make the type sealed, or give it a converter.");
  }

  static String unreadable(String text, TemplateParseException error) {
    return ("the text " + Wording.quote(text) + " would not read back. " + error.problem())
        + (" Change the value, or give the placeholder" + CODING + ".");
  }

  /** Says how a value would change. The facts are null where they cannot be told. */
  static String changed(String text, Draft.Fact written, Draft.Fact read) {
    String how =
        written == null || read == null || written.step() != read.step()
            ? "would read back as another value"
            : "would read back with " + describe(read.what()) + " for " + describe(written.what());
    String remedy = ", or give the placeholder" + CODING;
    if (written != null && written.what() instanceof Class<?>) {
      remedy = ", or set the variants apart by a literal or by their priority";
    } else if (written != null && "".equals(written.what())) {
      remedy = ", or mark no value with none:, or use KEEP_EMPTY_STRINGS or the coding quoted";
    } else if (written != null && !(written.step() instanceof Value) && read != null) {
      remedy = written.what() instanceof Writer.Presence ? " or the pattern" : remedy;
    }
    return "the text " + Wording.quote(text) + " " + how + ". Change the value" + remedy + ".";
  }

  private static String describe(Object fact) {
    if (fact instanceof Writer.Presence presence) {
      return switch (presence) {
        case NO_PARENT -> "no enclosing value";
        case ABSENT -> "no value";
        case EMPTY -> "an empty collection";
        case DEFAULT -> "the default";
        case PRESENT -> "a value";
      };
    }
    if (fact instanceof Writer.Turn turn) {
      return turn.words();
    }
    return fact instanceof Class<?> variant
        ? variant.getSimpleName()
        : Wording.quote(String.valueOf(fact));
  }
}
