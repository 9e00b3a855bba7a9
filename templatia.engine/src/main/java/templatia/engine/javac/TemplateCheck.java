package templatia.engine.javac;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import templatia.engine.javac.TrialBinder.BindResult;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.ValueStep;
import templatia.engine.plan.scope.Scope;

/** Binds each annotated type of a build as {@code Template.of(type)} would, and reports on it. */
final class TemplateCheck {
  private final Compilation compilation;
  private final Messager messager;
  private final TrialBinder binder;
  private final Map<TypeElement, BindResult> outcomes = new LinkedHashMap<>();

  /**
   * The types whose pattern is part of a valid template. One may be invalid alone and still right,
   * since it is given its type arguments, its sealed type's options, or RENDER_ONLY.
   */
  private final Set<TypeElement> validInPlace = new HashSet<>();

  /**
   * The types into which a path of a valid template leads. Its options and modifiers complete their
   * fields' settings.
   */
  private final Set<TypeElement> namedInPlace = new HashSet<>();

  TemplateCheck(Compilation compilation, Messager messager) {
    this.compilation = compilation;
    this.messager = messager;
    this.binder = new TrialBinder(compilation);
  }

  void run() {
    for (TypeElement type : compilation.sources) {
      if (annotatedPlace(type) != null) {
        bindWithSealedSupertypes(type);
      }
    }
    for (TypeElement type : compilation.sources) {
      Element place = annotatedPlace(type);
      if (place != null && !AnnotationMirrors.isSuppressed(place)) {
        report(type, place);
      }
      // A type's own problems include those of the fields that it uses.
      if ((place == null || outcomes.get(type).problems().isEmpty())
          && !namedInPlace.contains(type)) {
        checkFieldSpecs(type);
      }
      warnOfAnnotatedFields(type);
    }
  }

  /** Returns the type if it is annotated, else its first annotated constant, else null. */
  private static Element annotatedPlace(TypeElement type) {
    if (AnnotationMirrors.templated(type) != null) {
      return type;
    }
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT
          && AnnotationMirrors.templated(member) != null) {
        return member;
      }
    }
    return null;
  }

  private void bindWithSealedSupertypes(TypeElement type) {
    if (outcomes.containsKey(type)) {
      return;
    }
    outcomes.put(type, bind(type));
    for (TypeMirror supertype : compilation.types.directSupertypes(type.asType())) {
      if (compilation.types.asElement(supertype) instanceof TypeElement sealed
          && sealed.getModifiers().contains(Modifier.SEALED)) {
        bindWithSealedSupertypes(sealed);
      }
    }
  }

  private BindResult bind(TypeElement type) {
    BindResult result = binder.bind(type.asType(), null, Set.of());
    result.plans().forEach(this::noteTypesIn);
    return result;
  }

  private void noteTypesIn(Plan plan) {
    for (Step step : plan.steps()) {
      if (step instanceof Step.Open open
          && open.scope.kind == Scope.ScopeKind.TYPE
          && open.scope.root.type instanceof DeclaredModel type) {
        validInPlace.add(type.element);
      }
      if (step instanceof ValueStep value
          && value.part != null
          && value.part.component() != null
          && value.part.component().hasSpec()
          && value.part.parent.parent != null
          && value.part.parent.content instanceof DeclaredModel owner) {
        namedInPlace.add(owner.element);
      }
    }
  }

  private void report(TypeElement type, Element place) {
    BindResult outcome = outcomes.get(type);
    if (!validInPlace.contains(type)) {
      for (String problem : outcome.problems()) {
        print(Kind.ERROR, problem, place);
      }
    }
    for (String warning : outcome.warnings()) {
      print(Kind.WARNING, warning, place);
    }
    if (outcome.failure() != null) {
      print(Kind.NOTE, TrialBinder.LEFT_TO_RUN_TIME + outcome.failure(), place);
    }
  }

  private void checkFieldSpecs(TypeElement type) {
    boolean hasSpecs =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .anyMatch(field -> AnnotationMirrors.fieldValuesOf(field) != null);
    // What suits a type variable is known only where the type is used.
    if (!hasSpecs || !type.getTypeParameters().isEmpty() || AnnotationMirrors.isSuppressed(type)) {
      return;
    }
    for (String problem : binder.bindFields(type.asType()).problems()) {
      messager.printMessage(Kind.ERROR, problem, type);
    }
  }

  private void warnOfAnnotatedFields(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD
          && AnnotationMirrors.templated(member) != null
          && !AnnotationMirrors.isSuppressed(member)) {
        print(
            Kind.WARNING,
            ("@Templated has no effect on " + member.getSimpleName() + ". Put it on a record, a")
                + " class or an enum constant, and give a component its format in the pattern.",
            member);
      }
    }
  }

  private void print(Kind kind, String message, Element place) {
    messager.printMessage(kind, message, place, AnnotationMirrors.templated(place));
  }
}
