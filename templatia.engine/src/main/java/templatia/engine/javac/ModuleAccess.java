package templatia.engine.javac;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Foresees which types the module system will keep from the engine. */
final class ModuleAccess {
  private static final String API = "templatia.api";
  private static final String ENGINE = "templatia.engine";

  private final Compilation compilation;
  private final MirrorModels met;

  ModuleAccess(MirrorModels met) {
    this.compilation = met.compilation;
    this.met = met;
  }

  /** Returns a warning for each package in which one of the opened types cannot be reached. */
  Collection<String> warnings() {
    Map<PackageElement, String> warnings = new LinkedHashMap<>();
    for (TypeElement type : met.opened) {
      for (TypeElement owner = type;
          owner != null && !compilation.isPlatformType(owner);
          owner = (TypeElement) compilation.types.asElement(owner.getSuperclass())) {
        boolean isConstructed = owner.equals(type);
        if ((isConstructed || !DeclaredModel.fieldsOf(owner).isEmpty())
            && !isReachable(owner, isConstructed)) {
          warnings.putIfAbsent(compilation.elements.getPackageOf(owner), warning(owner));
        }
      }
    }
    return warnings.values();
  }

  private boolean isReachable(TypeElement type, boolean isConstructed) {
    ModuleElement module = compilation.elements.getModuleOf(type);
    if (module.isUnnamed() || module.isOpen() || compilation.elements.isAutomaticModule(module)) {
      return true;
    }
    PackageElement home = compilation.elements.getPackageOf(type);
    for (var opens : ElementFilter.opensIn(module.getDirectives())) {
      if (opens.getPackage().equals(home)
          && (includes(opens.getTargetModules(), API)
              || includes(opens.getTargetModules(), ENGINE))) {
        return true;
      }
    }
    for (var exports : ElementFilter.exportsIn(module.getDirectives())) {
      if (exports.getPackage().equals(home) && includes(exports.getTargetModules(), ENGINE)) {
        return isAllPublic(type, isConstructed);
      }
    }
    return false;
  }

  private static boolean includes(List<? extends ModuleElement> targets, String module) {
    return targets == null
        || targets.stream().anyMatch(target -> target.getQualifiedName().contentEquals(module));
  }

  private boolean isAllPublic(TypeElement type, boolean isConstructed) {
    if (type.getKind() == ElementKind.RECORD) {
      return isPublic(type);
    }
    return isPublic(type)
        && DeclaredModel.fieldsOf(type).stream().allMatch(ModuleAccess::isPublic)
        && (!isConstructed || hasPublicConstructor(type));
  }

  /** Tells whether the constructor that the engine needs, if any, may be a public one. */
  private boolean hasPublicConstructor(TypeElement type) {
    DeclaredModel model = met.of(type);
    boolean isPlain = model.hasPlainConstructor();
    int arguments = isPlain ? 0 : model.components().size();
    return (!isPlain && !met.built.contains(type))
        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(each -> each.getParameters().size() == arguments && isPublic(each));
  }

  private static boolean isPublic(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC);
  }

  private String warning(TypeElement type) {
    return ("Templatia cannot reach " + compilation.binaryName(type) + ". Either add \"opens ")
        + (compilation.elements.getPackageOf(type).getQualifiedName() + " to " + API + ";\"")
        + (" to the module-info.java of "
            + compilation.elements.getModuleOf(type).getQualifiedName())
        + ", or pass a Lookup to the builder and add @SuppressWarnings(\"templatia\").";
  }
}
