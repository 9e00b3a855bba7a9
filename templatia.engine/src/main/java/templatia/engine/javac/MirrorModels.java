package templatia.engine.javac;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import templatia.engine.model.ReflectedType;
import templatia.engine.model.TypeModel;

/** Makes the type models of one template, and notes what the binder came across in them. */
final class MirrorModels {
  private static final TypeModel OBJECT = ReflectedType.of(Object.class);

  final Compilation compilation;
  final LentConverters lent;

  /** The records and classes that the engine will take apart. */
  final Set<TypeElement> opened = new LinkedHashSet<>();

  /** Those of them that it will also make. */
  final Set<TypeElement> built = new LinkedHashSet<>();

  /** Whether a type or constant is missing, so that the binder's findings cannot be trusted. */
  boolean metUnresolved;

  MirrorModels(Compilation compilation, LentConverters lent) {
    this.compilation = compilation;
    this.lent = lent;
  }

  /** Returns a type as its class literal gives it, with the bounds of its variables. */
  DeclaredModel of(TypeElement type) {
    List<TypeModel> bounds = new ArrayList<>();
    for (TypeParameterElement variable : type.getTypeParameters()) {
      bounds.add(boundOf(variable.asType()));
    }
    return new DeclaredModel(this, type, bounds);
  }

  /** Stops at the bound's own arguments, which may name the variable again. */
  private TypeModel boundOf(TypeMirror variable) {
    TypeElement raw = elementOf(compilation.types.erasure(variable));
    return raw == null
        ? OBJECT
        : new DeclaredModel(this, raw, Collections.nCopies(raw.getTypeParameters().size(), OBJECT));
  }

  /** Resolves a type that is written inside another. */
  TypeModel resolve(TypeMirror written, DeclaredModel owner) {
    if (written.getKind().isPrimitive()) {
      return ReflectedType.of(primitive(written.getKind()));
    }
    return switch (written.getKind()) {
      case ARRAY -> new ArrayModel(resolve(((ArrayType) written).getComponentType(), owner));
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) written).getExtendsBound();
        yield bound == null ? OBJECT : resolve(bound, owner);
      }
      case TYPEVAR -> {
        Element variable = ((TypeVariable) written).asElement();
        int position = owner.element.getTypeParameters().indexOf(variable);
        yield position < 0 ? boundOf(written) : owner.arguments().get(position);
      }
      default -> declared(written, owner);
    };
  }

  private TypeModel declared(TypeMirror written, DeclaredModel owner) {
    TypeElement type = elementOf(written);
    if (type == null) {
      return OBJECT;
    }
    List<TypeModel> arguments = new ArrayList<>();
    for (TypeMirror argument : ((DeclaredType) written).getTypeArguments()) {
      arguments.add(resolve(argument, owner));
    }
    return arguments.isEmpty() ? of(type) : new DeclaredModel(this, type, arguments);
  }

  /** Returns the class or interface of a type, or null if javac did not find it. */
  TypeElement elementOf(TypeMirror type) {
    if (type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement() instanceof TypeElement element
        && element.asType().getKind() == TypeKind.DECLARED) {
      return element;
    }
    metUnresolved = true;
    return null;
  }

  /** Returns the values of an element's {@code @Templated}, or null. */
  TypeModel.TemplatedValues annotationOf(Element element) {
    AnnotationMirror templated = AnnotationMirrors.templated(element);
    TypeModel.TemplatedValues values =
        templated == null ? null : AnnotationMirrors.valuesOf(templated);
    metUnresolved |= templated != null && values == null;
    return values;
  }

  private static Class<?> primitive(TypeKind kind) {
    return switch (kind) {
      case BOOLEAN -> boolean.class;
      case CHAR -> char.class;
      case BYTE -> byte.class;
      case SHORT -> short.class;
      case INT -> int.class;
      case LONG -> long.class;
      case FLOAT -> float.class;
      default -> double.class;
    };
  }
}
