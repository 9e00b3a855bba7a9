package templatia.engine.javac;

import java.lang.invoke.MethodHandles;
import java.util.List;
import templatia.api.TypeConverter;
import templatia.engine.model.ComponentAccess;
import templatia.engine.model.TypeModel;

/** An array type under javac. */
record ArrayModel(TypeModel element) implements TypeModel {
  @Override
  public Declaration kind() {
    return Declaration.ARRAY;
  }

  @Override
  public String className() {
    return switch (element.kind()) {
      case PRIMITIVE -> element.runtimeClass().arrayType().getName();
      case ARRAY -> "[" + element.className();
      default -> "[L" + element.className() + ";";
    };
  }

  @Override
  public String simpleName() {
    return element.simpleName() + "[]";
  }

  @Override
  public List<TypeModel> arguments() {
    return List.of(element);
  }

  @Override
  public List<Component> components() {
    return List.of();
  }

  @Override
  public List<TypeModel> variants() {
    return List.of();
  }

  @Override
  public List<EnumConstant> constants() {
    return List.of();
  }

  @Override
  public TemplatedValues annotation() {
    return null;
  }

  @Override
  public boolean isPlatformType() {
    return element.isPlatformType();
  }

  @Override
  public boolean hasPlainConstructor() {
    return false;
  }

  @Override
  public boolean hasTextMethods() {
    return false;
  }

  @Override
  public boolean isComparable() {
    return false;
  }

  @Override
  public Class<?> runtimeClass() {
    return null;
  }

  @Override
  public ComponentAccess members(MethodHandles.Lookup lookup) {
    return null;
  }

  @Override
  public TypeConverter<?> textMethods(MethodHandles.Lookup lookup) {
    return null;
  }
}
