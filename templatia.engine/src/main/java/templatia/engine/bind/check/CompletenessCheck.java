package templatia.engine.bind.check;

import java.util.ArrayList;
import java.util.List;
import templatia.api.TemplateOption;
import templatia.engine.bind.context.BindContext;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.ComponentSpecs;
import templatia.engine.bind.context.PartUses;
import templatia.engine.bind.context.PatternRegion;
import templatia.engine.bind.field.AbsenceRules;
import templatia.engine.bind.names.NameResolver;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.scope.Part;
import templatia.engine.syntax.Span;
import templatia.engine.text.Wording;

/** Checks that a pattern tells all of a scope's value, and fills in what it may leave out. */
public final class CompletenessCheck {
  private final Binding binding;
  private final BindContext context;
  private final PatternRegion whole;
  private final Span span;

  public CompletenessCheck(Binding binding, BindContext context, PatternRegion whole, Span span) {
    this.binding = binding;
    this.context = context;
    this.whole = whole;
    this.span = span;
  }

  public void check(Part part) {
    boolean hasParts = false;
    for (Part child : new ArrayList<>(part.children)) {
      hasParts |= child.link != Part.Relation.ELEMENT && child.link != Part.Relation.COMPUTED;
      if (child.link != Part.Relation.ELEMENT) {
        check(child);
      }
    }
    if (!part.conditions.isEmpty()) {
      new ConditionCheck(binding, part).fillAndCheck();
    }
    if (part.uses > 0 && hasParts) {
      part.scope.needsReadBack = true;
      if (part.isUntyped() && binding.checksReading()) {
        binding.problems.add(
            binding.usage.within(part).get(0).span(),
            "{"
                + part.path
                + "} is named both as one value and by its parts. Keep one of the two.");
      }
    }
    if (part.components != null) {
      components(part);
    } else if (part.entryTypes != null && part.uses == 0 && part.children.size() < 2) {
      report(
          part, "A map's entry needs both {" + part.path + ".key} and {" + part.path + ".value}.");
    } else if (part.parent == null && part.type != null && part.uses == 0 && !hasParts) {
      if (part.conditions.isEmpty()) {
        report(part, "The pattern does not hold the value. Add {0}.");
      }
    } else if (part.parent == null && part.type != null && !whole.isCertain(part) && !hasParts) {
      part.scope.needsReadBack = true;
    }
  }

  private void report(Part part, String problem) {
    if (binding.checksReading() && !binding.usage.misspelt.contains(part)) {
      binding.problems.add(span, problem);
    }
  }

  private void components(Part owner) {
    List<String> missing = new ArrayList<>();
    for (int position = 0; position < owner.components.length; position++) {
      Part component = new NameResolver(binding).component(owner, position);
      if (component.uses > 0 || !component.children.isEmpty() || !component.conditions.isEmpty()) {
        checkPresence(owner, component);
        continue;
      }
      component.leftOut = true;
      ComponentSpecs.meetSecretsWithin(component.type, binding.recipe);
      owner.scope.needsReadBack = true;
      if (context.has(TemplateOption.ALLOW_MISSING_PLACEHOLDERS)) {
        component.leftOutValue = defaultOf(component);
      } else if (!component.isOptional() && owner.uses == 0) {
        missing.add("{" + relativePath(component) + "}");
      }
    }
    if (!missing.isEmpty()) {
      report(
          owner,
          ("The pattern leaves out " + Wording.list(missing, "and") + " of ")
              + (Types.displayName(owner.content)
                  + ". Add "
                  + (missing.size() == 1 ? "it" : "them"))
              + ", or use Optional or ALLOW_MISSING_PLACEHOLDERS.");
    }
  }

  private String relativePath(Part part) {
    String prefix = context.root.path;
    return prefix.isEmpty() ? part.path : part.path.substring(prefix.length() + 1);
  }

  private Object defaultOf(Part component) {
    TypeModel type = component.type;
    if (type == null || component.isOptional() || type.runtimeClass() == null) {
      return null;
    }
    try {
      return binding.recipe.converters().defaultOf(type);
    } catch (RuntimeException unusable) {
      binding.problems.add(
          span, "{" + component.path + "} has no default: " + Wording.sentenceEnd(unusable));
      return null;
    }
  }

  /** A primitive must be read whenever the record that it is in is made. */
  private void checkPresence(Part owner, Part component) {
    if (!component.isPrimitive()
        || component.fallback != null
        || owner.uses > 0
        || !binding.checksReading()
        || binding.usage.undecided.contains(component)) {
      return;
    }
    boolean always = owner.parent == null || (!owner.isOptional() && owner.holdsDefaults());
    boolean certain = !always || whole.isCertain(component);
    for (PartUses.Use use : binding.usage.within(owner)) {
      certain &= use.region().isCertain(component);
    }
    if (!certain) {
      List<PartUses.Use> uses = binding.usage.within(component);
      Span place = uses.isEmpty() ? component.conditions.get(0).span : uses.get(0).span();
      binding.problems.add(place, AbsenceRules.needsDefault(component, "text without this part"));
    }
  }
}
