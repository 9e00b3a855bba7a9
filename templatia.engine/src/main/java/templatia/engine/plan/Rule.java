package templatia.engine.plan;

import java.util.ArrayList;
import java.util.List;

/** The steps of a recursive type, which are called where those of other types stand in place. */
public final class Rule {
  public final String typeName;
  public final List<Op.Call> callers = new ArrayList<>();
  public Op.Open entry;
  public Op.Return exit;

  public Rule(String typeName) {
    this.typeName = typeName;
  }
}
