package templatia.engine.bind.names;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.ComponentSpecs;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.scope.Part;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Span;
import templatia.engine.text.Limits;
import templatia.engine.text.Wording;

/** Finds the part that a path names, and adds it to its scope the first time. */
public final class NameResolver {
  private final Binding binding;

  public NameResolver(Binding binding) {
    this.binding = binding;
  }

  /** Returns the part, or null after reporting why there is none. */
  public Part resolve(List<String> path, Span span, BindContext context) {
    if (path.size() > Limits.PATTERN_NESTING) {
      binding.problems.add(span, Limits.TOO_DEEP);
      return null;
    }
    Part computed = computed(path, span, context);
    Part part = computed != null ? computed : current(context.root, context);
    for (int i = 0; computed == null && part != null && i < path.size(); i++) {
      part = child(part, path.get(i), span, context);
      part = part == null ? null : current(part, context);
    }
    return part;
  }

  /** Returns the first collection on some paths that no section around repeats over, or null. */
  public Part firstCollection(List<List<String>> paths, Span span, BindContext context) {
    Part element = null;
    for (List<String> path : paths) {
      if (path.size() > Limits.PATTERN_NESTING) {
        continue;
      }
      Part part = computed(path, span, context);
      if (part != null) {
        if (!context.rounds.containsKey(part)) {
          element = element == null ? part : element;
        }
        continue;
      }
      part = current(context.root, context);
      for (int i = 0; part != null && i < path.size(); i++) {
        Part child = child(part, path.get(i), null, context);
        part = child == null ? null : current(child, context);
        boolean isNewUntyped = part != null && part == child && part.isUntyped();
        if (isNewUntyped || (part != null && part.container != null && part.type != null)) {
          return part;
        }
      }
      element = element == null && part != null && part.isUntyped() ? part : element;
    }
    return element;
  }

  private static Part current(Part part, BindContext context) {
    Part current = part;
    while (context.rounds.containsKey(current)) {
      current = context.rounds.get(current);
    }
    return current;
  }

  private Part computed(List<String> path, Span span, BindContext context) {
    TemplateRecipe recipe = binding.recipe;
    if (!context.isOwnType || (recipe.computed().isEmpty() && recipe.resolver() == null)) {
      return null;
    }
    Part root = context.root;
    String name = String.join(".", path);
    boolean isGiven = recipe.computed().containsKey(name);
    if (!isGiven && (recipe.resolver() == null || root.type == null || knows(root, path.get(0)))) {
      return null;
    }
    for (Part child : root.children) {
      if (child.link == Part.Relation.COMPUTED && child.name.equals(name)) {
        return child;
      }
    }
    if (root.type != null && knows(root, name)) {
      binding.usage.misspelt.add(root);
      binding.problems.add(
          span,
          "The computed name " + Wording.quote(name) + " is also a component. Choose another.");
    }
    Part part = root.add(Part.Relation.COMPUTED, name, null);
    part.getter = new PartGetters.Computed(recipe.computed().get(name), recipe.resolver(), name);
    root.scope.needsReadBack = true;
    return part;
  }

  private static boolean knows(Part root, String name) {
    return Types.isComposite(root.content)
        ? positionOf(root.content.components(), name) >= 0
        : name.equals("0");
  }

  /** Returns a child. Without a span, it reports nothing. */
  private Part child(Part parent, String name, Span span, BindContext context) {
    if (parent.entryTypes != null) {
      return entryPart(parent, name, span);
    }
    if (parent.type == null) {
      return key(parent, name, null, context);
    }
    TypeModel type = parent.content;
    boolean isWhole = parent == context.root && name.equals("0");
    if (isWhole && (!Types.isComposite(type) || parent == binding.singleValue)) {
      return parent;
    }
    if (Types.isComposite(type)) {
      return component(parent, name, span);
    }
    String subject = parent.path.isEmpty() ? "The value" : "{" + parent.path + "}";
    String typeName = Types.displayName(type);
    if (parent.container != null && parent.container.isMap()) {
      boolean mayLoseKeys =
          binding.renderOnly || context.has(TemplateOption.ALLOW_MISSING_PLACEHOLDERS);
      if (mayLoseKeys && Types.is(type.arguments().get(0), String.class)) {
        parent.scope.needsReadBack = true;
        return key(parent, name, type.arguments().get(1), context);
      }
      return report(
          span,
          (subject + " is a map, whose other keys would be lost. Repeat over it, as in [{")
              + (parent.path + ".key}={" + parent.path + ".value};]*, or with keys that are")
              + " strings use ALLOW_MISSING_PLACEHOLDERS.");
    }
    if (parent.container != null) {
      return report(
          span, subject + " is a collection. Name its elements' parts inside a section [ ... ]*.");
    }
    String whole =
        parent == context.root ? " Write {0} for the whole value." : " Write " + subject + ".";
    return report(span, subject + " is of type " + typeName + ", which has no parts." + whole);
  }

  private Part report(Span span, String problem) {
    if (span != null) {
      binding.problems.add(span, problem);
    }
    return null;
  }

  private Part entryPart(Part entry, String name, Span span) {
    int position = List.of("key", "value", "0", "1").indexOf(name) % 2;
    if (position < 0) {
      binding.usage.misspelt.add(entry);
      return report(
          span,
          ("A map's entry has a key and a value, but no " + Wording.quote(name) + ".")
              + (" Write {" + entry.path + ".key} or {" + entry.path + ".value}."));
    }
    return entryPart(entry, position);
  }

  public static Part entryPart(Part entry, int position) {
    for (Part child : entry.children) {
      if (child.position == position) {
        return child;
      }
    }
    Part child =
        entry.add(Part.Relation.ENTRY, position == 0 ? "key" : "value", entry.entryTypes[position]);
    child.position = position;
    return child;
  }

  private Part key(Part map, String name, TypeModel type, BindContext context) {
    for (Part child : map.children) {
      if (child.link == Part.Relation.KEY && child.name.equals(name)) {
        return child;
      }
    }
    Part child = map.add(Part.Relation.KEY, name, untypedIfObject(type));
    boolean resolves = map == context.root && context.isOwnType;
    child.getter =
        new PartGetters.KeyLookup(
            name,
            resolves ? binding.recipe.resolver() : null,
            binding.recipe.converters().lookup());
    return child;
  }

  /** One way, a value that is declared as an {@code Object} is as good as untyped. */
  TypeModel untypedIfObject(TypeModel type) {
    return binding.renderOnly && Types.is(type, Object.class) ? null : type;
  }

  private Part component(Part parent, String name, Span span) {
    List<TypeModel.Component> components = parent.content.components();
    int position = positionOf(components, name);
    if (position >= 0) {
      open(parent, span);
      return component(parent, position);
    }
    List<String> known = new ArrayList<>();
    for (TypeModel.Component component : components) {
      known.add(component.name());
    }
    if (parent.parent == null && binding.recipe.isOwnType(parent.content)) {
      known.addAll(new TreeSet<>(binding.recipe.computed().keySet()));
    }
    String hint = Wording.didYouMean(name, known);
    if (span != null) {
      binding.usage.misspelt.add(parent);
    }
    return report(
        span,
        (Types.displayName(parent.content) + " has no component " + Wording.quote(name) + ".")
            + (!hint.isEmpty() || known.isEmpty()
                ? hint
                : " It has " + Wording.list(known, "and") + "."));
  }

  private static int positionOf(List<TypeModel.Component> components, String name) {
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i).name().equals(name) || name.equals(Integer.toString(i))) {
        return i;
      }
    }
    return -1;
  }

  public Part component(Part parent, int position) {
    List<TypeModel.Component> components = parent.content.components();
    if (parent.components[position] == null) {
      TypeModel.Component component = components.get(position);
      TypeModel type = untypedIfObject(component.type());
      parent.components[position] = parent.add(Part.Relation.COMPONENT, component.name(), type);
      parent.components[position].position = position;
    }
    return parent.components[position];
  }

  /** Gains the means to take a record or class apart; a problem is shown at the span, if any. */
  public void open(Part part, Span span) {
    if (part.components != null) {
      return;
    }
    TypeModel type = part.content;
    part.components = new Part[type.components().size()];
    ComponentSpecs.meetSecrets(type, binding.recipe);
    String problem = binding.renderOnly ? null : type.constructionProblem();
    if (problem != null) {
      binding.problems.add(span, problem);
      return;
    }
    MethodHandles.Lookup lookup = binding.recipe.converters().lookup();
    try {
      part.members = binding.renderOnly ? type.getters(lookup) : type.members(lookup);
    } catch (IllegalArgumentException unreachable) {
      binding.problems.add(span, unreachable.getMessage());
    }
  }

  /** Adds the element of a collection, which for a map is an entry. */
  public Part element(Part collection) {
    boolean isMap = collection.container.isMap();
    List<TypeModel> arguments = collection.type == null ? null : collection.content.arguments();
    TypeModel first = arguments == null ? null : untypedIfObject(arguments.get(0));
    Part element = collection.add(Part.Relation.ELEMENT, "", isMap ? null : first);
    if (isMap) {
      TypeModel second = arguments == null ? null : untypedIfObject(arguments.get(1));
      element.entryTypes = new TypeModel[] {first, second};
    }
    return element;
  }

  /** Returns a scope whose root stands for a part. */
  public static Scope scopeOf(Scope.ScopeKind kind, Part part, TypeModel type) {
    Scope scope = new Scope(kind, part.path, type);
    scope.root.entryTypes = part.entryTypes;
    return scope;
  }
}
