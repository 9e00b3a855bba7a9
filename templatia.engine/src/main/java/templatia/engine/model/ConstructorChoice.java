package templatia.engine.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import templatia.engine.model.TypeModel.Component;
import templatia.engine.text.Wording;

/** Finds the constructor whose parameters are a class's fields. Their order is never a clue. */
public final class ConstructorChoice {
  /** The annotation that names parameters. Its module, {@code java.desktop}, may be absent. */
  public static final String NAMING_ANNOTATION = "java.beans.ConstructorProperties";

  /**
   * A constructor's parameters.
   *
   * @param names null if they are unknown
   */
  public record ParameterList(List<String> names, List<TypeModel> types) {}

  private final TypeModel type;
  private final List<Component> fields;

  /** The index of the chosen constructor, or -1. */
  int index = -1;

  /** For each of its parameters, the position of the field. */
  int[] positions;

  private boolean isExact;
  private boolean lacksNames;
  private List<String> otherNames;

  public ConstructorChoice(TypeModel type, List<ParameterList> constructors) {
    this.type = type;
    this.fields = type.components();
    for (int i = 0; i < constructors.size() && !isExact; i++) {
      if (constructors.get(i).types().size() == fields.size()) {
        consider(i, constructors.get(i));
      }
    }
  }

  private void consider(int candidate, ParameterList parameters) {
    List<String> wanted = new ArrayList<>();
    List<String> wantedNames = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      wanted.add(Types.key(fields.get(i).type()));
      wantedNames.add(fields.get(i).name());
      taken.add(Types.key(parameters.types().get(i)));
    }
    int[] found =
        parameters.names() == null ? match(taken, wanted) : match(parameters.names(), wantedNames);
    if (found == null) {
      wanted.sort(null);
      taken.sort(null);
      if (wanted.equals(taken)) {
        lacksNames |= parameters.names() == null;
        otherNames = parameters.names() == null ? otherNames : parameters.names();
      }
      return;
    }
    boolean exact = true;
    for (int i = 0; i < found.length; i++) {
      if (!taken.get(i).equals(wanted.get(found[i]))) {
        if (!isWider(parameters.types().get(i), fields.get(found[i]).type())) {
          return;
        }
        exact = false;
      }
    }
    index = candidate;
    positions = found;
    isExact = exact;
  }

  /** Returns where each key is among the others; null unless they pair off in just one way. */
  private static int[] match(List<String> keys, List<String> others) {
    if (keys.size() != others.size()
        || new HashSet<>(keys).size() != keys.size()
        || !others.containsAll(keys)) {
      return null;
    }
    int[] found = new int[keys.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = others.indexOf(keys.get(i));
    }
    return found;
  }

  /** Tells whether a parameter takes every value of a field, as a Collection does of a List. */
  private static boolean isWider(TypeModel parameter, TypeModel field) {
    if (parameter.kind() == TypeModel.Declaration.PRIMITIVE) {
      return false;
    }
    if (field.kind() == TypeModel.Declaration.PRIMITIVE) {
      return parameter.className().equals(Types.boxName(field.className()));
    }
    List<TypeModel> arguments = parameter.arguments();
    for (int i = 0; i < arguments.size() && i < field.arguments().size(); i++) {
      if (!isWider(arguments.get(i), field.arguments().get(i))) {
        return false;
      }
    }
    // Under javac there are no classes to ask, and run time has the last word.
    return parameter.runtimeClass() == null
        || field.runtimeClass() == null
        || parameter.runtimeClass().isAssignableFrom(field.runtimeClass());
  }

  /** Tells whether a constructor has the fields' types, but not the names to tell them apart. */
  public boolean lacksNames() {
    return lacksNames;
  }

  /** Returns why there is no such constructor, with the remedy; null if there is one. */
  public String problem() {
    if (index >= 0) {
      return null;
    }
    String name = Types.displayName(type);
    if (lacksNames) {
      return (name + " has fields of the same type, and its class file does not name the")
          + " constructor's parameters. Compile it with -parameters (Kotlin: -java-parameters), or"
          + " add @ConstructorProperties.";
    }
    List<String> declarations = new ArrayList<>();
    for (Component field : fields) {
      declarations.add(Types.displayName(field.type()) + " " + field.name());
    }
    String all = "(" + String.join(", ", declarations) + ")";
    if (otherNames != null) {
      return (name + "'s constructor takes " + Wording.list(otherNames, "and") + ", but its fields")
          + (" are " + all + ". Name the parameters as the fields, or add @ConstructorProperties.");
    }
    return (name + " has no constructor without arguments")
        + (fields.isEmpty() ? "" : ", nor one that takes just its fields " + all)
        + ". Add one, make it a record, or give it a converter.";
  }
}
