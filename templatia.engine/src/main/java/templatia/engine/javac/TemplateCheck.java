package templatia.engine.javac;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic.Kind;
import templatia.api.InvalidTemplateException;
import templatia.engine.bind.build.Binder;
import templatia.engine.bind.context.PlanPurpose;
import templatia.engine.bind.context.TemplateRecipe;
import templatia.engine.plan.Plan;
import templatia.engine.plan.Step;
import templatia.engine.plan.scope.Scope;
import templatia.engine.syntax.Problems;

/** Binds each annotated type of a build as {@code Template.of(type)} would, and reports on it. */
final class TemplateCheck {
  /** What came of binding a type. */
  private record BindResult(List<String> problems, List<String> warnings, Throwable failure) {}

  private final Compilation compilation;
  private final Messager messager;
  private final LentConverters lent = new LentConverters();
  private final UndecidedTypes undecided;
  private final Map<TypeElement, BindResult> outcomes = new LinkedHashMap<>();

  /**
   * The types whose pattern is part of a valid template. One may be invalid alone and still right,
   * since it is given its type arguments, its sealed type's options, or RENDER_ONLY.
   */
  private final Set<TypeElement> validInPlace = new HashSet<>();

  TemplateCheck(Compilation compilation, Messager messager) {
    this.compilation = compilation;
    this.messager = messager;
    this.undecided = new UndecidedTypes(compilation, lent);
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
    MirrorModels mirrors = new MirrorModels(compilation, lent);
    List<String> problems = List.of();
    Problems found = new Problems();
    Throwable failure = null;
    try {
      noteTypesIn(
          Binder.bind(
              TemplateRecipe.plain(mirrors.of(type), lent.converters, undecided),
              PlanPurpose.MAIN,
              found));
    } catch (InvalidTemplateException invalid) {
      problems = invalid.problems();
    } catch (RuntimeException | LinkageError broken) {
      // A lent converter may lack its own dependencies here. The check is optional, so go on.
      failure = broken;
    }
    // Where the source lacks a type, javac's own error is the one that helps.
    if (mirrors.metUnresolved) {
      return new BindResult(List.of(), List.of(), null);
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    warnings.addAll(new ModuleAccess(mirrors).warnings());
    return new BindResult(problems, warnings, failure);
  }

  private void noteTypesIn(Plan plan) {
    for (Step step : plan.steps()) {
      if (step instanceof Step.Open open
          && open.scope.kind == Scope.ScopeKind.TYPE
          && open.scope.root.type instanceof DeclaredModel type) {
        validInPlace.add(type.element);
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
      print(Kind.NOTE, "This template is left to run time: " + outcome.failure(), place);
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
