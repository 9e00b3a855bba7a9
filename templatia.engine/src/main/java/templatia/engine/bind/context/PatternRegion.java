package templatia.engine.bind.context;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;

/** A stretch of a pattern that is present or not as a whole. */
public final class PatternRegion {
  final PatternRegion outer;

  /** The scope that begins here, or null. */
  final Scope scope;

  /** Collects the parts named here at any depth; or null. */
  public final List<Part> parts;

  /** What is known to hold here, or null. */
  final Step.Assume assumption;

  /** The parts that get a value whenever this region is present. */
  public final Set<Part> certain = new HashSet<>();

  /** Whether it is a line that may come anywhere, but is as present as the region around it. */
  public boolean isMovableLine;

  /** Makes the region of a whole pattern. */
  public PatternRegion(Scope scope) {
    this(null, scope, null, null);
  }

  public PatternRegion(PatternRegion outer, Scope scope, List<Part> parts, Step.Assume assumption) {
    this.outer = outer;
    this.scope = scope;
    this.parts = parts;
    this.assumption = assumption;
  }

  /** Notes that a part is named here, also in the sections around it that can see the part. */
  public void name(Part part) {
    certain.add(part);
    for (PatternRegion region = this;
        region != null && region.scope != part.scope;
        region = region.outer) {
      if (region.parts != null && !region.parts.contains(part)) {
        region.parts.add(part);
      }
    }
  }

  /** Tells whether the other region is this one or around it, and so present whenever it is. */
  public boolean isWithin(PatternRegion other) {
    if (other.isMovableLine) {
      return isWithin(other.outer);
    }
    return equals(other) || (outer != null && outer.isWithin(other));
  }

  public boolean isCertain(Part part) {
    return certain.contains(part) || (outer != null && outer.isCertain(part));
  }

  /** Tells whether the region can be present when a part has a value. */
  public boolean allows(Part part, Object content) {
    boolean here =
        assumption == null
            || assumption.part != part
            || assumption.condition.holds(content) == assumption.outcome;
    return here && (outer == null || outer.allows(part, content));
  }
}
