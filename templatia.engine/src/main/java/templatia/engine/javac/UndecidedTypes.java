package templatia.engine.javac;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import templatia.engine.model.CollectionFactory;
import templatia.engine.model.OptionalKind;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.value.convert.Converters;
import templatia.engine.value.scalar.Scalars;

/** Tells the types that may have a converter which javac cannot run. In doubt, they may. */
final class UndecidedTypes implements Predicate<TypeModel> {
  private final Compilation compilation;
  private final LentConverters lent;
  private final SightedConverters sighted;
  private final Set<ModuleElement> ownModules = new HashSet<>();
  private final Map<TypeElement, Boolean> outOfSight = new HashMap<>();

  UndecidedTypes(Compilation compilation, LentConverters lent) {
    this.compilation = compilation;
    this.lent = lent;
    this.sighted = new SightedConverters(compilation, lent);
    for (TypeElement source : compilation.sources) {
      ownModules.add(compilation.elements.getModuleOf(source));
    }
  }

  @Override
  public boolean test(TypeModel type) {
    String name = Types.boxName(type.className());
    if (sighted.provided.contains(name)) {
      return true;
    }
    if (type.kind() == TypeModel.Declaration.ARRAY) {
      // Without the array's class, the binder would not find even a lent converter.
      return sighted.compiled.contains(name) || lent.converts(name);
    }
    if (Scalars.classNames().contains(name)
        || CollectionFactory.of(type) != null
        || OptionalKind.of(type) != OptionalKind.NONE) {
      // A converter of such a type that is no provider is meant for one builder.
      return false;
    }
    if (sighted.compiled.contains(name)) {
      return true;
    }
    if (lent.converts(name)) {
      return false;
    }
    return sighted.hasUnknownProvider
        || needsConverter(type)
        || (type instanceof DeclaredModel declared && mayHaveHiddenConverter(declared));
  }

  /** Tells whether the type is of use only with a converter, which may come at run time alone. */
  private static boolean needsConverter(TypeModel type) {
    if (type.isPlatformType()) {
      return type.kind() != TypeModel.Declaration.ENUM
          || Converters.jarOf(type.simpleName()) != null;
    }
    return type.className().startsWith("templatia.converters.")
        || type.kind() == TypeModel.Declaration.ABSTRACT
        || (type.kind() == TypeModel.Declaration.CLASS
            && type.annotation() == null
            && !type.hasPlainConstructor()
            && !type.hasTextMethods());
  }

  private boolean mayHaveHiddenConverter(DeclaredModel type) {
    return !type.isPlatformType()
        && type.annotation() == null
        && !compilation.sources.contains(type.element)
        && outOfSight.computeIfAbsent(type.element, this::isOutOfSight);
  }

  /** Tells whether javac may fail to show the converter of a type that it does not compile. */
  private boolean isOutOfSight(TypeElement type) {
    ModuleElement module = compilation.elements.getModuleOf(type);
    if (!module.isUnnamed()) {
      // A provider's module need not be required, and then javac does not resolve it.
      return !ownModules.contains(module);
    }
    // An incremental build leaves a type in the output, and perhaps its converter beside it.
    return sighted.hasServiceFileOnClassPath
        || compilation.hasClassFile(StandardLocation.CLASS_OUTPUT, type)
        || !compilation.hasClassFile(StandardLocation.CLASS_PATH, type);
  }
}
