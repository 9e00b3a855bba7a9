package templatia.engine.javac;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import templatia.api.TypeConverter;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.ConstructorChoice;
import templatia.engine.model.TextMethods;
import templatia.engine.model.TypeModel;

/** A class or interface as javac shows it. It must agree with {@code ReflectedType}. */
final class DeclaredModel implements TypeModel {
  final TypeElement element;

  private final MirrorModels mirrors;
  private final List<TypeModel> arguments;
  private List<Component> components;

  DeclaredModel(MirrorModels mirrors, TypeElement element, List<TypeModel> arguments) {
    this.mirrors = mirrors;
    this.element = element;
    this.arguments = arguments;
  }

  @Override
  public Declaration kind() {
    if (element.getKind() == ElementKind.ENUM) {
      return Declaration.ENUM;
    }
    if (element.getKind() == ElementKind.RECORD) {
      return Declaration.RECORD;
    }
    if (element.getKind().isInterface() || has(element, Modifier.ABSTRACT)) {
      return has(element, Modifier.SEALED) ? Declaration.SEALED : Declaration.ABSTRACT;
    }
    return Declaration.CLASS;
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  @Override
  public String className() {
    return mirrors.compilation.binaryName(element);
  }

  @Override
  public String simpleName() {
    return element.getSimpleName().toString();
  }

  @Override
  public List<TypeModel> arguments() {
    return arguments;
  }

  @Override
  public List<Component> components() {
    if (components == null) {
      List<Component> found = new ArrayList<>();
      if (!isPlatformType() && element.getSuperclass().getKind() != TypeKind.NONE) {
        found.addAll(mirrors.resolve(element.getSuperclass(), this).components());
        for (VariableElement field : fieldsOf(element)) {
          String name = field.getSimpleName().toString();
          found.add(
              new Component(
                  name,
                  mirrors.resolve(field.asType(), this),
                  AnnotationMirrors.fieldValuesOf(field)));
        }
      }
      components = List.copyOf(found);
    }
    return components;
  }

  /**
   * Returns the fields that hold a value. They stand for a record's components too, whose own
   * elements javac 17 leaves unresolved when their type is generated.
   */
  static List<VariableElement> fieldsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !has(field, Modifier.STATIC) && !has(field, Modifier.TRANSIENT))
        .toList();
  }

  @Override
  public List<TypeModel> variants() {
    List<TypeModel> variants = new ArrayList<>();
    for (TypeMirror permitted : element.getPermittedSubclasses()) {
      TypeElement variant = mirrors.elementOf(permitted);
      if (variant != null) {
        variants.add(withMyArguments(variant));
      }
    }
    return variants;
  }

  private TypeModel withMyArguments(TypeElement variant) {
    List<TypeModel> implied = new ArrayList<>(mirrors.of(variant).arguments);
    for (TypeMirror supertype : mirrors.compilation.types.directSupertypes(variant.asType())) {
      if (supertype instanceof DeclaredType declared && declared.asElement().equals(element)) {
        List<? extends TypeMirror> written = declared.getTypeArguments();
        for (int i = 0; i < written.size(); i++) {
          if (written.get(i) instanceof TypeVariable variable
              && variant.getTypeParameters().contains(variable.asElement())) {
            implied.set(
                variant.getTypeParameters().indexOf(variable.asElement()), arguments.get(i));
          }
        }
      }
    }
    return new DeclaredModel(mirrors, variant, implied);
  }

  @Override
  public List<EnumConstant> constants() {
    List<EnumConstant> constants = new ArrayList<>();
    for (Element member : element.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        String name = member.getSimpleName().toString();
        TemplatedValues own = mirrors.annotationOf(member);
        // The binder compares these with what the enum's converter reads, and orders them.
        Object real = mirrors.lent.constant(className(), name);
        Object value = real != null ? real : constants.size();
        constants.add(new EnumConstant(name, own == null ? null : own.pattern(), value));
      }
    }
    return constants;
  }

  @Override
  public TemplatedValues annotation() {
    return mirrors.annotationOf(element);
  }

  @Override
  public boolean isPlatformType() {
    return mirrors.compilation.isPlatformType(element);
  }

  @Override
  public boolean hasPlainConstructor() {
    return constructors().stream().anyMatch(constructor -> constructor.getParameters().isEmpty());
  }

  /** Returns none if they need an enclosing instance. */
  private List<ExecutableElement> constructors() {
    return element.getNestingKind() == NestingKind.MEMBER && !has(element, Modifier.STATIC)
        ? List.of()
        : ElementFilter.constructorsIn(element.getEnclosedElements());
  }

  /** A processor cannot see {@code -parameters}, so a class passes if it would with or without. */
  @Override
  public String constructionProblem() {
    if (kind() != Declaration.CLASS || hasPlainConstructor()) {
      return null;
    }
    ConstructorChoice named = choose(true);
    ConstructorChoice unnamed = choose(false);
    if (named.problem() == null || unnamed.problem() == null) {
      return null;
    }
    return (unnamed.lacksNames() ? named : unnamed).problem();
  }

  private ConstructorChoice choose(boolean keepsNames) {
    List<ConstructorChoice.ParameterList> lists = new ArrayList<>();
    for (ExecutableElement constructor : constructors()) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      List<String> names = AnnotationMirrors.parameterNames(constructor);
      if (names == null && keepsNames) {
        names = parameters.stream().map(each -> each.getSimpleName().toString()).toList();
        // So javac calls the parameters that a class file does not name.
        names = names.contains("arg0") ? null : names;
      }
      List<TypeModel> types =
          parameters.stream().map(each -> mirrors.resolve(each.asType(), this)).toList();
      lists.add(new ConstructorChoice.ParameterList(names, types));
    }
    return new ConstructorChoice(this, lists);
  }

  @Override
  public boolean hasTextMethods() {
    List<ExecutableElement> methods = ElementFilter.methodsIn(element.getEnclosedElements());
    return !isPlatformType()
        && methods.stream().anyMatch(this::isOwnToString)
        && methods.stream().anyMatch(this::isFactory);
  }

  private boolean isOwnToString(ExecutableElement method) {
    return method.getSimpleName().contentEquals("toString")
        && method.getParameters().isEmpty()
        // javac marks the toString() that it makes for a record as final.
        && !(kind() == Declaration.RECORD && has(method, Modifier.FINAL));
  }

  private boolean isFactory(ExecutableElement method) {
    return has(method, Modifier.STATIC)
        && TextMethods.FACTORY_NAMES.contains(method.getSimpleName().toString())
        && method.getParameters().size() == 1
        && erasedName(method.getReturnType()).equals(className())
        && List.of("java.lang.String", "java.lang.CharSequence")
            .contains(erasedName(method.getParameters().get(0).asType()));
  }

  private String erasedName(TypeMirror type) {
    return mirrors.compilation.types.erasure(type) instanceof DeclaredType declared
        ? mirrors.compilation.binaryName((TypeElement) declared.asElement())
        : "";
  }

  @Override
  public boolean isComparable() {
    Compilation javac = mirrors.compilation;
    TypeMirror comparable = javac.elements.getTypeElement("java.lang.Comparable").asType();
    return javac.types.isSubtype(
        javac.types.erasure(element.asType()), javac.types.erasure(comparable));
  }

  @Override
  public Class<?> runtimeClass() {
    return null;
  }

  @Override
  public ComponentAccess members(MethodHandles.Lookup lookup) {
    mirrors.built.add(element);
    return getters(lookup);
  }

  @Override
  public ComponentAccess getters(MethodHandles.Lookup lookup) {
    mirrors.opened.add(element);
    return null;
  }

  @Override
  public TypeConverter<?> textMethods(MethodHandles.Lookup lookup) {
    return new TextMethodsStandIn(isComparable());
  }
}
