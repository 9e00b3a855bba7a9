package templatia.engine.run.render;

import templatia.api.TemplateParseException;
import templatia.api.TemplateRenderException;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Part;
import templatia.engine.text.Wording;

/** The messages of a refused render. */
final class RefusalMessages {

  /** Carries the writer's own refusal past the handler for what users' code throws. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final TemplateRenderException exception;

    Refusal(TemplateRenderException exception) {
      super(null, null, false, false);
      this.exception = exception;
    }
  }

  private RefusalMessages() {}

  static TemplateRenderException of(Plan plan, String name, String reason, Throwable cause) {
    String subject = name.isEmpty() ? "this " + plan.typeName() : "{" + name + "}";
    return new TemplateRenderException("Cannot render " + subject + ": " + reason, name, cause);
  }

  static TemplateRenderException failed(Plan plan, String name, RuntimeException cause) {
    return of(plan, name, Wording.sentenceEnd(cause), cause);
  }

  static String missing(Part part, Part absent) {
    String subject = absent == part ? "it" : absent.path.isEmpty() ? "the value" : absent.path;
    if (absent.isOptional()) {
      return (subject + " is empty, but the section that it is in is written for another value.")
          + " Give it a value, a section of its own, or a text with none:.";
    }
    if (absent.link == Part.Relation.KEY) {
      return ("the map has no value for "
              + Wording.quoteOwn(absent.name)
              + ". Add one, or mark the")
          + (" placeholder as {" + part.path + "?}, or use ALLOW_MISSING_PLACEHOLDERS.");
    }
    if (absent.link == Part.Relation.ELEMENT) {
      return "an element is null. Remove it, or make the elements Optional.";
    }
    return (subject + " is null. Give it a value, make it an Optional, or mark the placeholder")
        + (" as {" + part.path + "?}.");
  }

  static String tooWide(String text, int width) {
    return (Wording.quote(text) + " is wider than its column of " + width)
        + ", which touches another placeholder. Widen the column.";
  }

  static String subclass(Class<?> actual, Class<?> declared) {
    return ("a " + Wording.visible(actual.getName(), 80) + " would read back as a ")
        + (declared.getSimpleName() + ". Make the type sealed, or give it a converter.");
  }

  /** Says why a text does not parse. The cause is null where none can be told. */
  static String unreadable(String text, TemplateParseException error, RefusalCause cause) {
    if (cause != null) {
      return (cause.what() + ", so " + Wording.quote(text) + " would not read back.")
          + (" Change the value, or " + cause.remedy() + ".");
    }
    return (Wording.quote(text) + " would not read back. " + error.problem())
        + " Change the value or the pattern.";
  }

  /** Says how a value would change. The facts and the cause are null where none can be told. */
  static String changed(String text, Draft.Fact written, Draft.Fact read, RefusalCause cause) {
    boolean comparable = written != null && read != null && written.step() == read.step();
    if (cause != null) {
      return (cause.what() + ", so it would read back as ")
          + (comparable ? describe(read.what()) : "another value")
          + (". Change the value, or " + cause.remedy() + ".");
    }
    if (comparable && written.step() instanceof Fork fork && fork.kind == Fork.ForkKind.LOOP) {
      return (Wording.quote(text) + " would read back with another number of elements. Change the")
          + " value, or the pattern, so that each element has a text of its own.";
    }
    boolean vanishes =
        written != null
            && read != null
            && read.step() instanceof Step.Absent
            && read.name().equals(written.name());
    String subject = written == null ? "it" : describe(written.what());
    String outcome = comparable || vanishes ? describe(read.what()) : "another value";
    String where = text.isEmpty() ? "" : "in " + Wording.quote(text) + ", ";
    return (where + subject + " would read back as " + outcome)
        + (". Change the value, or " + remedy(written, vanishes) + ".");
  }

  private static String remedy(Draft.Fact written, boolean vanishes) {
    if (written == null) {
      return "the pattern";
    }
    if (written.what() instanceof Class<?>) {
      return "set the variants apart by a literal or by their priority";
    }
    if (written.step() instanceof Fork fork && fork.kind == Fork.ForkKind.CONDITION) {
      return "give it a branch or a placeholder of its own, or use RENDER_ONLY";
    }
    if (!(written.step() instanceof ValueStep value)
        || written.what() instanceof DraftWriter.Presence) {
      return "write an absent value with ? or none:, or put a literal in its section";
    }
    if (vanishes || "".equals(written.what())) {
      return "give the placeholder the coding quoted";
    }
    return value.lazy && value.field.content().codings().isEmpty()
        ? RefusalCause.CODING
        : "put a literal after the placeholder that the values do not hold";
  }

  private static String describe(Object fact) {
    if (fact instanceof DraftWriter.Presence presence) {
      return switch (presence) {
        case NO_PARENT -> "no enclosing value";
        case ABSENT -> "no value";
        case EMPTY -> "an empty collection";
        case DEFAULT -> "the default";
        case PRESENT -> "a value";
      };
    }
    if (fact instanceof DraftWriter.Turn turn) {
      return turn.words();
    }
    return fact instanceof Class<?> variant
        ? variant.getSimpleName()
        : Wording.quote(String.valueOf(fact));
  }
}
