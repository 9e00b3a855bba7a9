package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;

/** The steps of a recursive type, which are called where those of other types stand in place. */
public final class RecursiveRule {
  public final String typeName;
  public final List<Step.Call> callers = new ArrayList<>();
  public Step.Open entry;
  public Step.Return exit;

  public RecursiveRule(String typeName) {
    this.typeName = typeName;
  }
}
