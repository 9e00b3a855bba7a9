package templatia.engine.run.trace.tree;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateParseException;
import templatia.engine.plan.Fork;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;

/** A part of the pattern, with the stretch of text that it took. {@code NodeLabels} words it. */
public final class TraceNode {
  public enum NodeKind {
    RECORD,
    COLLECTION,
    /** A map's entry, or a round of a repeated section. */
    ELEMENT,
    SECTION,
    PLACEHOLDER,
    CONDITION,
    /** The step at which a path ends. */
    STOP,
    ATTEMPT,
    /** Stands for what is left out to keep the tree small. */
    GAP
  }

  public enum NodeStatus {
    MATCHED("matched"),
    PARTLY("partly matched"),
    FAILED("failed");

    public final String word;

    NodeStatus(String word) {
      this.word = word;
    }
  }

  public NodeKind kind;

  /** The step that began it; for an attempt, the one that ended it. Null where there is none. */
  public Step step;

  public int start;
  public int end;
  public NodeStatus status = NodeStatus.MATCHED;

  /** The depths of the steps that it covers. */
  int firstDepth;

  int lastDepth;

  /** The value that it reads, or null. */
  public Part part;

  /** Its place among the elements of its collection, or -1. */
  public int ordinal = -1;

  /** The choice of which it is a variant, or null. */
  public Fork variants;

  /** For an attempt: the choice, and the step after it. */
  public Step choice;

  public Visit way;

  /** Where not null, these replace the usual wording. */
  public String label;

  public String note;

  /** Whether the template's error is about this node. */
  public boolean blamed;

  public final List<TraceNode> children = new ArrayList<>(0);
  public final List<TraceNode> attempts = new ArrayList<>(0);

  /** How many children are not kept; for a gap, how many nodes it stands for. */
  public int hidden;

  public long hiddenAttempts;

  /** The number of nodes in this tree. */
  public int weight = 1;

  public TraceNode(NodeKind kind, Step step, int start) {
    this.kind = kind;
    this.step = step;
    this.start = start;
    this.end = start;
  }

  /** Returns the last child if the path that failed goes through it, else null. */
  TraceNode unfinishedChild() {
    TraceNode last = children.isEmpty() ? null : children.get(children.size() - 1);
    return last == null || last.status == NodeStatus.MATCHED ? null : last;
  }

  /** Returns the node at which the path that failed ends. */
  public TraceNode stop() {
    TraceNode next = unfinishedChild();
    return next == null ? this : next.stop();
  }

  /** Returns the innermost node that covers the step at a depth. */
  TraceNode at(int depth) {
    for (TraceNode child : children) {
      boolean isOpaque = child.kind == NodeKind.GAP && child.children.isEmpty();
      if (child.firstDepth <= depth && depth <= child.lastDepth && !isOpaque) {
        return child.at(depth);
      }
    }
    return this;
  }

  /** Marks this node as the place of an error, and stretches it over the text at fault. */
  public void blame(TemplateParseException error, String text) {
    blamed = true;
    if (error.place().isEmpty()) {
      return;
    }
    int offset = Math.max(0, Math.min(text.length(), error.offset()));
    String culprit = culprit(error);
    int culpritEnd = offset + (text.startsWith(culprit, offset) ? culprit.length() : 0);
    end = step == null ? culpritEnd : Math.max(end, culpritEnd);
    start = Math.min(start, offset);
  }

  private static String culprit(TemplateParseException error) {
    String culprit = null;
    if (error instanceof TemplateParseException.ParseToType invalid) {
      culprit = invalid.value();
    } else if (error instanceof TemplateParseException.InconsistentValues differing) {
      culprit = differing.secondValue();
    }
    return culprit == null ? "" : culprit;
  }
}
