package templatia.engine.bind.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Span;

/** Where each part is read. */
public final class PartUses {
  /** A placeholder, or a repeated section. */
  public record Use(PatternRegion region, Span span) {}

  private final Map<Part, List<Use>> uses = new HashMap<>();

  /** The parts that have a text for no value. */
  public final Set<Part> nullable = new HashSet<>();

  /** The parts that a conditional with an {@code else} tests. */
  public final Set<Part> testedWithElse = new HashSet<>();

  /** The parts in which a name is unknown, so that a component may only seem to be left out. */
  public final Set<Part> misspelt = new HashSet<>();

  /** The parts about which no more is reported, as too little is known of them. */
  public final Set<Part> undecided = new HashSet<>();

  /** The type that each untyped part is read as. */
  public final Map<Part, String> declaredAs = new HashMap<>();

  public void add(Part part, PatternRegion region, Span span) {
    if (part.uses++ == 0) {
      uses.put(part, new ArrayList<>(1));
    } else {
      part.scope.needsReadBack = true;
    }
    uses.get(part).add(new Use(region, span));
    region.name(part);
  }

  /** Returns the uses of a part and of all that is in it. */
  public List<Use> within(Part part) {
    List<Use> all = new ArrayList<>(uses.getOrDefault(part, List.of()));
    for (Part child : part.children) {
      all.addAll(within(child));
    }
    return all;
  }

  public List<String> paths() {
    List<String> paths = new ArrayList<>();
    for (Part part : uses.keySet()) {
      paths.add(part.path);
    }
    paths.sort(null);
    return paths;
  }
}
