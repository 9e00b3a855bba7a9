package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Span;
import templatia.engine.value.field.DefaultValue;

/** One step of a plan. Steps link to each other in cycles, so they are classes, not records. */
public abstract sealed class Step
    permits LiteralStep,
        ValueStep,
        Fork,
        Step.Pass,
        Step.Edge,
        Step.Open,
        Step.Close,
        Step.Skip,
        Step.Assume,
        Step.Absent,
        Step.Call,
        Step.Return,
        Step.Filler,
        Step.RowEnd,
        Step.RowsEnd,
        Step.End {

  /** The value that this step reads or writes, or null. */
  public final Part part;

  /** The position in the plan. The steps of a scope or a section are contiguous. */
  public int index;

  /** Null for a fork, a return, and the last step. */
  public Step next;

  Step(Part part) {
    this.part = part;
  }

  /** Does nothing; a place to jump to while the graph is built. No finished plan reaches one. */
  public static final class Pass extends Step {
    public Pass() {
      super(null);
    }
  }

  /** Under {@code LOOSE_SPACES}, takes the blanks at a line's start or end, if it is at one. */
  public static final class Edge extends Step {
    public Edge() {
      super(null);
    }

    /** Returns where the text goes on, or -1; see {@link LiteralStep#match}. */
    public static int match(String text, int position, int valueStart) {
      if (LiteralStep.endsInBlank(text, position, valueStart)) {
        return LiteralStep.isLineEnd(text, position) ? -1 : position;
      }
      int end = LiteralStep.skipBlanks(text, position);
      boolean lineStart = position == 0 || text.charAt(position - 1) == '\n';
      return lineStart || LiteralStep.isLineEnd(text, end) ? end : position;
    }
  }

  /** Enters the value of {@link #part}; without a part, that of the template or of a call. */
  public static final class Open extends Step {
    public final Scope scope;

    /** Null for a rule, which ends in a return. */
    public Close close;

    /** Where the pattern names the value. */
    public Span span;

    public Open(Part part, Scope scope) {
      super(part);
      this.scope = scope;
    }
  }

  /** Makes the value of a scope, and gives it to {@link #part}. */
  public static final class Close extends Step {
    public final Open open;

    /** Whether a value with empty text is no value. */
    public boolean emptyIsAbsent;

    public Lookahead follow;

    public Close(Open open) {
      super(open.part);
      this.open = open;
      open.close = this;
    }
  }

  /** Leaves a section out, unless free text beside it would then swallow one of its literals. */
  public static final class Skip extends Step {
    public final Span span;
    public final List<LiteralStep> opening = new ArrayList<>();
    public final List<LiteralStep> closing = new ArrayList<>();

    /** The section's first step, and the one after its last. */
    public Step body;

    public Step join;

    /** Free text that may come next, or null. */
    public ValueStep follower;

    public Skip(Span span) {
      super(null);
      this.span = span;
    }
  }

  /** Notes that a condition came out this way, since its branch was taken. */
  public static final class Assume extends Step {
    public final BranchCondition condition;
    public final boolean outcome;

    public Assume(BranchCondition condition, boolean outcome) {
      super(condition.part);
      this.condition = condition;
      this.outcome = outcome;
    }
  }

  /** Gives {@link #part}, a record or collection that has no text here, its value. */
  public static final class Absent extends Step {
    /** The value, or null. */
    public final DefaultValue fallback;

    /** A collection whose empty instance is the value, or null. */
    public final Part empty;

    public Absent(Part part, DefaultValue fallback, Part empty) {
      super(part);
      this.fallback = fallback;
      this.empty = empty;
    }

    /** Returns the value, or null for none. */
    public Object value() {
      return fallback != null ? fallback.get() : empty != null ? empty.container.empty() : null;
    }
  }

  /** Reads or writes {@link #part} through the rule of a recursive type. */
  public static final class Call extends Step {
    public final RecursiveRule rule;
    public final Span span;

    public Call(Part part, RecursiveRule rule, Span span) {
      super(part);
      this.rule = rule;
      this.span = span;
    }
  }

  /** Ends a rule. */
  public static final class Return extends Step {
    public final RecursiveRule rule;

    public Return(RecursiveRule rule) {
      super(null);
      this.rule = rule;
    }
  }

  /** Under {@code ANY_LINE_ORDER}, takes a blank line or a comment, or else an unknown line. */
  public static final class Filler extends Step {
    /** Null unless it takes unknown lines. */
    public KnownKeys known;

    public Filler() {
      super(null);
    }

    /** Returns the end of the line, or -1 if it is not such a line. */
    public int match(String text, int position) {
      int start = LiteralStep.skipBlanks(text, position);
      if (LiteralStep.isLineEnd(text, start)) {
        return start;
      }
      if (known == null && !text.startsWith("#", start)) {
        return -1;
      }
      int lineBreak = text.indexOf('\n', start);
      int end = lineBreak < 0 ? text.length() : lineBreak;
      return known == null || known.isUnknown(text.substring(position, end)) ? end : -1;
    }
  }

  /** Under {@code ANY_LINE_ORDER}, ends one of the pattern's lines. */
  public static final class RowEnd extends Step {
    /** The choice between the lines. */
    public final Fork rows;

    /** The line as typed. */
    public final String source;

    /** What the conditions of the line come to if it is left out. */
    public final List<Assume> whenLeftOut = new ArrayList<>(0);

    /** The values that the line shows or tests. */
    public final List<Part> parts = new ArrayList<>(0);

    public boolean required;
    public boolean repeats;

    /** Whether it holds line breaks of its own, in a section, a nested type or a separator. */
    public boolean spansLines;

    /** Whether the first reading of the line is final, as it is unless it can span more lines. */
    public boolean atomic = true;

    public RowEnd(Fork rows, String source) {
      super(null);
      this.rows = rows;
      this.source = source;
    }
  }

  /** Under {@code ANY_LINE_ORDER}, checks that no line is missing. */
  public static final class RowsEnd extends Step {
    public final List<RowEnd> rows;

    public RowsEnd(List<RowEnd> rows) {
      super(null);
      this.rows = rows;
    }
  }

  /** The end of the text or, in a search, of a match. */
  public static final class End extends Step {
    public final boolean anywhere;

    public End(boolean anywhere) {
      super(null);
      this.anywhere = anywhere;
    }
  }
}
