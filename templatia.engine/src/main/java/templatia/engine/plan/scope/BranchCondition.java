package templatia.engine.plan.scope;

import java.util.Objects;
import templatia.engine.model.CollectionFactory;
import templatia.engine.syntax.Span;
import templatia.engine.value.convert.UntypedConverter;

/** The test of an {@code {if}}. */
public final class BranchCondition {
  /** In a domain, stands for every present value that no condition names. */
  public static final Object OTHER = new Object();

  public final Part part;
  public final Span span;

  /** What the value is compared with; null to test a boolean or a value's presence. */
  public final Object expected;

  private final boolean negated;
  private final UntypedConverter untyped;

  /**
   * Describes a test.
   *
   * @param untyped gives the text to compare, if the part has no type; else null
   */
  public BranchCondition(
      Part part, Span span, Object expected, boolean negated, UntypedConverter untyped) {
    this.part = part;
    this.span = span;
    this.expected = expected;
    this.negated = negated;
    this.untyped = untyped;
  }

  /** Tests the part's content. */
  public boolean holds(Object content) {
    return negated != isMet(content);
  }

  private boolean isMet(Object content) {
    if (content == null || OTHER.equals(content)) {
      return content != null && expected == null;
    }
    if (expected != null) {
      return Objects.deepEquals(expected, comparable(content));
    }
    return part.isOptional()
        || !(Boolean.FALSE.equals(content) || CollectionFactory.isEmpty(content));
  }

  /** Returns the content as it is compared. */
  public Object comparable(Object content) {
    return untyped == null || content == null ? content : untyped.render(content);
  }
}
