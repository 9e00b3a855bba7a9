package templatia.acceptance.properties;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import templatia.api.Templated;

/**
 * A component of every kind. A random pattern names a few, and leaves the rest at their defaults.
 */
record Bag(
    String s,
    String t,
    String u,
    Integer n,
    Integer m,
    Character c,
    Boolean b,
    Unit e,
    Optional<String> os,
    Optional<Integer> on,
    List<String> ls,
    List<Integer> ln,
    Map<String, Integer> map,
    Pair p,
    Optional<Pair> op,
    List<Pair> lp,
    Choice v,
    Tree tree) {

  /** One constant's text begins another's. */
  enum Unit {
    @Templated("x")
    X,
    @Templated("x-")
    X_DASH,
    @Templated("a")
    A
  }

  /** Its constructor refuses some values, so a reading can fail late. */
  @Templated("{name}-{size}")
  record Pair(String name, int size) {
    Pair {
      if (name != null && name.endsWith(":")) {
        throw new IllegalArgumentException("a name cannot end in a colon");
      }
    }
  }

  sealed interface Choice {}

  @Templated("x:{text}")
  record Tagged(String text) implements Choice {}

  record Count(int value) implements Choice {}

  record Word(String text) implements Choice {}

  @Templated("({label}[;{child}]?)")
  record Tree(String label, Optional<Tree> child) {}

  private static final RecordComponent[] COMPONENTS = Bag.class.getRecordComponents();

  /** Makes a bag from the contents of the components that a pattern names. */
  static Bag of(Map<String, Object> contents, Iterable<String> named) {
    Object[] arguments = {
      "", "", "", 0, 0, '\0', false, null, null, null, null, null, null, null, null, null, null,
      null
    };
    for (int i = 0; i < arguments.length; i++) {
      for (String name : named) {
        arguments[i] = name.equals(COMPONENTS[i].getName()) ? contents.get(name) : arguments[i];
      }
      Class<?> type = COMPONENTS[i].getType();
      if (type == Optional.class) {
        arguments[i] = Optional.ofNullable(arguments[i]);
      } else if (arguments[i] == null) {
        arguments[i] = type == List.class ? List.of() : type == Map.class ? Map.of() : null;
      }
    }
    try {
      return (Bag) Bag.class.getDeclaredConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
