package templatia.engine.bind.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.syntax.Dialect;
import templatia.engine.syntax.Element;
import templatia.engine.syntax.Element.ModifierCall;
import templatia.engine.syntax.Element.Placeholder;
import templatia.engine.syntax.PatternParser;
import templatia.engine.syntax.Problems;
import templatia.engine.syntax.Span;

/** Lets a component's {@code @TemplateField} serve its placeholders. */
public final class ComponentSpecs {
  private ComponentSpecs() {}

  /**
   * Returns the placeholder with the component's format and modifiers, where it has none of its
   * own.
   */
  public static Placeholder completed(
      Placeholder placeholder, TypeModel owner, TypeModel.Component component, Problems problems) {
    Placeholder given =
        component != null && component.hasSpec() ? parse(owner, component, problems) : null;
    if (given == null) {
      return placeholder;
    }
    List<ModifierCall> modifiers = new ArrayList<>(placeholder.modifiers());
    for (ModifierCall modifier : given.modifiers()) {
      if (placeholder.modifiers().isEmpty() || modifier.name().equals(SecretMarks.MODIFIER)) {
        modifiers.add(modifier);
      }
    }
    boolean hasFormat = !placeholder.format().isEmpty();
    // A problem is shown where the format stands.
    boolean isInAnnotation = placeholder.span().owner().equals(Span.IMPLIED);
    return new Placeholder(
        isInAnnotation ? given.span() : placeholder.span(),
        placeholder.path(),
        placeholder.nullable(),
        hasFormat ? placeholder.format() : given.format(),
        modifiers);
  }

  /** Returns the settings of a component that no placeholder names. */
  public static Placeholder of(TypeModel owner, TypeModel.Component component, Problems problems) {
    Span nowhere = new Span(Span.IMPLIED, "{0}", 0, 3);
    return completed(
        new Placeholder(nowhere, List.of(component.name()), false, "", List.of()),
        owner,
        component,
        problems);
  }

  /** Notes the secret components of a type. They count also where no placeholder names them. */
  public static void meetSecrets(TypeModel owner, TemplateRecipe recipe) {
    for (TypeModel.Component component : owner.components()) {
      if (component.hasSpec()) {
        Problems reportedElsewhere = new Problems();
        PlaceholderSpec.of(of(owner, component, reportedElsewhere), recipe, reportedElsewhere);
      }
    }
  }

  /**
   * Likewise for the type of a component that is left out, and the types in that. A plain class may
   * lead to half a program, so the search ends at its fields.
   */
  public static void meetSecretsWithin(TypeModel leftOut, TemplateRecipe recipe) {
    if (recipe.isRenderOnly()) {
      return;
    }
    Set<String> seen = new HashSet<>();
    Deque<TypeModel> pending = new ArrayDeque<>(List.of(leftOut));
    while (!pending.isEmpty()) {
      TypeModel type = pending.pop();
      pending.addAll(type.arguments());
      try {
        if (type.kind() == TypeModel.Declaration.SEALED
            && !type.isPlatformType()
            && seen.add(type.className())) {
          pending.addAll(type.variants());
        } else if (Types.isComposite(type) && seen.add(type.className())) {
          meetSecrets(type, recipe);
          if (type.kind() == TypeModel.Declaration.RECORD) {
            for (TypeModel.Component component : type.components()) {
              pending.add(component.type());
            }
          }
        }
      } catch (LinkageError | TypeNotPresentException ignored) {
        // The template does not need this type, so the classes that it names may be missing.
      }
    }
  }

  private static Placeholder parse(
      TypeModel owner, TypeModel.Component component, Problems problems) {
    TypeModel.FieldValues field = component.field();
    String source =
        "{"
            + component.name()
            + (field.format().isEmpty() ? "" : ":" + field.format())
            + (field.modifiers().isEmpty() ? "" : "|" + field.modifiers())
            + "}";
    String whose = "the @TemplateField of " + Types.displayName(owner) + "." + component.name();
    Problems found = new Problems();
    List<Element> elements = PatternParser.parse(whose, source, Dialect.STANDARD, found);
    problems.addAll(found);
    if (elements.size() == 1 && elements.get(0) instanceof Placeholder placeholder) {
      return placeholder;
    }
    if (found.isEmpty()) {
      problems.add(
          new Span(whose, source, 0, source.length()),
          "A } ends the format and the modifiers. Put it in single quotes.");
    }
    return null;
  }
}
